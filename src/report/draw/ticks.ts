import { fromMillionths, toMillionths } from "../../model/decimal.js";

/** Round times from 0 in at most `mostSteps` steps, then the cycle time itself, with none crowding it. */
export function timeTicks(cycleTime: number, mostSteps: number): number[] {
  const cycle = toMillionths(cycleTime);
  const leastStep = Math.max(1, cycle / mostSteps);
  const magnitude = 10 ** Math.floor(Math.log10(leastStep));
  const step = magnitude * [1, 2, 5, 10].find((factor) => factor * magnitude >= leastStep)!;
  const ticks: number[] = [];
  for (let tick = 0; tick <= cycle - 0.6 * step; tick += step) ticks.push(fromMillionths(tick));
  return [...ticks, cycleTime];
}
