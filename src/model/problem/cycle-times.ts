import { fromMillionths, toMillionths } from "../decimal.js";

/**
 * The longest cycle that makes `demand` products in `availableTime`, when the line runs for the share `efficiency` of
 * it. It is rounded down to six places, so that the demand is met. All three must be at least 0.000001.
 */
export function cycleTimeForDemand(demand: number, availableTime: number, efficiency = 1): number {
  const exact = (value: number): bigint => BigInt(toMillionths(value));
  return fromMillionths(Number((exact(availableTime) * exact(efficiency)) / exact(demand)));
}
