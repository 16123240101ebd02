import type { Plan, ScheduledTask } from "../../model/plan.js";
import type { Problem, Task } from "../../model/problem/problem.js";

/** Stations and workers count from 1. */
export interface Placement extends ScheduledTask {
  readonly station: number;
  readonly worker: number;
}

/** Where the plan puts each task, by id. */
export function placementsOf({ stations }: Plan): Map<string, Placement> {
  const placements = stations.flatMap(({ workers }, station) =>
    workers.flatMap(({ tasks }, worker) =>
      tasks.map((task) => ({ ...task, station: station + 1, worker: worker + 1 })),
    ),
  );
  return new Map(placements.map((placement) => [placement.id, placement]));
}

export function neighboursOf({ tasks }: Problem, task: Task): { predecessors: Task[]; successors: Task[] } {
  return {
    predecessors: tasks.filter(({ id }) => task.predecessors?.includes(id)),
    successors: tasks.filter(({ predecessors }) => predecessors?.includes(task.id)),
  };
}

export function isPinned({ earliestStation, latestStation }: Task): boolean {
  return earliestStation !== undefined && earliestStation === latestStation;
}
