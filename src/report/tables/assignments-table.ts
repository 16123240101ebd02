import { PlanIds } from "../../formats/plan/plan-ids.js";
import { PLAN_HEADERS, PLAN_SHEETS } from "../../formats/plan/plan-layout.js";
import { listText } from "../../formats/values/literal.js";
import type { Outcome } from "../../model/plan.js";
import { allowsCopies, type UnpacedProblem } from "../../model/problem/problem.js";
import type { StationSummary } from "../summary.js";
import { numberColumn, type Table, textColumn, type Value } from "./table.js";

/** One row a task, by station, worker and time. An empty station or an idle worker keeps a row of its own. */
export function assignmentsTable(
  problem: UnpacedProblem,
  outcome: Outcome,
  stations: readonly StationSummary[],
): Table {
  const ids = new PlanIds(problem.tasks);
  const hasCopies = allowsCopies(problem);
  const hasZones = problem.tasks.some(({ zone }) => zone !== undefined);
  const hasToday = problem.tasks.some(({ currentStation }) => currentStation !== undefined);
  // A CSV file has no summary, so the rows carry a cycle time that the problem does not give.
  const shortestCycle = outcome.stations && outcome.cycleTimeStatus ? [outcome.cycleTime] : [];
  const rows = stations.flatMap(({ number: station, copies, workers }): Value[][] => {
    const place = hasCopies ? [station, copies] : [station];
    if (workers.length === 0) return [place];
    return workers.flatMap(({ tasks }, index): Value[][] => {
      const worker = index + 1;
      if (tasks.length === 0) return [[...place, worker]];
      return tasks.map(({ id, name, start, end, time, resources = [], zone, currentStation }) => {
        const moved = currentStation === undefined ? undefined : currentStation === station ? "no" : "yes";
        return [
          ...place,
          worker,
          ids.write(id),
          name,
          start,
          end,
          time,
          listText(resources),
          ...(hasZones ? [zone] : []),
          ...(hasToday ? [currentStation, moved] : []),
          ...shortestCycle,
        ];
      });
    });
  });
  const columns = [
    numberColumn(PLAN_HEADERS.station),
    ...(hasCopies ? [numberColumn(PLAN_HEADERS.copies)] : []),
    numberColumn(PLAN_HEADERS.worker),
    textColumn(PLAN_HEADERS.task),
    textColumn("Name"),
    numberColumn(PLAN_HEADERS.start),
    numberColumn(PLAN_HEADERS.end),
    numberColumn(PLAN_HEADERS.time),
    textColumn("Resources"),
    ...(hasZones ? [textColumn("Zone")] : []),
    ...(hasToday ? [numberColumn("Current station"), textColumn("Moved")] : []),
    ...shortestCycle.map(() => numberColumn(PLAN_HEADERS.shortestCycle)),
  ];
  return { name: PLAN_SHEETS.assignments, columns, rows };
}
