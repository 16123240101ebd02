import type { Line } from "../../model/station/line.js";
import { WINDOWS } from "../parameters.js";
import { type Context, isStuck, type Operator } from "./operator.js";

/**
 * Designs a few neighbouring stations anew. Once there is a plan, each thread walks away from the best line and accepts
 * slightly dearer windows, so that the threads do not all share one local optimum.
 */
export function reworkWindows(context: Context): Operator {
  const { best, random, redesigner } = context;
  let windows = 0;
  /** The line that it has walked to, the best value when it set out, and the window at which it goes back. */
  let walk: { line: Line; from: number; until: number } = { line: [], from: Infinity, until: 0 };
  return {
    delay: 0,
    share: () => 1,
    *apply(lead) {
      if (++windows % lead.length === 0) redesigner.penalties.escalate(lead);
      if (isStuck(context) || redesigner.isClassic) return yield* redesigner.reworkWindow(lead);
      const until = windows + WINDOWS.walk * lead.length;
      if (best.value < walk.from) walk = { line: lead, from: best.value, until };
      else if (windows > walk.until)
        walk = {
          line: random.chance(WINDOWS.freshWalks) ? (context.lastFresh ?? lead) : lead,
          from: best.value,
          until,
        };
      const before = walk.line;
      walk.line = yield* redesigner.reworkWindow(before, undefined, WINDOWS.heat);
      return walk.line === before ? lead : walk.line;
    },
  };
}
