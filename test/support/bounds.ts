// The proof's parts, run with no help from the heuristic. Bounds are in the compiled problem's whole numbers.
import { complete, Meter } from "../../src/model/basics/meter.js";
import { compile } from "../../src/model/instance/compile.js";
import { viewOf } from "../../src/model/station/view.js";
import { staticBound } from "../../src/proof/bounds.js";
import { ExactSearch, GaveUp } from "../../src/proof/exact-search.js";
import { Ladder } from "../../src/proof/ladder.js";
import { prove } from "../../src/proof/prover.js";
import { Incumbent } from "../../src/search/incumbent.js";
import { seeds } from "./tiny.js";

const TABLE_BYTES = 2 ** 22;

/** An answer of exhaustive search in those numbers, in which moves and then copied stations break ties. */
export function wholeValue(problem, { cost, moves, copied }) {
  const { instance, costs } = compile(problem);
  return cost < Infinity ? costs.toWhole(cost) + moves * (instance.rules?.moveCost ?? 0) + copied : Infinity;
}

export const costOfBound = (problem, bound) => (bound < Infinity ? compile(problem).costs.toDecimal(bound) : bound);

export const firstBound = (problem) => staticBound(compile(problem).instance);

/** Climbs a ladder with a rung for every task, from the far end if that is asked for and the problem allows it. */
export function climbEveryRung(problem, fromFarEnd) {
  const { instance } = compile(problem);
  if (staticBound(instance) === Infinity) return { bound: Infinity, isFinished: true };
  const reversed = fromFarEnd && problem.layout !== "u" && !instance.rules?.namesStations;
  const ladder = new Ladder(viewOf(instance, reversed), seeds(instance.size));
  const search = new ExactSearch(ladder, TABLE_BYTES, new Meter());
  let bound = 0;
  try {
    for (const rung of ladder.rungs.keys()) {
      for (let value; bound < Infinity && (value = complete(search.test(rung, bound))) > bound;) bound = value;
    }
  } catch (error) {
    if (error instanceof GaveUp) return { bound, isFinished: false };
    throw error;
  }
  return { bound, isFinished: true };
}

/** The bound that a proof on its own ladder reaches from one end, within so many iterations. */
export function provedBound(problem, fromFarEnd, iterations) {
  const { instance } = compile(problem);
  const bound = staticBound(instance);
  if (bound === Infinity) return bound;
  const best = new Incumbent(instance, bound);
  const steps = prove(best, fromFarEnd, new Meter(), TABLE_BYTES);
  for (let left = iterations; left > 0 && !steps.next().done;) left--;
  return best.bound;
}
