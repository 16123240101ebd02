import { beyond, NEVER } from "../basics";
import { LACK } from "../parameters";
import { FoundStation } from "../records";
import { spend, state } from "../state";
import { Crew } from "../station/crew";
import { Load } from "../station/load";
import { releaseAt, startByPools } from "../station/timer";
import { canWaitInModels, Workloads } from "../station/workloads";
import { Task } from "../task";

/** More than all the units of a station can stand idle. */
const UNLIMITED: i64 = 2 ** 60;

/** What the stations of a line share to time their tasks with. */
export class SharedTiming {
  readonly load: Load = new Load(state.tasks.length);
  /** It counts no waits in the models, so that most moves are refused quickly. Those are left to `inModels`. */
  readonly crew: Crew | null = state.needsCrew ? new Crew(this.load, false) : null;
  readonly inModels: Workloads | null = canWaitInModels() ? new Workloads(state.budgets!, true) : null;
}

/** A station as an order of tasks and an outfit, which need not fit the cycle. */
export class RelaxedStation {
  order: StaticArray<Task> = [];
  count: i32 = 0;
  readonly outfit: StaticArray<i32> = new StaticArray<i32>(state.pools.length);
  /** For each pool, the time that the tasks hold it for. */
  readonly work: StaticArray<f64> = new StaticArray<f64>(state.pools.length);
  overtime: f64 = 0;
  /** The penalty weight of its overtime. It grows while the overtime lasts. */
  weight: f64 = 1;

  readonly span: i64;

  /** @param loadLimit Work beyond this for each worker and cycle counts as overtime too. */
  constructor(
    readonly number: i32,
    readonly copies: i32,
    private readonly loadLimit: f64,
    private readonly shared: SharedTiming,
  ) {
    this.span = state.cycle * copies;
  }

  add(task: Task): void {
    if (this.count === this.order.length) {
      const order = new StaticArray<Task>(2 * this.count + 16);
      for (let i = 0; i < this.count; i++) order[i] = this.order[i];
      this.order = order;
    }
    this.order[this.count++] = task;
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
    const overtime = state.needsCrew ? this.timeWithCrew(order, count, slack) : this.timeByPools(order, count, slack);
    return overtime + beyond(this.overload(), overtime);
  }

  /** The overtime that work alone forces, in the pools of one task. */
  leastOvertime(task: Task): f64 {
    let least = this.overload();
    for (let k = task.pools.length - 1; k > 0; k--) least += beyond(-this.idleTime(task.pools[k].number), least);
    return least;
  }

  /** It must have no overtime. */
  toRecord(): FoundStation {
    const load = this.shared.load;
    const outfit = new StaticArray<i32>(state.pools.length);
    this.time(this.order, this.count, Infinity);
    if (!state.needsCrew) {
      load.count = 0;
      for (let i = 0; i < this.count; i++) load.add(this.order[i], this.order[i].end);
    }
    // A model may use units that the one time of each task does not call for.
    for (let i = 0; i < outfit.length; i++)
      outfit[i] = this.shared.inModels ? this.outfit[i] : state.pools[i].unitsUsed();
    return load.toRecord(outfit);
  }

  private timeByPools(order: StaticArray<Task>, count: i32, slack: i64): f64 {
    const pools = state.pools;
    const deadline = this.span + slack;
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
      const start = startByPools(task, releaseAt(task, this.number));
      const end = (task.end = start + task.time);
      let leeway = deadline - end;
      for (let k = own.length - 1; k >= 0; k--) {
        const pool = own[k];
        if (pool.allowed === 0) overtime += lackOf(task);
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
    return overtime;
  }

  /** The order decides who does each task, and in which way. */
  private timeWithCrew(order: StaticArray<Task>, count: i32, slack: i64): f64 {
    const crew = this.shared.crew!;
    const inModels = this.shared.inModels;
    for (let i = state.pools.length - 1; i >= 0; i--) state.pools[i].allowed = this.outfit[i];
    crew.open(this.copies);
    spend(12 + (count >> 1));
    let lack: f64 = 0;
    for (let i = 0; i < count; i++) {
      const task = order[i];
      const release = releaseAt(task, this.number);
      const isPossible = crew.choose(task, release, NEVER - 1, false);
      task.end = isPossible ? crew.take() : release;
      if (!isPossible) lack += lackOf(task);
      if (max(task.end - this.span, 0) + i64(lack) > slack) return Infinity;
    }
    const overtime = crew.overtime();
    if (!inModels || i64(lack + overtime) > slack) return lack + overtime;
    this.shared.load.copies = this.copies;
    return lack + max(overtime, inModels.excessOf(this.shared.load));
  }

  private overload(): f64 {
    return beyond(this.work[0], this.loadLimit * this.outfit[0] * this.copies);
  }
}

/** The overtime that a task counts as if it has no unit or worker to do it. */
function lackOf(task: Task): f64 {
  return f64(task.time) + LACK * f64(state.cycle);
}
