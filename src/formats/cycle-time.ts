// A cycle time that is given as an option, in the unit of the problem that it is for.
import { fieldOf } from "../model/unchecked.js";
import { quote } from "../model/wording.js";
import type { Draft } from "./draft.js";
import { convertCycleTime, convertTime, readTime } from "./values/amounts.js";
import { type TimeUnit, timeUnitOf } from "./values/words.js";

/** How many of the problem's units make one of those that its file is written in. */
export function timeScaleOf(draft: Draft): number {
  return convertTime(1, ...unitsOf(draft));
}

/** @param given A number in the file's unit, a time with its own, or a clock time. */
export function readCycleTime(given: number | string, draft: Draft): { value?: number; note?: string; fault?: string } {
  const [written, exact] = unitsOf(draft);
  const { value, unit, fault } = readTime(given, ".", written);
  if (fault !== undefined) return { fault };
  if (unit && !exact) {
    const cure = 'give it as a plain number in their unit, or name that: in a header as in "Time (s)", or as timeUnit';
    return { fault: `is ${quote(String(given))}, but the unit of the tasks' times is not known; ${cure}` };
  }
  const converted = convertCycleTime(value, unit ?? written, exact);
  const isChanged = unit !== undefined || written !== exact;
  return {
    value: converted,
    note: isChanged ? `The cycle time ${given} was read as ${converted} ${exact}.` : undefined,
  };
}

function unitsOf({ problem, writtenUnit }: Draft): [written: TimeUnit | undefined, exact: TimeUnit | undefined] {
  const label = fieldOf(problem, "timeUnit");
  const exact = typeof label === "string" ? timeUnitOf(label) : undefined;
  return [writtenUnit ?? exact, exact];
}
