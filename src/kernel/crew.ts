import { NEVER, Numbers, spend } from "./basics";
import { Budgets, budgets } from "./budgets";
import { pools, resourceCount, resourcesPerWorker, Task, workers, Work } from "./problem";
import { Timetable } from "./timetable";

const NO_ROW: Numbers = [];

/** The workers of the station that is being scheduled, one by one, for when each has a budget to keep to. */
export class Crew {
  /** How many of them have work. */
  hired: i32 = 0;
  protected readonly freeAt: StaticArray<i64> = new StaticArray<i64>(workers.limit);
  private readonly resources: StaticArray<i32> = new StaticArray<i32>(workers.limit);
  protected copies: i32 = 1;
  // With models, margins or limits: a row for each worker, one for the station, and one to try a task in.
  protected readonly rows: StaticArray<Numbers> = new StaticArray<Numbers>(workers.limit);
  protected total: Numbers = NO_ROW;
  private trial: Numbers = NO_ROW;
  protected timetable: Timetable | null = null;

  /** @param budgets Without them it keeps only to the limit on resources. */
  constructor(protected readonly budgets: Budgets | null) {
    if (budgets) this.makeRows(budgets);
  }

  private makeRows(own: Budgets): void {
    for (let worker = 0; worker < workers.limit; worker++) this.rows[worker] = own.newRow();
    this.total = own.newRow();
    this.trial = own.newRow();
    if (own.models > 0) this.timetable = new Timetable(own);
  }

  /** @param isBackward Whether tasks will come successors first. */
  clear(copies: i32, isBackward: bool = false): void {
    this.copies = copies;
    this.hired = 0;
    for (let i = 1; i <= resourceCount; i++) pools[i].users = 0;
    for (let worker = 0; worker < workers.limit; worker++) {
      this.freeAt[worker] = 0;
      this.resources[worker] = 0;
      if (this.budgets) zero(this.rows[worker]);
    }
    zero(this.total);
    const timetable = this.timetable;
    if (timetable) timetable.clear(isBackward);
  }

  /** Whether the task's resources and amounts are within the worker's budget. Its time is another matter. */
  canAfford(worker: i32, task: Work): bool {
    const own = this.budgets;
    if (own && !own.hasRoom(own.perWorker, this.rows[worker], task, this.copies)) return false;
    return this.resources[worker] + newResources(worker, task) <= resourcesPerWorker;
  }

  /** When the worker could begin the task. One of time 0 holds nobody up. */
  freeFor(worker: i32, task: Work): i64 {
    return task.time > 0 ? this.freeAt[worker] : 0;
  }

  /** When the first of those who can afford the task is free for it. */
  earliestFor(task: Task): i64 {
    const own = this.budgets;
    if (own && !own.hasRoom(own.perStation, this.total, task, 1)) return NEVER;
    let earliest = NEVER;
    for (let worker = 0; worker < workers.allowed; worker++)
      if (this.canAfford(worker, task)) earliest = min(earliest, this.freeFor(worker, task));
    return earliest;
  }

  /** Who had best do a task from `start`, or −1 if it would make anyone late. */
  bestFor(task: Task, start: i64): i32 {
    if (this.timetable) return this.soonestFor(task, true);
    let best = -1;
    for (let worker = 0; worker < workers.allowed; worker++) {
      if (this.freeFor(worker, task) > start || !this.canAfford(worker, task)) continue;
      if (best < 0 || this.isFitter(worker, best, task)) best = worker;
    }
    return best;
  }

  /** After `bestFor`, where there are models or margins. */
  give(worker: i32, task: Task, end: i64): void {
    this.burden(worker, task, end);
    this.enter(task, worker);
  }

  /** Books a task to one of its workers. */
  protected burden(worker: i32, task: Work, end: i64): void {
    this.hired = max(this.hired, worker + 1);
    if (task.time > 0) this.freeAt[worker] = end;
    if (resourcesPerWorker < Infinity) {
      this.resources[worker] += newResources(worker, task);
      for (let k = 1; k < task.pools.length; k++) task.pools[k].users |= 1 << worker;
    }
    const own = this.budgets;
    if (!own) return;
    const row = this.rows[worker];
    own.add(row, row, task);
    const timetable = this.timetable;
    if (timetable) timetable.addWait(task, row);
  }

  /** Books a task to the station, once a worker has it. */
  protected enter(task: Work, worker: i32): void {
    const own = this.budgets;
    const timetable = this.timetable;
    if (own && own.limits > 0) own.add(this.total, this.total, task);
    if (timetable) timetable.place(task, this.rows[worker]);
  }

  /** Gives the pools the workers and units that the station needs, and says how many copies, from `least` on. */
  equip(least: i32): i32 {
    workers.touched = this.hired;
    const own = this.budgets;
    const timetable = this.timetable;
    if (timetable) timetable.countUnits();
    if (!own || this.copies === 1) return least;
    let copies = timetable ? 1 : least;
    for (let worker = 0; worker < this.hired; worker++) copies = own.copiesFor(this.rows[worker], copies);
    return copies;
  }

  /**
   * Runs a whole station as the product sees it, with the units allowed. Gives how far it is over budget, as a time.
   * @param staff Who does each task. Where that is −1, whoever can start soonest does, and is entered.
   */
  excessOf(order: StaticArray<Task>, staff: StaticArray<i32>, count: i32, copies: i32): f64 {
    const own = this.budgets!;
    const timetable = this.timetable;
    this.clear(copies, own.isMirrored);
    for (let done = 0; done < count; done++) {
      const i = own.isMirrored ? count - 1 - done : done;
      const task = order[i];
      if (timetable && staff[i] >= 0) timetable.prepare(task);
      else if (staff[i] < 0) staff[i] = timetable ? this.soonestFor(task, false) : 0;
      this.give(staff[i], task, task.end);
    }
    spend(count * (1 + (own.width >> 2)));
    return this.excess();
  }

  /** How far the station is over its budgets, as a time. */
  excess(): f64 {
    const own = this.budgets;
    if (!own) return 0;
    let excess = own.excessOver(own.perStation, this.total, 1);
    for (let worker = 0; worker < this.hired; worker++) excess += own.excess(this.rows[worker], this.copies);
    return excess;
  }

  /** How far the prepared task would put a worker over budget. There must be models or margins. */
  protected excessWith(worker: i32, task: Work): f64 {
    const own = this.budgets!;
    own.add(this.trial, this.rows[worker], task);
    this.timetable!.addWait(task, this.trial);
    return own.excess(this.trial, this.copies);
  }

  /** The worker who can start a task soonest on average, among those whom it leaves least over budget. */
  private soonestFor(task: Task, mustFit: bool): i32 {
    const own = this.budgets!;
    const timetable = this.timetable!;
    timetable.prepare(task);
    let best = -1;
    let bestStart = Infinity;
    let bestExcess = mustFit ? 0 : Infinity;
    // Those who have no work yet are all alike.
    const candidates = min(workers.allowed, this.hired + 1);
    spend(candidates * own.models);
    for (let worker = 0; worker < candidates; worker++) {
      const start = timetable.meanStart(task, this.rows[worker]);
      const isSooner = start < bestStart || (start === bestStart && this.isFitter(worker, best, task));
      if ((!isSooner && bestExcess === 0) || (mustFit && !this.canAfford(worker, task))) continue;
      const excess = this.excessWith(worker, task);
      if (excess > bestExcess || (excess === bestExcess && !isSooner)) continue;
      best = worker;
      bestStart = start;
      bestExcess = excess;
    }
    return best;
  }

  /** Of two who could start at once: whether this one needs fewer new resources, or else has waited less. */
  private isFitter(worker: i32, other: i32, task: Task): bool {
    const more = newResources(worker, task) - newResources(other, task);
    return more < 0 || (more === 0 && this.busyUntil(worker) > this.busyUntil(other));
  }

  /** With models or margins it follows from the order alone, so that an order that fitted once fits again. */
  private busyUntil(worker: i32): f64 {
    return this.timetable ? this.budgets!.mean(this.rows[worker]) : f64(this.freeAt[worker]);
  }
}

/** One, if workers have budgets. */
export function newCrew(): Crew | null {
  return budgets || resourcesPerWorker < Infinity ? new Crew(budgets) : null;
}

/** They count only where they are limited. */
function newResources(worker: i32, task: Work): i32 {
  let count = 0;
  for (let k = 1; k < task.pools.length && resourcesPerWorker < Infinity; k++)
    count += i32(task.pools[k].number <= resourceCount && ((task.pools[k].users >> worker) & 1) === 0);
  return count;
}

function zero(row: Numbers): void {
  for (let entry = row.length - 1; entry >= 0; entry--) row[entry] = 0;
}
