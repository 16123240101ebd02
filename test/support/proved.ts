import { expect } from "vitest";
import { solve } from "../../dist/index.js";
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
