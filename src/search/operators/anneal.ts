import { isEmpty, repriced, stationsOf } from "../../model/station/line.js";
import { fromView, toView } from "../../model/station/view.js";
import { Annealer, hasRoomForRanges } from "../annealing/annealer.js";
import { ANNEALING, DELAYS, LONGEST_STRETCH, SHARES } from "../parameters.js";
import { type Context, isStuck, type Operator, pickStretch, polished } from "./operator.js";

/** Anneals a stretch with overtime at a rising price, for better or worse. The first runs are short. */
export function anneal(context: Context): Operator {
  const { random, meter, redesigner } = context;
  const { rules } = redesigner.instance;
  let runs = 0;
  return {
    delay: rules ? DELAYS.annealingUnderRules : DELAYS.annealing,
    share: () => (isStuck(context) ? SHARES.annealingStuck : rules ? SHARES.annealingUnderRules : SHARES.annealing),
    *apply(line) {
      const stretch = pickStretch(
        context,
        line,
        random.chance(ANNEALING.longRuns) ? LONGEST_STRETCH : 3 + random.below(4),
      );
      const epochs = Math.ceil(ANNEALING.epochs * Math.min(1, 0.3 * 1.2 ** runs++));
      const old = stationsOf(line, stretch);
      if (isEmpty(old)) return line;
      const view = redesigner.viewOf(line, stretch, { keepsLine: true });
      if (view.isUnfolded && !hasRoomForRanges(view, old)) return line;
      const found = yield* new Annealer(view, repriced(view, toView(view, old)), random, meter).explore(epochs);
      if (!found) return line;
      const annealed = redesigner.replace(line, stretch, fromView(view, found));
      return yield* polished(context, annealed, stretch.first, line.length - stretch.count);
    },
  };
}
