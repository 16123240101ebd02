import { describe, expect, it } from "vitest";
import { solve, sweep, today } from "../../dist/index.js";
import { bestUnderRules } from "../support/exhaustive.js";
import { BUDGETS, FIELDS, mixOf, planted, WAYS } from "../support/planted.js";
import { expectPlanFor, expectProvedBest, expectReusable } from "../support/proved.js";
import { CASES, randomBudgetedProblem, seeds } from "../support/tiny.js";

const toTheEnd = { iterations: 2000, threads: 1 };
const briefly = { iterations: 40, threads: 1 };
const alone = (problem) => ({ ...problem, maxWorkersPerStation: 1 });
const shared = (problem) => ({ ...problem, maxWorkersPerStation: Math.max(2, problem.maxWorkersPerStation) });

describe("with models, margins, limits and all the other fields", () => {
  it("cost, moves and copied stations equal exhaustive search and are proved, with one worker a station", async () => {
    let dearer = 0;
    for (const seed of seeds(CASES)) {
      const problem = alone(randomBudgetedProblem(seed, { most: 6 }));
      const { cost = 0 } = await expectProvedBest(problem, seed);
      if (dearer > CASES / 15) continue;
      if (cost > bestUnderRules({ ...problem, limits: undefined, safetyFactor: undefined }).cost) dearer++;
    }
    expect(dearer).toBeGreaterThan(CASES / 15);
  }, 1e6);

  it("no bound is above the optimum with several workers, and nearly every plan is at it", async () => {
    let [possible, reached, proved] = [0, 0, 0];
    for (const seed of seeds(CASES)) {
      const problem = shared(randomBudgetedProblem(seed));
      const { cost } = bestUnderRules(problem);
      const plan = await solve(problem, briefly);
      expect(plan.lowerBound ?? (plan.status === "infeasible" ? Infinity : 0), `seed ${seed}`).toBeLessThanOrEqual(
        cost,
      );
      expect(plan.cost ?? Infinity, `seed ${seed}`).toBeGreaterThanOrEqual(cost);
      if (cost === Infinity) continue;
      possible++;
      if (plan.cost === cost) reached++;
      if (plan.status === "optimal") proved++;
    }
    expect(reached).toBeGreaterThan(0.98 * possible);
    expect(proved).toBeGreaterThan(0.8 * possible);
  }, 1e6);

  it("the shortest cycle equals exhaustive search with one worker, and has a true bound with several", async () => {
    for (const seed of seeds(CASES / 4)) {
      const problem = {
        ...randomBudgetedProblem(seed, { most: 4 }),
        cycleTime: undefined,
        workersAvailable: 2 + (seed % 3),
      };
      const isExact = problem.maxWorkersPerStation === 1;
      const plan = await solve(problem, { ...(isExact ? toTheEnd : briefly), minimize: "cycle-time" });
      const costAt = (cycleTime) => bestUnderRules({ ...problem, cycleTime }).cost;
      if (plan.status === "infeasible") expect(costAt(60), `seed ${seed}`).toBe(Infinity);
      if (isExact) expect(plan.cycleTimeStatus ?? plan.status, `seed ${seed}`).toMatch(/optimal|infeasible/);
      if (!plan.stations || plan.cycleTimeLowerBound < 0.001) continue;
      if (isExact) expect(plan.cost, `seed ${seed}`).toBe(costAt(plan.cycleTime));
      expect(costAt(plan.cycleTimeLowerBound - 2e-6), `seed ${seed}`).toBe(Infinity);
    }
  }, 1e6);

  it("today's line and the fewest moves equal exhaustive search with one worker", async () => {
    for (const seed of seeds(CASES / 3)) {
      const drawn = { ...randomBudgetedProblem(seed), maxMoves: undefined };
      const tasks = drawn.tasks.map((task) => ({ ...task, currentStation: 1 + Math.floor(task.id.slice(1) / 2) }));
      const problem = seed % 2 ? alone({ ...drawn, tasks }) : { ...drawn, tasks };
      const costWith = (maxMoves) => bestUnderRules({ ...problem, maxMoves }).cost;
      const line = await today(problem);
      const cost = line.faults.length > 0 ? Infinity : line.cost;
      if (line.notes && problem.maxWorkersPerStation > 1)
        expect(cost, `seed ${seed}`).toBeGreaterThanOrEqual(costWith(0));
      else expect(cost, `seed ${seed}`).toBe(costWith(0));
      if (problem.maxWorkersPerStation > 1) continue;
      const plan = await solve(problem, { ...toTheEnd, minimize: "moves" });
      const moves = plan.today?.moves.length;
      expect(plan.cost ?? Infinity, `seed ${seed}`).toBe(costWith(moves));
      if (moves > 0) expect(costWith(moves - 1), `seed ${seed}`).toBe(Infinity);
    }
  }, 1e6);

  it("larger problems that are known to have a plan get one, which serves as a start and evaluates to itself", async () => {
    const others = FIELDS.filter((field) => !WAYS.includes(field));
    for (const seed of seeds(CASES / 18)) {
      const line = planted(seed, 22 + (seed % 16), mixOf(seed, BUDGETS, others), { slack: 0.25 });
      await expectReusable(line.problem, await expectPlanFor(line, seed), seed);
    }
  }, 1e6);
});

it("sweeps through cycles that one model's task does not fit", async () => {
  const models = [
    { id: "a", share: 3 },
    { id: "b", share: 1 },
  ];
  const tasks = [
    { id: "1", time: 4, modelTimes: { b: 12 } },
    { id: "2", time: 4 },
  ];
  const steps = await sweep({ models, maxOverload: 0.5, tasks }, [7, 8, 11], toTheEnd);
  expect(steps.map(({ cost }) => cost)).toEqual([undefined, 2, 1]);
  expect(steps[0].reason).toContain('takes 12 in model "b", which with the overload allowed calls for 8');
});

describe("with two models and two workers a station", () => {
  const models = [
    { id: "a", share: 1 },
    { id: "b", share: 1 },
  ];
  const tasks = [
    [4, 4],
    [8, 0],
    [2, 7],
  ].map(([time, b], at) => ({ id: `t${at}`, time, modelTimes: { b }, currentStation: 1 }));

  it("today's station fits where two tasks overlap in one model's best schedule", async () => {
    expect((await today({ cycleTime: 10, maxWorkersPerStation: 2, models, tasks })).faults).toEqual([]);
  });

  it("one worker available gets a line at once", async () => {
    const plan = await solve(
      {
        workersAvailable: 1,
        maxWorkersPerStation: 2,
        models,
        tasks: tasks.map((task) => ({ ...task, currentStation: undefined })),
      },
      { iterations: 0, threads: 1, minimize: "cycle-time" },
    );
    expect(plan.cycleTime).toBe(14);
  });
});

it("the shortest cycle leaves no task of time 0 where a start plan had parked it", async () => {
  const problem = {
    cycleTime: 10,
    maxStations: 1,
    safetyFactor: 1,
    tasks: [
      { id: "a", time: 2, stdDev: 1 },
      { id: "b", time: 0 },
    ],
  };
  const start = {
    stations: [
      {
        workers: [
          {
            tasks: [
              { id: "a", start: 0, end: 2 },
              { id: "b", start: 9, end: 9 },
            ],
          },
        ],
      },
    ],
  };
  expect((await solve(problem, { ...briefly, minimize: "cycle-time", start })).cycleTime).toBe(3);
});

it("a start plan may list a task of time 0 after its successor", async () => {
  const after = (...predecessors) => ({ predecessors });
  const tasks = [
    [1],
    [1, after("0")],
    [6, after("1")],
    [0, after("1")],
    [0],
    [4, after("3", "4")],
    [6, after("4")],
    [2, after("5")],
  ];
  const problem = {
    maxStations: 1,
    maxWorkersPerStation: 2,
    workerCost: 10,
    maxOverload: 0.25,
    models: [1, 2].map((share) => ({ id: `m${share}`, share })),
    tasks: tasks.map(([time, arcs], id) => ({ id: `${id}`, time, ...arcs })),
  };
  const { cycleTime } = await solve(problem, { minimize: "cycle-time", iterations: 6, threads: 1 });
  expect(cycleTime).toBe(12);
});
