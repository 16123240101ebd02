import type { Scale } from "../model/compile.js";
import type { Clock } from "./clock.js";
import type { Progress } from "./options.js";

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
