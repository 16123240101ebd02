import { budgets } from "../budgets";
import { beginStation, grantUnits, placeTask, hire } from "../host";
import { pools, Task, workers } from "../problem";
import { ways } from "../ways/ways";
import { emptySet, TaskSet } from "./frontier";
import { Load } from "./load";

const NO_TASKS: StaticArray<Task> = [];
const NO_WORKERS: StaticArray<i32> = [];
const NO_STARTS: StaticArray<i64> = [];

/** The first stations of a line: those of `parent`, and one more. */
export class State {
  parent: State | null = null;
  /** Of the finished tasks. */
  hash: u32 = 0;
  /** Equal for states that are interchangeable. */
  key: u32 = 0;
  cost: f64 = 0;
  /** The estimated cost of the whole line. */
  estimate: f64 = 0;
  /** The summed price of the finished tasks. */
  earned: f64 = 0;
  finishedCount: i32 = 0;
  /** Its places, and its stations with every copy counted. */
  stations: i32 = 0;
  built: i32 = 0;
  moves: i32 = 0;
  /** Its children, and 1 more until it has been expanded. */
  holders: i32 = 1;

  // For each pool.
  readonly workLeft: StaticArray<f64> = new StaticArray<f64>(pools.length);
  readonly unitsSpent: StaticArray<i32> = new StaticArray<i32>(pools.length);
  private finished: TaskSet | null = null;

  // The last station. The arrays may be longer than `count`, since states are recycled.
  private count: i32 = 0;
  private tasks: StaticArray<Task> = NO_TASKS;
  private starts: StaticArray<i64> = NO_STARTS;
  private workers: StaticArray<i32> = NO_WORKERS;
  private ways: StaticArray<i32> = NO_WORKERS;
  private types: StaticArray<i32> = NO_WORKERS;
  private hired: i32 = 0;

  follow(parent: State, load: Load): void {
    this.parent = parent;
    this.count = load.count;
    this.finishedCount = parent.finishedCount + load.count;
    this.stations = parent.stations + 1;
    this.built = parent.built + load.copies;
    for (let i = pools.length - 1; i >= 0; i--) {
      this.workLeft[i] = parent.workLeft[i] - f64(pools[i].work);
      this.unitsSpent[i] = parent.unitsSpent[i] + pools[i].touched * load.copies;
    }
    if (load.count > this.tasks.length) {
      this.tasks = new StaticArray<Task>(2 * load.count);
      this.starts = new StaticArray<i64>(2 * load.count);
      this.workers = new StaticArray<i32>(2 * load.count);
    }
    for (let i = 0; i < load.count; i++) {
      this.tasks[i] = load.tasks[i];
      this.starts[i] = load.starts[i];
      this.workers[i] = load.workers[i];
    }
    if (ways) this.copyStaffing(load);
  }

  private copyStaffing(load: Load): void {
    if (this.ways.length < load.count) this.ways = new StaticArray<i32>(2 * load.count);
    if (this.types.length === 0) this.types = new StaticArray<i32>(workers.limit);
    for (let i = 0; i < load.count; i++) this.ways[i] = load.ways[i];
    this.hired = workers.touched;
    for (let worker = 0; worker < this.hired; worker++) this.types[worker] = load.types[worker];
  }

  /** Works out the finished tasks, which the parent must have done. */
  unfold(): TaskSet {
    const parent = this.parent;
    if (!this.finished) this.finished = emptySet();
    const finished = this.finished!;
    if (parent) for (let word = 0; word < finished.length; word++) finished[word] = parent.finished![word];
    for (let i = 0; i < this.count; i++) finished[this.tasks[i].number >> 5] |= 1 << this.tasks[i].number;
    return finished;
  }

  /** Tells the host of the stations, the last first. */
  tell(): void {
    for (let state = changetype<State>(this); state.parent; state = state.parent!) {
      const parent = state.parent!;
      beginStation();
      for (let i = 0; budgets && i < pools.length; i++)
        grantUnits(i, (state.unitsSpent[i] - parent.unitsSpent[i]) / (state.built - parent.built));
      for (let worker = 0; worker < state.hired; worker++) hire(state.types[worker]);
      for (let i = 0; i < state.count; i++)
        placeTask(state.tasks[i].number, f64(state.starts[i]), state.workers[i], ways ? state.ways[i] : 0);
    }
  }
}

/** States that nothing holds any more, to be used again. They are linked by `parent`. */
export class Spares {
  private first: State | null = null;

  take(): State {
    const state = this.first;
    if (!state) return new State();
    this.first = state.parent;
    state.parent = null;
    state.holders = 1;
    return state;
  }

  release(held: State | null): void {
    for (let state = held; state && --state.holders === 0;) {
      const parent = state.parent;
      state.parent = this.first;
      this.first = state;
      state = parent;
    }
  }
}

/** The best few states among those that have done about the same amount of work, best first. */
export class Bucket {
  readonly states: StaticArray<State>;
  count: i32 = 0;

  constructor(width: i32) {
    this.states = new StaticArray<State>(width);
  }

  admits(estimate: f64): bool {
    return this.count < this.states.length || estimate < this.states[this.count - 1].estimate;
  }

  /** Makes a place for an admitted state, unless its like is already here as cheaply. The caller fills it in. */
  claim(key: u32, estimate: f64, spares: Spares): State | null {
    const states = this.states;
    let at = 0;
    while (at < this.count && states[at].key !== key) at++;
    if (at < this.count) {
      if (states[at].estimate <= estimate + 1e-9) return null;
    } else if (at < states.length) states[this.count++] = spares.take();
    else at--;

    const state = states[at];
    for (; at > 0 && states[at - 1].estimate > estimate; at--) states[at] = states[at - 1];
    states[at] = state;
    state.key = key;
    state.estimate = estimate;
    return state;
  }
}
