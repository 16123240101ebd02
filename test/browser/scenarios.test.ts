import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { button } from "./editor.js";
import { withApp } from "./harness.js";
import { CHAIN, moveByForm, shownPlan, showTab, solveProblem } from "./plan-steps.js";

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
