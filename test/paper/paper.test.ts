import { describe, expect, it } from "vitest";
import { checkPlan, solve } from "../../dist/index.js";
import { Random } from "../../src/model/basics/random.js";
import { compile } from "../../src/model/instance/compile.js";
import { anneal, sequenceOf } from "../../src/paper/annealing.js";
import { loadHighs, solveMilp } from "../../src/paper/highs.js";
import { candidateSet, LineBuilder } from "../../src/paper/line-builder.js";
import { paperBound } from "../../src/paper/method.js";
import { solveStation, StationModel } from "../../src/paper/station-model.js";
import { cheapestLine, leanOutfits } from "../support/exhaustive.js";
import { CASES, randomProblem, seeds } from "../support/tiny.js";

const task = (id, time, ...predecessors) => ({ id: `${id}`, time, predecessors: predecessors.map(String) });

it("gives Table 1's sequence for Table 1's keys", () => {
  const keys = [0.12, 0.75, 0.86, 0.89, 0.65, 0.56, 0.97, 0.88, 0.42, 0.06, 0.27, 0.33, 0.32];
  const before = [[], [], [], [1], [2], [3], [4], [5], [7], [6, 8], [7], [9], [10, 11, 12]];
  const { instance, tasks } = compile({ cycleTime: 1, tasks: before.map((list, i) => task(i + 1, 1, ...list)) });
  const sequence = sequenceOf(
    instance,
    tasks.map(({ id }) => keys[id - 1]),
  );
  expect(sequence.map((number) => tasks[number].id).join(" ")).toBe("3 2 5 8 6 1 4 7 9 12 11 10 13");
});

it("ends a candidate set where its critical path would pass the cycle", () => {
  const { instance } = compile({
    cycleTime: 7,
    tasks: [task("a", 4), task("b", 7), task("c", 3, "a"), task("d", 1, "c")],
  });
  expect(candidateSet(instance, [0, 1, 2, 3], 0)).toEqual([0, 1, 2]);
  expect(candidateSet(instance, [0, 1, 2, 3], 1)).toEqual([1, 2, 3]);
});

describe("the station model", () => {
  const cheapestStation = (problem) => Math.min(...leanOutfits(problem, problem.tasks).map(({ cost }) => cost));
  const small = (seed) => ({ ...randomProblem(seed, { least: 2, most: 5 }), maxWorkersPerStation: 2 + (seed % 2) });

  it("has the objective and the feasibility of exhaustive scheduling", async () => {
    const highs = await loadHighs();
    let infeasible = 0;
    for (const seed of seeds(CASES / 2)) {
      const problem = small(seed);
      const { instance, costs } = compile(problem);
      const { milp } = new StationModel(instance, [...problem.tasks.keys()]);
      const objective = solveMilp(highs, milp, 60)?.reduce((sum, value, i) => sum + value * milp.cost[i], 0);
      const cost = objective === undefined ? Infinity : costs.toDecimal(instance.stationCost + Math.round(objective));
      expect(cost, `seed ${seed}`).toBe(cheapestStation(problem));
      if (cost === Infinity) infeasible++;
    }
    expect(infeasible).toBeGreaterThan(CASES / 40);
  });

  it("gives exact schedules for times of six places", async () => {
    for (const seed of seeds(CASES / 9)) {
      const problem = small(seed);
      const tasks = problem.tasks.map((t, i) => ({ ...t, time: t.time && t.time - (i + 1) / 1e6 }));
      const { instance, costs } = compile({ ...problem, tasks });
      const station = await solveStation(instance, [...tasks.keys()], 60);
      expect(station ? costs.toDecimal(station.cost) : Infinity, `seed ${seed}`).toBe(cheapestStation(problem));
    }
  });
});

describe("cutting a sequence into stations", () => {
  const { instance } = compile({ cycleTime: 5, tasks: [task("a", 2), task("b", 3), task("c", 4)] });
  const run = async (skipOverfull, ...sequences) => {
    const asked = [];
    const solveModel = (tasks) => asked.push(tasks.join("")) && solveStation(instance, tasks, 60);
    const builder = new LineBuilder(instance, solveModel, skipOverfull);
    for (const sequence of sequences)
      for await (const station of builder.stations(sequence)) expect(station.cost).toBe(1);
    return { asked, solved: builder.modelsSolved, repeated: builder.modelsRepeated };
  };

  it("drops the last task of an infeasible set, and remembers sets in any order", async () => {
    expect(await run(false, [0, 1, 2], [1, 0, 2])).toEqual({ asked: ["012", "01", "2"], solved: 3, repeated: 3 });
  });

  it("can refuse an overfull set without a model", async () => {
    expect(await run(true, [0, 1, 2])).toEqual({ asked: ["01", "2"], solved: 2, repeated: 0 });
  });
});

it("swaps two keys, and keeps a worse neighbour only while it is hot", () => {
  const annealing = anneal(50, { temperature: 1e12, cooling: 0, neighbours: 1 }, new Random(1));
  const changes = (a, b) => a.filter((key, i) => key !== b[i]).length;
  const [first, hot, cold, next] = [0, 10, 20, 30].map((cost) => annealing.next(cost).value);
  expect([changes(first, hot), changes(hot, cold), changes(hot, next)]).toEqual([2, 2, 2]);
  expect(next.toSorted()).toEqual(first.toSorted());
});

it("computes the paper's bound, which is never above the optimum", () => {
  const boundOf = (problem) => compile(problem).costs.toDecimal(paperBound(compile(problem)));
  const tasks = seeds(5).map((id) => ({ ...task(id, 6), resources: id < 3 ? ["A"] : [] }));
  const resources = [{ id: "A", cost: 7 }];
  expect(boundOf({ cycleTime: 10, maxWorkersPerStation: 2, stationCost: 100, resources, tasks })).toBe(214);
  for (const problem of seeds(100).map((seed) => randomProblem(seed))) {
    expect(boundOf(problem)).toBeLessThanOrEqual(cheapestLine(problem));
  }
});

describe("solve with the published method", () => {
  const problem = {
    cycleTime: 10,
    maxWorkersPerStation: 2,
    tasks: seeds(5)
      .map((id) => task(id, 6))
      .concat(task(6, 9, 1)),
  };

  it("gives valid plans and Table 2's counts, and repeats", async () => {
    const options = { method: "paper", iterations: 12, paper: { temperature: 5, asPublished: true } };
    const [plan, again] = [await solve(problem, options), await solve(problem, options)];
    expect(checkPlan(problem, plan).faults).toEqual([]);
    expect(plan.stats.iterations).toBe(12);
    expect(Math.min(plan.stats.modelsSolved, plan.stats.modelsRepeated)).toBeGreaterThan(0);
    expect(again.stations).toEqual(plan.stations);
  });

  it("stops inside a model when aborted, and says that the line is not its own", async () => {
    const tasks = seeds(60).map((id) => ({ ...task(id, 11 + id), resources: ["A"] }));
    const hard = { cycleTime: 700, maxWorkersPerStation: 3, resources: [{ id: "A", cost: 5 }], tasks };
    const controller = new AbortController();
    let calls = 0;
    const onProgress = () => ++calls === 5 && controller.abort();
    const options = { method: "paper", timeLimit: Infinity, paper: { asPublished: true, modelTimeLimit: 1e5 } };
    const plan = await solve(hard, { ...options, signal: controller.signal, onProgress });
    expect(checkPlan(hard, plan).valid).toBe(true);
    expect(plan.notes[0]).toMatch(/did not complete its first line/);
  });

  it("refuses its settings for the other method", async () => {
    await expect(solve(problem, { paper: { cooling: 0.5 } })).rejects.toThrow(/needs the method "paper"/);
  });
});
