import { PlanIds } from "../../formats/plan-ids.js";
import { PLAN_HEADERS, PLAN_SHEETS } from "../../formats/plan-layout.js";
import { listText } from "../../formats/table/literal.js";
import type { Problem } from "../../model/problem.js";
import type { StationSummary } from "../summary.js";
import { numberColumn, type Table, textColumn, type Value } from "./table.js";

/** One row a task, by station, worker and time. An empty station or an idle worker keeps a row of its own. */
export function assignmentsTable(problem: Problem, stations: readonly StationSummary[]): Table {
  const ids = new PlanIds(problem.tasks);
  const rows = stations.flatMap(({ number: station, workers }): Value[][] => {
    if (workers.length === 0) return [[station]];
    return workers.flatMap(({ tasks }, index): Value[][] => {
      const worker = index + 1;
      if (tasks.length === 0) return [[station, worker]];
      return tasks.map(({ id, name, start, end, time, resources = [] }) => {
        return [station, worker, ids.write(id), name, start, end, time, listText(resources)];
      });
    });
  });
  const columns = [
    numberColumn(PLAN_HEADERS.station),
    numberColumn(PLAN_HEADERS.worker),
    textColumn(PLAN_HEADERS.task),
    textColumn("Name"),
    numberColumn(PLAN_HEADERS.start),
    numberColumn(PLAN_HEADERS.end),
    numberColumn(PLAN_HEADERS.time),
    textColumn("Resources"),
  ];
  return { name: PLAN_SHEETS.assignments, columns, rows };
}
