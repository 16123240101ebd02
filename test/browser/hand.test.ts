import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { checkPlan, readProblem } from "../../src/index.js";
import { button, downloadedProblem, set, type } from "./editor.js";
import { openFile, ROOT, withApp } from "./harness.js";
import { CHAIN, downloaded, openExample, shownPlan, showTab, solve, solveProblem } from "./plan-steps.js";

/** Today: a b c, then d, then e f. */
const LINE = {
  cycleTime: 10,
  maxStations: 3,
  tasks: [
    { id: "a", time: 4, currentStation: 1 },
    { id: "b", time: 3, currentStation: 1 },
    { id: "c", time: 3, currentStation: 1, predecessors: ["a"] },
    { id: "d", time: 6, currentStation: 2, predecessors: ["c"] },
    { id: "e", time: 4, currentStation: 3 },
    { id: "f", time: 3, currentStation: 3, predecessors: ["d"] },
  ],
};

const listsIn = ({ stations }) => stations.map(({ workers }) => workers.map(({ tasks }) => tasks.map(({ id }) => id)));
const shownLine = async (page: Page) =>
  listsIn(await shownPlan(page))
    .map((lists) => lists.map((ids) => ids.join("")).join("/"))
    .join(" ");
const task = (page: Page, id: string) => page.locator(`[data-task="${id}"]`);

/** A point on a task, at these shares of its width and height. */
async function pointOn(page: Page, id: string, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await task(page, id).boundingBox();
  return { x: x + across * width, y: y + down * height };
}

async function hold(page: Page, from: { x: number; y: number }, to: { x: number; y: number }) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
}

const withToday = (use: (page: Page) => Promise<void>, line: object = LINE, options = {}) =>
  withApp(async (page) => {
    await openFile(page, "line.json", JSON.stringify(line));
    await showTab(page, "Today");
    await task(page, "a").waitFor();
    await use(page);
  }, options);

test("a drag on the bus changes one task only, and Undo restores exactly what was shown", () =>
  withApp(async (page) => {
    await openExample(page, "bus.json");
    await solve(page);
    const [before, picture] = [
      await shownPlan(page),
      await page.locator(".plan-headline, .plan-sheet").allInnerTexts(),
    ];
    const [[id], [target]] = [0, 1].map((station) => listsIn(before)[station][0]);
    await hold(page, await pointOn(page, id), await pointOn(page, target, 0.9));
    await page.mouse.up();

    const after = await shownPlan(page);
    const expected = listsIn(before);
    expected[1][0].splice(1, 0, expected[0][0].shift());
    expect(listsIn(after)).toEqual(expected);
    expect(after.stations.slice(2)).toEqual(before.stations.slice(2));
    await button(page, "Undo").click();
    expect(await shownPlan(page)).toEqual(before);
    expect(await page.locator(".plan-headline, .plan-sheet").allInnerTexts()).toEqual(picture);
    await button(page, "Redo").click();
    await page.reload();
    await showTab(page, "Plan");
    expect(await shownPlan(page)).toEqual(after);
  }));

test("a drag shows where the task may go and the loads, and an illegal one is kept, marked and repaired", () =>
  withToday(async (page) => {
    await hold(page, await pointOn(page, "e"), await pointOn(page, "b", 0.5, 0.1));
    expect(await page.locator("text.offer").allTextContents()).toEqual(["14", "10", "7"]);
    expect(await page.locator(".drag-label").innerText()).toMatch(
      /after task b\s+Station 1: 10 → 14\s+Station 3: 7 → 3\s+Task e ends at 11/,
    );
    await page.mouse.up();
    expect(await shownLine(page)).toBe("abec d f");
    expect(await page.getByRole("region", { name: "Broken rules" }).innerText()).toContain(
      "Task c ends at 14, after the cycle time",
    );
    expect(await page.locator("[data-task] .lw-broken").count()).toBe(2);
    for (const format of ["Report", "SVG"])
      expect(String(await downloaded(page, format))).toContain("Not valid: 2 broken rules");

    await button(page, "Repair").click();
    await page.getByText("Repaired by moving 2 tasks, the fewest possible").waitFor();
    const mended = await shownPlan(page);
    expect([checkPlan(LINE, mended).faults, listsIn(mended)[0][0]]).toEqual([[], expect.arrayContaining(["e"])]);
  }));

test("precedence bars stations, Escape cancels, and a lock that cannot be kept can be given up", () =>
  withToday(async (page) => {
    await hold(page, await pointOn(page, "f"), await pointOn(page, "a"));
    expect(await page.locator("rect.offer").evaluateAll((all) => all.map(({ classList }) => classList[1]))).toEqual([
      "barred",
      "open",
      "open",
    ]);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    expect(await shownLine(page)).toBe("abc d ef");

    await task(page, "f").dragTo(task(page, "a"));
    await button(page, "Repair").click();
    await button(page, "Unlock all and try again").click();
    await page.getByText("Repaired by moving 1 task").waitFor();
    expect((await shownPlan(page)).faults).toEqual([]);
  }));

test.each(["Load chart", "Gantt"])("a finger drags a task on the %s", (view) =>
  withToday(
    async (page) => {
      await button(page, view).tap();
      const [from, to] = [await pointOn(page, "b"), await pointOn(page, "d", 0.1, 0.9)];
      const device = await page.context().newCDPSession(page);
      await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
      for (const share of [0.3, 0.6, 1]) {
        const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
        await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [point] });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await expect.poll(() => shownLine(page)).toBe("ac bd ef");
    },
    LINE,
    { hasTouch: true, viewport: { width: 1180, height: 820 } },
  ),
);

test("keys choose a task, carry it and put it down, time after time", () =>
  withToday(async (page) => {
    await page.getByRole("application", { name: "Load chart" }).focus();
    const keys = "ArrowUp ArrowUp Space ArrowRight Space  Space ArrowRight ArrowDown Enter  Space ArrowLeft Escape";
    for (const key of keys.split(/ +/)) await page.keyboard.press(key, { delay: 20 });
    expect(await shownLine(page)).toBe("ac d bef");
  }));

test("stations and workers are added, named and removed", () =>
  withApp(async (page) => {
    await solveProblem(page, { ...CHAIN, maxWorkersPerStation: 2 });
    await set(page, "Station name", "Weld");
    await button(page, "Add station after").click();
    await button(page, "Add worker").click();
    await task(page, "b").dragTo(page.locator('[data-station="2"] [data-worker="2"] .lw-panel'));
    expect(await shownLine(page)).toBe("a /b cd");
    await page.getByRole("combobox", { name: /^Station/ }).selectOption("#2");
    await button(page, "Remove worker 2").click();
    expect(await shownLine(page)).toBe("a b cd");
    await button(page, "Remove station").click();
    expect(await shownLine(page)).toBe("ab cd");
    expect(await page.getByText("This result is stale").count()).toBe(0);
    await showTab(page, "Data");
    expect((await downloadedProblem(page)).stationNames).toEqual(["Weld", "2"]);
  }));

test("Improve solves around what is locked", () =>
  withToday(
    async (page) => {
      await task(page, "e").click();
      await page.getByLabel("Locked at this station").check();
      await button(page, "Improve").click();
      await page.getByText("No better line was found").waitFor();
      await button(page, "Unlock it").click();
      await button(page, "Improve").click();
      await page.getByText("The stations go from 3 to 2").waitFor();
      expect((await shownPlan(page)).today.saving).toBe(1);
    },
    { ...LINE, cycleTime: 13 },
  ));

test("a line is kept when its data changes, and a new task is placed", () =>
  withApp(async (page) => {
    await solveProblem(page, CHAIN);
    await showTab(page, "Data");
    await button(page, "Add task").click();
    await type(page, 5, "time", "2");
    await type(page, 4, "id", "z");
    await showTab(page, "Plan");
    await button(page, "Keep this line, with the new data").click();
    await page.locator(".task-list", { hasText: "Not placed" }).getByRole("button").click();
    await button(page, "Move").click();
    expect(await shownLine(page)).toBe("ab5 cz");
    expect((await shownPlan(page)).overloaded).toEqual([1]);
  }));

test("a pasted table leads to a printed plan that is faster, with the fewest moves", () =>
  withApp(async (page) => {
    await page.addInitScript(() => (window.print = () => (top.document.title = document.body.innerText)));
    await page.reload();
    const table = await readFile(join(ROOT, "examples/mixer.csv"), "utf8");
    await page.getByLabel("Paste cells from Excel").fill(table);
    await button(page, "Read cells").click();
    await button(page, "Use this table").click();
    await showTab(page, "Today");
    await page.getByText("It can run at a cycle of 63 s; the bottleneck is station OP30.").waitFor();

    await showTab(page, "Data");
    await set(page, "Cycle time", "54");
    await set(page, "Most stations", "6");
    await page.getByRole("combobox", { name: /^Find/ }).selectOption("moves");
    await solve(page);
    await button(page, "Before and after").click();
    await expect.poll(() => page.locator("[data-task] .lw-moved").count()).toBe(4);
    expect(checkPlan(await readProblem(table, { cycleTime: 54 }), await shownPlan(page)).valid).toBe(true);
    await page.getByLabel("Colour by").selectOption("category");
    await button(page, "Print").click();
    await expect.poll(() => page.title()).toMatch(/It takes 2 moves.*Before.*value-added.*Station OP60/);
  }));

test("naming a station today leaves the plan, and Undo after a drag there leads back there", () =>
  withToday(
    async (page) => {
      await solve(page);
      await page.getByRole("tab", { name: "Plan", selected: true }).waitFor();
      const solved = await shownPlan(page);
      await showTab(page, "Today");
      await set(page, "Station name", "Saw");
      await page.getByText("Station Saw").first().waitFor();
      await task(page, "b").dragTo(task(page, "d"));
      await page.getByText("This is now the plan").waitFor();
      await button(page, "Undo").click();
      expect(await shownLine(page)).toBe("abc d ef");
      await showTab(page, "Plan");
      expect(await shownPlan(page)).toEqual(solved);
    },
    { ...LINE, cycleTime: 13 },
  ));
