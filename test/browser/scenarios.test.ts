import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { button, set } from "./editor.js";
import { openFile, withApp } from "./harness.js";
import { CHAIN, moveByForm, shownPlan, showTab, solve, solveProblem } from "./plan-steps.js";

async function keep(page: Page, name: string) {
  await showTab(page, "Scenarios");
  await page.getByLabel("Scenario name").fill(name);
  await button(page, "Keep the current plan").click();
}

test("scenarios are kept, compared, reloaded, opened and deleted", () =>
  withApp(async (page) => {
    await solveProblem(page, CHAIN);
    await keep(page, "free");
    await showTab(page, "Plan");
    await button(page, "Add station after").click();
    await moveByForm(page, "b", 2);
    await keep(page, "by hand");

    await page.reload();
    await showTab(page, "Scenarios");
    const costs = page.getByRole("row", { name: /^Cost/ }).getByRole("cell");
    await expect.poll(() => costs.allTextContents()).toEqual(["Cost", "200", "300", "+100"]);
    expect(await page.locator('[data-task="b"]').count()).toBe(2);

    await button(page, "Open free").click();
    expect((await shownPlan(page)).cost).toBe(200);
    expect(await page.locator(".plan-tab .banner").count()).toBe(0);

    await showTab(page, "Scenarios");
    page.once("dialog", (dialog) => void dialog.accept());
    await button(page, "Delete free").click();
    await expect.poll(() => page.locator(".scenario-list li strong").allTextContents()).toEqual(["by hand"]);
  }));

test("on a phone, the comparison breaks no word and fits the page", () =>
  withApp(async (page) => {
    await solveProblem(page, { ...CHAIN, stationCost: 1_234_567, currency: "EUR" });
    await keep(page, "Proposal");
    await showTab(page, "Plan");
    await button(page, "Add station after").click();
    await moveByForm(page, "b", 2);
    await keep(page, "Alternative");
    await page.setViewportSize({ width: 375, height: 800 });
    const linesIn = (text: string) =>
      page
        .locator(".comparison-table")
        .getByText(text, { exact: true })
        .evaluate((cell) => {
          const range = document.createRange();
          range.selectNodeContents(cell);
          return range.getClientRects().length;
        });
    for (const word of ["Stations", "Alternative", "Difference"]) expect(await linesIn(word), word).toBe(1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  }));

const keptNames = (page: Page) => page.locator(".scenario-list li strong").allTextContents();

test("a double click keeps one scenario, and a stale plan is kept only when asked for with its old data", () =>
  withApp(async (page) => {
    await solveProblem(page, CHAIN);
    await showTab(page, "Scenarios");
    await button(page, "Keep the current plan").dblclick();
    await expect.poll(() => keptNames(page)).toEqual(["Scenario 1"]);

    await showTab(page, "Data");
    await set(page, "Cycle time", "7");
    await showTab(page, "Scenarios");
    await page.getByLabel("Scenario name").fill("at 10");
    expect(await button(page, "Keep the current plan").isDisabled()).toBe(true);
    await button(page, "Keep it with its old data").click();
    await expect.poll(() => keptNames(page)).toEqual(["Scenario 1", "at 10"]);
  }));

test("a scenario reopens with its question, and another line does not inherit that", () =>
  withApp(async (page) => {
    const find = page.getByRole("combobox", { name: /^Find/ });
    await openFile(page, "line.json", JSON.stringify({ ...CHAIN, cycleTime: 6, maxStations: 2 }));
    await find.selectOption("cycle-time");
    await solve(page);
    await keep(page, "fastest");
    await button(page, "Open…").click();
    await openFile(page, "other.json", JSON.stringify({ ...CHAIN, maxStations: 3 }));
    expect(await find.inputValue()).toBe("cost");

    await page.reload();
    await showTab(page, "Scenarios");
    await button(page, "Open fastest").click();
    expect(await find.inputValue()).toBe("cycle-time");
    await button(page, "Solve").click();
    await page.locator(".live-figures.ended").waitFor();
    expect(await shownPlan(page)).toMatchObject({ cycleTime: 10, cycleTimeStatus: "optimal" });
  }));

test("no tab scrolls sideways at a phone's width", () =>
  withApp(
    async (page) => {
      await solveProblem(page, CHAIN);
      for (const name of ["first", "second"]) await keep(page, name);
      for (const tab of ["Scenarios", "Data", "Plan", "Cycle sweep"]) {
        await showTab(page, tab);
        const overflows = await page.$$eval("html, main", (all) => all.map((own) => own.scrollWidth - own.clientWidth));
        expect(overflows, tab).toEqual([0, 0]);
      }
    },
    { viewport: { width: 375, height: 700 } },
  ));
