export type Numbers = StaticArray<f64>;
export type Integers = StaticArray<i32>;

/** Later than any cycle ends. */
export const NEVER: i64 = 2 ** 53;

/** Scatters the bits of an integer. */
export function mix(x: u32): u32 {
  x = (x ^ (x >>> 16)) * 0x21f0aaad;
  x = (x ^ (x >>> 15)) * 0x735a2d97;
  return x ^ (x >>> 15);
}

/** By how much a value exceeds a limit, if at all. */
export function beyond(value: f64, limit: f64): f64 {
  return value > limit ? value - limit : 0;
}
