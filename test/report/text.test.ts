import { describe, expect, test } from "vitest";
import { progressText } from "../../src/report/text/messages.js";
import { planText } from "../../src/report/text/answers.js";
import { jsonText } from "../../src/report/text/printable.js";
import { percentAtLeast, percentAtMost } from "../../src/report/wording.js";
import { PLAN, PROBLEM } from "./fixture.js";

const UNRULY = "a\x1b[2J\n\u009b\u202e\u2028ş";
const TAMED = String.raw`a\u001b[2J\u000a\u009b\u202e\u2028ş`;

describe("planText", () => {
  test("shows the verdict, the notes, the bill and each worker's tasks in order", () => {
    expect(planText(PROBLEM, { ...PLAN, notes: ["Stopped early."] })).toMatchInlineSnapshot(`
      "door line
      4 tasks, cycle time 0.3 min, searched for 1.23 s

      Cost           1.9  the cheapest line found
      Lower bound    1.8  no line can cost less than this
      Gap           5.3%  at most this much can still be saved
      Efficiency   66.6%  0.6 min of work and 0.3 min idle in each cycle
      Output         200  pieces an hour, if the line never stops

      Note: Stopped early.

                     Count  Each  Cost
      Stations           2   0.1   0.2
      Workers            3   0.1   0.3
      nutrunner [A]      2   0.7   1.4
      Total                        1.9

      Station 1: 2 workers, 1 × A; cost 1
        Worker 1: busy 0.3 min, idle 0 min
            0  to  0.1  1  fit hinge  [A]
          0.1  to  0.3  2
        Worker 2: busy 0.2 min, idle 0.1 min
          0.1  to  0.3  3  fit lock   [A]

      Station 2: 1 worker, 1 × A; cost 0.9
        Worker 1: busy 0.1 min, idle 0.2 min
          0  to  0.1  4  [A]
      "
    `);
  });

  test("says when the plan is proved", () => {
    expect(planText(PROBLEM, { ...PLAN, status: "optimal", lowerBound: 1.9, gap: 0 })).toContain(
      "no cheaper line exists",
    );
  });

  test.each([
    ["infeasible", "No plan exists"],
    ["unknown", "one may exist"],
  ] as const)("explains the status %s", (status, verdict) => {
    const text = planText(PROBLEM, { version: 1, status, reason: "Why.", notes: ["Also."], stats: { seconds: 0 } });
    expect(text).toContain(verdict);
    expect(text).toContain("\nWhy.\n\nNote: Also.\n");
  });

  test("keeps users' text from steering the terminal", () => {
    const tasks = PROBLEM.tasks.map((task) => ({ ...task, name: UNRULY }));
    const problem = { ...PROBLEM, name: UNRULY, timeUnit: UNRULY, tasks, resources: [{ id: "A", name: UNRULY }] };
    const text = planText(problem, { ...PLAN, notes: [UNRULY] });
    expect(text).toContain(TAMED);
    expect(text.replaceAll(TAMED, "")).toMatch(/^[ -~×\n]*$/);
  });
});

test("jsonText escapes what JSON alone leaves raw, and keeps the meaning", () => {
  const text = jsonText({ name: UNRULY });
  expect(text).not.toMatch(/[\u009b\u202e\u2028]/);
  expect(JSON.parse(text)).toEqual({ name: UNRULY });
});

test("progressText shows the gap once there is a plan", () => {
  expect(progressText({ seconds: 0, lowerBound: 90, iterations: 0 })).toBe("0.0 s  no plan yet  bound 90");
  expect(progressText({ seconds: 2, cost: 100, lowerBound: 90, iterations: 5 })).toBe(
    "2.0 s  cost 100  bound 90  gap 10.0%",
  );
});

test("rounding never flatters a plan", () => {
  expect([0, 1e-9, 0.1 + 0.2].map(percentAtMost)).toEqual(["0.0%", "0.1%", "30.0%"]);
  expect([1, 0.99999, 0.7 + 0.1].map(percentAtLeast)).toEqual(["100.0%", "99.9%", "80.0%"]);
});

test("a cycle that is not proved shortest is shown with its bound", () => {
  const progress = { seconds: 1, lowerBound: 0, iterations: 0, cycleTime: 8, cycleTimeLowerBound: 7 };
  expect(progressText(progress)).toBe("1.0 s  cycle time 8  cycle bound 7");
  expect(planText(PROBLEM, { ...PLAN, cycleTimeLowerBound: 0.2, cycleTimeStatus: "feasible" })).toContain(
    "found is 0.3 min. A shorter one may exist, but none below 0.2 min.",
  );
});

test("planText says why today's line does not fit, and shows rules beside their tasks", () => {
  const tasks = PROBLEM.tasks.map((task) => ({ ...task, zone: task.id, latestStation: 2 }));
  const text = planText({ ...PROBLEM, tasks }, { ...PLAN, today: { reason: "it is full", moves: [] } });
  expect(text).toContain("Today's assignment does not fit (it is full).\nNo task moves.");
  expect(text).toContain("[A]  zone 4, at station 2 or earlier");
});
