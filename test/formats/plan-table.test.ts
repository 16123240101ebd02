import fc from "fast-check";
import { describe, expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/universal";
import { readPlanFile } from "../../src/formats/read-plan.js";
import { readSheets } from "../../src/formats/sheets/read-sheets.js";
import { checkPlan, InputError, type Plan, type Problem, solve } from "../../src/index.js";
import { summarize } from "../../src/report/summary.js";
import { planCsv } from "../../src/report/tables/csv.js";
import { planWorkbook } from "../../src/report/tables/plan-workbook.js";
import { PLAN, PROBLEM } from "../report/fixture.js";
import { awkwardProblem } from "../support/awkward-text.js";

const CSV = planCsv(PROBLEM, PLAN);
const UNITS_NOTE = "plan: lists no equipment, so each station gets the fewest units that its schedule needs";

async function check(content: string | Uint8Array, problem = PROBLEM) {
  const { plan, notes, locate } = await readPlanFile(content, problem, "plan");
  const { cost, faults } = checkPlan(problem, plan);
  return { cost, notes, faults: faults.map(locate).map(({ place, message }) => `${place}: ${message}`) };
}

/** The fixture's workbook after a user's edit. */
async function edited(edit: (sheets: Record<string, (string | number | null)[][]>) => unknown) {
  const exported = await readSheets(await planWorkbook(PROBLEM, PLAN));
  const sheets = Object.fromEntries(exported.map(({ name, rows }) => [name, rows]));
  edit(sheets);
  const file = await writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}

describe.each([
  ["CSV", async (problem: Problem, plan: Plan) => new TextEncoder().encode(planCsv(problem, plan))],
  ["xlsx", planWorkbook],
])("a plan exported as %s", (_, write) => {
  test("reads back the same, whatever its ids and names", async () => {
    const readsBack = async (problem: Problem) => {
      const plan = (await solve(problem, { iterations: 0, threads: 1 })) as Plan;
      const file = await readPlanFile(await write(problem, plan), problem);
      expect(summarize(problem, { ...plan, ...file.plan })).toEqual(summarize(problem, plan));
      expect(file.notes.filter((note) => !note.startsWith("lists no equipment"))).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(awkwardProblem, readsBack), { seed: 5, numRuns: 150 });
  });

  test("keeps empty stations and idle workers, and says that they are paid for", async () => {
    const empty = { resources: {}, workers: [] };
    const stations = [empty, ...PLAN.stations, { resources: {}, workers: [{ tasks: [] }] }, empty];
    const { plan, notes } = await readPlanFile(await write(PROBLEM, { ...PLAN, stations }), PROBLEM);
    expect(plan.stations.map(({ workers }) => workers.length)).toEqual([0, 2, 1, 1, 0]);
    expect(notes).toContain("paid for, though no task uses it: station 1, station 4, worker 1 of station 4, station 5");
  });
});

describe("an edited CSV plan", () => {
  const [header, ...rows] = CSV.trim().split("\r\n");

  test.each([
    ["rows in another order", [header, ...rows.toReversed()].join("\n")],
    ["semicolons and decimal commas", CSV.replaceAll(",", ";").replaceAll(".", ",")],
    ["tabs", CSV.replaceAll(",", "\t")],
    ["a title, blank rows and retyped headers", ["Door", "", header.toUpperCase(), "", ...rows, ",,,"].join("\n")],
    ["a byte-order mark that was taken for letters", CSV.replace("\uFEFF", "ï»¿")],
    ["a unit in a header", CSV.replace("Start", " Start (min)")],
  ])("may have %s", async (_, text) => {
    expect(await check(text)).toEqual({ cost: 1.9, faults: [], notes: [UNITS_NOTE] });
  });

  test("gets the units that a moved task needs, and the end that it lacks", async () => {
    expect(await check(CSV.replace("1,2,3,fit lock,0.1,0.3", "1,2,3,fit lock,0,"))).toEqual({
      cost: 2.6,
      faults: [],
      notes: ["plan, row 4: no End is given, so it is Start plus the task's time", UNITS_NOTE],
    });
  });

  test("keeps a station whose number is skipped", async () => {
    const { cost, notes } = await check(CSV.replace("2,1,4", "3,1,4"));
    expect(cost).toBe(2);
    expect(notes).toContain("plan: paid for, though no task uses it: station 2");
  });

  test("has a broken rule placed at its row", async () => {
    expect((await check(CSV.replace("2,1,4,,0,", "2,1,4,,0.05,"))).faults).toEqual([
      'plan, row 5 (station 2, worker 1, task "4"): runs from 0.05 to 0.1, but takes 0.1',
    ]);
  });

  test("is told that a changed time and a total count for nothing", async () => {
    const { notes } = await check(`${CSV.replace("0,0.1,0.1,A", "0,0.1,0.2,A")}Total,,,,,,0.6,`);
    expect(notes.slice(0, 2)).toEqual([
      "plan, row 6: passed over as a total",
      "plan, row 2: Time is not the task's time in the problem, which is the one that counts",
    ]);
  });

  test("may have had its ids turned into numbers", async () => {
    const problem = { cycleTime: 2, tasks: ["007", "1.10"].map((id) => ({ id, time: 1 })) };
    expect(await check("Station;Worker;Task;Start;End\n1;1;7;0;1\n1;1;1,1;1;2", problem)).toEqual({
      cost: 1,
      faults: [],
      notes: ['plan, row 2, column C "Task": took "7" for "007", and 1 more id likewise'],
    });
  });

  test.each([
    [CSV.replace("Start", "Begin"), 'plan, row 1: has no column "Start"'],
    [CSV.replace("Name", "Task"), 'plan, row 1: has 2 columns "Task"'],
    [CSV.replace("2,1,4", "1e9,1,4"), 'row 5, column A "Station": is "1e9"; give a whole number from 1 to 20,000'],
    [CSV.replace("2,1,4", "2,1,"), 'row 5, column C "Task": is empty; give the id of a task'],
    [`${header}\n`, "has no rows below its headers"],
    ["ID,Time\n1,4", "holds no plan"],
  ])("is refused with the cause: %#", async (text, cause) => {
    await expect(check(text)).rejects.toThrow(cause);
  });

  test("is read or refused, however it is damaged", async () => {
    const damage = fc.tuple(fc.nat(CSV.length), fc.nat(6), fc.string({ unit: fc.constantFrom(...'09e-,;."\n x') }));
    const survives = async (cuts: [number, number, string][]) => {
      const text = cuts.reduce((sum, [at, length, put]) => sum.slice(0, at) + put + sum.slice(at + length), CSV);
      await check(text).catch((error: unknown) => expect(error).toBeInstanceOf(InputError));
    };
    await fc.assert(fc.asyncProperty(fc.array(damage, { maxLength: 3 }), survives), { seed: 5, numRuns: 500 });
  });
});

describe("an edited workbook", () => {
  test("is held to its equipment sheet, and told of what is left over or out of date", async () => {
    expect(await check(await edited(({ Assignments }) => (Assignments[4][0] = 3)))).toEqual({
      cost: 2,
      faults: ['station 3: needs 1 unit of resource "A" at time 0, but has 0; add a row to sheet "Equipment"'],
      notes: [
        'plan: paid for, though no task uses it: station 2, 1 unit of "A" at station 2',
        `plan: sheet "Summary" is out of date and was passed over: its cost is 1.9, but the plan's is 2`,
      ],
    });
  });

  test("has too few units placed at their row", async () => {
    expect((await check(await edited(({ Equipment }) => (Equipment[2][3] = 0)))).faults).toEqual([
      'plan, sheet "Equipment", row 3 (station 2): needs 1 unit of resource "A" at time 0, but has 0',
    ]);
  });

  test("has its units worked out once the equipment sheet is gone", async () => {
    const file = await edited((sheets) => delete sheets.Equipment);
    expect(await check(file)).toEqual({ cost: 1.9, faults: [], notes: [UNITS_NOTE] });
  });

  test("is told when it was made for another cycle time", async () => {
    const { notes } = await check(await planWorkbook(PROBLEM, PLAN), { ...PROBLEM, cycleTime: 1 });
    expect(notes).toEqual([expect.stringContaining("its cycle time is 0.3, but the problem's is 1")]);
  });

  test("has every unreadable cell named by sheet, row and column", async () => {
    const file = await edited(({ Assignments, Equipment }) => ([Assignments[2][4], Equipment[1][3]] = ["soon", 1.5]));
    await expect(check(file)).rejects.toMatchObject({
      faults: [
        { place: 'plan, sheet "Assignments", row 3, column E "Start"' },
        { place: 'plan, sheet "Equipment", row 2, column D "Units"' },
      ],
    });
  });

  test("is never guessed at when a sheet has been copied", async () => {
    const { notes } = await check(await edited((sheets) => (sheets.Copy = sheets.Assignments)));
    expect(notes).toEqual(['read sheet "Assignments", and passed over "Copy"']);

    const twoCopies = await edited((sheets) => {
      sheets.Old = sheets.New = sheets.Assignments;
      delete sheets.Assignments;
    });
    await expect(check(twoCopies)).rejects.toThrow('name one "Assignments"');
  });
});
