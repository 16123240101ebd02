import { NEVER } from "./basics";
import { pools, resourceCount, resourcesPerWorker, Task, workers } from "./problem";

/** The workers of the station that is being scheduled, one by one, for when each has a budget to keep to. */
export class Crew {
  private readonly freeAt: StaticArray<i64> = new StaticArray<i64>(workers.limit);
  private readonly resources: StaticArray<i32> = new StaticArray<i32>(workers.limit);

  clear(): void {
    for (let i = 1; i <= resourceCount; i++) pools[i].users = 0;
    for (let worker = 0; worker < workers.limit; worker++) {
      this.freeAt[worker] = 0;
      this.resources[worker] = 0;
    }
  }

  canAfford(worker: i32, task: Task): bool {
    return this.resources[worker] + newResources(worker, task) <= resourcesPerWorker;
  }

  /** When the worker could begin the task. One of time 0 holds nobody up. */
  freeFor(worker: i32, task: Task): i64 {
    return task.time > 0 ? this.freeAt[worker] : 0;
  }

  /** When the first of those who can afford the task is free for it. */
  earliestFor(task: Task): i64 {
    let earliest = NEVER;
    for (let worker = 0; worker < workers.allowed; worker++)
      if (this.canAfford(worker, task)) earliest = min(earliest, this.freeFor(worker, task));
    return earliest;
  }

  /** Of those who could do it from `start`, the one who needs the fewest new resources, and then has waited least. */
  bestFor(task: Task, start: i64): i32 {
    let best = -1;
    for (let worker = 0; worker < workers.allowed; worker++) {
      if (this.freeFor(worker, task) > start || !this.canAfford(worker, task)) continue;
      const more = best < 0 ? -1 : newResources(worker, task) - newResources(best, task);
      if (more < 0 || (more === 0 && this.freeAt[worker] > this.freeAt[best])) best = worker;
    }
    return best;
  }

  give(worker: i32, task: Task, end: i64): void {
    this.resources[worker] += newResources(worker, task);
    for (let k = 1; k < task.pools.length; k++) task.pools[k].users |= 1 << worker;
    if (task.time > 0) this.freeAt[worker] = end;
  }
}

/** One, if workers have budgets. */
export function newCrew(): Crew | null {
  return resourcesPerWorker < Infinity ? new Crew() : null;
}

function newResources(worker: i32, task: Task): i32 {
  let count = 0;
  for (let k = 1; k < task.pools.length; k++)
    count += i32(task.pools[k].number <= resourceCount && ((task.pools[k].users >> worker) & 1) === 0);
  return count;
}
