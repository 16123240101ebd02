// The one place in the kernel that says when a task starts. It is the twin of src/model/station/timer.ts.
import { NEVER } from "../basics";
import { state } from "../state";
import { Task, Way } from "../task";
import { Pool } from "./pool";

/**
 * Follows one product through one station, with named workers. Jobs are placed one after another, each as early as its
 * predecessors, its workers and the units allow. A job of time 0 waits only for its predecessors.
 */
export class Timer {
  readonly workerFree: StaticArray<i64> = new StaticArray<i64>(state.workers.limit);
  /** By task: its end, and the count of stations at the time when it was placed. */
  private readonly ends: StaticArray<i64> = new StaticArray<i64>(state.tasks.length);
  private readonly placedIn: StaticArray<i32> = new StaticArray<i32>(state.tasks.length);
  private stations: i32 = 0;

  /** @param pools Those whose units it books: the instance's own, or a copy for one model. */
  constructor(readonly pools: StaticArray<Pool>) {}

  /** Begins a station, with the units that the pools allow. */
  clear(): void {
    this.stations++;
    for (let worker = this.workerFree.length - 1; worker >= 0; worker--) this.workerFree[worker] = 0;
    for (let i = this.pools.length - 1; i >= 0; i--) this.pools[i].empty();
  }

  /** When those of these tasks end that are in this station. */
  release(predecessors: StaticArray<Task>): i64 {
    let release: i64 = 0;
    for (let k = predecessors.length - 1; k >= 0; k--) {
      const number = predecessors[k].number;
      if (this.placedIn[number] === this.stations) release = max(release, this.ends[number]);
    }
    return release;
  }

  /** When a job that is released then has its units. It is `NEVER` if the station may have none of some pool. */
  @inline
  withUnits(way: Way, time: i64, release: i64): i64 {
    for (let k = way.pools.length - 1; k > 0; k--) release = afterPool(this.pools[way.pools[k].number], time, release);
    return release;
  }

  /** When a job that is otherwise ready then has this worker too. */
  @inline
  withWorker(worker: i32, time: i64, ready: i64): i64 {
    return time > 0 ? max(ready, this.workerFree[worker]) : ready;
  }

  /** @param team A bit for each of its workers. */
  place(way: Way, time: i64, team: i32, start: i64): void {
    const end = start + time;
    this.ends[way.number] = end;
    this.placedIn[way.number] = this.stations;
    for (; time > 0 && team !== 0; team &= team - 1) this.workerFree[ctz(team)] = end;
    for (let k = way.pools.length - 1; k > 0; k--) this.pools[way.pools[k].number].book(start, end);
  }
}

// The fast path, for instances that need no crew. The workers are then a pool like any other, and a task keeps its own end.

/** The start of a task that `isPlain`, once the list scheduler has released it. */
export function plainStart(task: Task, workerFree: i64): i64 {
  return max(max(task.release, workerFree), max(task.first.free, task.second.free));
}

/** The start of any task that is released then. */
export function startByPools(task: Task, release: i64): i64 {
  const pools = task.pools;
  for (let k = pools.length - 1; k >= 0; k--) release = afterPool(pools[k], task.time, release);
  return release;
}

/** When the predecessors that the annealer has in the task's station end. */
export function releaseAt(task: Task, station: i32): i64 {
  const predecessors = task.predecessors;
  let release: i64 = 0;
  for (let k = predecessors.length - 1; k >= 0; k--)
    release = max(release, select<i64>(predecessors[k].end, 0, predecessors[k].station === station));
  return release;
}

/** A task of time 0 needs a unit, but not a free one. */
function afterPool(pool: Pool, time: i64, ready: i64): i64 {
  return time > 0 || pool.free === NEVER ? max(ready, pool.free) : ready;
}
