import { greatestCommonDivisor, toMillionths } from "./decimal.js";
import { LIMITS } from "./limits.js";
import type { Finding } from "./place.js";
import { DEFAULTS, pricesOf, type UnpacedProblem } from "./problem.js";

const CURE = "round them to fewer decimal places";

/**
 * The search counts times, and costs, in whole steps of their greatest common divisor.
 * Finds the totals that would take more steps than a number holds exactly.
 */
export function* findInexactTotals(problem: UnpacedProblem): Generator<Finding> {
  if (totalTimeInSteps(problem) * LIMITS.workersPerStation > Number.MAX_SAFE_INTEGER) {
    yield { path: ["tasks"], message: `the times are too large and too finely divided to add up exactly; ${CURE}` };
  }
  if (worstCostInSteps(problem) > Number.MAX_SAFE_INTEGER) {
    yield { path: [], message: `the costs are too large and too finely divided to add up exactly; ${CURE}` };
  }
}

function totalTimeInSteps({ cycleTime = 0, tasks }: UnpacedProblem): number {
  const steps = stepCounter([cycleTime, ...tasks.map(({ time }) => time)]);
  return tasks.reduce((total, { time }) => total + steps(time), 0);
}

/** The dearest line without waste gives each task its own station, worker and units. */
function worstCostInSteps(problem: UnpacedProblem): number {
  const { stationCost = DEFAULTS.stationCost, workerCost = DEFAULTS.workerCost, resources = [], tasks } = problem;
  const unitCosts = new Map(resources.map(({ id, cost = DEFAULTS.resourceCost }) => [id, cost]));
  const steps = stepCounter(pricesOf(problem));
  let total = tasks.length * (steps(stationCost) + steps(workerCost));
  for (const task of tasks) {
    for (const id of new Set(task.resources)) total += steps(unitCosts.get(id) ?? 0);
  }
  // Stations may be left empty to honour a rule, and each step is divided to count the moves from today's line.
  const named = tasks.reduce((last, task) => Math.max(last, task.earliestStation ?? 0, task.currentStation ?? 0), 0);
  const placedToday = tasks.filter(({ currentStation }) => currentStation !== undefined).length;
  return (total + named * steps(stationCost)) * (placedToday + 1);
}

function stepCounter(amounts: readonly number[]): (amount: number) => number {
  const step = amounts.map(toMillionths).reduce(greatestCommonDivisor) || 1;
  return (amount) => toMillionths(amount) / step;
}
