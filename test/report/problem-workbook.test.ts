import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readSheets } from "../../src/formats/sheets/read-sheets.js";
import { type Problem, readProblem } from "../../src/index.js";
import { problemWorkbook } from "../../src/report/tables/problem-workbook.js";
import { awkwardProblem } from "../support/awkward-text.js";
import { PROBLEM } from "./fixture.js";

const example = (name: string) => readFileSync(new URL(`../../examples/${name}`, import.meta.url));

/** An empty list means the same as none, and so does the only version there is. */
function spelledOut({ resources = [], tasks, ...settings }: Problem) {
  const fullTasks = tasks.map((task) => ({ predecessors: [], resources: [], ...task }));
  return { version: 1, ...settings, resources, tasks: fullTasks };
}

async function expectToReadBack(problem: Problem) {
  expect(spelledOut(await readProblem(await problemWorkbook(problem)))).toEqual(spelledOut(problem));
}

describe("a problem's workbook", () => {
  test("has the settings, the tasks and the resources", async () => {
    const [line, tasks, resources] = await readSheets(await problemWorkbook(PROBLEM));
    expect([line.name, tasks.name, resources.name]).toEqual(["Line", "Tasks", "Resources"]);
    expect(line.rows).toContainEqual(["Cycle time", 0.3]);
    expect(tasks.rows[0]).toEqual([
      "ID",
      "Name",
      "Time",
      "Predecessors",
      "Resources",
      "Zone",
      "Earliest station",
      "Latest station",
      "Current station",
      "Category",
    ]);
    expect(tasks.rows[4].slice(0, 5)).toEqual(["4", null, 0.1, "3", "A"]);
    expect(resources.rows[1].slice(0, 3)).toEqual(["A", "nutrunner", 0.7]);
  });

  test("reads back to the same problem, whatever its ids and names", async () => {
    await fc.assert(fc.asyncProperty(awkwardProblem, expectToReadBack), { seed: 5, numRuns: 150 });
  });

  test("reads back with all its rules", async () => {
    const ruled = awkwardProblem.chain((problem) => {
      const ids = problem.tasks.map(({ id }) => id);
      const station = fc.integer({ min: 1, max: 9 });
      const zone = fc.constantFrom(...ids, "left", "Left", "none", "0", "");
      const rules = fc.record({ zone, earliestStation: station, latestStation: station }, { requiredKeys: [] });
      const lists = fc.array(fc.shuffledSubarray(ids, { minLength: 1 }), { minLength: 1, maxLength: 3 });
      return fc
        .record({
          tasks: fc.tuple(
            ...problem.tasks.map((task) =>
              fc.tuple(rules, station).map(([rule, currentStation]) => ({ ...task, ...rule, currentStation })),
            ),
          ),
          resources: fc.tuple(
            ...(problem.resources ?? []).map((resource) => fc.nat(3).map((available) => ({ ...resource, available }))),
          ),
          together: lists,
          apart: lists,
          maxStations: station,
          maxMoves: fc.nat(3),
        })
        .map((added) => ({ ...problem, ...added }));
    });
    await fc.assert(fc.asyncProperty(ruled, expectToReadBack), { seed: 6, numRuns: 100 });
  });

  test("reads back with models, spreads and limits, whatever they are called", async () => {
    const words = fc.uniqueArray(
      fc.constantFrom("Time", "standard", "1", "s", "Name", "a", "A", "Total", "cost", "x: y", "-"),
      { minLength: 1, maxLength: 4 },
    );
    const ids = fc.oneof(
      words,
      awkwardProblem
        .map(({ tasks }) =>
          tasks
            .slice(0, 4)
            .map(({ id }) => id)
            .filter((id) => id !== "__proto__"),
        )
        .filter(({ length }) => length > 0),
    );
    const budgeted = fc.tuple(ids, ids, fc.nat(7)).map(([models, limits, bits]) => ({
      cycleTime: 50,
      maxOverload: 0.15,
      safetyFactor: 1.645,
      models: models.map((id, at) => ({ id, share: at + 0.5, ...(bits & 1 && { name: limits[0] }) })),
      limits: limits.map((id, at) => ({
        id,
        ...((bits + at) & 2 && { perWorker: 9 }),
        ...((bits + at) & 4 && { perStation: 0.5 }),
      })),
      tasks: [
        { id: "1", time: 4 },
        {
          id: "2",
          time: 0,
          stdDev: 0.25,
          modelTimes: { [models.at(-1)]: bits % 3 },
          amounts: { [limits[0]]: bits / 4 },
        },
      ],
    }));
    await fc.assert(fc.asyncProperty(budgeted, expectToReadBack), { seed: 7, numRuns: Number(process.env.RUNS ?? 60) });
  });

  test("leaves out what the problem leaves out", async () => {
    await expectToReadBack({ cycleTime: 5, tasks: [{ id: "1", time: 2 }] });
    await expectToReadBack({ cycleTime: 5, resources: [{ id: "A" }], tasks: [{ id: "1", time: 2, resources: ["A"] }] });
  });

  test("spreads a list that is too long for a cell over several", async () => {
    const parts = Array.from({ length: 3000 }, (_, index) => ({ id: `a part with the number ${index}`, time: 1 }));
    const last = { id: "last", time: 1, predecessors: parts.map(({ id }) => id) };
    await expectToReadBack({ cycleTime: 5, tasks: [...parts, last] });
  });

  test("refuses a name that is too long for a cell", async () => {
    await expect(problemWorkbook({ ...PROBLEM, name: "n".repeat(32_768) })).rejects.toThrow("a cell holds 32,767");
  });

  test("is among the examples, as the same bus", async () => {
    const [fromWorkbook, fromJson] = await Promise.all(["bus.xlsx", "bus.json"].map((n) => readProblem(example(n))));
    expect(spelledOut(fromWorkbook)).toEqual(spelledOut(fromJson));
  });
});
