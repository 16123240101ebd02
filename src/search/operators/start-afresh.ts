import { BEAM, LONGEST_STRETCH, SHARES } from "../parameters.js";
import { type Context, isStuck, type Operator, pickStretch, polished, widthAfter } from "./operator.js";

/** Designs a long stretch from nothing, with an ever wider beam. Prices and penalties learn from what it finds. */
export function startAfresh(context: Context): Operator {
  const { best, redesigner } = context;
  let tries = 0;
  return {
    delay: 0,
    share: () => (isStuck(context) ? SHARES.freshStartStuck : SHARES.freshStart / best.lead.length),
    *apply(line) {
      const stretch = pickStretch(context, line, LONGEST_STRETCH);
      const width = widthAfter(tries++, isStuck(context) ? BEAM.widestStuck : BEAM.widest);
      const fresh = yield* redesigner.afresh(line, stretch, { width });
      redesigner.penalties.learnFrom(fresh);
      const outside = line.length - stretch.count;
      const better = yield* polished(context, fresh, stretch.first, outside);
      redesigner.prices.learnFrom(better.slice(stretch.first, stretch.first + better.length - outside));
      return (context.lastFresh = better);
    },
  };
}
