import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readPlanFile } from "../../src/formats/read-plan.js";
import { checkPlan, evaluate, renderPlan } from "../../src/index.js";
import type { Answer } from "../../src/model/plan.js";
import { PLAN_FORMATS, SWEEP_FORMATS } from "../../src/report/export-formats.js";
import { sweepSteps } from "../../src/report/sweep-steps.js";
import { PLAN, PROBLEM } from "./fixture.js";
import { stationsOf } from "./lines.js";

const CAVEAT = "Out of date: the data has changed since this plan was made.";
const NO_PLAN: Answer = { version: 1, status: "unknown", reason: "Time ran out.", stats: PLAN.stats };

const render = (extension: string, answer: Answer, caveat = CAVEAT) =>
  PLAN_FORMATS.find((format) => format.extension === extension)!.render(PROBLEM, answer, { caveat });
const textIn = (file: string | Uint8Array) =>
  typeof file === "string" ? file : strFromU8(unzipSync(file)["xl/sharedStrings.xml"]);

describe("a caveat", () => {
  test.each(PLAN_FORMATS)("is in a $extension file, with a plan or without", async ({ extension }) => {
    for (const answer of [PLAN, NO_PLAN]) expect(textIn(await render(extension, answer))).toContain(CAVEAT);
  });

  test.each(SWEEP_FORMATS)("is in a sweep's $extension file", async (format) => {
    expect(await format.render(PROBLEM, sweepSteps(PROBLEM, [PLAN]), { caveat: CAVEAT })).toContain(CAVEAT);
  });

  test("heads the report and each work sheet, beside the count of broken rules", async () => {
    const line = evaluate(PROBLEM, { stations: stationsOf(["1", "2"], ["3"]) });
    const box = `</header><p class="note fault"><strong>${CAVEAT} Not valid: 1 broken rule on this line.`;
    expect(textIn(await render(".html", line)).split(box)).toHaveLength(1 + 3);
  });

  test("is the first cell of every sheet, and the first note", async () => {
    const sheets = Object.entries(unzipSync((await render(".xlsx", PLAN)) as Uint8Array))
      .filter(([name]) => /sheet\d+\.xml$/.test(name))
      .map(([, xml]) => /<c r="A1"[^>]*><v>(\d+)/.exec(strFromU8(xml))![1]);
    expect(sheets).toEqual(["0", "0", "0"]);
    const json = textIn(await render(".json", { ...PLAN, notes: ["Stopped early."] }));
    expect(JSON.parse(json).notes).toEqual([CAVEAT, "Stopped early."]);
  });

  test.each([".csv", ".xlsx", ".json"])("leaves a %s file one that reads back", async (extension) => {
    const [plain, marked] = await Promise.all(
      ["", CAVEAT].map(async (caveat) => readPlanFile(await render(extension, PLAN, caveat), PROBLEM)),
    );
    expect([marked.plan.stations, marked.notes]).toEqual([plain.plan.stations, plain.notes]);
    expect(checkPlan(PROBLEM, marked.plan).faults).toEqual([]);
  });

  test("stays text", async () => {
    for (const extension of [".html", ".svg"]) expect(await render(extension, PLAN, "<b>old")).not.toContain("<b>");
    expect(await render(".csv", PLAN, "=1+1")).toMatch(/^\uFEFF'=1\+1,+\r\nStation,/);
  });

  test("is no option of the library", async () => {
    await expect(renderPlan(PROBLEM, PLAN, "html", { caveat: CAVEAT } as never)).rejects.toThrow("caveat");
  });
});
