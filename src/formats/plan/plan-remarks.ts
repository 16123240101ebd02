// What is worth a note in a plan's table that was edited, though it is no fault.
import { findPlanFaults } from "../../model/check/check.js";
import { toMillionths } from "../../model/decimal.js";
import { stationPhrase } from "../../model/labels.js";
import type { PlanStation } from "../../model/plan.js";
import type { Problem } from "../../model/problem/problem.js";
import { counted, listed, quote } from "../../model/wording.js";
import type { Sheet } from "../sheets/sheet.js";
import { textOf, unformatted } from "../values/cell.js";
import { plain } from "../values/words.js";
import { parseNumber } from "./plan-ids.js";
import { SUMMARY_LABELS } from "./plan-layout.js";

/** What an edit may have left behind, to be paid for and never used. */
export function* unusedParts(
  problem: Problem,
  stations: readonly PlanStation[],
  needed: readonly Map<string, number>[],
): Generator<string> {
  const unused = stations.flatMap(({ workers, resources }, index) => {
    const station = stationPhrase(problem, index + 1);
    const idle = workers.flatMap(({ tasks }, worker) =>
      tasks.length > 0 ? [] : [`worker ${worker + 1} of ${station}`],
    );
    const spare = Object.entries(resources).flatMap(([id, units]) => {
      const count = units - (needed[index].get(id) ?? 0);
      return count > 0 ? [`${counted(count, "unit")} of ${quote(id)} at ${station}`] : [];
    });
    return [...(idle.length === workers.length ? [station] : []), ...idle, ...spare];
  });
  if (unused.length > 0) yield `paid for, though no task uses it: ${listed(unused)}`;
}

/** The summary describes the plan as it was exported, so an edit that outdates it is no fault. */
export function* staleFigures(
  summary: Sheet | undefined,
  problem: Problem,
  stations: readonly PlanStation[],
): Generator<string> {
  if (!summary) return;
  const actual = { cost: findPlanFaults(problem, { stations }).cost, cycleTime: problem.cycleTime };
  for (const figure of ["cost", "cycleTime"] as const) {
    const label = plain(SUMMARY_LABELS[figure]);
    const stated = statedFigure(summary, figure);
    if (!differs(stated, actual[figure])) continue;
    yield (
      `sheet ${quote(summary.name)} is out of date and was passed over: ` +
      `its ${label} is ${stated}, but the ${figure === "cost" ? "plan's" : "problem's"} is ${actual[figure]}`
    );
  }
}

/** Whether a cell states a number, and another one than this. */
export function differs(text: string, value: number): boolean {
  const stated = parseNumber(text);
  return stated !== undefined && toMillionths(stated) !== toMillionths(Number(textOf(value)));
}

export function statedFigure(summary: Sheet | undefined, figure: keyof typeof SUMMARY_LABELS): string {
  const row = summary?.rows.find(([first]) => plain(textOf(first)) === plain(SUMMARY_LABELS[figure]));
  return textOf(unformatted(row?.[1]));
}
