import type { Outcome, Plan } from "../model/plan.js";
import type { PaperOptions } from "../paper/method.js";
import type { Progress } from "../search/method.js";

export const GOALS = ["cost", "cycle-time", "moves"] as const;
export type Goal = (typeof GOALS)[number];

export interface SolveOptions {
  /**
   * Cost (default); the cycle time for the problem's `maxStations` or `workersAvailable`; or the moves from today's line.
   * After either of those comes the cost.
   */
  readonly minimize?: Goal;
  /** The tuned engine (default), or the published method. */
  readonly method?: "auto" | "paper";
  /** Only with the method "paper". */
  readonly paper?: PaperOptions;
  /** Seconds for the whole solve. Default 10, or none when `iterations` is given. */
  readonly timeLimit?: number;
  /** Steps of search for each thread. With this as the only limit, equal options give an equal plan. */
  readonly iterations?: number;
  /** Default 1. */
  readonly seed?: number;
  /** Default: all cores, as far as a container's CPU limit and the memory allow. */
  readonly threads?: number;
  /** A valid plan to begin from. The result never costs more. */
  readonly start?: Pick<Plan, "stations">;
  /** Ends the solve early, which then returns its best plan so far. */
  readonly signal?: AbortSignal;
  /** Called when the cost or the bound improves, and a few times a second otherwise. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface SweepOptions extends Omit<SolveOptions, "minimize"> {
  /** Called with each step's outcome as it ends. Later steps may still raise its bound. */
  readonly onStep?: (outcome: Outcome) => void;
}

export type TodayOptions = Pick<SolveOptions, "timeLimit" | "signal">;
