import { fromMillionths, toMillionths } from "../../model/decimal.js";
import type { Problem } from "../../model/problem/problem.js";

export interface Range {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

/** The library's own limit, repeated so that the page does not load the engine. */
const MOST_STEPS = 1000;

/** About ten round steps around the problem's cycle time. */
export function suggestedRange({ cycleTime }: Problem): Range {
  const decade = 10 ** Math.floor(Math.log10(cycleTime / 10));
  const round = [5, 2, 1].map((digit) => digit * decade).find((step) => step <= cycleTime / 10) ?? decade;
  const [middle, step] = [toMillionths(cycleTime), Math.max(1, toMillionths(round))];
  return {
    from: fromMillionths(Math.max(step, middle - 3 * step)),
    to: fromMillionths(middle + 5 * step),
    step: fromMillionths(step),
  };
}

/** Why the range cannot be swept, if it cannot. */
export function rangeFault(range: Range): string | undefined {
  if (![range.from, range.to, range.step].every((time) => toMillionths(time) > 0))
    return "From, to and step must be above 0.";
  if (range.from > range.to) return "The range must run from the shorter cycle time to the longer.";
  return stepCount(range) > MOST_STEPS ? `A sweep has at most ${MOST_STEPS} steps. Use a larger step.` : undefined;
}

/** Counted in millionths, so that no step drifts. */
export function cycleTimesIn(range: Range): number[] {
  const [from, step] = [range.from, range.step].map(toMillionths);
  return Array.from({ length: stepCount(range) }, (_, index) => fromMillionths(from + index * step));
}

function stepCount({ from, to, step }: Range): number {
  return Math.floor((toMillionths(to) - toMillionths(from)) / toMillionths(step)) + 1;
}
