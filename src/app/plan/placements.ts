import type { AnyPlan, ScheduledTask } from "../../model/plan.js";
import type { Task, UnpacedProblem } from "../../model/problem/problem.js";

/** Stations and workers count from 1. */
export interface Placement extends ScheduledTask {
  readonly station: number;
  readonly worker: number;
}

/** Where the plan puts each task, by id. */
export function placementsOf({ stations }: AnyPlan): Map<string, Placement> {
  const placements = stations.flatMap(({ workers }, station) =>
    workers.flatMap(({ tasks }, worker) =>
      tasks.map((task) => ({ ...task, station: station + 1, worker: worker + 1 })),
    ),
  );
  return new Map(placements.map((placement) => [placement.id, placement]));
}

export function neighboursOf({ tasks }: UnpacedProblem, task: Task): { predecessors: Task[]; successors: Task[] } {
  return {
    predecessors: tasks.filter(({ id }) => task.predecessors?.includes(id)),
    successors: tasks.filter(({ predecessors }) => predecessors?.includes(task.id)),
  };
}
