import { StationEvaluator } from "../../model/evaluate/station-evaluator.js";
import { backLegOf } from "../../model/legs.js";
import { stationsByTask } from "../../model/moves.js";
import type { PlanStation } from "../../model/plan.js";
import type { Problem, Task } from "../../model/problem/problem.js";

/**
 * The same stations, with each lone worker doing the tasks as the problem lists them. On a line that exists, that is the
 * likeliest order, and any order takes a lone worker as long. On a U it gives the tasks their legs, with the way out first.
 */
export function inTableOrder(problem: Problem, stations: readonly PlanStation[]): PlanStation[] {
  const evaluator = new StationEvaluator(problem);
  const [stationOf, back] = [stationsByTask(stations), backLegOf(problem, stations, false)];
  const rows = stations.map((): Task[] => []);
  for (const task of problem.tasks) rows[(stationOf.get(task.id) ?? 0) - 1]?.push(task);
  return stations.map((station, at) => {
    if (station.workers.length !== 1) return station;
    const [worker] = station.workers;
    const alternatives = new Map(worker.tasks.map(({ id, alternative }) => [id, alternative]));
    const tasks = predecessorsFirst(rows[at])
      .sort((a, b) => Number(back.has(a.id)) - Number(back.has(b.id)))
      .map(({ id }) => ({ id, alternative: alternatives.get(id), leg: back.has(id) ? ("back" as const) : undefined }));
    return evaluator.time({ ...station, workers: [{ ...worker, tasks }] }).station;
  });
}

/** A predecessor that is listed later is brought forward. */
function predecessorsFirst(tasks: readonly Task[]): Task[] {
  const left = new Map(tasks.map((task) => [task.id, task]));
  const order: Task[] = [];
  for (const stack = tasks.toReversed(); stack.length > 0;) {
    const task = stack.at(-1)!;
    const waitsFor = left.has(task.id) ? task.predecessors?.find((before) => left.has(before)) : undefined;
    if (waitsFor !== undefined) stack.push(left.get(waitsFor)!);
    else if (left.delete(stack.pop()!.id)) order.push(task);
  }
  return order;
}
