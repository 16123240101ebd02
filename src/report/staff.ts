// How reports speak of types, sides and alternatives.
import { stationsByTask } from "../model/moves.js";
import { type AnyPlan, type PlanWorker, tasksById } from "../model/plan.js";
import type { UnpacedProblem } from "../model/problem/problem.js";
import { allWays, typeOf, waysOf, type Way } from "../model/problem/ways.js";
import { meanTime, nameOf } from "./models.js";

/** The name of a worker's type, if the problem has types. */
export function typeName(problem: UnpacedProblem, worker: Pick<PlanWorker, "type">): string | undefined {
  return typeOf(problem, worker)?.name || worker.type;
}

/** `fitter, left`, or as much of that as the problem has. */
export function kindName(problem: UnpacedProblem, worker: Pick<PlanWorker, "type" | "side">): string {
  return [typeName(problem, worker), worker.side].filter(Boolean).join(", ");
}

/** `Worker 2 (fitter, left)` */
export function workerTitle(
  problem: UnpacedProblem,
  worker: Pick<PlanWorker, "type" | "side">,
  number: number,
): string {
  const kind = kindName(problem, worker);
  return `Worker ${number}${kind && ` (${kind})`}`;
}

/** `powered (22 s)` */
export function wayTitle(problem: UnpacedProblem, way: Way, time: (value: number) => string): string {
  return `${way.alternativeName ?? "own way"} (${time(meanTime(problem, way))})`;
}

/** What came of a task that has alternatives. */
export interface WayChoice {
  readonly chosen: Way;
  readonly station: number;
  readonly others: readonly Way[];
}

/** In the order of the problem's tasks. */
export function waysChosen(problem: UnpacedProblem, { stations }: AnyPlan): WayChoice[] {
  const entries = tasksById(stations.flatMap(({ workers }) => workers));
  const stationOf = stationsByTask(stations);
  return problem.tasks.flatMap((task) => {
    const [entry, ways] = [entries.get(task.id), waysOf(task)];
    const chosen = entry && ways.length > 1 && ways.find(({ alternative }) => alternative === entry.alternative);
    return chosen ? { chosen, station: stationOf.get(task.id)!, others: ways.filter((way) => way !== chosen) } : [];
  });
}

/** The resources and types that some way could use, and that the plan does without. */
export function doneWithout(problem: UnpacedProblem, { stations }: AnyPlan): string[] {
  const usable = new Set(allWays(problem).flatMap(({ resources = [] }) => resources));
  const bought = new Set(stations.flatMap(({ resources }) => Object.keys(resources).filter((id) => resources[id] > 0)));
  const hired = new Set(stations.flatMap(({ workers }) => workers.map(({ type }) => type)));
  const spared = [
    ...(problem.resources ?? []).filter(({ id }) => usable.has(id) && !bought.has(id)),
    ...(problem.workerTypes ?? []).filter(({ id }) => !hired.has(id)),
  ];
  return spared.map(nameOf);
}
