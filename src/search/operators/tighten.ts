import { poolWork } from "../../model/instance/instance.js";
import { isEmpty, type Line, repriced, stationsOf, unitsOn } from "../../model/station/line.js";
import { fromView, toView, type View } from "../../model/station/view.js";
import { workBound } from "../../proof/bounds.js";
import { Annealer, hasRoomForRanges } from "../annealing/annealer.js";
import { ANNEALING, DELAYS, SHARES, TIGHTENING } from "../parameters.js";
import { penalisedValue } from "../rules/violations.js";
import { type Context, isStuck, type Operator, pickStretch } from "./operator.js";

/**
 * Designs a cheaper stretch for a slightly longer cycle, then anneals the overtime out of it. On a nearly full line a
 * beam cannot pack well enough to find the cheapest outfits, and annealing cannot change them enough.
 */
export function tighten(context: Context): Operator {
  const { random, meter, redesigner } = context;
  const { cycle, size } = redesigner.instance;
  const part = Math.min(1, SHARES.tightenedInFull / size);
  return {
    delay: DELAYS.tighteningATask * size,
    share: () => part * (isStuck(context) ? SHARES.tighteningStuck : SHARES.tightening),
    *apply(line) {
      const stretch = pickStretch(context, line, 2 + random.below(TIGHTENING.mostStations - 1));
      const old = stationsOf(line, stretch);
      if (isEmpty(old)) return line;
      const slack = Math.ceil(cycle * random.between(TIGHTENING.leastSlack, TIGHTENING.mostSlack));
      const loose = redesigner.viewOf(line, stretch, { cycle: cycle + slack });
      const view = { ...loose, cycle };
      const guide = repriced(loose, toView(loose, old));
      const ceiling = penalisedValue(loose, guide, redesigner.penalties) - 1;
      meter.add(100 * view.size);
      if (workBound(view) > ceiling) return line;
      const width = 1 + random.below(1 + redesigner.age * (TIGHTENING.widestBeam - 1));
      const found = yield* redesigner.design(old, loose, { guide, width, ceiling });
      if (!found || !couldFit(view, found)) return line;
      const annealer = new Annealer(view, repriced(view, toView(loose, found)), random, meter);
      const fitting = yield* annealer.tighten(ceiling + 1, ANNEALING.patience.tightening);
      return fitting ? redesigner.replace(line, stretch, fromView(view, fitting)) : line;
    },
  };
}

/** Whether a line has the units for all the work, and the stations that ranges call for. */
function couldFit(view: View, line: Line): boolean {
  const hasUnits = poolWork(view).every(
    (work, pool) => view.unitCost[pool] === 0 || work <= view.cycle * unitsOn(line, pool),
  );
  return hasUnits && hasRoomForRanges(view, line);
}
