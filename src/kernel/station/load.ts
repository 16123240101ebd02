import { Integers } from "../basics";
import { FoundStation } from "../records";
import { state } from "../state";
import { Task } from "../task";

/** The jobs of one station, in the order in which they were placed. While it is being filled, the pools hold its units. */
export class Load {
  count: i32 = 0;
  readonly tasks: StaticArray<Task>;
  readonly ends: StaticArray<i64>;
  /** Each job's way, and a bit for each of its workers. They stay 0 unless a crew or a lone worker with choices sets them. */
  readonly ways: Integers;
  readonly teams: Integers;
  /** The workers that `teams` name, and the type of each. */
  hired: i32 = 0;
  readonly types: Integers = new StaticArray<i32>(state.workers.limit);
  /** The fewest that hold its schedule. */
  copies: i32 = 1;
  /** The lowest number of a task left for later stations, or the number of tasks if there is none. */
  firstLeft: i32 = 0;

  constructor(capacity: i32) {
    this.tasks = new StaticArray<Task>(capacity);
    this.ends = new StaticArray<i64>(capacity);
    this.ways = new StaticArray<i32>(capacity);
    this.teams = new StaticArray<i32>(capacity);
  }

  @inline
  add(task: Task, end: i64): void {
    this.tasks[this.count] = task;
    this.ends[this.count++] = end;
  }

  cost(): f64 {
    const pools = state.pools;
    let cost = state.stationCost;
    for (let i = 0, count = pools.length; i < count; i++) cost += pools[i].cost * f64(pools[i].touched);
    return this.copies > 1 ? cost * this.copies + state.copyCost : cost;
  }

  /** A copy, in the memory of an old one if that has room. */
  copyInto(old: Load | null): Load {
    const count = this.count;
    const copy = old && old.tasks.length >= count ? old : new Load(2 * count);
    copy.count = count;
    copy.copies = this.copies;
    copy.hired = this.hired;
    for (let i = 0; i < count; i++) {
      copy.tasks[i] = this.tasks[i];
      copy.ends[i] = this.ends[i];
    }
    if (!state.needsCrew) return copy;
    for (let i = 0; i < count; i++) {
      copy.ways[i] = this.ways[i];
      copy.teams[i] = this.teams[i];
    }
    for (let worker = 0; worker < this.hired; worker++) copy.types[worker] = this.types[worker];
    return copy;
  }

  toRecord(outfit: Integers): FoundStation {
    const count = this.count;
    const tasks = new StaticArray<i32>(count);
    const ends = new StaticArray<f64>(count);
    for (let i = 0; i < count; i++) {
      tasks[i] = this.tasks[i].number;
      ends[i] = f64(this.ends[i]);
    }
    return {
      tasks,
      ends,
      outfit,
      ways: firstOf(this.ways, count),
      teams: firstOf(this.teams, count),
      types: firstOf(this.types, this.hired),
    };
  }
}

function firstOf(values: Integers, count: i32): Integers {
  const first = new StaticArray<i32>(count);
  for (let i = 0; i < count; i++) first[i] = values[i];
  return first;
}
