// The host's generator again, a Weyl sequence through an integer mixer, since a call to the host costs more than a draw.
import { mix } from "./basics";
import { state } from "./state";
import { Task } from "./task";

function bits(): u32 {
  return mix((state.seed += 0x9e3779b9));
}

/** In [0, 1). */
export function random(): f64 {
  return f64(i32(bits() >>> 2)) * (1.0 / 1073741824.0);
}

/** A whole number in [0, count). */
export function below(count: i32): i32 {
  return i32((u64(bits()) * u64(count)) >>> 32);
}

export function between(low: f64, high: f64): f64 {
  return low + (high - low) * random();
}

export function chance(probability: f64): bool {
  return random() < probability;
}

/** A new value for a task's `preferred`: any of its ways, or none. */
export function anyPreference(task: Task): i32 {
  return below(task.ways.length + 1) - 1;
}
