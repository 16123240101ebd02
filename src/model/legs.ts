// The two legs of a U-shaped line. The product passes stations 1 to m on its way out, and m to 1 on its way back.
import { withLists } from "./plan.js";
import type { AssignedStation, AssignedTask } from "./evaluate/assignment.js";
import { inPrecedenceOrder } from "./problem/order.js";
import type { Task, UnpacedProblem } from "./problem/problem.js";

export function isU({ layout }: Pick<UnpacedProblem, "layout">): boolean {
  return layout === "u";
}

/** Rises along the product's path. */
export function placeOnPath(station: number, leg: "back" | undefined, stationCount: number): number {
  return leg ? 2 * stationCount - 1 - station : station;
}

/** With models, a worker's budget is for one of them. On a U that is a condition, which this words. */
export function onBothLegs(problem: UnpacedProblem): string {
  return isU(problem) && (problem.models?.length ?? 0) > 1 ? ", if both legs hold the same model" : "";
}

/**
 * The ids of the tasks that precedence puts on the way back: those that cannot be done on the way out, and can on the way back.
 * If any choice of legs keeps precedence, this one does.
 * @param heedsOrder Whether each worker's list is in the order of work already.
 * @param given Tasks that are on the way back in any case.
 */
export function backLegOf(
  problem: UnpacedProblem,
  stations: readonly AssignedStation[],
  heedsOrder: boolean,
  given: readonly string[] = [],
): Set<string> {
  if (!isU(problem)) return new Set();
  const places = new Map(
    stations.flatMap(({ workers }, station) =>
      workers.flatMap(({ tasks }) => tasks.map(({ id }, turn) => [id, { station, turn }] as const)),
    ),
  );
  const tasks = inPrecedenceOrder(problem.tasks).filter(({ id }) => places.has(id));
  /** @param direction 1 on the way out, and −1 on the way back. */
  const isInOrder = (before: string, after: string, direction: number): boolean => {
    const [first, second] = [places.get(before)!, places.get(after)!];
    return (direction * (second.station - first.station) || (heedsOrder ? second.turn - first.turn : 1)) > 0;
  };
  const predecessorsOf = (task: Task): string[] => task.predecessors?.filter((id) => places.has(id)) ?? [];
  const [back, notBack] = [new Set(given), new Set<string>()];
  for (const task of tasks.toReversed())
    for (const id of predecessorsOf(task)) if (notBack.has(task.id) || !isInOrder(id, task.id, -1)) notBack.add(id);
  for (const task of tasks.filter(({ id }) => !notBack.has(id)))
    if (predecessorsOf(task).some((id) => back.has(id) || !isInOrder(id, task.id, 1))) back.add(task.id);
  return back;
}

/** The same stations, with each task on the leg that precedence calls for. */
export function withLegs(problem: UnpacedProblem, stations: readonly AssignedStation[]): readonly AssignedStation[] {
  const back = backLegOf(problem, stations, true);
  const onLeg = (entry: AssignedTask): AssignedTask => ({ ...entry, leg: back.has(entry.id) ? "back" : undefined });
  return stations.map((station) => withLists(station, (tasks) => tasks.map(onLeg)));
}
