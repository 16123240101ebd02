import { Clock, timeLimitOf } from "../model/basics/clock.js";
import { findPlanFaults } from "../model/check/check.js";
import { fromMillionths, isSameAmount, toMillionths } from "../model/decimal.js";
import { refusal } from "../model/input-error.js";
import { Scale } from "../model/instance/compile.js";
import { LIMITS } from "../model/limits.js";
import { longestTask } from "../model/pace.js";
import { gapOf, type NoPlan, type Outcome, type Plan, type PlanStation } from "../model/plan.js";
import { pricesOf, type UnpacedProblem } from "../model/problem/problem.js";
import { whatItTakes } from "../model/problem/overlong.js";
import { validateProblem, validateUnpacedProblem } from "../model/problem/validate.js";
import { grouped, quote } from "../model/wording.js";
import { cheapestLine } from "./cheapest-line.js";
import type { SweepOptions } from "./options.js";
import { shortOf } from "./plans.js";
import { validateOptions, validateQuestion, validateStart } from "./validate-options.js";

/**
 * The cheapest line at each of some cycle times, shortest first. Each step starts from the plan before it, so cost never
 * rises with a longer cycle. The time limit is for all the steps together. An abort leaves out those not yet begun.
 * @throws InputError if the problem, a cycle time or an option is faulty.
 */
export async function sweep(
  problem: UnpacedProblem,
  cycleTimes: readonly number[],
  options: SweepOptions = {},
): Promise<Outcome[]> {
  const { onStep, ...solveOptions } = options;
  validateOptions(solveOptions);
  const steps = validateSteps(cycleTimes, options);
  const clock = new Clock(timeLimitOf(options), options.signal);
  const valid = validateUnpacedProblem(problem);
  validateQuestion(valid, options);
  const given = validateStart({ ...valid, cycleTime: LIMITS.amount }, options.start);
  const longest = longestTask(valid);
  const fits = (stations: readonly PlanStation[], cycleTime: number): boolean =>
    findPlanFaults({ ...valid, cycleTime }, { stations }).valid;

  const outcomes: Outcome[] = [];
  let last: Plan | undefined;
  for (const [index, cycleTime] of steps.entries()) {
    if (index > 0 && clock.signal?.aborted) break;
    const share = new Clock(clock.signal?.aborted ? 0 : clock.left / (steps.length - index), clock.signal);
    const starts = [last?.stations, given && fits(given, cycleTime) ? given : undefined].filter(
      (start) => start !== undefined,
    );
    const outcome =
      longest.span > (valid.maxCopies ?? 1) * toMillionths(cycleTime)
        ? tooShort(valid, cycleTime, longest)
        : await cheapestLine(validateProblem({ ...valid, cycleTime }), starts, solveOptions, share);
    if (outcome.stations) last = outcome;
    outcomes.push(outcome);
    onStep?.(outcome);
  }
  return withBoundsCarriedBack(outcomes, new Scale(pricesOf(valid)).toDecimal(1));
}

function validateSteps(cycleTimes: readonly number[], options: object): number[] {
  if ("minimize" in options && (options.minimize ?? "cost") !== "cost")
    throw refusal("options.minimize", "a sweep minimises cost; leave it out");
  const isTime = (time: unknown): boolean =>
    typeof time === "number" && toMillionths(time) > 0 && time <= LIMITS.amount;
  const list: unknown = cycleTimes;
  if (Array.isArray(list) && list.length > LIMITS.sweepSteps) {
    const counts = `${grouped(list.length)} times, and the limit is ${grouped(LIMITS.sweepSteps)}`;
    throw refusal("cycleTimes", `has ${counts}; take larger steps`);
  }
  if (!Array.isArray(list) || list.length === 0 || !list.every(isTime)) {
    throw refusal(
      "cycleTimes",
      `must be a list of 1 to ${LIMITS.sweepSteps} times, each above 0 and at most ${LIMITS.amount}`,
    );
  }
  return [...new Set(cycleTimes.map(toMillionths))].sort((a, b) => a - b).map(fromMillionths);
}

function tooShort(problem: UnpacedProblem, cycleTime: number, { task, span }: ReturnType<typeof longestTask>): NoPlan {
  const { maxCopies = 1 } = problem;
  const cure =
    maxCopies > 1
      ? `Split it, allow more copies, or use a cycle time of at least ${fromMillionths(Math.ceil(span / maxCopies))}.`
      : "Split it, or use a cycle time of at least that.";
  return {
    version: 1,
    status: "infeasible",
    cycleTime,
    reason: `Task ${quote(task.id)} takes ${whatItTakes(problem, task)}. ${cure}`,
    stats: { seconds: 0 },
  };
}

/**
 * A shorter cycle allows no line that a longer one does not, so a longer one's bound holds for it too.
 * @param costStep What the costs of two lines differ by at least, if they differ.
 */
function withBoundsCarriedBack(outcomes: readonly Outcome[], costStep: number): Outcome[] {
  let lowerBound = 0;
  const raised = (plan: Plan): Plan => {
    lowerBound = Math.max(lowerBound, plan.lowerBound);
    if (plan.status === "optimal") return plan;
    const isProved = lowerBound === plan.cost && !isSameAmount(plan.cost - costStep, plan.cost);
    const bound = isProved ? plan.cost : shortOf(plan.cost, lowerBound);
    return { ...plan, status: isProved ? "optimal" : "feasible", lowerBound: bound, gap: gapOf(plan.cost, bound) };
  };
  return outcomes
    .toReversed()
    .map((outcome) => (outcome.stations ? raised(outcome) : outcome))
    .reverse();
}
