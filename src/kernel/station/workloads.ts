import { Numbers } from "../basics";
import { spend, state } from "../state";
import { Way } from "../task";
import { Budgets } from "./budgets";
import { Load } from "./load";
import { Pool } from "./pool";
import { Timer } from "./timer";

/** Whether a worker's finish in a model can be more than the sum of their times, because they wait for others. */
export function canWaitInModels(): bool {
  const budgets = state.budgets;
  return budgets !== null && budgets.models > 0 && state.workers.limit > 1;
}

/** What the workers of one station have used of their budgets: a row for each, and one for the station. */
export class Workloads {
  private readonly rows: StaticArray<Numbers> = new StaticArray<Numbers>(state.workers.limit);
  private readonly total: Numbers;
  private readonly trial: Numbers;
  /** One for each model, or none if waits are not counted. */
  private readonly timers: StaticArray<Timer>;
  /** After `prepare`: when the job could start in each model, if its workers were free. */
  private readonly ready: StaticArray<i64>;
  private copies: i32 = 1;
  private isBackward: bool = false;

  constructor(
    private readonly budgets: Budgets,
    countsWaits: bool,
  ) {
    const models = countsWaits ? budgets.models : 0;
    this.total = budgets.newRow();
    this.trial = budgets.newRow();
    this.timers = new StaticArray<Timer>(models);
    this.ready = new StaticArray<i64>(models);
    for (let worker = 0; worker < this.rows.length; worker++) this.rows[worker] = budgets.newRow();
    for (let model = 0; model < models; model++) this.timers[model] = new Timer(copyOfPools());
  }

  /** @param isBackward Whether jobs will come successors first. */
  clear(copies: i32, isBackward: bool): void {
    this.copies = copies;
    this.isBackward = isBackward;
    for (let worker = 0; worker < this.rows.length; worker++) zero(this.rows[worker]);
    zero(this.total);
    for (let model = 0; model < this.timers.length; model++) {
      const timer = this.timers[model];
      for (let i = 1; i < timer.pools.length; i++) timer.pools[i].allowed = max(1, state.pools[i].allowed);
      timer.clear();
    }
  }

  stationHasRoomFor(way: Way): bool {
    return this.budgets.hasRoom(this.budgets.perStation, this.total, way.row, 1);
  }

  /** For its amounts. Its time is another matter. */
  workerHasRoomFor(worker: i32, way: Way): bool {
    return this.budgets.hasRoom(this.budgets.perWorker, this.rows[worker], way.row, this.copies);
  }

  /** Works out when a job could start in each model, with these of its workers. */
  prepare(way: Way, team: i32): void {
    const task = state.tasks[way.number];
    for (let model = 0; model < this.timers.length; model++) {
      const timer = this.timers[model];
      const time = i64(way.row[model]);
      let ready = timer.withUnits(way, time, timer.release(this.isBackward ? task.successors : task.predecessors));
      for (let left = team; left !== 0; left &= left - 1) ready = timer.withWorker(ctz(left), time, ready);
      this.ready[model] = ready;
    }
    spend(this.timers.length * way.pools.length);
  }

  /** Whether a worker stays within budget with the prepared job. */
  allows(worker: i32, way: Way): bool {
    this.add(this.trial, worker, way);
    return this.budgets.excess(this.trial, this.copies) === 0;
  }

  book(way: Way, team: i32): void {
    this.prepare(way, team);
    for (let left = team; left !== 0; left &= left - 1) this.add(this.rows[ctz(left)], ctz(left), way);
    if (this.budgets.limits > 0) this.budgets.add(this.total, this.total, way.row);
    for (let model = 0; model < this.timers.length; model++)
      this.timers[model].place(way, i64(way.row[model]), team, this.ready[model]);
  }

  /** How far the station and its first so many workers are over their budgets, as a time. */
  excess(hired: i32): f64 {
    let excess = this.budgets.excessOver(this.budgets.perStation, this.total, 1);
    for (let worker = 0; worker < hired; worker++) excess += this.budgets.excess(this.rows[worker], this.copies);
    return excess;
  }

  /** `excess` for a whole load as the product sees it, with the units that the pools allow. */
  excessOf(load: Load): f64 {
    this.clear(load.copies, state.isReversed);
    for (let done = 0; done < load.count; done++) {
      const i = state.isReversed ? load.count - 1 - done : done;
      this.book(load.tasks[i].ways[load.ways[i]], load.teams[i]);
    }
    spend(load.count * (1 + (this.budgets.width >> 2)));
    return this.excess(load.hired);
  }

  /** Gives each of the instance's pools the units that it needs in any model. */
  countUnits(): void {
    for (let i = 1; i < state.firstType && this.timers.length > 0; i++) {
      let units = 0;
      for (let model = 0; model < this.timers.length; model++) units = max(units, this.timers[model].pools[i].touched);
      state.pools[i].touched = units;
    }
  }

  /** The fewest copies with which the first so many workers keep their budgets. Without models that takes `byTime` too. */
  copiesNeeded(hired: i32, byTime: i32): i32 {
    let copies = this.budgets.models > 0 ? 1 : byTime;
    for (let worker = 0; worker < hired && this.copies > 1; worker++)
      copies = this.budgets.copiesFor(this.rows[worker], copies);
    return copies;
  }

  /** Makes `sum` a worker's row with the prepared job. Their finish in each model takes the place of the sum of their times. */
  private add(sum: Numbers, worker: i32, way: Way): void {
    this.budgets.add(sum, this.rows[worker], way.row);
    for (let model = this.timers.length - 1; model >= 0; model--) {
      const time = i64(way.row[model]);
      if (time > 0) sum[model] = f64(this.timers[model].withWorker(worker, time, this.ready[model]) + time);
    }
  }
}

/** Only the resources and zones are of use in it. */
function copyOfPools(): StaticArray<Pool> {
  const pools = new StaticArray<Pool>(state.firstType);
  for (let i = 0; i < pools.length; i++) pools[i] = new Pool(i, 0, state.pools[i].limit);
  return pools;
}

function zero(row: Numbers): void {
  for (let entry = row.length - 1; entry >= 0; entry--) row[entry] = 0;
}
