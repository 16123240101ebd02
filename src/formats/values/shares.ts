// The models' shares are weights, so only their ratios count. 60% beside 40 must not become 0.6 beside 40.
import { exactSum, toSixPlaces } from "../../model/decimal.js";

export interface Share {
  /** 0.6 for 60%. */
  readonly value: number;
  readonly isPercentage?: boolean;
}

/** Percentages that were rounded may miss 100 by this much. */
const ROUNDING = 1;

export const MIXED_SHARES = "some shares are percentages and others are not; write all in the same way";

/**
 * The shares as weights on one scale. Plain numbers can stand beside percentages if they are fractions of 1, or
 * percentages that lack the sign, which shows in a sum of 100. Otherwise there is no such scale.
 */
export function onOneScale(shares: readonly Share[]): number[] | undefined {
  const plain = shares.filter(({ isPercentage }) => !isPercentage);
  if (plain.length === shares.length || plain.every(({ value }) => value < 1)) return shares.map(({ value }) => value);
  const inPercent = shares.map(({ value, isPercentage }) => (isPercentage ? toSixPlaces(100 * value) : value));
  return Math.abs(exactSum(inPercent) - 100) < ROUNDING ? inPercent : undefined;
}
