import { describe, expect, it } from "vitest";
import { solve, today } from "../../dist/index.js";
import { bestUnderRules } from "../support/exhaustive.js";
import { FIELDS, mixOf, planted, WAYS } from "../support/planted.js";
import { expectPlanFor, expectProvedBest, expectReusable } from "../support/proved.js";
import { CASES, randomBudgetedProblem, randomProblemInWays, seeds, withRandomWays } from "../support/tiny.js";

const toTheEnd = { iterations: 3000, threads: 1 };
const briefly = { iterations: 40, threads: 1 };
const budgeted = (seed, sizes) => withRandomWays(randomBudgetedProblem(seed, sizes), seed);
const isExact = ({ maxWorkersPerStation, models, safetyFactor, maxOverload }) =>
  maxWorkersPerStation === 1 || !(models || safetyFactor || maxOverload);

describe("with types, sides, teams, alternatives and all the other fields", () => {
  it("cost, moves and copied stations equal exhaustive search and are proved", async () => {
    const seen = { alternative: 0, team: 0, infeasible: 0 };
    for (const seed of seeds(CASES)) {
      const problem = randomProblemInWays(seed, { least: 2, most: 5 });
      const plan = await expectProvedBest(problem, seed);
      if (!plan.stations) seen.infeasible++;
      if (!plan.stations) continue;
      const entries = plan.stations.flatMap(({ workers }) => workers.flatMap(({ tasks }) => tasks));
      seen.alternative += Number(entries.some(({ alternative }) => alternative));
      seen.team += Number(entries.length > problem.tasks.length);
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(CASES / 30);
  }, 1e6);

  it("with budgets too, no bound is above the optimum; it is proved unless workers can wait for each other in some model", async () => {
    let [possible, reached] = [0, 0];
    for (const seed of seeds(CASES / 2)) {
      const problem = budgeted(seed, { least: 1, most: 4 });
      const { cost } = bestUnderRules(problem);
      const plan = await solve(problem, isExact(problem) ? toTheEnd : briefly);
      const bound = plan.lowerBound ?? (plan.status === "infeasible" ? Infinity : 0);
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(cost);
      expect(plan.cost ?? Infinity, `seed ${seed}`).toBeGreaterThanOrEqual(cost);
      if (isExact(problem)) expect([bound, plan.cost ?? Infinity], `seed ${seed}`).toEqual([cost, cost]);
      possible += Number(cost < Infinity);
      reached += Number(plan.cost === cost);
    }
    expect(reached).toBeGreaterThan(0.97 * possible);
  }, 1e6);

  it("the shortest cycle equals exhaustive search", async () => {
    for (const seed of seeds(CASES / 5)) {
      const problem = {
        ...randomProblemInWays(seed, { least: 2, most: 4 }),
        cycleTime: undefined,
        maxStations: 1 + (seed % 4),
      };
      const plan = await solve(problem, { ...toTheEnd, minimize: "cycle-time" });
      const costAt = (cycleTime) => bestUnderRules({ ...problem, cycleTime }).cost;
      expect(plan.cycleTimeStatus ?? plan.status, `seed ${seed}`).toMatch(/optimal|infeasible/);
      expect(plan.cost ?? Infinity, `seed ${seed}`).toBe(costAt(plan.cycleTime ?? 40));
      if (plan.cycleTime > 1) expect(costAt(plan.cycleTime - 0.01), `seed ${seed}`).toBe(Infinity);
    }
  }, 1e6);

  it("today's line and the fewest moves equal exhaustive search", async () => {
    for (const seed of seeds(CASES / 4)) {
      const drawn = (seed % 4 ? randomProblemInWays : budgeted)(seed, { least: 2, most: 4 });
      const tasks = drawn.tasks.map((task) => ({ ...task, currentStation: 1 + Math.floor(task.id.slice(1) / 2) }));
      const problem = { ...drawn, tasks, maxMoves: undefined };
      const costWith = (maxMoves) => bestUnderRules({ ...problem, maxMoves }).cost;
      const line = await today(problem);
      const cost = line.faults.length > 0 ? Infinity : line.cost;
      if (line.notes && !isExact(problem)) expect(cost, `seed ${seed}`).toBeGreaterThanOrEqual(costWith(0));
      else expect(cost, `seed ${seed}`).toBe(costWith(0));
      if (!isExact(problem)) continue;
      const plan = await solve(problem, { ...toTheEnd, minimize: "moves" });
      const moves = plan.today?.moves.length;
      expect(plan.cost ?? Infinity, `seed ${seed}`).toBe(costWith(moves));
      if (moves > 0) expect(costWith(moves - 1), `seed ${seed}`).toBe(Infinity);
    }
  }, 1e6);

  it("teams with very many ways to form keep to the limit, and cheap people come first", async () => {
    const workerTypes = seeds(40).map((id) => ({ id: `p${id}`, cost: 141 - id, available: 1 }));
    const tasks = [
      { id: "lift", time: 5, workers: 6 },
      { id: "bolt", time: 5, predecessors: ["lift"] },
    ];
    expect((await solve({ cycleTime: 10, maxWorkersPerStation: 6, workerTypes, tasks }, briefly)).cost).toBe(622);
    const crowds = [12, 16, 14, 13].map((workers, id) => ({ id: `${id}`, time: 3 + id, workers }));
    expect(
      (await solve({ cycleTime: 9, maxWorkersPerStation: 32, workerCost: 1, tasks: crowds }, briefly)).stations,
    ).toBeDefined();
  });

  it("a cheap type that can do little does not cheapen the bound of the rest", async () => {
    const workerTypes = [
      { id: "fitter", cost: 45 },
      { id: "welder", cost: 46 },
      { id: "robot", cost: 5 },
    ];
    const tasks = seeds(50).map((id) => ({
      id: `${id}`,
      time: 2,
      workerTypes: id > 5 ? ["fitter", "welder"] : undefined,
    }));
    const plan = await solve({ cycleTime: 10, stationCost: 0, workerTypes, tasks }, { iterations: 0, threads: 1 });
    expect(plan.lowerBound).toBe(9 * 45 + 5);
  });

  it("larger problems that are known to have a plan get one, which serves as a start and evaluates to itself", async () => {
    for (const seed of seeds(CASES / 18)) {
      // Ways with models or margins are slow to solve, so few problems have both.
      const unwanted = seed % 4 === 2 ? ["u"] : ["u", "models", "margins"];
      const others = FIELDS.filter((field) => !unwanted.includes(field));
      const line = planted(seed, 20 + (seed % 16), mixOf(seed, WAYS, others), { slack: 0.5 });
      await expectReusable(line.problem, await expectPlanFor(line, seed), seed);
    }
  }, 1e6);
});

it.each([
  [undefined, 0.000001],
  [0, 8],
])(
  "the shortest cycle is next to nothing only if a way of time 0 can be had: %s robots",
  async (available, cycleTime) => {
    const alternatives = [{ id: "robot", time: 0, resources: ["robot"] }];
    const problem = {
      maxStations: 1,
      resources: [{ id: "robot", cost: 5, available }],
      tasks: [{ id: "a", time: 8, alternatives }],
    };
    expect(await solve(problem, { ...toTheEnd, minimize: "cycle-time" })).toMatchObject({
      cycleTime,
      cycleTimeStatus: "optimal",
    });
  },
);

it("a chain may be longer than the cycle on average, if its last worker has nothing to do in some model", async () => {
  const problem = {
    cycleTime: 8,
    maxWorkersPerStation: 2,
    maxOverload: 0.25,
    stationCost: 50,
    models: [
      { id: "van", share: 4 },
      { id: "car", share: 1 },
    ],
    tasks: [
      { id: "lift", time: 4, side: "left" },
      { id: "ramp", time: 6, modelTimes: { car: 0 }, side: "right", predecessors: ["lift"] },
    ],
  };
  expect(bestUnderRules(problem).cost).toBe(50);
  expect(await solve(problem, toTheEnd)).toMatchObject({ status: "optimal", cost: 50 });
});
