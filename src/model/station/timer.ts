// The one place on the host that says when a task starts. src/kernel/station/timer.ts is its twin.
import { WORKERS } from "../instance/instance.js";

/** A task as the timer sees it. */
export interface Operation {
  /** Its number among the operations of its station, counted from 0. */
  readonly number: number;
  /** The operations that must end before it starts. One that has not been placed holds nothing up. */
  readonly after: readonly number[];
  /** The pools of the resources and the zone that it holds a unit of. */
  readonly pools: readonly number[];
  /** Its workers. With none named, it takes any unit of the workers' pool. */
  readonly team: readonly number[];
}

/** The most units of each pool that a station has. A pool that an operation needs has at least one, whatever this says. */
export type Units = ArrayLike<number>;

/**
 * Follows one product through one station. Operations are placed one after another, each as early as its predecessors, its
 * workers and the units allow. An operation never goes into a gap that an earlier one has left, so the order decides the schedule.
 * An operation of time 0 waits only for its predecessors, and holds up only its successors.
 */
export class Timer {
  private ends: number[] = [];
  private workerFree: number[] = [];
  /** By pool: when each unit that has been taken is free again. */
  private unitFree: (number[] | undefined)[] = [];

  earliestStart({ after, pools, team }: Operation, time: number, units: Units): number {
    let start = 0;
    for (const other of after) start = Math.max(start, this.ends[other] ?? 0);
    if (time === 0) return start;
    if (team.length === 0) start = Math.max(start, this.poolFreeAt(WORKERS, units[WORKERS]));
    for (const worker of team) start = Math.max(start, this.workerFreeAt(worker));
    for (const pool of pools) start = Math.max(start, this.poolFreeAt(pool, units[pool]));
    return start;
  }

  /** Books an operation, no sooner than `earliestStart` allows. */
  place({ number, pools, team }: Operation, time: number, start: number): void {
    this.ends[number] = start + time;
    if (team.length === 0) this.takeUnit(WORKERS, time, start);
    if (time > 0) for (const worker of team) this.workerFree[worker] = start + time;
    for (const pool of pools) this.takeUnit(pool, time, start);
  }

  /** Books an operation as early as it can be, and returns its start. */
  placeEarly(operation: Operation, time: number, units: Units): number {
    const start = this.earliestStart(operation, time, units);
    this.place(operation, time, start);
    return start;
  }

  workerFreeAt(worker: number): number {
    return this.workerFree[worker] ?? 0;
  }

  /** When a pool of so many units next has a free one. */
  poolFreeAt(pool: number, units: number): number {
    const taken = this.unitFree[pool];
    if (!taken || taken.length < units) return 0;
    let first = taken[0];
    for (const free of taken) first = Math.min(first, free);
    return first;
  }

  unitsTaken(pool: number): number {
    return this.unitFree[pool]?.length ?? 0;
  }

  /** Makes ready for the next product of the same operations. The units that were taken stay at the station. */
  restart(): void {
    this.ends.fill(0);
    this.workerFree.fill(0);
    for (const taken of this.unitFree) taken?.fill(0);
  }

  copy(): Timer {
    const copy = new Timer();
    copy.ends = this.ends.slice();
    copy.workerFree = this.workerFree.slice();
    copy.unitFree = this.unitFree.map((taken) => taken?.slice());
    return copy;
  }

  /** Takes the unit that came free last before `start`, and a further unit only if all are busy. */
  private takeUnit(pool: number, time: number, start: number): void {
    const taken = (this.unitFree[pool] ??= [0]);
    if (time === 0) return;
    let best = taken.length;
    for (let unit = 0; unit < taken.length; unit++)
      if (taken[unit] <= start && (best === taken.length || taken[unit] > taken[best])) best = unit;
    taken[best] = start + time;
  }
}
