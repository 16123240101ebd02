import type { Compiled } from "../model/compile.js";
import type { Line } from "../model/line.js";
import type { PlanStats } from "../model/plan.js";
import type { Crew } from "../search/crew.js";
import type { Clock } from "./clock.js";
import type { SolveOptions } from "./options.js";
import type { Standing } from "./progress.js";

/** What a method is given. */
export interface Run {
  readonly compiled: Compiled;
  readonly options: SolveOptions;
  /** Valid lines to begin from. */
  readonly starts: readonly Line[];
  readonly clock: Clock;
  readonly report: (standing: Standing) => void;
}

/** What a method gives back. */
export interface Result {
  /** None if no line was found. */
  readonly crews: readonly Crew[];
  /** Infinite if no line exists. */
  readonly bound: number;
  readonly stats: Omit<PlanStats, "seconds">;
  readonly notes: readonly string[];
}
