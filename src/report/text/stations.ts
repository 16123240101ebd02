import { fromMillionths, readable } from "../../model/decimal.js";
import { inCurrency, stationTitle } from "../../model/labels.js";
import { Pacer, type Stint } from "../../model/pace.js";
import type { AnyPlan } from "../../model/plan.js";
import { modelsOf } from "../../model/problem/models.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { taskRules } from "../../model/rules/rules.js";
import { counted, shortList } from "../../model/wording.js";
import { nameOf, timesByModel, usesText } from "../models.js";
import { roundedUpWithin, shownCycle, shownIdle, shownSpan } from "../rounding.js";
import { workerTitle } from "../staff.js";
import type { StationSummary, Summary } from "../summary.js";
import { everyPiece } from "../wording.js";
import { columns } from "./columns.js";

/** Each station with its workers' lists. */
export function stationParagraphs(problem: UnpacedProblem, plan: AnyPlan, { stations }: Summary): string[][] {
  const pacer = new Pacer(problem);
  const paragraphs = stations.map((station, at) => {
    const finishes = plan.stations[at].workers.map((worker) => finishesOf(problem, pacer.stintsOf(worker)));
    return stationLines(problem, station, shownCycle(problem, plan), finishes);
  });
  const remark =
    "The times below are means over the models. Each model's own are in the report, the tables and the JSON.";
  return modelsOf(problem).length > 1 ? [[remark], ...paragraphs] : paragraphs;
}

/** When a worker is done in each model, and with what margin, if there are models or margins. */
function finishesOf(problem: UnpacedProblem, stints: readonly Stint[]): string | undefined {
  if (stints.length === 1 && stints[0].margin === 0) return undefined;
  const each = stints.map(({ finish, margin }, at) => {
    const model = stints.length > 1 ? ` for ${nameOf(modelsOf(problem)[at])}` : "";
    return `${fromMillionths(finish)}${margin > 0 ? ` + ${readable(fromMillionths(margin))}` : ""}${model}`;
  });
  return `Finish${stints.some(({ margin }) => margin > 0) ? " + margin" : ""}: ${shortList(each, ", ")}`;
}

/** @param finishes By worker. */
function stationLines(
  problem: UnpacedProblem,
  station: StationSummary,
  cycle: number,
  finishes: readonly (string | undefined)[],
): string[] {
  const { number, copies, bill, each, gauges, workers } = station;
  const span = shownSpan(cycle, copies);
  const units = each.resources.map(({ count, resource }) => `${count} × ${resource.id}`);
  const outfit = [counted(workers.length, "worker"), ...units].join(", ");
  const cost = `; cost ${inCurrency(problem, bill.total)}`;
  const lines = [
    `${stationTitle(problem, number)}: ${copies > 1 ? `${copies} side by side, each with ` : ""}${[outfit, ...usesText(gauges)].join("; ")}${cost}`,
  ];
  if (copies > 1) lines.push(`  Each takes ${everyPiece(copies)}, and has ${duration(problem, span)} for it`);

  // One table for the whole station, so that its workers' lists line up with each other.
  const taskLines = columns(
    ["right", "left", "right", "left", "left", "left", "left", "left"],
    workers
      .flatMap((worker) => worker.tasks)
      .map(({ start, end, id, name = "", resources = [], ...task }) => [
        `${start}`,
        "to",
        `${end}`,
        id,
        name,
        resources.length > 0 ? `[${resources.join(", ")}]` : "",
        taskRules({ id, ...task }, problem),
        timesByModel(problem, { id, ...task }),
      ]),
  );
  workers.forEach(({ tasks, load, idle }, index) => {
    const uses = usesText(gauges, index + 1).map((use) => `; ${use}`);
    const share = copies > 1 ? `; ${duration(problem, roundedUpWithin(load / copies, cycle))} of work a cycle` : "";
    lines.push(
      `  ${workerTitle(problem, workers[index], index + 1)}: busy ${duration(problem, roundedUpWithin(load, span))}, idle ${duration(problem, shownIdle(idle, copies))}${share}${uses.join("")}`,
    );
    if (finishes[index]) lines.push(`    ${finishes[index]}`);
    for (const line of taskLines.splice(0, tasks.length)) lines.push(`    ${line}`);
  });
  return lines;
}

export function duration({ timeUnit }: UnpacedProblem, time: number): string {
  return timeUnit ? `${time} ${timeUnit}` : `${time}`;
}
