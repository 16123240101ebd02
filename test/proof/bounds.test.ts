import { expect, it } from "vitest";
import { compile } from "../../src/model/compile.js";
import { chainBound, workBound } from "../../src/proof/bounds.js";
import { cheapestLine } from "../support/exhaustive.js";
import { CASES, randomProblem, seeds } from "../support/tiny.js";

const valueOf = (bound, problem) => {
  const { instance, costs } = compile(problem);
  return costs.toDecimal(bound(instance));
};

it.each([workBound, chainBound])("%o is never above the optimum", (bound) => {
  for (const problem of seeds(CASES).map((seed) => randomProblem(seed))) {
    expect(valueOf(bound, problem)).toBeLessThanOrEqual(cheapestLine(problem));
  }
});

it("counts the stations that a chain runs through", () => {
  const tasks = [0, 1, 2].map((i) => ({ id: `${i}`, time: 6, predecessors: i > 0 ? [`${i - 1}`] : [] }));
  const problem = { cycleTime: 10, maxWorkersPerStation: 3, stationCost: 100, workerCost: 1, tasks };
  expect([valueOf(workBound, problem), valueOf(chainBound, problem)]).toEqual([103, 303]);
});
