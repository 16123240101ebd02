import type { Instance } from "../model/instance.js";
import { equip, type Line, type Station } from "../model/line.js";
import type { Load } from "./load.js";

/** The first stations of a line: those of `parent`, and one more. */
export class State {
  parent: State | undefined = undefined;
  /** Of the finished tasks. */
  hash = 0;
  cost = 0;
  /** The estimated cost of the whole line. */
  estimate = 0;
  /** The summed price of the finished tasks. */
  earned = 0;
  finishedCount = 0;
  /** The finished tasks, one bit each. Set when the state is expanded, like `workLeft`. */
  finished: Int32Array | undefined = undefined;
  workLeft: Float64Array | undefined = undefined;

  // The last station. The arrays may be longer than `count`, since states are recycled.
  count = 0;
  readonly tasks: number[] = [];
  readonly starts: number[] = [];

  follow(parent: State, load: Load): void {
    this.parent = parent;
    this.count = load.count;
    this.finishedCount = parent.finishedCount + load.count;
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

  /** Makes a place for an admitted state, unless the same tasks are already here as cheaply. The caller fills it in. */
  claim(hash: number, estimate: number): State | undefined {
    const { states } = this;
    let at = 0;
    while (at < states.length && states[at].hash !== hash) at++;
    if (at < states.length) {
      if (states[at].estimate <= estimate + 1e-9) return undefined;
    } else if (at < this.width) states.push(new State());
    else at--;

    const state = states[at];
    for (; at > 0 && states[at - 1].estimate > estimate; at--) states[at] = states[at - 1];
    states[at] = state;
    state.hash = hash;
    state.estimate = estimate;
    return state;
  }
}
