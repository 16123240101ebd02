import { fromMillionths, toMillionths } from "../decimal.js";
import type { Fault } from "../input-error.js";
import type { PlanStation } from "../plan.js";
import { DEFAULTS, type Problem, type UnpacedProblem, wageOf } from "../problem/problem.js";
import { validateProblem } from "../problem/validate.js";
import { typeOf } from "../problem/ways.js";
import { fieldOf, isObject } from "../unchecked.js";
import { brokenRules } from "./basic-rules.js";
import { falseClaims } from "./claims.js";
import { type StatedPlan, validatePlan } from "./validate-plan.js";

export interface PlanCheck {
  readonly valid: boolean;
  /** What the plan's stations, workers and units cost, whatever the plan says. */
  readonly cost: number;
  readonly faults: readonly Fault[];
}

/**
 * Verifies a plan against its problem, and lists every fault. A plan needs only `stations`;
 * what else it states is verified too. The plan's cycle time is used if it was minimised, or the problem has none.
 * @throws InputError if the problem is faulty or the plan is malformed.
 */
export function checkPlan(problem: UnpacedProblem, plan: unknown): PlanCheck {
  return findPlanFaults(validateProblem(withCycleOf(plan, problem)), validatePlan(plan));
}

/** The problem with the plan's cycle time, if that was minimised or the problem has none. Neither is validated yet. */
export function withCycleOf(plan: unknown, problem: UnpacedProblem): UnpacedProblem {
  const cycleTime = fieldOf(plan, "cycleTime");
  const takesPlansCycle =
    isObject(problem) &&
    typeof cycleTime === "number" &&
    (problem.cycleTime === undefined || fieldOf(plan, "cycleTimeStatus") !== undefined);
  return takesPlansCycle ? { ...problem, cycleTime } : problem;
}

/** `checkPlan` for a validated problem and a well-formed plan. */
export function findPlanFaults(problem: Problem, plan: StatedPlan): PlanCheck {
  const cost = costOf(problem, plan.stations);
  const faults = [...brokenRules(problem, plan.stations), ...falseClaims(problem, plan, cost)];
  return { valid: faults.length === 0, cost, faults };
}

function costOf(problem: Problem, stations: readonly PlanStation[]): number {
  const { stationCost = DEFAULTS.stationCost, resources = [] } = problem;
  const unitCosts = new Map(resources.map(({ id, cost = DEFAULTS.resourceCost }) => [id, cost]));
  // In millionths, a dear line passes 2^53.
  const price = (count: number, each: number): bigint => BigInt(count) * BigInt(toMillionths(each));

  let total = 0n;
  for (const { copies = 1, workers, resources: bought } of stations) {
    let each = workers.reduce(
      (sum, worker) => sum + price(1, wageOf(problem, typeOf(problem, worker))),
      price(1, stationCost),
    );
    for (const [id, units] of Object.entries(bought)) {
      if (Number.isInteger(units)) each += price(units, unitCosts.get(id) ?? 0);
    }
    total += BigInt(copies) * each;
  }
  return fromMillionths(Number(total));
}
