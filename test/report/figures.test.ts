import { strFromU8, unzipSync } from "fflate";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../src/model/evaluate/evaluate.js";
import type { Plan } from "../../src/model/plan.js";
import { drawLoadChart } from "../../src/report/charts/drawings.js";
import { planSvg } from "../../src/report/charts/gantt-file.js";
import { sceneOf } from "../../src/report/draw/scene.js";
import { planHtml } from "../../src/report/html/page.js";
import { sweepHtml } from "../../src/report/html/sweep-page.js";
import { roundedDown, roundedTime, roundedUp, shorterLoads } from "../../src/report/rounding.js";
import { sweepSteps } from "../../src/report/sweep-steps.js";
import { sweepCsv } from "../../src/report/tables/csv.js";
import { planWorkbook } from "../../src/report/tables/plan-workbook.js";
import { planText, sweepText } from "../../src/report/text/answers.js";
import { todayText } from "../../src/report/text/today.js";
import { lineVerdict, piecesAnHour } from "../../src/report/wording.js";
import { PLAN, PROBLEM } from "./fixture.js";
import { stationsOf, textOf } from "./lines.js";

/** One task of 509 s, at a station that is built three times. */
const TRIPLED = { timeUnit: "s", maxCopies: 3, tasks: [{ id: "a", time: 509 }] };
const FASTEST: Plan = {
  ...PLAN,
  cycleTime: 169.666667,
  cycleTimeStatus: "feasible",
  cycleTimeLowerBound: 169.665001,
  stations: [{ copies: 3, resources: {}, workers: [{ tasks: [{ id: "a", start: 0, end: 509 }] }] }],
};

describe("the output an hour", () => {
  test.each([
    ["s", 67.5, 53.3],
    ["min", 0.666667, 90],
    ["Stunden", 7, 0.142],
    ["h", 24, 0.0416],
    ["ticks", 60, undefined],
  ])("in %s at a cycle of %d is %s", (timeUnit, cycleTime, output) => {
    expect(piecesAnHour({ ...PROBLEM, timeUnit }, cycleTime)).toBe(output);
  });

  test("is in every report of a plan, if the unit of time is known", async () => {
    expect(textOf(planHtml(PROBLEM, PLAN))).toContain("Pieces an hour 200 At a cycle of 0.3 min");
    expect(planSvg(PROBLEM, PLAN)).toContain("200 pieces an hour");
    const files = unzipSync(await planWorkbook(PROBLEM, PLAN));
    expect(strFromU8(files["xl/sharedStrings.xml"])).toContain("Pieces an hour");
    expect(strFromU8(files["xl/worksheets/sheet1.xml"])).toContain("<v>200</v>");
    const unitless = { ...PROBLEM, timeUnit: undefined };
    expect(planHtml(unitless, PLAN) + planSvg(unitless, PLAN) + planText(unitless, PLAN)).not.toContain("an hour");
  });

  test("of a given line is for the cycle that it can run", () => {
    const line = evaluate(PROBLEM, { stations: stationsOf(["1", "2", "3"], ["4"]) });
    expect(todayText(PROBLEM, line)).toContain("station 1.\nThat is 120 pieces an hour.\nAt 0.3 min");
    expect(textOf(planHtml(PROBLEM, line))).toContain("Pieces an hour 120 At a cycle of 0.5 min");
  });
});

describe("a sweep's table", () => {
  const steps = sweepSteps(PROBLEM, [PLAN]);

  test("has names for people, and the output", () => {
    const table = "Workers Pieces an hour nutrunner never bought 0.3 feasible 1.9 1.8 2 3 200 2 0";
    expect(textOf(sweepHtml(PROBLEM, steps))).toContain(table);
    expect(sweepText(PROBLEM, steps).replace(/\s+/g, " ")).toContain(table);
  });

  test("tells resources of one name apart", () => {
    const resources = PROBLEM.resources!.map(({ id }) => ({ id, name: "jig" }));
    expect(sweepText({ ...PROBLEM, resources }, steps)).toContain("jig [A]  jig [constructor]");
  });

  test("keeps its ids and the places of its columns in CSV", () => {
    expect(sweepCsv(PROBLEM, steps)).toContain(
      "Workers,A,constructor,Reason,Pieces an hour\r\n0.3,feasible,1.9,1.8,2,3,2,0,,200\r\n",
    );
  });
});

describe("rounding", () => {
  test.each([
    [169.678088, 169.67, 169.68, 169.68],
    [0.786667, 0.7866, 0.7867, 0.7867],
    [12000.000001, 12000, 12000, 12000.01],
    [61.125, 61.125, 61.125, 61.125],
    [0.000012, 0.000012, 0.000012, 0.000012],
  ])("takes %d down to %d, to the nearest %d and up to %d", (time, ...forms) => {
    expect([roundedDown(time), roundedTime(time), roundedUp(time)]).toEqual(forms);
  });

  test("never takes a load to the other side of the cycle time", () => {
    const time = fc.integer({ min: 900, max: 1100 }).map((thousandths) => thousandths / 1000);
    const property = fc.property(time, time, (load, cycle) =>
      shorterLoads(load, cycle).every((form) => form > cycle === load > cycle),
    );
    fc.assert(property, { seed: 1 });
  });

  test("takes a shortest cycle up and its bound down, wherever people read them", () => {
    for (const text of [planText(TRIPLED, FASTEST), textOf(planHtml(TRIPLED, FASTEST))]) {
      expect(text).toContain("found is 169.67 s, rounded up. A shorter one may exist, but none below 169.66 s.");
      expect(text).toContain("The line found makes 21.2 pieces an hour.");
      expect(text).toContain("busy 509 s, idle 0 s");
      expect(text).toContain("509.01 s for");
    }
    expect(textOf(planSvg(TRIPLED, FASTEST))).not.toMatch(/169\.\d{3}|509\.\d{3}/);
    expect(textOf(planHtml(TRIPLED, FASTEST))).not.toMatch(/\d\.\d{5}/);
  });

  test("leaves a given cycle time exact, and a line that fits it never reads as slower", () => {
    const verdictAt = (cycleTime?: number) => {
      const problem = { ...TRIPLED, cycleTime };
      return lineVerdict(problem, evaluate(problem, { stations: FASTEST.stations }), String).join(" ");
    };
    expect(verdictAt(undefined)).toContain("a cycle of 169.67;");
    expect(verdictAt(169.6681)).toContain("a cycle of 169.6681;");
    expect(verdictAt(169.666666)).toMatch(/a cycle of 169.67;.* At 169.666666, station 1 is overloaded/);
  });

  test("does not hide that today's line is too slow for a shortest cycle", () => {
    const problem = { ...TRIPLED, cycleTime: 169.6612 };
    expect(lineVerdict(problem, evaluate(problem, { stations: FASTEST.stations }), String, 169.67).join(" ")).toMatch(
      /a cycle of 169.666667;.* At 169.6612,/,
    );
  });
});

describe("stations side by side", () => {
  test("are counted in a way that explains their numbers", () => {
    const html = textOf(planHtml(TRIPLED, FASTEST));
    expect(html).toContain("Stations 3 1 along the line, plus 2 copies");
    expect(html).toContain("Station 1 of 1 along the line");
    expect(planText(TRIPLED, FASTEST)).toContain("3 stations (1 along the line, plus 2 copies) and 3 workers");
  });

  test("keep their loads under the narrowest columns", () => {
    const tasks = Array.from({ length: 26 }, (_, id) => ({ id: `t${id}`, time: 2.36 }));
    const problem = { cycleTime: 0.8, maxCopies: 3, tasks };
    const stations = stationsOf(...tasks.map(({ id }) => [id])).map((station) => ({ ...station, copies: 3 }));
    const labels = drawLoadChart(sceneOf(problem, evaluate(problem, { stations }))).join("");
    expect(labels.match(/>0\.79</g)).toHaveLength(26);
  });
});

test("a narrow column gives up its worker's number before their load", () => {
  const tasks = Array.from({ length: 18 }, (_, id) => ({ id: `t${id}`, time: id < 9 ? 25 : 25.5 }));
  const problem = { cycleTime: 30, maxWorkersPerStation: 2, tasks };
  const stations = tasks
    .slice(0, 9)
    .map((_, at) => ({ workers: [at, at + 9].map((row) => ({ tasks: [{ id: `t${row}` }] })) }));
  const labels = drawLoadChart(sceneOf(problem, evaluate(problem, { stations }))).join("");
  expect(labels.match(/>25\.5</g)).toHaveLength(9);
  expect(labels).not.toMatch(/>W\d</);
});
