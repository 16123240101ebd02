import { expect } from "vitest";
import { checkPlan, evaluate, solve } from "../../dist/index.js";
import { bestUnderRules } from "./exhaustive.js";

/** Solves a tiny problem to the end, and expects the cost, moves and copied stations of exhaustive search, proved. */
export async function expectProvedBest(problem, seed) {
  const { cost, moves, copied } = bestUnderRules(problem);
  const plan = await solve(problem, { iterations: 3000, threads: 1 });
  const status = cost < Infinity ? "optimal" : "infeasible";
  expect([plan.status, plan.cost ?? Infinity], `seed ${seed}`).toEqual([status, cost]);
  if (plan.stations) {
    const copies = plan.stations.filter((station) => station.copies > 1);
    expect([plan.today?.moves.length ?? 0, copies.length], `seed ${seed}`).toEqual([moves, copied]);
  }
  return plan;
}

/** Solves a planted problem, every tenth on two threads, and expects a valid plan with a bound that can be true. */
export async function expectPlanFor({ problem, plan: known }, seed) {
  const solveIn = (iterations) => solve(problem, { iterations, threads: seed % 10 === 0 ? 2 : 1 });
  // Nearly all have a plan at once, and only the rest are worth a longer search.
  let plan = await solveIn(20);
  for (const iterations of [80, 400]) if (plan.status === "unknown") plan = await solveIn(iterations);
  expect(plan.status, `seed ${seed}`).toMatch(/^(optimal|feasible)$/);
  expect(checkPlan(problem, plan).faults, `seed ${seed}`).toEqual([]);
  expect(plan.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(known.cost);
  return plan;
}

/** Expects a plan to evaluate to itself, and for every third seed a search that starts from it to do no worse. */
export async function expectReusable(problem, plan, seed) {
  expect(evaluate(problem, plan), `seed ${seed}`).toMatchObject({ faults: [], cost: plan.cost });
  if (seed % 3 > 0) return;
  const again = await solve(problem, { iterations: seed % 2, threads: 1, start: plan });
  expect(again.cost, `seed ${seed}`).toBeLessThanOrEqual(plan.cost);
}
