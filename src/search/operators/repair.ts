import type { Steps } from "../../model/basics/meter.js";
import type { Line } from "../../model/station/line.js";
import { fromView, toView } from "../../model/station/view.js";
import { Annealer, hasRoomForRanges } from "../annealing/annealer.js";
import { shortened, todaysLine } from "../annealing/starts.js";
import { drawLegs, placesOn, straightView } from "../line/legs.js";
import type { Redesigner } from "../line/redesigner.js";
import { ANNEALING, DELAYS, SHARES } from "../parameters.js";
import { type Context, isStuck, type Operator } from "./operator.js";

/** Until some line keeps the rules, anneals the whole of the nearest miss, or of today's line, until it does at any cost. */
export function repair(context: Context): Operator {
  const { best, random, redesigner } = context;
  const { rules, size } = best.instance;
  return {
    delay: DELAYS.repairATask * size,
    share: () => (isStuck(context) && rules ? SHARES.repair : 0),
    *apply(line) {
      const today = random.chance(ANNEALING.fromToday) ? todaysLine(best.instance, random) : undefined;
      const run = (annealer: Annealer): Steps<Line | undefined> => annealer.repair(ANNEALING.patience.repairing);
      return (yield* annealedWhole(redesigner, today ?? line, run)) ?? line;
    },
  };
}

/** What an annealing run makes of a whole line, which need not even fit the cycle. */
export function* annealedWhole(
  redesigner: Redesigner,
  line: Line,
  run: (annealer: Annealer) => Steps<Line | undefined>,
): Steps<Line | undefined> {
  const { instance, random, meter } = redesigner;
  const start = shortened(instance, line, random);
  const whole = { first: 0, count: start.length };
  const legs = instance.uArcs && drawLegs(instance, random, placesOn(instance, start));
  if (instance.uArcs && !legs) return undefined;
  const view = straightView(instance, legs, false, undefined, whole);
  if (!hasRoomForRanges(instance, start) || !hasRoomForRanges(view, start)) return undefined;
  const found = yield* run(new Annealer(view, toView(view, start), random, meter));
  return found && redesigner.replace(start, whole, fromView(view, found));
}
