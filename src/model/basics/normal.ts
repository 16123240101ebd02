// The standard normal distribution.

/** Beyond this many standard deviations, the share is 0 or 1 to the last digit held. */
const FARTHEST = 8.3;

/** The share of values below `z`, to about 15 places, by the series Φ(z) = ½ + φ(z) (z + z³/3 + z⁵/(3·5) + …). */
export function normalShareBelow(z: number): number {
  if (Math.abs(z) > FARTHEST) return z > 0 ? 1 : 0;
  let sum = 0;
  for (let term = z, odd = 1; sum + term !== sum; term *= (z * z) / (odd += 2)) sum += term;
  return Math.min(1, Math.max(0, 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI)));
}

/** The value that this share of values lie below. */
export function normalQuantile(share: number): number {
  let [low, high] = [-FARTHEST, FARTHEST];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (normalShareBelow(middle) < share) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
