import type { AnyPlan, ScheduledTask } from "../../model/plan.js";
import type { Task, UnpacedProblem } from "../../model/problem/problem.js";

/** Stations and workers count from 1. */
export interface Placement extends ScheduledTask {
  readonly station: number;
  readonly workers: readonly number[];
}

/** Where the plan puts each task, by id. */
export function placementsOf({ stations }: AnyPlan): Map<string, Placement> {
  const placements = new Map<string, Placement>();
  stations.forEach(({ workers }, station) =>
    workers.forEach(({ tasks }, worker) => {
      for (const task of tasks)
        placements.set(task.id, {
          ...task,
          station: station + 1,
          workers: [...(placements.get(task.id)?.workers ?? []), worker + 1],
        });
    }),
  );
  return placements;
}

export function neighboursOf({ tasks }: UnpacedProblem, task: Task): { predecessors: Task[]; successors: Task[] } {
  return {
    predecessors: tasks.filter(({ id }) => task.predecessors?.includes(id)),
    successors: tasks.filter(({ predecessors }) => predecessors?.includes(task.id)),
  };
}
