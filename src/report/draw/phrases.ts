import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { inCurrency, type Labels } from "../../model/labels.js";
import { type Answer, faultsOf, type NoPlan } from "../../model/plan.js";
import type { Task, UnpacedProblem } from "../../model/problem/problem.js";
import { counted, grouped } from "../../model/wording.js";
import type { ExportOptions } from "../render-options.js";
import type { StationSummary } from "../summary.js";

/** A time or cost with all its decimals and thousands separators: `12,500.25`. */
export function amount(value: number): string {
  const [whole, text] = [Math.trunc(value), String(value)];
  return whole < 1000 ? text : grouped(whole) + text.slice(String(whole).length);
}

export function duration({ timeUnit }: UnpacedProblem, time: number): string {
  return timeUnit ? `${amount(time)} ${timeUnit}` : amount(time);
}

export function money(labels: Labels, sum: number): string {
  return inCurrency(labels, amount(sum));
}

/** The option, or else the date here and now: `2026-12-31`. */
export function dateOf({ date }: { readonly date?: string }): string {
  const now = new Date();
  return date ?? new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** The sentences that a report says first: the caveat, and that the line breaks rules. */
export function warningsOf(answer: Answer, { caveat }: ExportOptions): string[] {
  const invalid = invalidVerdict(answer);
  return [...(caveat ? [caveat] : []), ...(invalid ? [`${invalid} on this line.`] : [])];
}

/** For a line that breaks rules. */
export function invalidVerdict(answer: Answer): string | undefined {
  const { length } = faultsOf(answer);
  return length > 0 ? `Not valid: ${counted(length, "broken rule")}` : undefined;
}

export function lineTitle({ name }: UnpacedProblem): string {
  return name || "Assembly line plan";
}

export function taskTitle({ id, name }: Task): string {
  return name && name !== id ? `${id} ${name}` : id;
}

export function noPlanVerdict({ status }: NoPlan): string {
  return status === "infeasible" ? "No plan exists" : "No plan was found, though one may exist";
}

/** Who and what stands at a station, or at each of its copies: `2 workers · 1 × nutrunner`. */
export function outfit({ workers, each }: StationSummary): string {
  const units = each.resources.map(({ count, resource }) => `${count} × ${resource.name || resource.id}`);
  return [counted(workers.length, "worker"), ...units].join(" · ");
}

/** `+1,200`, `−0.5` or `no change`. */
export function difference(before: number, after: number): string {
  const change = fromMillionths(toMillionths(after) - toMillionths(before));
  return change === 0 ? "no change" : `${change > 0 ? "+" : "−"}${amount(Math.abs(change))}`;
}
