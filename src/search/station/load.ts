import type { Instance } from "../../model/instance/instance.js";

/** The tasks of one candidate station, in a buffer that its loader reuses. */
export class Load {
  count = 0;
  readonly tasks: Int32Array;
  readonly starts: Float64Array;
  /** The units of each pool that the schedule touches. */
  readonly outfit: Int32Array;
  /** The time that the tasks hold each pool for. */
  readonly work: Float64Array;
  /** The lowest-numbered task left for later stations, or the instance's size if there is none. */
  firstLeft = 0;

  constructor({ size, poolCount }: Instance) {
    this.tasks = new Int32Array(size);
    this.starts = new Float64Array(size);
    this.outfit = new Int32Array(poolCount);
    this.work = new Float64Array(poolCount);
  }
}

/** Takes the loads that a loader proposes. */
export interface LoadJudge {
  /** The estimated cost of the whole line if it goes on with `load`: lower is better. */
  judge(load: Load): number;
}

/** Proposes stations that could follow the frontier. */
export interface Loader {
  /** Shows `judge` about `effort` loads, and at least one. */
  propose(judge: LoadJudge, effort: number): void;
}
