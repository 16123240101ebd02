import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkPlan } from "../../src/model/check/check.js";
import type { PlanStation } from "../../src/model/plan.js";
import type { Problem } from "../../src/model/problem/problem.js";
import { asLines, refusalOf } from "./faults.js";

type Entry = [id: string, start: number, end: number];

function station(resources: Record<string, number>, ...workers: Entry[][]): PlanStation {
  return {
    resources,
    workers: workers.map((list) => ({ tasks: list.map(([id, start, end]) => ({ id, start, end })) })),
  };
}

const problem: Problem = {
  cycleTime: 0.3,
  maxWorkersPerStation: 2,
  stationCost: 0.1,
  workerCost: 0.2,
  resources: [{ id: "A", cost: 5 }],
  tasks: [
    { id: "a", time: 0.1, resources: ["A", "A"] },
    { id: "b", time: 0.2, resources: ["A"] },
    { id: "z", time: 0, resources: ["A"], predecessors: ["a", "a"] },
  ],
};
const a: Entry = ["a", 0, 0.1];
const b: Entry = ["b", 0.1, 0.1 + 0.2];
const z: Entry = ["z", 0.2, 0.2];
const stations = [station({ A: 1 }, [a, b, z])];

function faultsIn(plan: object): string[] {
  return asLines(checkPlan(problem, plan).faults);
}

describe("rules", () => {
  test("decimals are exact, and a task of no time conflicts with nothing", () => {
    expect(checkPlan(problem, { stations })).toEqual({ valid: true, cost: 5.3, faults: [] });
  });

  test("idle stations, workers and units are allowed and paid for", () => {
    const plan = { stations: [{ workers: [] }, station({ A: 2 }, [a, b, z], [])] };
    expect(checkPlan(problem, plan)).toEqual({ valid: true, cost: 10.6, faults: [] });
  });

  test.each<[string, PlanStation[]]>([
    ['task "b": is missing', [station({ A: 1 }, [a, z])]],
    ["is placed twice", [station({ A: 1 }, [a, b, z, z])]],
    ['task "x": is not a task', [station({ A: 1 }, [a, b, z, ["x", 0, 0]])]],
    ["before the cycle begins", [station({ A: 1 }, [["a", -0.1, 0], b, z])]],
    ["after the cycle time", [station({ A: 1 }, [a, ["b", 0.100001, 0.300001], z])]],
    ["but takes 0.2", [station({ A: 1 }, [a, ["b", 0.1, 0.299999], z])]],
    ['before its predecessor "a" ends', [station({ A: 1 }, [a, b], [["z", 0, 0]])]],
    ["which is at station 2", [station({ A: 1 }, [b, z]), station({ A: 1 }, [a])]],
    ["has 3 workers", [station({ A: 1 }, [a], [b], [z])]],
    ["overlaps the same worker's task", [station({ A: 2 }, [a, ["b", 0, 0.2], z])]],
    ['needs 2 units of resource "A" at time 0,', [station({ A: 1 }, [a, z], [["b", 0, 0.2]])]],
    ["station 2: needs 1 unit", [station({ A: 1 }, [a, b]), station({}, [z])]],
    ['unknown resource "B"', [station({ A: 1, B: 1 }, [a, b, z])]],
  ])("finds only: %s", (expected, stations) => {
    expect(faultsIn({ stations })).toEqual([expect.stringContaining(expected)]);
  });

  test("resource ids that objects inherit are ids like any other", () => {
    const ids = ["__proto__", "constructor"];
    const odd = {
      cycleTime: 1,
      resources: ids.map((id) => ({ id, cost: 2 })),
      tasks: [{ id: "a", time: 0.1, resources: ids }],
    };
    const withUnits = (units: number): object => ({
      stations: [station(Object.fromEntries(ids.map((id) => [id, id === "__proto__" ? units : 1])), [a])],
    });
    expect(checkPlan(odd, withUnits(1))).toEqual({ valid: true, cost: 5, faults: [] });
    expect(checkPlan(odd, withUnits(1.5)).valid).toBe(false);
    expect(checkPlan(odd, { stations: [station({}, [a])] }).faults).toHaveLength(2);
  });

  test("overlaps and units agree with a count at every instant", () => {
    const entries = fc.array(fc.record({ start: fc.nat(6), time: fc.nat(3), worker: fc.nat(3) }), {
      minLength: 1,
      maxLength: 5,
    });
    fc.assert(
      fc.property(entries, fc.nat(3), (drawn, units) => {
        const placed = drawn.map((entry, i) => ({ ...entry, id: `${i}` }));
        const tasks = placed.map(({ id, time }) => ({ id, time, resources: ["A"] }));
        const workers = [0, 1, 2, 3].map((worker) =>
          placed.filter((x) => x.worker === worker).map((x): Entry => [x.id, x.start, x.start + x.time]),
        );
        const instants = Array.from({ length: 9 }, (_, t) =>
          placed.filter((x) => x.start <= t && t < x.start + x.time),
        );
        const fits = instants.every(
          (now) => now.length <= units && new Set(now.map((x) => x.worker)).size === now.length,
        );
        const line = { cycleTime: 9, maxWorkersPerStation: 4, resources: [{ id: "A" }], tasks };
        expect(checkPlan(line, { stations: [station({ A: units }, ...workers)] }).valid).toBe(fits && units > 0);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe("claims", () => {
  const plan = { status: "feasible", cycleTime: 0.3, cost: 5.3, lowerBound: 2.65, gap: 0.5, stations };

  test("true ones pass, with any stats", () => {
    expect(faultsIn({ ...plan, stats: { seconds: 1, states: 7 } })).toEqual([]);
    expect(faultsIn({ ...plan, status: "optimal", lowerBound: 5.3, gap: 0 })).toEqual([]);
  });

  test.each<[string, object]>([
    ["cycleTime", { cycleTime: 0.4 }],
    ["cost", { cost: 5.300001 }],
    ["gap", { gap: 0.4 }],
    ["lowerBound", { lowerBound: 6, gap: undefined }],
    ["status", { status: "optimal" }],
    ["status", { status: "optimal", lowerBound: undefined }],
    ["status", { lowerBound: 5.3, gap: 0 }],
  ])("a false %s is a fault", (place, change) => {
    expect(checkPlan(problem, { ...plan, ...change }).faults).toMatchObject([{ place, path: [place] }]);
  });
});

describe("bad input", () => {
  test.each<[unknown, string]>([
    [null, "plan: must be an object"],
    [{}, "stations: is missing"],
    [{ status: "infeasible", reason: "too few stations" }, "there is no line in this plan"],
    [{ stations, cots: 1 }, 'did you mean "cost"?'],
    [{ stations: [station({ A: -1 })] }, "stations[0].resources.A: is -1"],
    [
      { stations: [{ workers: [{ tasks: [{ id: "a", start: 0 }] }] }] },
      "stations[0].workers[0].tasks[0].end: is missing",
    ],
  ])("a malformed plan throws (%#)", async (plan, expected) => {
    expect(await refusalOf(() => checkPlan(problem, plan))).toContain(expected);
  });

  test("a faulty problem throws", async () => {
    expect(await refusalOf(() => checkPlan({ ...problem, cycleTime: 0.1 }, { stations }))).toContain("longer than");
  });
});
