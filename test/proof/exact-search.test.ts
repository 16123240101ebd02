import { describe, expect, it } from "vitest";
import { compile } from "../../src/model/instance/compile.js";
import { lineCost } from "../../src/model/station/line.js";
import { tightened } from "../../src/model/instance/tighten.js";
import { staticBound } from "../../src/proof/bounds.js";
import { valueOf } from "../../src/search/rules/violations.js";
import { viewOf } from "../../src/model/station/view.js";
import { ExactSearch } from "../../src/proof/exact-search.js";
import { Ladder } from "../../src/proof/ladder.js";
import { prove } from "../../src/proof/prover.js";
import { Incumbent } from "../../src/search/incumbent.js";
import { complete, Meter } from "../../src/model/basics/meter.js";
import { quickLine } from "../../src/search/line/redesigner.js";
import { bestUnderRules, cheapestLine } from "../support/exhaustive.js";
import { CASES, randomCopiedProblem, randomProblem, randomRuledProblem, seeds } from "../support/tiny.js";

const classic = (seed) => {
  const { cycleTime, tasks } = randomProblem(seed, { least: 7, most: 9 });
  return { cycleTime, tasks: tasks.map((task) => ({ ...task, resources: [] })) };
};

describe.each([
  ["any", (seed) => randomProblem(seed, { least: 3, most: 8 })],
  ["the classic", classic],
])("on %s tiny problem, with no help from the heuristic", (_, make) => {
  it("never refutes the optimum on any rung, and finds it on the top one", () => {
    for (const seed of seeds(CASES)) {
      const { instance, costs } = compile(make(seed));
      const optimum = costs.toWhole(cheapestLine(make(seed)));
      const everyRung = seeds(instance.size).filter((count) => seed % 3 > 0 || count === instance.size);
      const ladder = new Ladder(viewOf(instance, seed % 2 === 0), everyRung);
      const search = new ExactSearch(ladder, 2 ** 20, new Meter());
      let bound = 0;
      for (const rung of everyRung.keys()) {
        for (let value; (value = complete(search.test(rung, bound))) > bound;) bound = value;
        expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      }
      expect([bound, lineCost(search.line)], `seed ${seed}`).toEqual([optimum, optimum]);
    }
  });
});

it("remembers no value above the true cost of its set, on any rung", () => {
  let checked = 0;
  for (const seed of seeds(CASES / 2)) {
    const problem = randomProblem(seed, { least: 4, most: 7 });
    const { instance, costs, tasks } = compile(problem);
    const ladder = new Ladder(viewOf(instance, seed % 2 === 0), seeds(instance.size));
    const search = new ExactSearch(ladder, 2 ** 20, new Meter());
    let bound = 0;
    for (const rung of ladder.rungs.keys()) {
      for (let value; (value = complete(search.test(rung, bound))) > bound;) bound = value;
    }
    // A key holds only the rung's tasks. It stands for those and all that must come after them, seen from its end.
    for (const table of search["tables"]) {
      for (let key = 1; key < 1 << instance.size; key++) {
        const entry = table.find(Int32Array.of(key));
        if (entry < 0) continue;
        const set = seeds(instance.size).reduce(
          (all, rank) => (key & (1 << (rank - 1)) ? all | ladder.noEarlier[rank - 1] : all),
          key,
        );
        const left = tasks.filter((_, task) => ladder.setOf((own) => ladder.view.origin[own] === task)[0] & set);
        const isLeft = (id) => left.some((task) => task.id === id);
        const rest = left.map((task) => ({ ...task, predecessors: task.predecessors.filter(isLeft) }));
        expect(table.values[2 * entry], `seed ${seed}`).toBeLessThanOrEqual(
          costs.toWhole(cheapestLine({ ...problem, tasks: rest })),
        );
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(CASES);
});

it("is exact under any mix of rules, with no help from the heuristic", () => {
  for (const seed of seeds(CASES)) {
    const problem = randomRuledProblem(seed);
    const { cost, moves } = bestUnderRules(problem);
    const { instance, costs } = compile(problem);
    const optimum = costs.toWhole(cost) + moves;
    const view = viewOf(seed % 2 ? tightened(instance) : instance, seed % 3 === 0 && !instance.rules?.namesStations);
    const ladder = new Ladder(view, seeds(instance.size));
    const search = new ExactSearch(ladder, 2 ** 20, new Meter());
    let bound = 0;
    for (const rung of ladder.rungs.keys()) {
      for (let value; bound < Infinity && (value = complete(search.test(rung, bound))) > bound;) bound = value;
    }
    expect(bound, `seed ${seed}`).toBe(optimum);
    expect(staticBound(tightened(instance)), `seed ${seed}`).toBeLessThanOrEqual(optimum);
    if (optimum < Infinity) expect(valueOf(view, search.line), `seed ${seed}`).toBe(optimum);
  }
});

it("is exact with copies and limits on workers", () => {
  for (const seed of seeds(CASES)) {
    const problem = randomCopiedProblem(seed + 1e5);
    const { cost, moves, copied } = bestUnderRules(problem);
    const { instance, costs } = compile(problem);
    const optimum = cost < Infinity ? costs.toWhole(cost) + moves * (instance.rules?.moveCost ?? 0) + copied : cost;
    expect(staticBound(tightened(instance)), `seed ${seed}`).toBeLessThanOrEqual(optimum);
    if (staticBound(instance) === Infinity) continue;
    const view = viewOf(seed % 2 ? tightened(instance) : instance, seed % 3 === 0 && !instance.rules?.namesStations);
    const ladder = new Ladder(view, seeds(instance.size));
    const search = new ExactSearch(ladder, 2 ** 20, new Meter());
    let bound = 0;
    for (const rung of ladder.rungs.keys()) {
      for (let value; bound < Infinity && (value = complete(search.test(rung, bound))) > bound;) bound = value;
    }
    expect(bound, `seed ${seed}`).toBe(optimum);
    if (optimum < Infinity) expect(valueOf(view, search.line), `seed ${seed}`).toBe(optimum);
  }
}, 1e6);

describe("a proof", () => {
  const proved = (problem, reversed, bytes) => {
    const { instance } = compile(problem);
    const best = new Incumbent(instance, 0);
    best.offer(quickLine(instance));
    complete(prove(best, reversed, new Meter(), bytes));
    return best;
  };

  it("reaches the same optimum from both ends of larger lines", () => {
    for (const problem of seeds(CASES / 5).map((seed) => randomProblem(seed, { least: 10, most: 15 }))) {
      const [forward, backward] = [proved(problem, false), proved(problem, true)];
      expect([forward.bound, backward.bound, backward.value]).toEqual([forward.value, forward.value, forward.value]);
    }
  });

  it("gives up with a valid bound when its table is full", () => {
    const problems = seeds(40).map((seed) => randomProblem(seed, { least: 12, most: 14 }));
    const pairs = problems.map((problem) => [proved(problem, false, 1000), proved(problem, false)]);
    for (const [cramped, roomy] of pairs) expect(cramped.bound).toBeLessThanOrEqual(roomy.value);
    expect(pairs.some(([cramped]) => !cramped.proved && cramped.bound > 0)).toBe(true);
  });
});
