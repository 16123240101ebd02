import { describe, expect, it } from "vitest";
import { checkPlan, solve, sweep } from "../../dist/index.js";
import { bestUnderRules } from "../support/exhaustive.js";
import { CASES, randomCopiedProblem, seeds } from "../support/tiny.js";

const toTheEnd = { iterations: 2000, threads: 1 };
const task = (id, time, more = {}) => ({ id, time, ...more });
const refusalOf = (action) =>
  action().then(
    () => "accepted",
    ({ message }) => message,
  );
const copiesOf = (plan) => plan.stations.map(({ copies = 1 }) => copies);

describe("with copies, limits on workers and any rules", () => {
  it("cost, moves and copied stations equal exhaustive search, and are proved", async () => {
    let withCopies = 0;
    for (const seed of seeds(CASES)) {
      const problem = randomCopiedProblem(seed);
      const { cost, moves, copied } = bestUnderRules(problem);
      const plan = await solve(problem, toTheEnd);
      expect(plan.cost ?? Infinity, `seed ${seed}`).toBe(cost);
      expect(plan.status, `seed ${seed}`).toBe(cost < Infinity ? "optimal" : "infeasible");
      if (!plan.stations) continue;
      const found = [plan.today?.moves.length ?? 0, copiesOf(plan).filter((copies) => copies > 1).length];
      expect(found, `seed ${seed}`).toEqual([moves, copied]);
      if (copied > 0) withCopies++;
    }
    expect(withCopies).toBeGreaterThan(CASES / 6);
  }, 1e6);

  it("the shortest cycle for so many workers equals exhaustive search", async () => {
    for (const seed of seeds(CASES / 3)) {
      const drawn = randomCopiedProblem(seed, { most: 4 });
      const problem = { ...drawn, cycleTime: undefined, workersAvailable: 3 + (seed % 4) };
      if (problem.tasks.every(({ time }) => time === 0)) continue;
      const plan = await solve(problem, { ...toTheEnd, minimize: "cycle-time" });
      const costAt = (cycleTime) => bestUnderRules({ ...problem, cycleTime }).cost;
      if (!plan.stations) {
        const work = problem.tasks.reduce((sum, { time }) => sum + time, 0);
        expect([plan.status, costAt(Math.min(work, 14))], `seed ${seed}`).toEqual(["infeasible", Infinity]);
        continue;
      }
      expect(plan, `seed ${seed}`).toMatchObject({ cycleTimeStatus: "optimal", cost: costAt(plan.cycleTime) });
      expect(costAt(plan.cycleTime - 1e-6), `seed ${seed}`).toBe(Infinity);
    }
  }, 1e6);

  it("larger problems get a valid plan or none, which serves as a start", async () => {
    let planned = 0;
    for (const seed of seeds(30)) {
      const problem = randomCopiedProblem(seed, { least: 25, most: 45 });
      const plan = await solve(problem, { iterations: 60, threads: seed % 10 === 0 ? 2 : 1 });
      if (!plan.stations) continue;
      expect(checkPlan(problem, plan).faults).toEqual([]);
      expect((await solve(problem, { iterations: 0, threads: 1, start: plan })).cost).toBeLessThanOrEqual(plan.cost);
      planned++;
    }
    expect(planned).toBeGreaterThan(10);
  });
});

const SEWING = { timeUnit: "min", cycleTime: 1.05, tasks: [task("collar", 2.36)] };

it("names the copies that a long task needs", async () => {
  expect(await refusalOf(() => solve(SEWING))).toContain("with --max-copies 3, split the task");
  expect(await refusalOf(() => solve({ ...SEWING, maxCopies: 2 }))).toMatch(/--max-copies 3.*at least 1.18 min/);
  expect(await refusalOf(() => solve({ ...SEWING, cycleTime: 0.1 }))).not.toContain("--max-copies");
  expect(await refusalOf(() => solve({ ...SEWING, maxCopies: 17 }))).toMatch(/maxCopies.*16/);
});

it("rounds a cycle up to six places", async () => {
  const plan = await solve({ ...SEWING, maxCopies: 3, workersAvailable: 4 }, { ...toTheEnd, minimize: "cycle-time" });
  expect(plan).toMatchObject({ cycleTime: 0.786667, cycleTimeLowerBound: 0.786667, stations: [{ copies: 3 }] });
});

it("sweeps through cycles that are shorter than a task", async () => {
  const steps = await sweep({ ...SEWING, maxCopies: 3 }, [0.7, 0.8, 1.2, 2.4], toTheEnd);
  expect(steps.map(({ cost }) => cost)).toEqual([undefined, 3, 2, 1]);
  expect(steps[0].reason).toContain("at least 0.786667");
});

it("prices today's line with the copies that it needs", async () => {
  const tasks = [task("a", 15, { currentStation: 1 }), task("b", 4, { currentStation: 2 })];
  expect((await solve({ cycleTime: 10, maxCopies: 2, tasks }, toTheEnd)).today).toMatchObject({ cost: 3, saving: 1 });
});

it("knows that today's line fits if the plan moves nothing", async () => {
  const tasks = [..."AABBA"].map((id, i) => task(`${i}`, 3, { resources: [id], currentStation: 1 }));
  const problem = {
    cycleTime: 10,
    maxWorkersPerStation: 2,
    maxResourcesPerWorker: 1,
    resources: [{ id: "A" }, { id: "B" }],
    tasks,
  };
  expect((await solve(problem, toTheEnd)).today).toEqual({ cost: 1, saving: 0, moves: [] });
});

it("says which task needs more resources than a worker may use", async () => {
  const [resources, tasks] = [[{ id: "A" }, { id: "B" }], [task("a", 1, { resources: ["A", "B"] })]];
  const { reason } = await solve({ cycleTime: 1, maxResourcesPerWorker: 1, resources, tasks }, toTheEnd);
  expect(reason).toMatch(/task "a" needs 2.*at least 2 resources/);
});

it.each(["maxCopies", "workersAvailable", "maxResourcesPerWorker"])(
  "the published method refuses %s",
  async (field) => {
    const problem = { cycleTime: 5, tasks: [task("a", 1)], [field]: 2 };
    expect(await refusalOf(() => solve(problem, { method: "paper" }))).toContain(field);
  },
);

describe("the checker", () => {
  const problem = {
    cycleTime: 10,
    maxCopies: 2,
    workerCost: 10,
    resources: [{ id: "A", cost: 100 }, { id: "B" }],
    tasks: [task("a", 12, { resources: ["A"] }), task("b", 6, { resources: ["B"] })],
  };
  const tasks = [
    { id: "a", start: 0, end: 12 },
    { id: "b", start: 12, end: 18 },
  ];
  const planWith = (copies) => ({ stations: [{ copies, resources: { A: 1, B: 1 }, workers: [{ tasks }] }] });

  it("pays for every copy", () => {
    expect(checkPlan(problem, planWith(2))).toEqual({ valid: true, cost: 222, faults: [] });
  });

  it.each([
    [{}, 1, "after the cycle time of 10"],
    [{ cycleTime: 8 }, 2, "after 16, the time that each of the 2 copies has"],
    [{}, 3, "has 3 copies, but maxCopies is 2"],
    [{ maxStations: 1 }, 2, "has 2 stations"],
    [{ workersAvailable: 1 }, 2, "has 2 workers"],
    [{ resources: [{ id: "A", available: 1 }, { id: "B" }] }, 2, 'has 2 units of resource "A"'],
    [{ maxResourcesPerWorker: 1 }, 2, 'uses 2 resources ("A", "B")'],
  ])("with %j and %i copies finds: %s", (more, copies, message) => {
    expect(checkPlan({ ...problem, ...more }, planWith(copies)).faults[0].message).toContain(message);
  });
});
