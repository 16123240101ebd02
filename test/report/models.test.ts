import { describe, expect, test } from "vitest";
import { readPlanFile } from "../../src/formats/read-plan.js";
import { checkPlan, evaluate, renderPlan } from "../../src/index.js";
import { lineBefore } from "../../src/report/html/comparison.js";
import { planHtml } from "../../src/report/html/page.js";
import { planSvg } from "../../src/report/charts/gantt-file.js";
import { summarize } from "../../src/report/summary.js";
import { planText } from "../../src/report/text/answers.js";
import { solve } from "../../dist/index.js";
import { CASES, randomBudgetedProblem, seeds } from "../support/tiny.js";
import { PLAN, PROBLEM } from "./fixture.js";
import { stationsOf, textOf, valuesOf } from "./lines.js";

const MIXED = {
  cycleTime: 20,
  maxOverload: 0.5,
  safetyFactor: 2,
  models: [
    { id: "s", name: "<b>sedan", share: 3 },
    { id: "e (x)", share: 1 },
  ],
  limits: [{ id: "<i>strain", perWorker: 9 }],
  tasks: [
    { id: "rails", time: 0, modelTimes: { "e (x)": 10 }, stdDev: 2, amounts: { "<i>strain": 6 } },
    { id: "door", time: 12, stdDev: 1.5, predecessors: ["rails"] },
  ],
};
const LINE = evaluate(MIXED, { stations: [{ workers: [{ tasks: [{ id: "rails" }, { id: "door" }] }] }] });

test("a worker is summed up for the mix, for each model and for their worst", () => {
  const shown = (showing) => {
    const [
      {
        allowed,
        workers: [worker],
      },
    ] = summarize(MIXED, LINE, showing).stations;
    return [worker.tasks.map(({ id, time }) => `${id} ${time}`).join(), worker.load, worker.margin, allowed];
  };
  expect(shown("mix")).toEqual(["rails 2.5,door 12", 14.5, 0, 20]);
  expect(shown(MIXED.models[0])).toEqual(["door 12", 12, 3, 30]);
  expect(shown("worst")).toEqual(["rails 10,door 12", 22, 5, 30]);
});

test("a station is over by what the product shown takes beyond the overload, margin and all", () => {
  const tight = { ...MIXED, maxOverload: 0.25 };
  const overruns = ["mix", ...MIXED.models].map((showing) => summarize(tight, LINE, showing).stations[0].overrun);
  expect(overruns).toEqual([2, 0, 2]);
  expect(summarize(tight, LINE).stations[0].overrunCause).toBe(" in e (x) with the margin");
});

test("the mix shows no wait for the start of a task that a model skips", () => {
  const tasks = [
    { id: "a", time: 8 },
    { id: "b", time: 0, modelTimes: { "e (x)": 4 }, predecessors: ["a"] },
  ];
  const problem = { cycleTime: 20, maxWorkersPerStation: 2, models: MIXED.models, tasks };
  const line = evaluate(problem, { stations: [{ workers: tasks.map(({ id }) => ({ tasks: [{ id }] })) }] });
  expect(summarize(problem, line).stations[0].workers[1]).toMatchObject({ tasks: [{ start: 2, end: 3 }], finish: 3 });
});

test("the report has a chart and a sheet for each model, margins and limits, with names as text", async () => {
  const html = await renderPlan(MIXED, LINE, "html");
  expect(html.match(/<article class="sheet"/g)).toHaveLength(2);
  for (const text of [
    "The mix",
    "slowest model",
    "&lt;b&gt;sedan (75%)",
    "Margin 5",
    "&lt;i&gt;strain 6 of 9",
    'id="limits"',
  ])
    expect(html).toContain(text);
  expect(html + (await renderPlan(MIXED, LINE, "svg"))).not.toMatch(/<[bi]>/);
});

describe("a line with too many tasks and models to draw each", () => {
  const models = Array.from({ length: 21 }, (_, at) => ({ id: `m${at}`, share: 1 }));
  const tasks = Array.from({ length: 100 }, (_, at) => ({
    id: `t${at}`,
    time: 5,
    modelTimes: { m3: 0, m4: 7, m9: 7 },
    currentStation: 1,
  }));
  const problem = { cycleTime: 30, models, tasks };
  const lists = Array.from({ length: 25 }, (_, at) => tasks.slice(4 * at, 4 * at + 4).map(({ id }) => id));
  const line = evaluate(problem, { stations: stationsOf(...lists) });

  test("has each task in two load charts, the graph and one work sheet, and says what is left out", () => {
    const html = planHtml(problem, line);
    expect(valuesOf(html, "data-task")).toHaveLength(4 * tasks.length);
    expect(html.length).toBeLessThan(3000 * tasks.length);
    expect(textOf(html)).toMatch(/100 tasks and 21 models, no model has charts.* xlsx, CSV and JSON.* SVG file/);
    expect(textOf(html)).toContain("t99 0 for m3; 7 for m4, m9; 5 for the rest");
  });

  test("is drawn once in SVG", () => {
    const svg = planSvg(problem, line);
    expect(valuesOf(svg, "data-task")).toHaveLength(tasks.length);
    expect(svg).toContain("100 tasks and 21 models");
  });

  test("is reported without scheduling today's line", async () => {
    expect(await lineBefore(problem, line)).toBeUndefined();
    expect(planHtml(problem, line)).toContain("Today’s loads are not drawn here");
  });
});

test("a plain problem's reports say nothing of any of it", async () => {
  const texts = [
    planText(PROBLEM, PLAN),
    await renderPlan(PROBLEM, PLAN, "csv"),
    (await renderPlan(PROBLEM, PLAN, "html")).split("</style>")[1],
  ];
  expect(texts.join()).not.toMatch(/model|margin|overload|limit/i);
});

describe("a plan's table", () => {
  test("reads back with every model's times", async () => {
    for (const seed of seeds(CASES / 8)) {
      const drawn = { ...randomBudgetedProblem(seed, { least: 4, most: 10 }), maxMoves: undefined };
      // Today's line may well be over.
      const problem = { ...drawn, tasks: drawn.tasks.map((task) => ({ ...task, currentStation: undefined })) };
      const plan = await solve(problem, { iterations: 3, threads: 1 });
      if (!plan.stations) continue;
      expect(
        (await renderPlan(problem, plan, "html")).match(/.{60}(NaN|Infinity|undefined|over by|(width|height)="-)/g),
      ).toBeNull();
      const read = await readPlanFile(await renderPlan(problem, plan, seed % 2 ? "csv" : "xlsx"), problem);
      expect(checkPlan(problem, read.plan).faults, `seed ${seed}`).toEqual([]);
      const lists = ({ stations }) => stations.map(({ workers }) => workers);
      if (problem.models) expect(lists(read.plan)).toEqual(lists(plan));
    }
  });

  test("is scheduled anew where it has no times for the models, in whatever order its rows are", async () => {
    const { plan, notes } = await readPlanFile("Station,Worker,Task,Start\n1,1,door,2\n1,1,rails,1", MIXED);
    expect(plan.stations).toEqual(LINE.stations);
    expect(notes.join()).toContain("scheduled in the order of Start: 1");
  });

  test("goes by the models' times where the means differ, and refuses a model that the problem lacks", async () => {
    const csv = await renderPlan(MIXED, LINE, "csv");
    const { plan, notes } = await readPlanFile(csv.replace(",2.5,14.5,", ",3,15,"), MIXED);
    expect([plan.stations, notes]).toEqual([LINE.stations, [expect.stringContaining('count, for "door"')]]);
    await expect(readPlanFile(csv.replace("Start: s", "Start: t"), MIXED)).rejects.toThrow(
      'model "t", which the problem lacks',
    );
  });
});
