// Numbers at the edge of what a double holds.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkPlan, solve, sweep } from "../../src/index.js";
import { BUS } from "../cli/harness.js";
import { refusalOf } from "../model/faults.js";

const ONE = { threads: 1, iterations: 0 };

test("a start plan counts in a sweep though its sums are a hair over the cycle", async () => {
  const bus = JSON.parse(readFileSync(BUS, "utf8"));
  const good = await solve(bus, { threads: 1, iterations: 1500 });
  const start = JSON.parse(JSON.stringify(good), (key, value) => (key === "end" ? value + 1e-12 : value));
  expect(JSON.stringify(start)).toContain(`"end":${bus.cycleTime}.0`);
  expect((await sweep(bus, [bus.cycleTime], ONE))[0].cost).toBeGreaterThan(good.cost);
  expect((await sweep(bus, [bus.cycleTime], { ...ONE, start }))[0].cost).toBeLessThanOrEqual(good.cost);
});

test.each([1e9 - 1, 9.5e8, 7e8])("a gap of a millionth at a station cost of %i is no proof", async (stationCost) => {
  const full = Array.from({ length: 6 }, (_, at) => ({ id: `${at}`, time: 10 }));
  const chain = [4, 6, 4].map((time, at) => ({
    id: `c${at}`,
    time,
    predecessors: at ? [`c${at - 1}`] : [],
    resources: time === 4 ? ["jig"] : [],
  }));
  const problem = { cycleTime: 10, stationCost, resources: [{ id: "jig", cost: 1e-6 }], tasks: [...full, ...chain] };
  for (const plan of [await solve(problem, ONE), ...(await sweep(problem, [10], ONE))]) {
    expect(checkPlan(problem, plan).faults).toEqual([]);
    expect(plan.status).toBe("feasible");
    expect(plan.lowerBound).toBeLessThan(plan.cost);
  }
});

test("a shortest cycle above the limit is refused by name", async () => {
  const tasks = ["a", "b", "c"].map((id) => ({ id, time: 6e8 }));
  for (const maxStations of [1, 2]) {
    const refusal = await refusalOf(() => solve({ maxStations, tasks }, { minimize: "cycle-time", threads: 1 }));
    expect(refusal).toContain("above the limit of 1,000,000,000");
  }
});

test("a sweep with too many steps is told their count", async () => {
  const cycleTimes = Array.from({ length: 1200 }, (_, at) => at + 1);
  await expect(sweep({ tasks: [{ id: "a", time: 1 }] }, cycleTimes)).rejects.toThrow(
    "has 1,200 times, and the limit is 1,000",
  );
});
