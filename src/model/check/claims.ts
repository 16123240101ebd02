import { isSameAmount } from "../decimal.js";
import type { Fault } from "../input-error.js";
import { movesIn } from "../moves.js";
import { placeInPlan } from "../place.js";
import type { Problem } from "../problem/problem.js";
import { counted } from "../wording.js";
import type { StatedPlan } from "./validate-plan.js";

/** A gap is a ratio, so it may have been rounded to six places. */
const GAP_TOLERANCE = 1e-6;

/** What a plan says about itself that is not so, given its real cost. */
export function* falseClaims(problem: Problem, plan: StatedPlan, cost: number): Generator<Fault> {
  const { cycleTime, lowerBound, gap, status } = plan;
  if (cycleTime !== undefined && !isSameAmount(cycleTime, problem.cycleTime)) {
    yield fault(
      "cycleTime",
      `is ${cycleTime} in the plan but ${problem.cycleTime} in the problem; use the same in both`,
    );
  }
  if (plan.cost !== undefined && !isSameAmount(plan.cost, cost)) {
    yield fault("cost", `is stated as ${plan.cost}, but the stations, workers and units cost ${cost}`);
  }
  const { cycleTimeLowerBound: shortest, cycleTimeStatus } = plan;
  if (shortest !== undefined && shortest > problem.cycleTime) {
    yield fault("cycleTimeLowerBound", `is ${shortest}, above the cycle time of ${problem.cycleTime}`);
  }
  if (cycleTimeStatus !== undefined && (cycleTimeStatus === "optimal") !== (shortest === problem.cycleTime)) {
    yield fault(
      "cycleTimeStatus",
      `is "${cycleTimeStatus}", but it is "optimal" exactly when cycleTimeLowerBound equals the cycle time`,
    );
  }
  const moves = plan.movesLowerBound === undefined ? Infinity : movesIn(problem, plan.stations).length;
  if ((plan.movesLowerBound ?? 0) > moves) {
    yield fault("movesLowerBound", `is ${plan.movesLowerBound}, above the plan's ${counted(moves, "move")}`);
  }
  if (lowerBound === undefined) {
    if (status === "optimal")
      yield fault("status", 'is "optimal" with no lowerBound to show it; give one, or say "feasible"');
    return;
  }

  const isProved = isSameAmount(lowerBound, cost);
  if (lowerBound > cost && !isProved) {
    yield fault("lowerBound", `is ${lowerBound}, above the plan's cost of ${cost}`);
  }
  const realGap = cost === 0 ? 0 : (cost - lowerBound) / cost;
  if (gap !== undefined && !(Math.abs(gap - realGap) <= GAP_TOLERANCE)) {
    yield fault("gap", `is stated as ${gap}, but (cost − lowerBound) / cost is ${realGap}`);
  }
  const realStatus = isProved ? "optimal" : "feasible";
  if (status !== undefined && status !== realStatus) {
    yield fault(
      "status",
      `is "${status}", but a cost of ${cost} and a lower bound of ${lowerBound} make it "${realStatus}"`,
    );
  }
}

function fault(field: keyof StatedPlan, message: string): Fault {
  return placeInPlan({ path: [field], message });
}
