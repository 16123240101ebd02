import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readSheets } from "../../src/formats/sheets/read-sheets.js";
import type { NoPlan } from "../../src/index.js";
import { PLAN_FORMATS } from "../../src/report/export-formats.js";
import { planCsv } from "../../src/report/tables/csv.js";
import { planWorkbook } from "../../src/report/tables/plan-workbook.js";
import { PLAN, PROBLEM } from "./fixture.js";

const NO_PLAN: NoPlan = { version: 1, status: "unknown", reason: "Time ran out.", stats: { seconds: 1 } };
const HEADERS = "\uFEFFStation,Worker,Task,Name,Start,End,Time,Resources\r\n";

const named = (name: string) => ({ ...PROBLEM, tasks: PROBLEM.tasks.map((task) => ({ ...task, name })) });

describe("a plan as CSV", () => {
  test("has one row a task, in order of station, worker and time", () => {
    expect(planCsv(PROBLEM, PLAN)).toBe(
      HEADERS +
        "1,1,1,fit hinge,0,0.1,0.1,A\r\n1,1,2,,0.1,0.3,0.2,\r\n1,2,3,fit lock,0.1,0.3,0.2,A\r\n2,1,4,,0,0.1,0.1,A\r\n",
    );
  });

  test.each([
    ["=1+1", "'=1+1"],
    ["-5 mm shim", "'-5 mm shim"],
    ["'@a", "''@a"],
    ["<b>", "<b>"],
    ['a;"b"', '"a;""b"""'],
    ["a\nb", "a\\u000ab"],
  ])("keeps the name %j as text", (name, field) => {
    expect(planCsv(named(name), PLAN)).toContain(`\r\n1,1,1,${field},0,`);
  });
});

describe("a plan as a workbook", () => {
  test("has summary, assignments and equipment, with numbers as numbers", async () => {
    const [summary, assignments, equipment] = await readSheets(await planWorkbook(PROBLEM, PLAN));
    expect([summary.name, assignments.name, equipment.name]).toEqual(["Summary", "Assignments", "Equipment"]);
    expect(Object.fromEntries(summary.rows)).toMatchObject({ Cost: 1.9, Gap: PLAN.gap, "Cost of equipment": 1.4 });
    expect(assignments.rows[3]).toEqual([1, 2, "3", "fit lock", 0.1, 0.3, 0.2, "A"]);
    expect(equipment.rows.slice(1)).toEqual([1, 2].map((station) => [station, "A", "nutrunner", 1, 0.7, 0.7]));
  });

  test.each(["=1+1", "<b>", "constructor", "_x0041_", "a\x01\r\nb\ufffd"])(
    "keeps the name %j as text",
    async (name) => {
      const file = await planWorkbook(named(name), PLAN);
      expect((await readSheets(file))[1].rows[1][3]).toBe(name);
      expect(strFromU8(unzipSync(file)["xl/worksheets/sheet2.xml"])).not.toContain("<f>");
    },
  );
});

describe("without a plan", () => {
  test("the CSV has only headers, and the workbook only the reason", async () => {
    expect(planCsv(PROBLEM, NO_PLAN)).toBe(HEADERS);
    const sheets = await readSheets(await planWorkbook(PROBLEM, NO_PLAN));
    expect(sheets).toMatchObject([{ name: "Summary", rows: expect.arrayContaining([["Reason", "Time ran out."]]) }]);
  });

  test.each(PLAN_FORMATS)("$extension is still written", async ({ render }) => {
    expect((await render(PROBLEM, NO_PLAN)).length).toBeGreaterThan(0);
  });
});
