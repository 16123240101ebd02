import { Numbers, spend } from "./basics";
import { Budgets } from "./budgets";
import { Pool } from "./pool";
import { pools, tasks, workers, Work } from "./problem";

/**
 * The times of the station that is being scheduled, in every model. Each task starts as early as its worker, its
 * predecessors and the units allow, as in src/model/instance/timetable.ts. The workers' own times are in their rows.
 */
export class Timetable {
  /** A twin of each pool for each model, and the station that they were last cleared for. */
  private readonly twins: StaticArray<StaticArray<Pool>> = new StaticArray<StaticArray<Pool>>(pools.length);
  private readonly clearedFor: StaticArray<i32> = new StaticArray<i32>(pools.length);
  /** Each task's end in each model, and the station that it was last in. */
  private readonly ends: Numbers;
  private readonly placedIn: StaticArray<i32> = new StaticArray<i32>(tasks.length);
  /** After `prepare`: when the task could start in each model, if its worker were free. */
  private readonly release: Numbers;
  private station: i32 = 0;
  private isBackward: bool = false;

  constructor(private readonly budgets: Budgets) {
    this.ends = new StaticArray<f64>(tasks.length * budgets.models);
    this.release = new StaticArray<f64>(budgets.models);
    for (let i = 1; i < pools.length; i++) {
      this.twins[i] = new StaticArray<Pool>(budgets.models);
      for (let model = 0; model < budgets.models; model++) this.twins[i][model] = new Pool(i, 0, pools[i].limit);
    }
  }

  /** @param isBackward Whether tasks will come successors first. */
  clear(isBackward: bool): void {
    this.station++;
    this.isBackward = isBackward;
  }

  prepare(task: Work): void {
    const models = this.budgets.models;
    const release = this.release;
    for (let model = 0; model < models; model++) release[model] = 0;
    // A lone worker never waits.
    if (workers.limit === 1) return;
    const before = this.isBackward ? task.successors : task.predecessors;
    for (let k = before.length - 1; k >= 0; k--) {
      const number = before[k].number;
      if (this.placedIn[number] !== this.station) continue;
      for (let model = 0; model < models; model++)
        release[model] = max(release[model], this.ends[number * models + model]);
    }
    for (let k = task.pools.length - 1; k > 0; k--) {
      const twins = this.twinsOf(task.pools[k]);
      for (let model = 0; model < models; model++)
        if (task.row[model] > 0) release[model] = max(release[model], f64(twins[model].free));
    }
    spend(models * task.pools.length);
  }

  /** Holds the prepared task back until the worker whose row this is can join its team. */
  waitFor(task: Work, row: Numbers): void {
    for (let model = this.budgets.models - 1; model >= 0; model--)
      if (task.row[model] > 0) this.release[model] = max(this.release[model], row[model]);
  }

  /** The mean start of the prepared task with the worker whose row this is. */
  meanStart(task: Work, row: Numbers): f64 {
    let start: f64 = 0;
    for (let model = this.budgets.models - 1; model >= 0; model--)
      if (task.row[model] > 0) start += this.budgets.weights[model] * max(this.release[model], row[model]);
    return start;
  }

  /** Adds to a row that holds the prepared task the time that its worker would wait for it. */
  addWait(task: Work, row: Numbers): void {
    for (let model = this.budgets.models - 1; model >= 0; model--)
      if (task.row[model] > 0) row[model] = max(row[model], this.release[model] + task.row[model]);
  }

  /** Books the prepared task, given its worker's row with it. */
  place(task: Work, row: Numbers): void {
    if (workers.limit === 1) return;
    const models = this.budgets.models;
    this.placedIn[task.number] = this.station;
    for (let model = 0; model < models; model++) {
      const time = task.row[model];
      const end = (this.ends[task.number * models + model] = time > 0 ? row[model] : this.release[model]);
      for (let k = task.pools.length - 1; k > 0; k--)
        this.twins[task.pools[k].number][model].book(i64(end - time), i64(end));
    }
  }

  /** Gives each pool the units that it needs in any model. */
  countUnits(): void {
    for (let i = 1; i < pools.length; i++) {
      if (this.clearedFor[i] !== this.station) continue;
      let units = 0;
      for (let model = 0; model < this.budgets.models; model++) units = max(units, this.twins[i][model].touched);
      pools[i].touched = units;
    }
  }

  private twinsOf(pool: Pool): StaticArray<Pool> {
    const twins = this.twins[pool.number];
    if (this.clearedFor[pool.number] === this.station) return twins;
    this.clearedFor[pool.number] = this.station;
    for (let model = twins.length - 1; model >= 0; model--) {
      const twin = twins[model];
      twin.allowed = max(1, pool.allowed);
      twin.clear();
      twin.touched = 0;
      twin.work = 0;
    }
    return twins;
  }
}
