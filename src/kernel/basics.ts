/** How every array arrives from the host. */
export type Numbers = StaticArray<f64>;

/** Later than any cycle ends. */
export const NEVER: i64 = 2 ** 53;

/** Elementary operations since the host last took them for its meter. */
let work: i32 = 0;

export function spend(operations: i32): void {
  work += operations;
}

export function spent(): i32 {
  return work;
}

export function takeSpent(): i32 {
  const taken = work;
  work = 0;
  return taken;
}

/** The host's generator again, a Weyl sequence through an integer mixer, since a call to the host costs more than a draw. */
let state: u32 = 0;

export function seedRandom(seed: u32): void {
  state = seed;
}

/** Scatters the bits of an integer. */
export function mix(x: u32): u32 {
  x = (x ^ (x >>> 16)) * 0x21f0aaad;
  x = (x ^ (x >>> 15)) * 0x735a2d97;
  return x ^ (x >>> 15);
}

function bits(): u32 {
  return mix((state += 0x9e3779b9));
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

/** By how much a value exceeds a limit, if at all. */
export function beyond(value: f64, limit: f64): f64 {
  return value > limit ? value - limit : 0;
}
