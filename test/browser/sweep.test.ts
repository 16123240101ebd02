import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { readProblem } from "../../src/index.js";
import { button } from "./editor.js";
import { openFile, ROOT, withApp } from "./harness.js";
import { CHAIN, downloaded, openExample, shownPlan, showTab } from "./plan-steps.js";

async function setRange(page: Page, range: Record<string, string>) {
  await openFile(page, "line.json", JSON.stringify(CHAIN));
  await showTab(page, "Sweep");
  for (const [name, value] of Object.entries(range)) await page.getByRole("textbox", { name, exact: true }).fill(value);
}

test("a sweep's steps are downloaded, and open their plans by click and by key", () =>
  withApp(async (page) => {
    await setRange(page, { From: "4", To: "20", Step: "4" });
    await button(page, "Run sweep").click();
    await page.getByText("5 of 5 steps done", { exact: true }).waitFor();
    const { steps } = JSON.parse(String(await downloaded(page, "JSON")));
    expect(steps.map(({ cost }: { cost?: number }) => cost)).toEqual([undefined, 400, 200, 200, 100]);

    await page.locator('[data-step="1"] circle').click();
    expect(await shownPlan(page)).toMatchObject({ cycleTime: 8, cost: 400 });

    await showTab(page, "Sweep");
    expect(await page.getByText("This sweep is stale").count()).toBe(0);
    await page.locator('[data-step="4"]').press("Enter");
    expect(await shownPlan(page)).toMatchObject({ cycleTime: 20, cost: 100 });
  }));

test("a range that runs backwards is refused", () =>
  withApp(async (page) => {
    await setRange(page, { From: "20", To: "10" });
    await page.getByText("The range must run from the shorter").waitFor();
    expect(await button(page, "Run sweep").isDisabled()).toBe(true);
  }));

test("opening a step leaves the sweep running, with its range, and its columns are headed by names", () =>
  withApp(async (page) => {
    await openExample(page, "bus.json");
    await showTab(page, "Sweep");
    const from = page.getByRole("textbox", { name: "From", exact: true });
    const typed = await from.inputValue();
    await page.getByLabel("Time limit").selectOption("30");
    await button(page, "Run sweep").click();
    await page.locator("[data-step] circle").first().click();
    await page.getByRole("region", { name: "Figures" }).waitFor();
    await showTab(page, "Sweep");
    expect(await from.inputValue()).toBe(typed);
    await page.getByText(/of 9 steps done…/).waitFor();
    await button(page, "Stop").click();
    const { resources } = await readProblem(await readFile(join(ROOT, "examples/bus.json")));
    expect(await page.getByRole("columnheader").allTextContents()).toContain(resources[0].name);
  }));
