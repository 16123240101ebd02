import { backLegOf, isU } from "../../model/legs.js";
import { type PlanStation, type ScheduledTask, withLists } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";

/** The same stations, where the tasks with these ids, whose rows give no leg, are on the one that precedence calls for. */
export function withAllLegs(
  problem: UnpacedProblem,
  stations: readonly PlanStation[],
  open: ReadonlySet<string>,
): readonly PlanStation[] {
  if (!isU(problem) || open.size === 0) return stations;
  const mapLists = (change: (tasks: readonly ScheduledTask[]) => ScheduledTask[]): PlanStation[] =>
    stations.map((station) => withLists(station, change));
  const inOrder = mapLists((tasks) => tasks.toSorted((a, b) => a.start - b.start || a.end - b.end));
  const given = stations.flatMap(({ workers }) => workers.flatMap(({ tasks }) => tasks.filter(({ leg }) => leg)));
  const back = backLegOf(
    problem,
    inOrder,
    true,
    given.map(({ id }) => id),
  );
  return mapLists((tasks) =>
    tasks.map((task) => (open.has(task.id) && back.has(task.id) ? { ...task, leg: "back" } : task)),
  );
}
