import type { Progress } from "../../search/run.js";
import { percentAtMost } from "../wording.js";

/** Where a running solve stands, in one line. */
export function progressText({ seconds, cost, lowerBound, cycleTime, cycleTimeLowerBound }: Progress): string {
  const clock = `${seconds.toFixed(1)} s`;
  if (cycleTimeLowerBound !== undefined) {
    const best = cycleTime === undefined ? "no plan yet" : `cycle time ${cycleTime}`;
    return `${clock}  ${best}  cycle bound ${cycleTimeLowerBound}`;
  }
  if (cost === undefined) return `${clock}  no plan yet  bound ${lowerBound}`;
  return `${clock}  cost ${cost}  bound ${lowerBound}  gap ${percentAtMost(cost && (cost - lowerBound) / cost)}`;
}
