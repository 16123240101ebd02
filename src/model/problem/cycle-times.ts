import { fromMillionths, toMillionths } from "../decimal.js";

/**
 * The longest cycle that makes `demand` products in `availableTime`, when the line runs for the share `efficiency` of
 * it. It is rounded down to six places, so that the demand is met. All three must be at least 0.000001.
 */
export function cycleTimeForDemand(demand: number, availableTime: number, efficiency = 1): number {
  const exact = (value: number): bigint => BigInt(toMillionths(value));
  return fromMillionths(Number((exact(availableTime) * exact(efficiency)) / exact(demand)));
}

export interface Range {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

/** Counted in millionths, so that no step drifts. */
export function cycleTimesIn(range: Range): number[] {
  const [from, step] = [range.from, range.step].map(toMillionths);
  return Array.from({ length: stepCount(range) }, (_, index) => fromMillionths(from + index * step));
}

export function stepCount({ from, to, step }: Range): number {
  return Math.floor((toMillionths(to) - toMillionths(from)) / toMillionths(step)) + 1;
}
