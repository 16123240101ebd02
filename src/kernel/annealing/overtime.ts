import { beyond, spend, NEVER } from "../basics";
import { Crew, newCrew } from "../crew";
import { cycle, pools, Task, tasks, workers } from "../problem";
import { hire, placeTask } from "../host";
import { WayCrew } from "../ways/way-crew";

/** What a task with no unit to use, or beyond its worker's budget, counts as beyond its time, in cycles of overtime. */
const LACK = 0.125;
/** More than all the units of a station can stand idle. */
const UNLIMITED: i64 = 2 ** 60;

/** Follows a station's workers through all models and limits, once it has been timed with the typical times. */
export class Auditor {
  readonly crew: Crew = newCrew()!;
  /** Who does each task of the station that it last saw. */
  readonly staff: StaticArray<i32> = new StaticArray<i32>(tasks.length);
}

/** A station as an order of tasks and an outfit, which need not fit the cycle. */
export class RelaxedStation {
  order: StaticArray<Task> = [];
  count: i32 = 0;
  readonly outfit: StaticArray<i32> = new StaticArray<i32>(pools.length);
  /** For each pool, the time that the tasks hold it for. */
  readonly work: StaticArray<f64> = new StaticArray<f64>(pools.length);
  overtime: f64 = 0;
  /** How much its overtime counts. It grows while the overtime lasts. */
  weight: f64 = 1;

  readonly span: i64;

  /**
   * @param loadLimit Work beyond this for each worker and cycle counts as overtime too.
   * @param crew Shared by all stations, if each worker's resources or amounts are limited. Each task then keeps to its `worker`.
   * @param auditor Shared too, if there are models, margins or limits.
   * @param wayCrew In place of both, if there are ways.
   */
  constructor(
    readonly number: i32,
    readonly copies: i32,
    private readonly loadLimit: f64,
    private readonly crew: Crew | null,
    private readonly auditor: Auditor | null,
    private readonly wayCrew: WayCrew | null,
  ) {
    this.span = cycle * copies;
  }

  add(task: Task): void {
    if (this.count === this.order.length) {
      const order = new StaticArray<Task>(2 * this.count + 16);
      for (let i = 0; i < this.count; i++) order[i] = this.order[i];
      this.order = order;
    }
    this.order[this.count++] = task;
  }

  /** When workers are dropped, their tasks go to those who are left. */
  workerOf(task: Task): i32 {
    return task.worker % max(1, this.outfit[0]);
  }

  idleTime(pool: i32): f64 {
    return f64(this.span * this.outfit[pool]) - this.work[pool];
  }

  /**
   * Schedules tasks here in a given order, each as early as it can, and lets them run past the cycle. Gives the time
   * that the workers go on past it, or infinity as soon as that is sure to be over `most`.
   */
  time(order: StaticArray<Task>, count: i32, most: f64): f64 {
    const slack = most < f64(UNLIMITED) ? i64(most) : UNLIMITED;
    const deadline = this.span + slack;
    if (this.wayCrew) return this.timeInWays(order, count, deadline, false);
    const crew = this.crew;
    if (crew) crew.clear(this.copies);
    const number = this.number;
    for (let i = pools.length - 1; i >= 0; i--) {
      const pool = pools[i];
      pool.allowed = this.outfit[i];
      pool.leeway = slack + i64(this.idleTime(i));
      pool.clear();
      if (pool.allowed === 0) pool.free = 0;
    }
    let overtime: f64 = 0;
    for (let i = 0; i < count; i++) {
      const task = order[i];
      const own = task.pools;
      const predecessors = task.predecessors;
      let start: i64 = 0;
      for (let k = predecessors.length - 1; k >= 0; k--) {
        const before = predecessors[k];
        start = max(start, select<i64>(before.end, 0, before.station === number));
      }
      if (task.time > 0) for (let k = own.length - 1; k >= 0; k--) start = max(start, own[k].free);
      if (crew) start = max(start, crew.freeFor(this.workerOf(task), task));
      const end = start + task.time;
      if (crew) {
        if (!crew.canAfford(this.workerOf(task), task)) overtime += f64(task.time) + LACK * f64(cycle);
        crew.give(this.workerOf(task), task, end);
        spend(3);
      }
      task.end = end;
      let leeway = deadline - end;
      for (let k = own.length - 1; k >= 0; k--) {
        const pool = own[k];
        if (pool.allowed === 0) overtime += f64(task.time) + LACK * f64(cycle);
        // No later task is fitted into a gap, so the wait is lost.
        else if (end > start) leeway = min(leeway, (pool.leeway -= start - max(0, pool.occupy(start, end))));
      }
      if (leeway < 0) {
        spend(12 + 2 * i + (count >> 1));
        return Infinity;
      }
    }
    for (let worker = 0; worker < this.outfit[0]; worker++)
      overtime += f64(max(0, pools[0].unitFree[worker] - this.span));
    spend(12 + 2 * count + (count >> 1));
    overtime += beyond(this.overload(), overtime);
    if (!this.auditor || overtime > most) return overtime;
    sortByStart(order, count);
    return max(overtime, this.audit(order, count));
  }

  /** `time`, with each task done in whichever way suits the outfit. It can tell the host of them as it goes. */
  timeInWays(order: StaticArray<Task>, count: i32, deadline: i64, tells: bool): f64 {
    const crew = this.wayCrew!;
    for (let i = pools.length - 1; i >= 0; i--) {
      pools[i].allowed = this.outfit[i];
      pools[i].clear();
    }
    crew.open(this.copies);
    spend(12 + (count >> 1));
    let lack: f64 = 0;
    for (let i = 0; i < count; i++) {
      const task = order[i];
      let release: i64 = 0;
      for (let k = task.predecessors.length - 1; k >= 0; k--)
        if (task.predecessors[k].station === this.number) release = max(release, task.predecessors[k].end);
      if (crew.choose(task, release, NEVER - 1, false)) {
        if (tells) placeTask(task.number, f64(crew.start), crew.team, crew.way.choice);
        task.end = crew.take();
      } else {
        lack += f64(task.time) + LACK * f64(cycle);
        task.end = release;
      }
      if (max(task.end, this.span) + i64(lack) > deadline) return Infinity;
    }
    for (let worker = 0; tells && worker < crew.hired; worker++) hire(crew.types[worker]);
    return lack + crew.overtime();
  }

  /** How far tasks in this order are over their budgets, as a time. There must be an auditor, who notes who does each. */
  audit(order: StaticArray<Task>, count: i32): f64 {
    const auditor = this.auditor!;
    for (let i = 0; i < pools.length; i++) pools[i].allowed = this.outfit[i];
    workers.allowed = max(1, workers.allowed);
    for (let i = 0; i < count; i++) auditor.staff[i] = this.crew ? this.workerOf(order[i]) : -1;
    return auditor.crew.excessOf(order, auditor.staff, count, this.copies);
  }

  /** The overtime that work alone forces, in the pools of one task. */
  leastOvertime(task: Task): f64 {
    let least = this.overload();
    for (let k = task.pools.length - 1; k > 0; k--) least += beyond(-this.idleTime(task.pools[k].number), least);
    return least;
  }

  private overload(): f64 {
    return beyond(this.work[0], this.loadLimit * this.outfit[0] * this.copies);
  }
}

/** Puts tasks that have just been timed in order of start, so that nearby places in the order mean nearby times. */
export function sortByStart(order: StaticArray<Task>, count: i32): void {
  for (let i = 1; i < count; i++) {
    const task = order[i];
    const start = task.end - task.time;
    let at = i;
    for (; at > 0 && order[at - 1].end - order[at - 1].time > start; at--) order[at] = order[at - 1];
    order[at] = task;
  }
}
