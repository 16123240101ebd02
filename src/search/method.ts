import type { Clock } from "../model/basics/clock.js";
import type { Compiled, Scale } from "../model/instance/compile.js";
import type { Line } from "../model/station/line.js";
import type { PlanStats } from "../model/plan.js";

/** What a method is given. */
export interface MethodInput<Options> {
  readonly compiled: Compiled;
  readonly options: Options;
  /** Valid lines to begin from. */
  readonly starts: readonly Line[];
  readonly clock: Clock;
  readonly report: (standing: Standing) => void;
}

/** What a method gives back. */
export interface MethodResult {
  /** It is empty if none was found. */
  readonly line: Line;
  /** Infinite if no line exists. */
  readonly bound: number;
  readonly stats: Omit<PlanStats, "seconds">;
  readonly notes: readonly string[];
}

/** Seconds between calls when nothing improves. */
const HEARTBEAT = 0.2;

/** Where a search stands, in whole-number costs. */
export interface Standing {
  /** Infinite until there is a line. */
  readonly cost: number;
  readonly bound: number;
  readonly iterations: number;
}

/** A function to call as often as is handy, which passes on only what is worth telling. */
export function progressReporter(
  onProgress: ((progress: Progress) => void) | undefined,
  costs: Scale,
  clock: Clock,
): (standing: Standing) => void {
  let last: Progress | undefined;
  return ({ cost, bound, iterations }) => {
    if (bound === Infinity) return;
    const now = {
      seconds: clock.elapsed,
      cost: cost < Infinity ? costs.toDecimal(cost) : undefined,
      lowerBound: costs.toDecimal(bound),
      iterations,
    };
    if (last && last.cost === now.cost && last.lowerBound === now.lowerBound && now.seconds < last.seconds + HEARTBEAT)
      return;
    onProgress?.((last = now));
  };
}

/** Where a running solve stands. */
export interface Progress {
  readonly seconds: number;
  /** The cost of the best plan so far, once there is one. */
  readonly cost?: number;
  readonly lowerBound: number;
  readonly iterations: number;
  /** Only while the shortest cycle is sought, which comes before any cost: the best so far, and its bound. */
  readonly cycleTime?: number;
  readonly cycleTimeLowerBound?: number;
  /** The same while the fewest moves are sought. */
  readonly moves?: number;
  readonly movesLowerBound?: number;
}
