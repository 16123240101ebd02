// How times are rounded for people to read. Tables and JSON hold them exactly.
import { fromMillionths, toMillionths, toSixPlaces } from "../model/decimal.js";
import { type AnyPlan, isEvaluation } from "../model/plan.js";
import type { UnpacedProblem } from "../model/problem/problem.js";
import type { ExportOptions } from "./render-options.js";

/** In millionths. A time of at most three places is taken for a sum of the user's own times, and stays as it is. */
const THOUSANDTH = 1000;
const HUNDREDTH = 10_000;
const DIGITS = 4;

type Direction = (value: number) => number;

/** To two places, or to four digits if that is finer: 169.68 and 0.7867. Only 0 reads 0. */
export function roundedTime(time: number, direction: Direction = Math.round): number {
  const millionths = toMillionths(time);
  if (millionths % THOUSANDTH === 0) return fromMillionths(millionths);
  const step = Math.min(HUNDREDTH, stepFor(millionths, DIGITS));
  return fromMillionths(step * direction(millionths / step));
}

/** For a time that is needed, which must not read as less. */
export function roundedUp(time: number): number {
  return roundedTime(time, Math.ceil);
}

/** The same, except that a time that fits what is available does not read as more than that. */
export function roundedUpWithin(time: number, available: number): number {
  return Math.min(roundedUp(time), toSixPlaces(time) <= available ? available : Infinity);
}

/** For a lower bound, which must not read as more. */
export function roundedDown(time: number): number {
  return roundedTime(time, Math.floor);
}

/** Ever shorter forms of a load, down to two digits or a whole number. None reads as on the other side of the cycle time. */
export function shorterLoads(load: number, cycleTime: number): number[] {
  const millionths = toMillionths(load);
  return [4, 3, 2].map((digits) => {
    const step = Math.min(toMillionths(1), stepFor(millionths, digits));
    const [nearest, down, up] = [Math.round, Math.floor, Math.ceil].map((direction) =>
      fromMillionths(step * direction(millionths / step)),
    );
    if (load > cycleTime) return nearest > cycleTime ? nearest : up;
    return nearest > cycleTime ? down : nearest;
  });
}

/** What the last of so many digits of a whole number counts. */
function stepFor(whole: number, digits: number): number {
  return 10 ** Math.max(0, String(Math.abs(whole)).length - digits);
}

/** A cycle time that was given stays exact. One that was worked out is rounded up, so the line also fits the one that is read. */
export function shownCycle(problem: UnpacedProblem, plan: AnyPlan, { isCycleFound }: ExportOptions = {}): number {
  const isWorkedOut = isEvaluation(plan)
    ? problem.cycleTime === undefined && plan.cycleTime === plan.shortestCycle
    : plan.cycleTimeStatus !== undefined;
  return isWorkedOut || isCycleFound ? roundedUp(plan.cycleTime) : plan.cycleTime;
}

/** The time that each of so many copies has, by the cycle that is shown. */
export function shownSpan(cycle: number, copies: number): number {
  return toSixPlaces(cycle * copies);
}

/** The idle time in so many cycles. Three of 0.786667 outlast a load of 2.36 only by their rounding, which counts as none. */
export function shownIdle(idle: number, cycles: number): number {
  return toMillionths(idle) < cycles ? 0 : roundedTime(idle);
}
