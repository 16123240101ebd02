import type { Meter, Steps } from "../model/basics/meter.js";
import { type Instance, stepAboveCopies } from "../model/instance/instance.js";
import { type Best, repriced } from "../model/station/line.js";
import { ifBinding, withoutStationNames } from "../model/instance/rules.js";
import { fromView, viewOf } from "../model/station/view.js";
import { ExactSearch, GaveUp } from "./exact-search.js";
import { Ladder } from "./ladder.js";
import { SEARCH } from "./parameters.js";

/** Raises the best's bound, from one end of the line, until it meets the cost or the search gives up. */
export function* prove(best: Best, reversed: boolean, meter: Meter, tableBytes = SEARCH.tableBytes): Steps<void> {
  const { instance } = best;
  // A U can be taken apart only from its mouth.
  if (instance.uArcs && reversed) return;
  const step = stepAboveCopies(instance.size);
  // Counting the stations with copies would split each step of the proof into many, so the cost is settled without.
  if (instance.copyCost > 0) yield* proveFor(best, { ...instance, copyCost: 0 }, step, reversed, meter, tableBytes);
  if (best.value - best.bound < step || instance.copyCost === 0)
    yield* proveFor(best, instance, 1, reversed, meter, tableBytes);
}

/** @param step What the instance's values are multiples of. It counts less than the best's own, or as much. */
function* proveFor(
  best: Best,
  instance: Instance,
  step: number,
  reversed: boolean,
  meter: Meter,
  tableBytes: number,
): Steps<void> {
  const value = (): number => (best.line.length > 0 ? best.value - (best.value % step) : best.value);
  // From the far end the stations' numbers are unknown, so rules that name them are relaxed.
  const isRelaxed = reversed && instance.rules?.namesStations;
  const rules = instance.rules && isRelaxed ? ifBinding(withoutStationNames(instance.rules)) : instance.rules;
  const ladder = new Ladder(viewOf({ ...instance, rules }, reversed));
  const search = new ExactSearch(ladder, tableBytes, meter);
  try {
    for (let rung = 0; best.bound < value();) {
      const aim = best.value < Infinity ? value() - 1 : 4 * best.bound;
      const ceiling = best.bound + Math.floor(SEARCH.stride * (aim - best.bound));
      const least = yield* search.test(rung, ceiling);
      if (least > ceiling) best.raise(least);
      else if (rung < ladder.top) rung++;
      else {
        best.offer(repriced(best.instance, fromView(ladder.view, search.line)));
        if (isRelaxed) return;
      }
      meter.add(100);
      if (meter.due()) yield;
    }
  } catch (error) {
    // A machine may have less memory or call stack than the search's own limits allow for.
    if (!(error instanceof GaveUp || error instanceof RangeError)) throw error;
  }
}
