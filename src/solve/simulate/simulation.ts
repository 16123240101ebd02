import type { Fault } from "../../model/input-error.js";

export interface SimulateOptions {
  /** How many to run. Default 100,000, or fewer on a line of over 200 tasks. */
  readonly cycles?: number;
  /** Default 1. */
  readonly seed?: number;
  /** Ends the run early, with the figures so far. */
  readonly signal?: AbortSignal;
}

/** Shares run from 0 to 1. An error is how far the true value may be off, with 95% confidence. */
export interface SimulatedStation {
  /** The share of products that it finishes within its time: a cycle for each copy. */
  readonly onTime: number;
  readonly onTimeError: number;
  /** The same with the overload, if the problem allows any. */
  readonly withinOverload?: number;
  /** When it is done with a product, on average. */
  readonly meanTime: number;
  /** The share of cycles in which no station is slower. Stations that tie share the cycle. */
  readonly slowest: number;
}

/** How a plan fares with a random mix of models and random times. */
export interface Simulation {
  readonly version: 1;
  readonly cycleTime: number;
  readonly cycles: number;
  readonly seed: number;
  /** Nothing in the line is left to chance, so that the figures have no error. */
  readonly isExact: boolean;
  /** The share of cycles in which every station is on time. */
  readonly onTime: number;
  readonly onTimeError: number;
  readonly withinOverload?: number;
  /** The mean length of a cycle if the whole line waits for a late station, and never runs faster than `cycleTime`. */
  readonly meanCycle: number;
  readonly meanCycleError: number;
  /** `cycleTime` / `meanCycle`: the share of the planned output that it then makes. */
  readonly output: number;
  /** The stations that are most often the slowest, the likeliest first. They count from 1. */
  readonly bottlenecks: readonly number[];
  readonly stations: readonly SimulatedStation[];
  /** The rules that the plan breaks. It is run all the same. */
  readonly faults: readonly Fault[];
}
