import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkPlan, readProblem } from "../../src/index.js";
import { button, set } from "./editor.js";
import { openFile, ROOT, withApp } from "./harness.js";
import {
  CHAIN,
  downloaded,
  openExample,
  printedPages,
  shownPlan,
  showTab,
  solve,
  solveProblem,
  stationOf,
} from "./plan-steps.js";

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
    expect(await page.getByText("is stale").count()).toBe(0);
  }));

test("Stop keeps the best plan so far and says so, but a double click on Solve is no Stop", () =>
  withApp(async (page) => {
    await openExample(page, "bus.xlsx");
    await page.getByLabel("Time limit").selectOption("1800");
    await button(page, "Solve").dblclick({ delay: 60 });
    await page.locator(".live-figures dd.best", { hasText: /\d/ }).waitFor();
    await button(page, "Stop").click();
    await page.getByText("The search was stopped early").waitFor();
    expect(checkPlan(await readBus(), await shownPlan(page)).valid).toBe(true);
  }));

test("a plan is stale once its data changes, and so is all that shows or exports it", () =>
  withApp(async (page) => {
    await solveProblem(page, CHAIN);
    await showTab(page, "Data");
    await set(page, "Cycle time", "12");
    await showTab(page, "Plan");
    const caveat = "This plan is stale: the data has changed since (Cycle time).";
    await expect.poll(() => page.locator(".plan-tab .banner").textContent()).toContain(caveat);
    for (const format of ["JSON", "CSV", "SVG", "Report"])
      expect(String(await downloaded(page, format))).toContain(caveat);
    expect(await page.locator(".live-figures").count()).toBe(0);

    await button(page, "Undo").click();
    await expect.poll(() => page.locator(".plan-tab .banner").count()).toBe(0);
    expect(await page.locator(".live-figures dd.best").innerText()).toBe("200");
    await button(page, "Undo").click();
    await page.getByText("No plan yet").waitFor();
    expect(await page.locator(".live-figures").count()).toBe(0);
  }));

test("Print gives the report's pages, and then every station's work sheet whole on one page", () =>
  withApp(async (page) => {
    await openExample(page, "bus.json");
    await solve(page);
    const { stations } = await shownPlan(page);
    const pages = await printedPages(page);
    expect(pages[0]).toMatch(/^City bus.*Prepared by/);
    expect(pages.map((text) => text.match(/(\d+) \/ (\d+)$/)?.slice(1))).toEqual(
      pages.map((_, at) => [String(at + 1), String(pages.length)]),
    );
    expect(pages.join()).not.toContain("Time limit");
    const sheets = pages.flatMap((text) => [...text.matchAll(/Station (\d+) of \d+ (.*?) Read by/g)]);
    expect(sheets.map(([, number]) => Number(number))).toEqual(stations.map((_, at) => at + 1));
    for (const [at, { workers }] of stations.entries())
      for (const { id } of workers.flatMap(({ tasks }) => tasks)) expect(sheets[at][2]).toContain(id);
  }));

test("a line that cannot be built says why", () =>
  withApp(async (page) => {
    await openFile(page, "line.json", JSON.stringify({ ...CHAIN, maxStations: 1 }));
    await button(page, "Solve").click();
    await expect.poll(() => page.locator(".plan-tab .empty").textContent()).toMatch(/No plan exists.*station/);
  }));

test("the shortest cycle is found for a number of stations, whatever the data's own cycle time", () =>
  withApp(async (page) => {
    await openFile(page, "line.json", JSON.stringify({ ...CHAIN, maxStations: 4 }));
    await set(page, "Cycle time", "1");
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
