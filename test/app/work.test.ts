import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { addArc } from "../../src/app/data/graph/arcs.js";
import { openBlankLine, openFiles, openLine } from "../../src/app/data/open/opening.js";
import { factsOf } from "../../src/app/data/open/recent-lines.js";
import { comparedRows, movesBetween } from "../../src/app/scenarios/figures.js";
import { allWork, restoreWork, takeIn } from "../../src/app/state/all-work.js";
import { notices } from "../../src/app/state/notices.js";
import { BLANK_LINE, recentLines } from "../../src/app/state/recent.js";
import { decodeWork, encodeWork, looksLikeWork } from "../../src/app/state/saved-work.js";
import { scenarios } from "../../src/app/state/scenarios.js";
import { chosenGoal, edit, replaceLine, undo } from "../../src/app/state/store.js";
import { faults, goal, solvable, staleness } from "../../src/app/state/verdict.js";
import { lastSweep, openStep } from "../../src/app/sweep/run-sweep.js";
import { solve } from "../../src/index.js";
import { data, news } from "./editor.js";

// There is no page to be typing in.
vi.mock("../../src/app/typing.js");

const LINE = {
  name: "Pump",
  timeUnit: "s",
  cycleTime: 60,
  maxStations: 2,
  tasks: [40, 50, 30].map((time, at) => ({ id: `t${at}`, time })),
};

const resultOf = async (problem, minimize = "cost") => ({
  problem,
  goal: minimize,
  outcome: await solve(problem, { minimize, iterations: 50, threads: 1 }),
});
const open = (draft, result?) => replaceLine({ draft, goal: result?.goal ?? "cost", result });
const recentNames = () => recentLines.value.map(({ draft }) => draft.name);

beforeEach(() => restoreWork({ line: { draft: BLANK_LINE, goal: "cost" }, scenarios: [], recent: [] }));

describe("a plan", () => {
  test("is stale once its data changes, and says in what", async () => {
    const roomy = { ...LINE, cycleTime: 90 };
    open(roomy, await resultOf(roomy));
    expect(staleness.value).toBeUndefined();
    edit((draft) => ({ ...draft, cycleTime: 45, tasks: draft.tasks.slice(1) }));
    expect(staleness.value).toBe("This plan is stale: the data has changed since (Cycle time and Tasks).");
    undo();
    expect(staleness.value).toBeUndefined();
  });

  test.each([undefined, 10, "soon"])(
    "for the shortest cycle needs no cycle time, and ignores one of %s",
    async (cycleTime) => {
      open(LINE, await resultOf(LINE, "cycle-time"));
      edit((draft) => ({ ...draft, cycleTime }));
      expect([staleness.value, faults.value, solvable.value.maxStations]).toEqual([undefined, [], 2]);
      chosenGoal.value = "cost";
      expect(solvable.value).toBeUndefined();
      expect(staleness.value).toContain("Cycle time");
    },
  );
});

test("what is to be found belongs to its line", () => {
  open(LINE);
  chosenGoal.value = "cycle-time";
  open({ ...LINE, name: "Other" });
  expect(goal.value).toBe("cost");
  undo();
  expect(goal.value).toBe("cycle-time");
});

test("what Undo brings back is told only until the next change", () => {
  open(LINE);
  openLine({ ...LINE, name: "Other" });
  expect(news()).toContain("Undo brings back");
  edit((draft) => ({ ...draft, cycleTime: 70 }));
  expect(news()).toBeUndefined();
});

test("a sweep goes when another line is opened, but not when one of its own steps is", async () => {
  const { outcome: plan } = await resultOf({ ...LINE, cycleTime: 90 });
  const sweep = { problem: LINE, cycleTimes: [90], steps: [{ cycleTime: 90, plan }] };
  const other = { draft: { ...LINE, name: "Other" }, goal: "cost" };
  const file = new File([encodeWork({ line: other, scenarios: [], recent: [] })], "other.linewright.json");
  for (const leave of [openBlankLine, () => openLine(other.draft), () => openFiles([file])]) {
    lastSweep.value = sweep;
    edit((draft) => ({ ...draft, stationCost: 7 }));
    openStep(sweep, 0);
    expect(lastSweep.value).toBe(sweep);
    await leave();
    expect(lastSweep.value).toBeUndefined();
  }
});

describe("recent lines", () => {
  test("are told apart by their cycle time, and by their plan unless it is stale", async () => {
    const draft = { ...LINE, stationCost: 50, currency: "EUR" };
    const result = await resultOf(draft, "cycle-time");
    expect(factsOf({ draft })).toEqual(["3 tasks", "cycle 60 s"]);
    expect(factsOf({ draft, result })).toEqual(["3 tasks", "cycle 70 s", "2 stations", "cost 100 EUR"]);
    expect(factsOf({ draft: LINE, result })).toEqual(["3 tasks", "cycle 60 s", "a stale plan"]);
  });

  test("hold each closed line once, but not a blank one or the one that is open", () => {
    for (const draft of [LINE, BLANK_LINE, LINE, { ...LINE, name: "Other" }, BLANK_LINE]) open(draft);
    expect(recentNames()).toEqual(["Other", "Pump"]);
    undo();
    expect(recentNames()).toEqual(["Pump"]);
  });

  test("drop the oldest only with a word, and an offer to keep it", () => {
    for (let number = 0; number <= 13; number++) open({ ...LINE, name: `Line ${number}` });
    expect([recentNames().length, news()]).toEqual([12, expect.stringContaining('"Line 0" was the oldest')]);
    notices.value.at(-1).offer.run();
    expect(recentNames()).toContain("Line 0");
  });
});

describe("work that is taken in", () => {
  test("comes back whole from its file, adds to what is here, and is not doubled by a second opening", async () => {
    const result = await resultOf(LINE, "cycle-time");
    const theirs = {
      line: { draft: LINE, goal: "cycle-time", result },
      scenarios: [{ ...result, name: "A" }],
      recent: [{ draft: { ...LINE, name: "Old" }, goal: "cost", closedAt: "2020-01-01T00:00:00.000Z" }],
    };
    const file = encodeWork(theirs);
    expect([looksLikeWork(file), looksLikeWork(JSON.stringify(LINE)), decodeWork(file)]).toEqual([true, false, theirs]);

    open({ ...LINE, name: "Mine" });
    scenarios.value = [{ ...(await resultOf({ ...LINE, cycleTime: 90 })), name: "A" }];
    for (let times = 0; times < 2; times++) takeIn(decodeWork(file), true);
    expect(JSON.parse(JSON.stringify(allWork.value.line))).toEqual(theirs.line);
    expect([scenarios.value.map(({ name }) => name), recentNames()]).toEqual([
      ["A", "A (2)"],
      ["Mine", "Old"],
    ]);
  });

  test("loses a plan that the checker refuses, and keeps its data", async () => {
    const result = {
      ...(await resultOf({ ...LINE, cycleTime: 90 })),
      problem: { ...LINE, tasks: LINE.tasks.slice(1) },
    };
    takeIn({ scenarios: [{ ...result, name: "Edited" }], recent: [] }, true);
    expect([scenarios.value, recentNames(), news()]).toEqual([
      [],
      ["Pump"],
      expect.stringContaining('"Edited" does not fit'),
    ]);
  });

  test("from a release that stored no question has it read from each plan", () => {
    const text = readFileSync(join(import.meta.dirname, "../released/files/saved-work-cb36230.json"), "utf8");
    const { draft, result, scenarios: kept } = JSON.parse(text);
    takeIn(decodeWork(text), true);
    expect(JSON.parse(encodeWork(allWork.value))).toEqual({
      version: 1,
      draft,
      goal: "cost",
      result: { ...result, goal: "cost" },
      scenarios: [
        { ...kept[0], goal: "cycle-time" },
        { ...kept[1], goal: "cost" },
      ],
      recent: [],
    });
  });
});

test("a comparison converts units, and has rows for output and trades", async () => {
  const workerTypes = [{ id: "f", name: "Fitter", cost: 1 }];
  const inSeconds = { timeUnit: "s", currency: "EUR", cycleTime: 90, workerTypes, tasks: [{ id: "a", time: 60 }] };
  const inMinutes = { timeUnit: "min", currency: "USD", cycleTime: 2, stationCost: 5, tasks: [{ id: "a", time: 1 }] };
  const rows = comparedRows([await resultOf(inSeconds), await resultOf(inMinutes)]);
  expect(Object.fromEntries(rows.map(({ name, values, difference }) => [name, [...values, difference]]))).toMatchObject(
    {
      Cost: ["2 EUR", "5 USD", "other currency"],
      "Cycle time": ["90 s", "2 min", "+30 s"],
      "Idle time": ["30 s", "1 min", "+30 s"],
      "Pieces an hour": ["40", "30", "−10"],
      "Workers: Fitter": ["1", "0", "−1"],
    },
  );
});

test("a comparison counts moves only among the tasks that both have", async () => {
  const lineOf = (ids) =>
    resultOf({
      cycleTime: 1,
      tasks: [...ids].map((id, at) => ({ id, time: 1, predecessors: at > 0 ? [ids[at - 1]] : [] })),
    });
  const left = await lineOf("abc");
  expect(movesBetween(left, await lineOf("acb"))).toBe("2 tasks at a different station");
  expect(movesBetween(left, await lineOf("ac"))).toBe("1 task at a different station, of the 2 in common");
  expect(movesBetween(left, await lineOf("xy"))).toBe("The two have no task in common");
});

test("a comparison has one row for a name that both have, and tells namesakes in one line apart", async () => {
  const lineOf = (...ids) =>
    resultOf({
      cycleTime: 9,
      resources: ids.map((id) => ({ id, name: "gun", cost: 1 })),
      tasks: [{ id: "a", time: 1, resources: ids }],
    });
  const unitsIn = (...pair) =>
    comparedRows(pair).flatMap(({ name, values }) => (name.startsWith("Units") ? `${name} ${values}` : []));
  expect(unitsIn(await lineOf("p"), await lineOf("q"))).toEqual(["Units of gun 1,1"]);
  expect(unitsIn(await lineOf("p"), await lineOf("p", "q"))).toEqual(["Units of gun (p) 1,1", "Units of gun (q) 0,1"]);
});

test("a loop elsewhere does not keep an arrow from being added", () => {
  const loop = [
    { id: "x", time: 1, predecessors: ["y"] },
    { id: "y", time: 1, predecessors: ["x"] },
  ];
  open({ ...LINE, tasks: [...loop, ...LINE.tasks] });
  addArc("t0", "t1");
  addArc("t1", "t0");
  expect(
    data()
      .tasks.slice(2, 4)
      .map(({ predecessors }) => predecessors),
  ).toEqual([undefined, ["t0"]]);
  expect(news()).toContain("t0 → t1 → t0");
});
