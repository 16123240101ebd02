const MILLION = 1e6;

/** A time or cost as a whole number of millionths, in which sums and comparisons are exact. */
export function toMillionths(value: number): number {
  return Math.round(value * MILLION);
}

export function fromMillionths(millionths: number): number {
  return millionths / MILLION;
}

export function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
