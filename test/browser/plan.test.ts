import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkPlan, readProblem } from "../../src/index.js";
import { button, set } from "./editor.js";
import { openFile, ROOT, withApp } from "./harness.js";
import { CHAIN, downloaded, openExample, shownPlan, showTab, solve, solveProblem, stationOf } from "./plan-steps.js";

const readBus = async () => readProblem(await readFile(join(ROOT, "examples/bus.xlsx")));

test("a workbook is imported, solved, exported and reloaded", () =>
  withApp(async (page) => {
    await openExample(page, "bus.xlsx");
    await solve(page);
    expect(await stationOf(page, "B1")).toBe("1");

    const plan = await shownPlan(page);
    expect(checkPlan(await readBus(), plan).faults).toEqual([]);
    expect(String(await downloaded(page, "CSV"))).toContain("B1");
    expect(String(await downloaded(page, "Report"))).toContain("Work sheets");
    expect(String(await downloaded(page, "SVG"))).toContain('data-task="B1"');
    expect(String(await downloaded(page, "Excel"))).toMatch(/^PK/);

    await page.reload();
    await showTab(page, "Plan");
    expect(await shownPlan(page)).toEqual(plan);
    expect(await page.getByText("This result is stale").count()).toBe(0);
  }));

test("Stop keeps the best plan so far", () =>
  withApp(async (page) => {
    await openExample(page, "bus.xlsx");
    await page.getByLabel("Time limit").selectOption("1800");
    await button(page, "Solve").click();
    await page.locator(".live-figures dd.best", { hasText: /\d/ }).waitFor();
    await button(page, "Stop").click();
    expect(checkPlan(await readBus(), await shownPlan(page)).valid).toBe(true);
  }));

test("a plan is stale once its data changes", () =>
  withApp(async (page) => {
    await solveProblem(page, CHAIN);
    await showTab(page, "Data");
    await set(page, "Cycle time", "12");
    await showTab(page, "Plan");
    await expect.poll(() => page.locator(".plan-tab .banner").textContent()).toContain("This result is stale");
    await button(page, "Undo").click();
    await expect.poll(() => page.locator(".plan-tab .banner").count()).toBe(0);
  }));

test("a line that cannot be built says why", () =>
  withApp(async (page) => {
    await openFile(page, "line.json", JSON.stringify({ ...CHAIN, maxStations: 1 }));
    await button(page, "Solve").click();
    await expect.poll(() => page.locator(".plan-tab .empty").textContent()).toMatch(/No plan exists.*station/);
  }));

test("the shortest cycle is found for a number of stations", () =>
  withApp(async (page) => {
    await openFile(page, "line.json", JSON.stringify({ ...CHAIN, maxStations: 4 }));
    await page.getByRole("combobox", { name: /^Find/ }).selectOption("cycle-time");
    await solve(page);
    expect(await shownPlan(page)).toMatchObject({ cycleTime: 5, cycleTimeStatus: "optimal" });
  }));

test("a selected task and its neighbours are marked in every drawing", () =>
  withApp(async (page) => {
    await solveProblem(page, CHAIN);
    await page.locator('[data-task="b"]').click();
    const marked = (attribute: string) =>
      page
        .locator(`[${attribute}][data-relation]`)
        .evaluateAll(
          (all, name) => all.map((mark) => `${mark.getAttribute(name)} ${mark.dataset.relation}`),
          attribute,
        );
    for (const view of ["Gantt", "Load chart", "Precedence"]) {
      await button(page, view).click();
      expect(await marked("data-task")).toEqual(["a predecessor", "b selected", "c successor"]);
    }
    await button(page, "Equipment").click();
    expect(await marked("data-station")).toEqual(["1 selected", "2 successor"]);
  }));

test("names that look like markup stay text in every drawing", () =>
  withApp(async (page) => {
    const name = "<img src=x onerror=alert(1)>";
    await solveProblem(page, {
      cycleTime: 10,
      resources: [{ id: name }],
      tasks: [{ id: name, name, time: 10, resources: [name] }],
    });
    await page.locator("[data-task]").click();
    for (const view of ["Gantt", "Load chart", "Equipment", "Precedence"]) {
      await button(page, view).click();
      expect(await page.locator(".plan-drawing").textContent()).toContain(name);
      expect(await page.locator("img[onerror]").count()).toBe(0);
    }
  }));
