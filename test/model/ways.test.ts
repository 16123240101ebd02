import { expect, test } from "vitest";
import { checkPlan, evaluate, renderPlan, simulate, solve } from "../../src/index.js";

const PROBLEM = {
  cycleTime: 10,
  maxWorkersPerStation: 2,
  workerTypes: [
    { id: "fitter", cost: 5 },
    { id: "<robot>", cost: 3, available: 1, maxPerStation: 1 },
  ],
  resources: [{ id: "jack", cost: 2 }],
  tasks: [
    { id: "lift", time: 4, workers: 2, resources: ["jack"] },
    { id: "bolt", time: 9, side: "left", workerTypes: ["fitter"], alternatives: [{ id: "<quick>", time: 5 }] },
  ],
};
const lift = { id: "lift", start: 0, end: 4 };
const bolt = { id: "bolt", alternative: "<quick>", start: 4, end: 9 };
const left = { type: "fitter", side: "left", tasks: [lift, bolt] };
const right = { type: "<robot>", side: "right", tasks: [lift] };
const lineOf = (...workers) => ({ stations: [{ resources: { jack: 1 }, workers }] });

test("a team holds one unit, and each worker costs as their type", () => {
  expect(checkPlan(PROBLEM, lineOf(left, right))).toEqual({ valid: true, cost: 11, faults: [] });
});

test.each([
  [[left], "needs 2 workers at its station, but has 1"],
  [[left, { ...right, tasks: [{ ...lift, start: 1, end: 5 }] }], "runs from 1 to 5, but from 0 to 4 for worker 1"],
  [[left, { ...right, side: "left" }], "has 2 workers on the left"],
  [
    [
      { ...left, side: "right" },
      { ...right, side: "left" },
    ],
    "is on the left, but its worker is on the right",
  ],
  [[left, { ...right, side: undefined }], "has no side"],
  [[left, { ...right, type: "cat" }], 'has the unknown type "cat"'],
  [[{ ...left, type: "<robot>" }, right], /but is for "fitter".*may have 1.*of which 1 can be had/],
  [[{ ...left, tasks: [lift, { ...bolt, alternative: "x" }] }, right], 'has no alternative "x"'],
  [[{ ...left, tasks: [lift, { ...bolt, alternative: undefined }] }, right], "but takes 9"],
])("the checker finds fault %#", (workers, message) => {
  expect(
    checkPlan(PROBLEM, lineOf(...workers))
      .faults.map((fault) => fault.message)
      .join(),
  ).toMatch(message);
});

test.each([
  [{ workers: 3 }, "needs 3 workers, and a station has at most 2"],
  [{ workers: 2, side: "left" }, "needs 2 workers on the left, and a side has at most 1"],
  [{ workers: 2, workerTypes: ["<robot>"] }, 'of the type "<robot>", and a station can have 1'],
  [{ workerTypes: [] }, "allows no type of worker"],
  [{ workerTypes: ["Fitter"] }, 'did you mean "fitter"?'],
  [
    {
      time: 20,
      alternatives: [
        { id: "a", time: 12 },
        { id: "b", time: 1, workers: 3 },
      ],
    },
    "takes 12, longer than the cycle",
  ],
  [{ alternatives: Array.from({ length: 65 }, (_, id) => ({ id: `${id}`, time: 1 })) }, "64"],
])("a task with %o is refused", async (fields, message) => {
  await expect(solve({ ...PROBLEM, tasks: [{ id: "t", time: 1, ...fields }] })).rejects.toThrow(message);
});

test("the published method refuses each field by name", async () => {
  await expect(solve(PROBLEM, { method: "paper" })).rejects.toThrow(/workerTypes[^]*side[^]*workers[^]*alternatives/);
});

test("a team waits for its last member, and types and sides that are left out suit the tasks", async () => {
  const workers = [{ tasks: [{ id: "bolt", alternative: "<quick>" }, { id: "lift" }] }, { tasks: [{ id: "lift" }] }];
  const line = evaluate(PROBLEM, { stations: [{ workers }] });
  expect([line.faults, line.stations[0].workers[1]]).toEqual([
    [],
    { type: "<robot>", side: "right", tasks: [{ id: "lift", start: 5, end: 9 }] },
  ]);
  expect((await simulate(PROBLEM, line)).stations[0].meanTime).toBe(9);
  const html = await renderPlan(PROBLEM, line, "html");
  for (const text of [
    "Worker 2 (&lt;robot&gt;, right)",
    "with worker 1",
    "&lt;quick&gt; (5)",
    "1 × fitter, 1 × &lt;robot&gt;",
    "done together",
  ])
    expect(html).toContain(text);
  expect(html).not.toMatch(/<robot|<quick/);
});
