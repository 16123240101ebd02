import { describe, expect, it } from "vitest";
import { Meter } from "../../src/model/basics/meter.js";
import { compile } from "../../src/model/instance/compile.js";
import { tightened } from "../../src/model/instance/tighten.js";
import { viewOf } from "../../src/model/station/view.js";
import { fewestUnits, staticBound, stationsByChain } from "../../src/proof/bounds.js";
import { Ladder } from "../../src/proof/ladder.js";
import { byCopies, byPresence, bySlices, byThreshold, byWork } from "../../src/proof/measures.js";
import { Splits } from "../../src/proof/splits.js";
import { bestUnderRules, cheapestLine } from "../support/exhaustive.js";
import { CASES, dice, randomProblem, seeds } from "../support/tiny.js";

const problems = seeds(CASES).map((seed) => randomProblem(seed));
const boundOf = (problem) => compile(problem).costs.toDecimal(staticBound(compile(problem).instance));
const tasksOf = (...times) => times.map((time, i) => ({ id: `${i}`, time }));
const free = (problem) => ({
  ...problem,
  stationCost: 0,
  workerCost: 0,
  resources: problem.resources.map(({ id }) => ({ id })),
});

describe("a packing measure", () => {
  /** The greatest weight that fits one cycle, by the knapsack recursion. */
  const heaviest = ({ weigh }, cycle) => {
    const best = [0];
    for (let room = 1; room <= cycle; room++)
      best[room] = Math.max(...seeds(room).map((time) => weigh(time) + best[room - time]));
    return best[cycle];
  };

  it("never weighs a unit's work above its capacity", () => {
    for (const cycle of seeds(60)) {
      const slices = seeds(8).map((k) => bySlices(0, cycle, k));
      const thresholds = seeds(Math.floor(cycle / 2)).map((threshold) => byThreshold(0, cycle, threshold));
      for (const measure of [byWork(0, cycle), ...slices, ...thresholds]) {
        expect(heaviest(measure, cycle)).toBeLessThanOrEqual(measure.capacity);
        expect(measure.weigh(0)).toBe(0);
      }
    }
  });

  it("for copies never weighs a span's work above the capacity of as many units", () => {
    for (const cycle of seeds(12)) {
      for (const most of seeds(5)) {
        for (const copies of seeds(most))
          expect(heaviest(byCopies(0, cycle, most), copies * cycle)).toBeLessThanOrEqual(copies);
      }
    }
  });

  it.each([
    ["halves", bySlices(0, 100, 1), [51, 52, 53], 3],
    ["thirds", bySlices(0, 100, 2), [34, 35, 36, 37, 38], 3],
    ["a threshold", byThreshold(0, 100, 21), [80, 81, 21], 3],
    ["presence", byPresence(0, 2), [0, 0], 1],
  ])("by %s sees what work alone does not", (_, measure, times, units) => {
    const { instance } = compile({ cycleTime: 100, tasks: tasksOf(...times) });
    const [packing, work] = [measure, byWork(0, 100)].map((way) => ({ ...way, sizes: instance.time }));
    expect(fewestUnits(instance, [packing, work])).toEqual([units]);
    expect(fewestUnits(instance, [work])).toEqual([units - 1]);
  });
});

describe("the chain bound", () => {
  it("is never above the fewest stations", () => {
    for (const problem of problems) {
      expect(stationsByChain(compile(problem).instance)).toBeLessThanOrEqual(
        cheapestLine({ ...free(problem), stationCost: 1 }),
      );
    }
  });

  it("knows that a task cannot straddle two stations", () => {
    const tasks = tasksOf(6, 7, 6).map((task, i) => ({ ...task, predecessors: i > 0 ? [`${i - 1}`] : [] }));
    expect(stationsByChain(compile({ cycleTime: 10, maxWorkersPerStation: 3, tasks }).instance)).toBe(3);
  });
});

it("has a static bound that is never above the optimum, for any one kind of cost or all", () => {
  for (const problem of problems) {
    for (const priced of [
      problem,
      { ...free(problem), workerCost: 1 },
      { ...free(problem), resources: problem.resources },
    ]) {
      expect(boundOf(priced)).toBeLessThanOrEqual(cheapestLine(priced));
    }
  }
});

describe("spans", () => {
  /** The bound that the exact search starts from, before it has decided anything. */
  const firstBound = (problem, reversed = false) => {
    const { instance, costs } = compile(problem);
    const ladder = new Ladder(viewOf(instance, reversed));
    const splits = new Splits(ladder, 1, new Meter());
    splits.open(
      0,
      ladder.setOf(() => true),
    );
    return costs.toDecimal(splits.bound(0).cost);
  };
  const resources = [{ id: "A", cost: 100 }];
  const ends = (middle) => [
    { id: "first", time: 1, resources: ["A"] },
    ...middle.map((task) => ({ ...task, predecessors: ["first"] })),
    { id: "last", time: 1, resources: ["A"], predecessors: middle.map(({ id }) => id) },
  ];

  it.each([
    ["a chain", tasksOf(9), 202],
    ["work", tasksOf(5, 5, 5, 4), 202],
    ["nothing", tasksOf(5, 5, 5, 3), 101],
  ])("count a unit for each of two short tasks that %s keeps apart", (_, middle, bound) => {
    expect(firstBound({ cycleTime: 10, maxWorkersPerStation: 2, resources, tasks: ends(middle) })).toBe(bound);
  });

  it("never lift the bound above the optimum", () => {
    for (const problem of problems) {
      expect(Math.max(firstBound(problem), firstBound(problem, true))).toBeLessThanOrEqual(cheapestLine(problem));
    }
  });
});

describe("station ranges", () => {
  const rangedBound = (problem) => {
    const { instance, costs } = compile(problem);
    return costs.toDecimal(staticBound(tightened(instance)));
  };
  const within = (range, ...times) => times.map((time, i) => ({ id: JSON.stringify([range, i]), time, ...range }));

  it("put late work after the stations that it must wait for", () => {
    const tasks = within({ earliestStation: 5 }, 6, 6, 6);
    expect(rangedBound({ cycleTime: 10, tasks })).toBe(7);
    expect(rangedBound({ cycleTime: 10, tasks, maxStations: 6 })).toBe(Infinity);
  });

  it("keep early and late work from sharing a unit", () => {
    const tasks = [...within({ latestStation: 2 }, 1), ...within({ earliestStation: 3 }, 1)];
    const resources = [{ id: "A", cost: 100 }];
    expect(rangedBound({ cycleTime: 10, resources, tasks: tasks.map((task) => ({ ...task, resources: ["A"] })) })).toBe(
      203,
    );
  });

  it("refute a stretch in the middle that is overfull", () => {
    expect(rangedBound({ cycleTime: 10, tasks: within({ earliestStation: 3, latestStation: 4 }, 6, 6, 6) })).toBe(
      Infinity,
    );
  });

  it("never lift the bound above the optimum", () => {
    for (const seed of seeds(CASES)) {
      const [problem, roll] = [randomProblem(seed, { most: 5 }), dice(seed + 9e6)];
      const tasks = problem.tasks.map((task) => {
        const earliestStation = roll(0, 1) ? 1 : roll(1, 3);
        return { ...task, earliestStation, latestStation: roll(0, 1) ? undefined : earliestStation + roll(0, 2) };
      });
      const ranged = { ...problem, tasks };
      expect(rangedBound(ranged), `seed ${seed}`).toBeLessThanOrEqual(bestUnderRules(ranged).cost);
    }
  });
});
