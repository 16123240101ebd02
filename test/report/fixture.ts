import type { Plan } from "../../src/model/plan.js";
import type { Problem } from "../../src/model/problem/problem.js";

/** Its times and costs are ones that floating point adds up wrongly. */
export const PROBLEM: Problem = {
  name: "door line",
  timeUnit: "min",
  cycleTime: 0.3,
  maxWorkersPerStation: 2,
  stationCost: 0.1,
  workerCost: 0.1,
  resources: [
    { id: "A", name: "nutrunner", cost: 0.7 },
    { id: "constructor", name: "never bought", cost: 5 },
  ],
  tasks: [
    { id: "1", name: "fit hinge", time: 0.1, resources: ["A"] },
    { id: "2", time: 0.2, predecessors: ["1"] },
    { id: "3", name: "fit lock", time: 0.2, resources: ["A"] },
    { id: "4", time: 0.1, predecessors: ["3"], resources: ["A"] },
  ],
};

export const PLAN: Plan = {
  version: 1,
  status: "feasible",
  cycleTime: 0.3,
  cost: 1.9,
  lowerBound: 1.8,
  gap: 0.1 / 1.9,
  stations: [
    {
      resources: { A: 1 },
      workers: [
        {
          tasks: [
            { id: "2", start: 0.1, end: 0.3 },
            { id: "1", start: 0, end: 0.1 },
          ],
        },
        { tasks: [{ id: "3", start: 0.1, end: 0.3 }] },
      ],
    },
    { resources: { A: 1 }, workers: [{ tasks: [{ id: "4", start: 0, end: 0.1 }] }] },
  ],
  stats: { seconds: 1.234 },
};
