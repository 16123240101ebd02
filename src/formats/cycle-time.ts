// A cycle time, or the time available, that is given as an option, in the unit of the problem that it is for.
import { fieldOf } from "../model/unchecked.js";
import type { Draft } from "./draft.js";
import { convertTime } from "./values/amounts.js";
import { readTyped } from "./values/typed.js";
import { type TimeUnit, timeUnitOf } from "./values/words.js";

const UNIT_CURE = 'give it as a plain number in their unit, or name that: in a header as in "Time (s)", or as timeUnit';

/** How many of the problem's units make one of those that its file is written in. */
export function timeScaleOf(draft: Draft): number {
  return convertTime(1, ...unitsOf(draft));
}

/**
 * @param given A number in the file's unit, a time with its own, or a clock time.
 * @returns With the value, a note if that is not the number that was given.
 */
export function readGivenTime(
  given: number | string,
  quantity: "time" | "shift",
  draft: Draft,
): { value?: number; note?: string; fault?: string } {
  const [writtenUnit, unit] = unitsOf(draft);
  const typed = readTyped(String(given), quantity, { mark: ".", unit, writtenUnit });
  if (typed.fault !== undefined) return { fault: typed.needsUnit ? `${typed.fault}; ${UNIT_CURE}` : typed.fault };
  const name = quantity === "time" ? "cycle time" : "available time";
  const isChanged = unit !== undefined && typed.value !== Number(given);
  return {
    value: typed.value,
    note: isChanged ? `The ${name} ${given} was read as ${typed.value} ${unit}.` : undefined,
  };
}

function unitsOf({ problem, writtenUnit }: Draft): [written: TimeUnit | undefined, exact: TimeUnit | undefined] {
  const label = fieldOf(problem, "timeUnit");
  const exact = typeof label === "string" ? timeUnitOf(label) : undefined;
  return [writtenUnit ?? exact, exact];
}
