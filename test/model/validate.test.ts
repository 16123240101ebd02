import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/model/input-error.js";
import { findLoops } from "../../src/model/problem/loops.js";
import type { Task } from "../../src/model/problem/problem.js";
import { validateProblem, validateUnpacedProblem } from "../../src/model/problem/validate.js";
import { faultsOf, refusalOf } from "./faults.js";

const task = { id: "a", time: 1 };
const problem = { cycleTime: 10, tasks: [task] };

function chain(length: number, time = 1): Task[] {
  return Array.from({ length }, (_, i) => ({ id: `${i}`, time, predecessors: i + 1 < length ? [`${i + 1}`] : [] }));
}

describe("a sound problem", () => {
  test("comes back as a rounded copy", () => {
    const input = { $schema: "problem.schema.json", cycleTime: 0.3, tasks: [{ id: "a", time: 0.1 + 0.2 }] };
    const before = structuredClone(input);
    expect(validateProblem(input)).toStrictEqual({ cycleTime: 0.3, tasks: [{ id: "a", time: 0.3 }] });
    expect(input).toStrictEqual(before);
  });

  test("may use any string as an id, and repeat one in a list", () => {
    const input = {
      cycleTime: 1,
      resources: [{ id: "__proto__" }],
      tasks: [
        { id: "constructor", time: 0, predecessors: ["__proto__", "", ""] },
        { id: "__proto__", time: 1, resources: ["__proto__", "__proto__"] },
        { id: "", time: 1 },
      ],
    };
    expect(validateProblem(input)).toEqual(input);
  });

  test("may have every rule", () => {
    const ruled = { ...task, zone: "left", earliestStation: 1, latestStation: 2, currentStation: 2 };
    const rules = { together: [["a"]], apart: [["a", "b"]], maxStations: 2, maxMoves: 0 };
    const input = {
      ...problem,
      ...rules,
      resources: [{ id: "A", available: 0 }],
      tasks: [ruled, { id: "b", time: 1 }],
    };
    expect(validateProblem(input)).toEqual(input);
  });

  test("may lack a cycle time, for a question that finds one", () => {
    expect(validateUnpacedProblem({ tasks: [task] })).toEqual({ tasks: [task] });
  });

  test("may be one chain of 20,000 tasks", () => {
    expect(validateProblem({ cycleTime: 1, tasks: chain(20_000) }).tasks).toHaveLength(20_000);
  });
});

describe("a faulty problem", () => {
  test("has its faults of shape and of meaning listed together", async () => {
    const faults = await faultsOf(() =>
      validateProblem({
        cycleTime: 10,
        tasks: [
          { id: "3", time: -1, predecessors: ["11"] },
          { id: "5", time: 12, predecessors: ["3"] },
          { id: "11", predecessors: ["5", "x"], resorces: [] },
          { id: "5", time: 1, resources: ["A"] },
        ],
      }),
    );
    expect(faults.map(({ path }) => path?.join("."))).toEqual([
      "tasks.0.time",
      "tasks.2.time",
      "tasks.2.resorces",
      "tasks.3.id",
      "tasks.3.resources.0",
      "tasks.2.predecessors.1",
      "tasks.0.predecessors.0",
      "tasks.1.time",
    ]);
    expect(faults[0].place).toBe('tasks[0].time (task "3")');
    expect(faults[6].message).toContain("3 → 5 → 11 → 3");
  });

  test.each<[object, string]>([
    [{ cycleTime: undefined }, "cycleTime: is missing; give the time"],
    [{ cycleTime: 0 }, "cycleTime: is 0; it must be 0.000001 or more"],
    [{ cycleTime: "10" }, 'must be a number, not the text "10"; write 10'],
    [{ cycleTime: NaN }, "must be a number, not NaN"],
    [{ version: 2 }, "upgrade linewright"],
    [{ version: "1" }, 'version: must be 1, not the text "1"'],
    [{ tasks: [] }, "tasks: is empty"],
    [{ tasks: [null] }, "tasks[0]: must be an object in { }, not null"],
    [{ tasks: [{ id: 7, time: 1 }] }, 'write "7"'],
    [{ tasks: [{ ...task, tiem: 1 }] }, 'did you mean "time"?'],
    [{ tasks: [{ ...task, predecessors: ["a"] }] }, "loop a → a"],
    [{ tasks: [task, { id: "b", time: 1, predecessors: ["A "] }] }, 'unknown task "A "; did you mean "a"?'],
    [{ tasks: [{ ...task, resources: ["constructor"] }] }, 'unknown resource "constructor"'],
    [{ tasks: [11, 14].map((time) => ({ id: `${time}`, time })) }, "takes 11, longer than the cycle time of 10"],
    [{ tasks: [11, 14].map((time) => ({ id: `${time}`, time })) }, "a cycle time of at least 14"],
    [{ resources: [{ id: "A" }, { id: "A" }] }, 'resources[1].id (resource "A"): duplicate id'],
    [{ station_cost: 1 }, 'did you mean "stationCost"?'],
    [{ maxWorkers: 2 }, 'did you mean "maxWorkersPerStation"?'],
    [{ colour: "red" }, "colour: is not a known field; remove it"],
    [{ maxWorkersPerStation: 1.5 }, "must be a whole number"],
    [{ maxWorkersPerStation: 33 }, "the limit is 32"],
    [{ workerCost: 2e9 }, "the limit is 1,000,000,000"],
    [{ maxStations: 0 }, "maxStations: is 0"],
    [{ maxMoves: 1 }, "give the tasks their currentStation"],
    [{ tasks: [{ ...task, zone: 3 }] }, "tasks[0].zone"],
    [{ tasks: [{ ...task, earliestStation: 0 }] }, "tasks[0].earliestStation"],
    [{ tasks: [{ ...task, latestStation: 20_001 }] }, "the limit is 20,000"],
    [{ tasks: [{ ...task, currentStation: 1.5 }] }, "must be a whole number"],
    [{ resources: [{ id: "A", available: -1 }] }, "resources[0].available"],
    [{ together: [["a", "b"]] }, 'unknown task "b"'],
    [{ apart: [["a", "a"]] }, "cannot be apart from itself"],
    [{ tasks: chain(257).map((link) => ({ ...link, zone: link.id })) }, "257 zones"],
    [{ tasks: chain(20_001) }, "20,001 tasks, and the limit is 20,000"],
    [{ tasks: [{ ...task, predecessors: Array(200_001).fill("a") }] }, "the limit is 200,000"],
    [{ resources: Array(257).fill({}) }, "the limit is 256"],
    [{ models: Array(70).fill({}) }, "models: has 70 entries, and the limit is 64"],
    [{ limits: Array(17).fill({}) }, "limits: has 17 entries, and the limit is 16"],
    [{ workerTypes: Array(65).fill({}) }, "workerTypes: has 65 entries, and the limit is 64"],
    [{ tasks: [{ ...task, alternatives: Array(66).fill({}) }] }, "has 66 entries, and the limit is 64"],
    [{ stationNames: Array(20_001).fill("a") }, "has 20,001 entries, and the limit is 20,000"],
    [{ cycleTime: 1e9, tasks: chain(2, 999_999_999.000001) }, "the times are too large"],
    [{ stationCost: 1e9, workerCost: 0.000001, tasks: chain(10) }, "the costs are too large"],
  ])("is refused with place and cure (%#)", async (change, expected) => {
    expect(await refusalOf(() => validateProblem({ ...problem, ...change }))).toContain(expected);
  });

  test("is not faulty for large amounts with a large common divisor", () => {
    expect(() => validateProblem({ cycleTime: 1e9, stationCost: 1e9, tasks: chain(100, 5e8) })).not.toThrow();
  });

  test("has a long loop shortened", async () => {
    const tasks = [...chain(20_000).slice(0, -1), { id: "19999", time: 1, predecessors: ["0"] }];
    expect(await refusalOf(() => validateProblem({ cycleTime: 1, tasks }))).toMatch(
      /0 → 19999 → .*19,951 more.* 1 → 0;/,
    );
  });

  test("has its first faults listed when there are too many for the stack", async () => {
    const tasks = [{ ...task, predecessors: Array(200_000).fill(null) }];
    expect(await refusalOf(() => validateProblem({ cycleTime: 1, tasks }))).toContain("tasks[0].predecessors[0]");
  });

  test("throws nothing but InputError, whatever it holds", () => {
    const any = fc.anything({ maxDepth: 2, withBigInt: true, withSparseArray: true });
    const item = fc.record({ id: any, time: any, predecessors: any, resources: any }, { requiredKeys: [] });
    const list = fc.oneof(any, fc.array(fc.oneof(any, item)));
    const input = fc.oneof(any, fc.record({ version: any, cycleTime: any, tasks: list, resources: list }));
    fc.assert(
      fc.property(input, (value) => {
        expect(() => validateProblem(value)).toThrow(InputError);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test("loops are real, and are found exactly when the tasks cannot be ordered", () => {
  const graphs = fc.array(fc.array(fc.nat(6), { maxLength: 2 }), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(graphs, (predecessors) => {
      const done = new Set<number>();
      for (let round = 0; round < predecessors.length; round++) {
        predecessors.forEach((list, task) => list.every((before) => done.has(before)) && done.add(task));
      }
      const loops = findLoops(predecessors);
      expect(loops.length === 0).toBe(done.size === predecessors.length);
      for (const loop of loops) loop.forEach((task, i) => expect(predecessors[task]).toContain(loop.at(i - 1)));
    }),
    { seed: 1, numRuns: 500 },
  );
});
