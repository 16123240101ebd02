import { Load } from "../station/load";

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
