const MILLION = 1e6;
/** The least difference between two times or costs. */
export const FINEST = 1e-6;

/** A time or cost as a whole number of millionths, in which sums and comparisons are exact. */
export function toMillionths(value: number): number {
  return Math.round(value * MILLION);
}

export function fromMillionths(millionths: number): number {
  return millionths / MILLION;
}

/** Equal to six places or, in totals too large to hold six places, to the last digit held. */
export function isSameAmount(a: number, b: number): boolean {
  return toMillionths(a) === toMillionths(b) || Math.abs(a - b) <= Number.EPSILON * Math.abs(b);
}

export function greatestCommonDivisor(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}

export function toSixPlaces(value: number): number {
  return fromMillionths(toMillionths(value));
}

export function exactSum(values: readonly number[]): number {
  return fromMillionths(values.reduce((sum, value) => sum + toMillionths(value), 0));
}

/** A mean or a margin as it is shown: to two places, or to three digits if that is finer. */
export function readable(value: number): number {
  return Math.abs(value) < 1 ? toSixPlaces(Number(value.toPrecision(3))) : Number(value.toFixed(2));
}
