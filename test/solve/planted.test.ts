import { expect, test } from "vitest";
import { checkPlan } from "../../dist/index.js";
import { FIELDS, mixOf, planted } from "../support/planted.js";
import { CASES, seeds } from "../support/tiny.js";

test("a planted plan passes the checker at its cost, with any field alone and any mix of them", () => {
  const mixes = [[], FIELDS, ...FIELDS.map((field) => [field])];
  for (const seed of seeds(CASES)) {
    const fields = mixes[seed - 1] ?? mixOf(seed, [FIELDS[seed % FIELDS.length]], FIELDS);
    const size = 30 - (seed % 30);
    const { problem, plan } = planted(seed, size, fields, { slack: seed % 4 ? 0 : 0.25 });
    expect(problem.tasks).toHaveLength(size);
    expect(checkPlan(problem, plan), `seed ${seed}`).toEqual({ valid: true, cost: plan.cost, faults: [] });
  }
});

test("a planted line is nearly full", () => {
  for (const seed of seeds(10)) {
    const { problem, plan } = planted(seed, 40, ["crews", "copies"]);
    const work = problem.tasks.reduce((sum, { time }) => sum + time, 0);
    const workers = plan.stations.reduce((sum, { copies = 1, workers }) => sum + copies * workers.length, 0);
    expect(work / (workers * problem.cycleTime), `seed ${seed}`).toBeGreaterThan(0.95);
  }
});
