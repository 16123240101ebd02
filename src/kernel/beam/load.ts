import { copyCost, pools, stationCost, Task, tasks } from "../problem";

/** The tasks of one candidate station, in a buffer that its loader reuses. The pools hold its units and their work. */
export class Load {
  count: i32 = 0;
  readonly tasks: StaticArray<Task> = new StaticArray<Task>(tasks.length);
  readonly starts: StaticArray<i64> = new StaticArray<i64>(tasks.length);
  /** Who does each, where that matters. */
  readonly workers: StaticArray<i32> = new StaticArray<i32>(tasks.length);
  /** With ways, `workers` has a bit for each of a task's team, and these are its way and each worker's type. */
  readonly ways: StaticArray<i32> = new StaticArray<i32>(tasks.length);
  types: StaticArray<i32> = [];
  /** The fewest that hold its schedule. */
  copies: i32 = 1;
  /** The lowest number of a task left for later stations, or the number of tasks if there is none. */
  firstLeft: i32 = 0;

  cost(): f64 {
    let cost = stationCost;
    for (let i = 0, count = pools.length; i < count; i++) cost += pools[i].cost * f64(pools[i].touched);
    return this.copies > 1 ? cost * this.copies + copyCost : cost;
  }
}

/** Takes the loads that a loader proposes. */
export interface LoadJudge {
  /** The estimated cost of the whole line if it goes on with `load`: lower is better. */
  judge(load: Load): f64;
}

/** Proposes stations that could follow the frontier. */
export interface Loader {
  /** Shows `judge` about `effort` loads, and at least one. */
  propose(judge: LoadJudge, effort: i32): void;
}
