import { PlanIds } from "../../formats/plan/plan-ids.js";
import { PLAN_HEADERS, PLAN_SHEETS, RUN_COLUMNS } from "../../formats/plan/plan-layout.js";
import { keyedHeader } from "../../formats/values/headers.js";
import { listText } from "../../formats/values/literal.js";
import { stationText } from "../../formats/values/station-labels.js";
import { exactSum } from "../../model/decimal.js";
import { stationName } from "../../model/labels.js";
import { isU } from "../../model/legs.js";
import { hasToday } from "../../model/moves.js";
import { runIn } from "../../model/pace.js";
import { type Answer, faultsOf, tasksById } from "../../model/plan.js";
import { allowsCopies, type UnpacedProblem } from "../../model/problem/problem.js";
import { hasSides } from "../../model/problem/ways.js";
import { shortList } from "../../model/wording.js";
import { taskAt } from "../faults.js";
import type { StationSummary } from "../summary.js";
import { numberColumn, type Table, textColumn, type Value } from "./table.js";

/** One row a task for each of its workers, by station, worker and time. An empty station or an idle worker keeps a row of its own. */
export function assignmentsTable(problem: UnpacedProblem, outcome: Answer, stations: readonly StationSummary[]): Table {
  const ids = new PlanIds(problem.tasks);
  const hasCopies = allowsCopies(problem);
  const hasZones = problem.tasks.some(({ zone }) => zone !== undefined);
  const hasCategories = problem.tasks.some(({ category }) => category !== undefined);
  const hasNames = Boolean(problem.stationNames?.length);
  const hasMoves = hasToday(problem);
  const [types, isSided] = [problem.workerTypes && new PlanIds(problem.workerTypes), hasSides(problem)];
  const alternatives = new Map(
    problem.tasks.flatMap(({ id, alternatives }) =>
      alternatives?.length ? [[id, new PlanIds(alternatives)] as const] : [],
    ),
  );
  // A CSV file has no summary, so the rows carry a cycle time that the problem does not give.
  const shortestCycle = "cycleTimeStatus" in outcome && outcome.cycleTimeStatus ? [outcome.cycleTime] : [];
  const { models = [] } = problem;
  // The summary's means are rounded.
  const entries = tasksById(outcome.stations?.flatMap(({ workers }) => workers) ?? []);
  const rows = stations.flatMap(({ number: station, copies, workers }): Value[][] => {
    const place = [station, ...(hasNames ? [stationText(problem, station)] : []), ...(hasCopies ? [copies] : [])];
    if (workers.length === 0) return [place];
    return workers.flatMap(({ tasks, type, side }, index): Value[][] => {
      const worker = [
        index + 1,
        ...(types ? [type === undefined ? type : types.write(type)] : []),
        ...(isSided ? [side] : []),
      ];
      if (tasks.length === 0) return [[...place, ...worker]];
      return tasks.map((task) => {
        const { id, name, resources = [], zone, category, currentStation } = task;
        const { start, end } = problem.models ? entries.get(id)! : task;
        const time = problem.models ? exactSum([end, -start]) : task.time;
        const moved = currentStation === undefined ? undefined : currentStation === station ? "no" : "yes";
        return [
          ...place,
          ...worker,
          ids.write(id),
          name,
          ...(alternatives.size > 0
            ? [task.alternative === undefined ? undefined : alternatives.get(id)!.write(task.alternative)]
            : []),
          ...(isU(problem) ? [task.leg ?? "out"] : []),
          start,
          end,
          time,
          listText(resources),
          ...(hasZones ? [zone] : []),
          ...(hasCategories ? [category] : []),
          ...(hasMoves
            ? [currentStation && hasNames ? stationName(problem, currentStation) : currentStation, moved]
            : []),
          ...shortestCycle,
          ...models.flatMap((model) => RUN_COLUMNS.map((key) => runIn(task, model)[key])),
        ];
      });
    });
  });
  const columns = [
    numberColumn(PLAN_HEADERS.station),
    ...(hasNames ? [textColumn(PLAN_HEADERS.stationName)] : []),
    ...(hasCopies ? [numberColumn(PLAN_HEADERS.copies)] : []),
    numberColumn(PLAN_HEADERS.worker),
    ...(types ? [textColumn(PLAN_HEADERS.type)] : []),
    ...(isSided ? [textColumn(PLAN_HEADERS.side)] : []),
    textColumn(PLAN_HEADERS.task),
    textColumn("Name"),
    ...(alternatives.size > 0 ? [textColumn(PLAN_HEADERS.alternative)] : []),
    ...(isU(problem) ? [textColumn(PLAN_HEADERS.leg)] : []),
    numberColumn(PLAN_HEADERS.start),
    numberColumn(PLAN_HEADERS.end),
    numberColumn(PLAN_HEADERS.time),
    textColumn("Resources"),
    ...(hasZones ? [textColumn("Zone")] : []),
    ...(hasCategories ? [textColumn("Category")] : []),
    ...(hasMoves ? [(hasNames ? textColumn : numberColumn)("Current station"), textColumn("Moved")] : []),
    ...shortestCycle.map(() => numberColumn(PLAN_HEADERS.shortestCycle)),
    ...models.flatMap(({ id }) => RUN_COLUMNS.map((key) => numberColumn(keyedHeader(PLAN_HEADERS[key], id)))),
  ];
  return withFaults({ name: PLAN_SHEETS.assignments, columns, rows }, outcome, ids);
}

/** A last column for a line that breaks rules. A fault that is no single task's stands in the first row. */
function withFaults(table: Table, outcome: Answer, ids: PlanIds): Table {
  const faults = faultsOf(outcome);
  if (faults.length === 0 || !outcome.stations) return table;
  const taskColumn = table.columns.findIndex(({ header }) => header === PLAN_HEADERS.task);
  const rowOf = new Map(table.rows.map((row, at) => [row[taskColumn], at]));
  const texts = table.rows.map((): string[] => []);
  for (const fault of faults) {
    const id = taskAt(outcome, fault);
    const row = id === undefined ? undefined : rowOf.get(ids.write(id));
    texts[row ?? 0].push(row === undefined ? `${fault.place} ${fault.message}` : fault.message);
  }
  return {
    ...table,
    columns: [...table.columns, textColumn("Broken rules")],
    rows: table.rows.map((row, at) => [...table.columns.map((_, column) => row[column]), shortList(texts[at], "; ")]),
  };
}
