import type { PlanCheck } from "../../model/check/check.js";
import type { Fault } from "../../model/input-error.js";
import { inCurrency, type Labels } from "../../model/labels.js";
import { counted } from "../../model/wording.js";
import type { Progress } from "../../search/method.js";
import { roundedDown, roundedUp } from "../rounding.js";
import { percentAtMost } from "../wording.js";
import { printableLines } from "./printable.js";

/** Why input was refused, a line for each fault. */
export function errorText(faults: readonly Fault[]): string {
  return printableLines(faults.map((fault) => `error: ${faultLine(fault)}`));
}

/** The verdict on a plan, with all that is wrong with it. */
export function checkText({ valid, cost, faults }: PlanCheck, labels: Labels = {}): string {
  if (valid) return printableLines([`The plan is valid. It costs ${inCurrency(labels, cost)}.`]);
  return printableLines(faultLines("The plan", faults));
}

export function faultLines(subject: string, faults: readonly Fault[]): string[] {
  return [`${subject} has ${counted(faults.length, "fault")}:`, ...faults.map((fault) => `  ${faultLine(fault)}`)];
}

function faultLine({ place, message }: Fault): string {
  return `${place}: ${message}`;
}

/** Where a running solve stands, in one line. */
export function progressText(progress: Progress): string {
  const { seconds, cost, lowerBound, cycleTime, cycleTimeLowerBound, moves, movesLowerBound } = progress;
  const clock = `${seconds.toFixed(1)} s`;
  if (cycleTimeLowerBound !== undefined) {
    const best = cycleTime === undefined ? "no plan yet" : `cycle time ${roundedUp(cycleTime)}`;
    return `${clock}  ${best}  cycle bound ${roundedDown(cycleTimeLowerBound)}`;
  }
  if (movesLowerBound !== undefined)
    return `${clock}  ${moves === undefined ? "no plan yet" : counted(moves, "move")}  bound ${movesLowerBound}`;
  if (cost === undefined) return `${clock}  no plan yet  bound ${lowerBound}`;
  return `${clock}  cost ${cost}  bound ${lowerBound}  gap ${percentAtMost(cost && (cost - lowerBound) / cost)}`;
}
