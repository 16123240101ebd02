// Whether two pieces of work say the same, whatever the order of their fields.
import { fieldsOf, LINE_FIELDS } from "../../model/problem/fields.js";
import { isObject } from "../../model/unchecked.js";
import type { Goal } from "../../solve/options.js";
import type { Draft } from "./work.js";

/** Of JSON values. It looks no further into a part that both share. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  return isObject(a) && isObject(b) && Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

/** The labels of the settings and lists that differ, as far as they bear on a question. */
export function changesBetween(before: Draft, after: Draft, question: Goal | "sweep"): string[] {
  const setsOwnCycle = question === "cycle-time" || question === "sweep";
  return fieldsOf(LINE_FIELDS)
    .filter(({ key }) => !(key === "cycleTime" && setsOwnCycle) && !isSame(before[key], after[key]))
    .map(({ label }) => label);
}
