import type { Instance } from "../../model/instance/instance.js";
import { equip, type Line, type Station } from "../../model/instance/line.js";
import type { Load } from "../station/load.js";

const NO_TASKS = new Int32Array(0);
const NO_POOLS = new Float64Array(0);

/** The first stations of a line: those of `parent`, and one more. */
export class State {
  parent: State | undefined = undefined;
  /** Of the finished tasks. */
  hash = 0;
  /** Equal for states that are interchangeable. */
  key = 0;
  cost = 0;
  /** The estimated cost of the whole line. */
  estimate = 0;
  /** The summed price of the finished tasks. */
  earned = 0;
  finishedCount = 0;
  stations = 0;
  moves = 0;

  // Set when the state is expanded: its finished tasks, one bit each, and each pool's work left and units so far.
  finished: Int32Array = NO_TASKS;
  workLeft: Float64Array = NO_POOLS;
  unitsSpent: Float64Array = NO_POOLS;

  // The last station. The arrays may be longer than `count`, since states are recycled.
  count = 0;
  readonly tasks: number[] = [];
  readonly starts: number[] = [];
  readonly outfit: number[] = [];

  follow(parent: State, load: Load): void {
    this.parent = parent;
    this.count = load.count;
    this.finishedCount = parent.finishedCount + load.count;
    this.stations = parent.stations + 1;
    for (let pool = 0; pool < load.outfit.length; pool++) this.outfit[pool] = load.outfit[pool];
    for (let i = 0; i < load.count; i++) {
      this.tasks[i] = load.tasks[i];
      this.starts[i] = load.starts[i];
    }
  }
}

export function lineTo(last: State, instance: Instance): Line {
  const line: Station[] = [];
  for (let state = last; state.parent; state = state.parent) {
    line.push(equip(instance, state.tasks.slice(0, state.count), state.starts.slice(0, state.count)));
  }
  return line.reverse();
}

/** The best few states among those that have done about the same amount of work, best first. */
export class Bucket {
  readonly states: State[] = [];

  constructor(private readonly width: number) {}

  admits(estimate: number): boolean {
    return this.states.length < this.width || estimate < this.states[this.width - 1].estimate;
  }

  /** Makes a place for an admitted state, unless its like is already here as cheaply. The caller fills it in. */
  claim(key: number, estimate: number): State | undefined {
    const { states } = this;
    let at = 0;
    while (at < states.length && states[at].key !== key) at++;
    if (at < states.length) {
      if (states[at].estimate <= estimate + 1e-9) return undefined;
    } else if (at < this.width) states.push(new State());
    else at--;

    const state = states[at];
    for (; at > 0 && states[at - 1].estimate > estimate; at--) states[at] = states[at - 1];
    states[at] = state;
    state.key = key;
    state.estimate = estimate;
    return state;
  }
}
