import { expect, test } from "vitest";
import { resultOf, RunRecorder } from "../../../src/cli/study/run-record.js";
import type { Plan } from "../../../src/model/plan.js";
import type { Goal } from "../../../src/solve/options.js";

const KEY = { file: "a.json", seed: 1, options: {} };
const PLAN: Plan = {
  version: 1,
  status: "optimal",
  cycleTime: 30,
  cycleTimeLowerBound: 28,
  cost: 100,
  lowerBound: 100,
  gap: 0,
  movesLowerBound: 0,
  today: { moves: [{ id: "a", from: 1, to: 2 }] },
  stations: [],
  stats: { seconds: 9 },
};

// The plan is "optimal" in cost, which proves nothing about the other goals.
test.each<[Goal, object[], object]>([
  ["cost", [{}, { cost: 120 }, { cost: 100 }, { cost: 100 }], { value: 100, lowerBound: 100, secondsToBest: 2 }],
  ["cost", [{ cost: 120 }], { value: 100, lowerBound: 100, secondsToBest: 9 }],
  [
    "cycle-time",
    [{ cycleTime: 31 }, { cycleTime: 30 }, { cost: 100 }],
    { value: 30, lowerBound: 28, secondsToBest: 1 },
  ],
  ["moves", [{ moves: 1 }, { moves: 1 }, { cost: 100 }], { value: 1, lowerBound: 0, secondsToBest: 0 }],
])("a run for %s is timed to when it first had its final value (%#)", (goal, reports, expected) => {
  const recorder = new RunRecorder(KEY, goal);
  reports.forEach((report, seconds) => recorder.watch({ seconds, lowerBound: 0, iterations: 0, ...report }));
  expect(resultOf(recorder.finish(PLAN), goal)).toEqual({ status: "optimal", seconds: 9, ...expected });
});

test("a run for the shortest cycle says whether that is proved, beside the status of its cost", () => {
  const record = new RunRecorder(KEY, "cycle-time").finish({ ...PLAN, cycleTimeStatus: "feasible" });
  expect(record).toMatchObject({ status: "optimal", cycleTimeStatus: "feasible" });
});
