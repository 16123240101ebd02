import { describe, expect, test } from "vitest";
import { matchByName } from "../../../src/cli/study/known-by-name.js";
import { matchByContent, parseLog } from "../../../src/cli/study/known-from-log.js";
import { readKnownValues } from "../../../src/formats/benchmark/known-values.js";
import type { Goal } from "../../../src/solve/options.js";
import { workbookOf } from "../../formats/workbooks.js";
import { refusalOf } from "../../model/faults.js";

const read = (table: string | Uint8Array, goal: Goal = "cost") => readKnownValues(table, "best.csv", goal, () => {});
const runOf = (file: string, more = {}) => ({ file, seed: 1, sha256: file, options: {}, status: "feasible", ...more });
const outcomesOf = ({ matches }: ReturnType<typeof matchByName>) => matches.map(({ value, reason }) => value ?? reason);

describe("a table of known values", () => {
  test.each([
    ["no headers", "door,12.5\nseat,40"],
    ["no headers, and words in a later row", "Records\ndoor,12.5\nrear hood,n/a\nseat,40"],
    ["full-width digits", "door,１２.５\nseat,40"],
    ["a total", "set,name,best\n,door,12.5\n,seat,40\nTotal,,52.5"],
    ["any two headers", "Graph\tRecord\ndoor\t12.5\nseat\t40"],
    ["the value first", "Best,Line\n12.5,door\n40,seat"],
    ["a title, decimal commas and a star", "Records\n\nInstance;LB;UB\ndoor;10;12,5\nseat;40;40*"],
    ["rows left open", "name,best,proved\ndoor,12.5,0\nhood,-,0\nlamp,,0\nseat,40,1"],
    ["a best of its own beside the known one", "Problem,Best,Best known\ndoor,13,12.5\nseat,41,40"],
    [
      "a workbook",
      workbookOf({
        Results: [
          ["File", "Optimum"],
          ["door", 12.5],
          ["seat", 40],
        ],
      }),
    ],
  ])("is read with %s", async (_, table) => {
    expect(await read(table)).toEqual([
      { name: "door", value: 12.5 },
      { name: "seat", value: 40 },
    ]);
  });

  test.each([
    ["name,best\ndoor,soon", 'best.csv, row 2, column B "best": expected a number'],
    ["name;best\ndoor;1.250", "can be read in two ways"],
    ["name,best\ndoor,12,5", "row 2: has 3 cells"],
    ["name,best\n,12", "name the problem"],
    ["name,best\ndoor,-3", "must be 0 or more"],
    ["name,best", "has no values"],
    ["name,first,second\ndoor,1,2", 'head the problems "Name" and their values "Best"'],
    ["Problem,Best cycle time\ndoor,2", 'B "Best cycle time" is for --minimize cycle-time'],
  ])("is refused with place and cure: %j", async (table, expected) => {
    expect(await refusalOf(() => read(table))).toContain(expected);
  });

  test("is matched by name, whatever the case, the extension and the folder", async () => {
    const rows = await read("name,best\nsets\\DOOR.alb,1\nseat-0.25,2\n'-hood,3\nspare,4");
    const found = matchByName(rows, ["door.json", "data/seat-0.25.IN2", "-hood.csv", "lamp.json"].map(runOf));
    expect(outcomesOf(found)).toEqual([1, 2, 3, "has no value under the name of"]);
    expect(found.unused).toEqual(["spare"]);
  });

  test.each([
    ["set,name,best\nlarge,a,2\nsmall,a,1", [1, 2]],
    ["name,best\nsmall/a,1", [1, "has no value under the name of"]],
    ["name,best\na,1", Array(2).fill("needs folders in its names to tell apart")],
  ])("tells files of one name apart by their folders: %j", async (table, expected) => {
    expect(outcomesOf(matchByName(await read(table), ["small/a.json", "large/a.json"].map(runOf)))).toEqual(expected);
  });

  test.each<[Goal, object, unknown]>([
    ["cost", { cycleTime: 20 }, 5],
    ["cost", { cycleTime: 30 }, "has values only for another cycle time or number of stations for"],
    ["cycle-time", { cycleTime: 20, options: { maxStations: 3 } }, 9],
    ["cycle-time", { cycleTime: 20 }, "has several different values for"],
  ])("has the row for the run's cycle time or stations: %s, %j", async (goal, run, expected) => {
    const rows = await read("file,cycleTime,stations,upper\na,10,3,9\na,20,4,5", goal);
    expect(outcomesOf(matchByName(rows, [runOf("a.alb", run)]))).toEqual([expected]);
  });
});

describe("an earlier log", () => {
  const LOG = [
    runOf("a.json", { cost: 12 }),
    runOf("a.json", { cost: 11, options: { timeLimit: 60 } }),
    runOf("a.json", { cost: 5, options: { maxWorkersPerStation: 2 } }),
    runOf("a.json", { cost: 4, options: { minimize: "cycle-time" } }),
    runOf("b.json", { cost: 7, sha256: "before a correction" }),
    runOf("c.json", { status: "unknown" }),
    runOf("spare.json", { cost: 1 }),
  ]
    .map((run) => `${JSON.stringify(run)}\r\n`)
    .join("");

  test("gives the best of the runs with the same content, problem options and goal", () => {
    const problems = [
      runOf("renamed.json", { sha256: "a.json", options: { threads: 1 } }),
      runOf("b.json"),
      runOf("c.json"),
    ];
    const found = matchByContent(parseLog(`${LOG}{"file":"cut sh`, "old.jsonl", "cost"), problems, "cost");
    expect(outcomesOf(found)).toEqual([11, "has plans only with other content or options for", "has no plan for"]);
    expect(found.unused).toEqual(["spare.json"]);
  });

  test("is refused for a stray line, or for having no run of the goal", () => {
    expect(() => parseLog(`${LOG}{"tasks":[]}`, "old.jsonl", "cost")).toThrow("old.jsonl, line 8: is not a result");
    expect(() => parseLog(`${LOG}{"file":"a",}\n`, "old.jsonl", "cost")).toThrow("line 8");
    expect(() => parseLog(LOG, "old.jsonl", "moves")).toThrow("has no run with --minimize moves");
  });
});
