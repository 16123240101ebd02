import { PlanIds } from "../../formats/plan/plan-ids.js";
import { PLAN_HEADERS, PLAN_SHEETS, SUMMARY_LABELS } from "../../formats/plan/plan-layout.js";
import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { stationName } from "../../model/labels.js";
import { isU } from "../../model/legs.js";
import { type Answer, type AnyPlan, faultsOf, isEvaluation } from "../../model/plan.js";
import { allowsCopies, type UnpacedProblem } from "../../model/problem/problem.js";
import type { ExportOptions } from "../render-options.js";
import { summarize, type Summary } from "../summary.js";
import { outputAnHour } from "../wording.js";
import { assignmentsTable } from "./assignments-table.js";
import { loadsTables } from "./loads-table.js";
import { type Entry, labelledTable, numberColumn, type Table, textColumn } from "./table.js";
import { workbook } from "./workbook.js";

/** A plan as xlsx: summary, assignments, equipment and perhaps loads. Without a plan there is only the summary, with the reason. */
export async function planWorkbook(
  problem: UnpacedProblem,
  outcome: Answer,
  { caveat }: ExportOptions = {},
): Promise<Uint8Array> {
  if (!outcome.stations) return workbook([summaryTable(problem, outcome, [["Reason", outcome.reason]])], caveat);
  const summary = summarize(problem, outcome);
  return workbook(
    [
      summaryTable(problem, outcome, [...figures(outcome, summary), ...answers(problem, outcome)]),
      assignmentsTable(problem, outcome, summary.stations),
      equipmentTable(problem, summary),
      ...staffTables(problem, summary),
      ...loadsTables(problem, outcome),
    ],
    caveat,
  );
}

function summaryTable(problem: UnpacedProblem, outcome: Answer, findings: readonly Entry[]): Table {
  const entries: Entry[] = [
    ["Name", problem.name],
    ["Status", outcome.status],
    ...findings,
    ["Tasks", problem.tasks.length],
    [SUMMARY_LABELS.cycleTime, outcome.cycleTime ?? problem.cycleTime],
    ["Pieces an hour", outcome.stations && outputAnHour(problem, outcome)],
    ["Layout", isU(problem) ? "U" : undefined],
    ["Time unit", problem.timeUnit],
    ["Currency", problem.currency],
    ...faultsOf(outcome).map(({ place, message }): Entry => ["Broken rule", `${place} ${message}`]),
    ...(outcome.notes ?? []).map((note): Entry => ["Note", note]),
  ];
  const given = entries.filter(([, value]) => value !== undefined);
  return labelledTable(PLAN_SHEETS.summary, "Figure", given);
}

function figures(plan: AnyPlan, { bill, efficiency, load, idle }: Summary): Entry[] {
  return [
    [SUMMARY_LABELS.cost, plan.cost],
    ...(isEvaluation(plan)
      ? []
      : ([
          ["Lower bound", plan.lowerBound],
          ["Gap", { share: plan.gap }],
        ] as const)),
    ["Stations", bill.stations.count],
    ["Workers", bill.workers.count],
    ["Units of equipment", bill.resources.reduce((sum, { count }) => sum + count, 0)],
    ["Cost of stations", bill.stations.cost],
    ["Cost of workers", bill.workers.cost],
    ["Cost of equipment", fromMillionths(bill.resources.reduce((sum, item) => sum + toMillionths(item.cost), 0))],
    ["Efficiency", { share: efficiency }],
    ["Work in a cycle", load],
    ["Idle time in a cycle", idle],
  ];
}

/** The comparison with today's line and what is known of the cycle time, where the plan has them. */
function answers(problem: UnpacedProblem, plan: AnyPlan): Entry[] {
  const { today } = plan;
  const comparison: Entry[] = [
    ["Cost today", today?.cost],
    ["Why today's line does not fit", today?.reason],
    ["Saving", today?.saving],
    ["Tasks moved", today?.moves.length],
  ];
  if (isEvaluation(plan))
    return [...comparison, ["Can run at", plan.shortestCycle], ["Bottleneck", stationName(problem, plan.bottleneck)]];
  return [
    ...comparison,
    ["Moves lower bound", plan.movesLowerBound],
    ["Cycle time lower bound", plan.cycleTimeLowerBound],
    ["Cycle time status", plan.cycleTimeStatus],
  ];
}

/** Whom to hire, if there are types. */
function staffTables({ workerTypes }: UnpacedProblem, { bill }: Summary): Table[] {
  const columns = [textColumn(PLAN_HEADERS.type), textColumn("Name"), ...["Workers", "Each", "Cost"].map(numberColumn)];
  const rows = bill.staff.map(({ type, count, each, cost }) => [type?.id, type?.name, count, each, cost]);
  return workerTypes ? [{ name: PLAN_SHEETS.staff, columns, rows }] : [];
}

function equipmentTable(problem: UnpacedProblem, { stations }: Summary): Table {
  const ids = new PlanIds(problem.resources);
  const hasCopies = allowsCopies(problem);
  const hasNames = Boolean(problem.stationNames?.length);
  return {
    name: PLAN_SHEETS.equipment,
    columns: [
      numberColumn(PLAN_HEADERS.station),
      ...(hasNames ? [textColumn(PLAN_HEADERS.stationName)] : []),
      textColumn(PLAN_HEADERS.resource),
      textColumn("Name"),
      numberColumn(hasCopies ? `${PLAN_HEADERS.units} (each copy)` : PLAN_HEADERS.units),
      ...(hasCopies ? [numberColumn("Total to buy")] : []),
      numberColumn("Unit cost"),
      numberColumn("Cost"),
    ],
    rows: stations.flatMap(({ number, copies, bill }) =>
      bill.resources.map(({ resource, count, each, cost }) => {
        return [
          number,
          ...(hasNames ? [stationName(problem, number)] : []),
          ids.write(resource.id),
          resource.name,
          ...(hasCopies ? [count / copies] : []),
          count,
          each,
          cost,
        ];
      }),
    ),
  };
}
