import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { TINY } from "../cli/harness.js";
import { button, cell, downloadBy, downloadedProblem, set, setting, type } from "./editor.js";
import { chooseFile, openFile, withApp } from "./harness.js";
import { CHAIN, shownPlan, showTab, solveProblem } from "./plan-steps.js";

const KEY = "linewright.work";

/** Frozen: every later release must open this file as it is. */
const VERSION_1 = readFileSync(join(import.meta.dirname, "fixtures/saved-work-v1.json"), "utf8");

const stored = (page: Page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const warning = (page: Page) => page.locator(".storage-banner").innerText();

async function reloadWith(page: Page, saved: string) {
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, saved]);
  await page.reload();
}

test("an edit with a fault, and the theme, survive a reload", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await button(page, "Dark theme").click();
    await type(page, 2, "time", "later");
    await page.reload();
    expect(await cell(page, 2, "time").innerText()).toBe("later");
    expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
  }));

test("work of version 1 opens, with its plan and scenarios", () =>
  withApp(async (page) => {
    await reloadWith(page, VERSION_1);
    expect(await cell(page, 2, "time").innerText()).toBe("soon");
    await type(page, 2, "time", "2.5");
    const { result, scenarios } = JSON.parse(VERSION_1);
    await expect
      .poll(async () => JSON.parse((await stored(page)) ?? ""))
      .toMatchObject({ version: 1, draft: result.problem, result, scenarios });
    await showTab(page, "Plan");
    expect(await shownPlan(page)).toEqual(result.outcome);
    await showTab(page, "Scenarios");
    expect(await page.locator(".scenario-list li strong").allTextContents()).toEqual(scenarios.map(({ name }) => name));
  }));

test.each([
  ["damaged", '{"version":1,"dra'],
  ["damaged", '{"version":1,"draft":{"tasks":3},"scenarios":[]}'],
  ["newer", '{"version":2}'],
])("%s work is reported, and kept until the user says otherwise: %s", (cause, saved) =>
  withApp(async (page) => {
    await reloadWith(page, saved);
    expect(await warning(page)).toContain(cause);
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await page.reload();
    expect(String(await downloadBy(page, "Download saved work"))).toBe(saved);
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await button(page, "Overwrite it").click();
    expect(JSON.parse((await stored(page)) ?? "").draft).toEqual(TINY);
  }),
);

test("a full storage is reported, loses nothing on screen, and is used again once there is room", () =>
  withApp(async (page) => {
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`filler ${size}`, "x".repeat(size));
        } catch {
          // A smaller piece may still fit.
        }
      }
    });
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    expect(await warning(page)).toContain("full");
    expect(await downloadedProblem(page)).toEqual(TINY);
    await page.evaluate(() => localStorage.clear());
    await set(page, "Cycle time", "12");
    await expect.poll(() => page.locator(".storage-banner").count()).toBe(0);
  }));

test("a blocked storage is reported, and the app works without it", () =>
  withApp(async (page) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      }),
    );
    await page.reload();
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    expect(await warning(page)).toContain("blocks");
    expect(await downloadedProblem(page)).toEqual(TINY);
  }));

test("a tab does not overwrite what another has saved", () =>
  withApp(async (page) => {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await openFile(other, "tiny.json", JSON.stringify({ ...TINY, name: "From the other tab" }));
    expect(await warning(page)).toContain("Another tab");
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await page.reload();
    expect(await setting(page, "Name").inputValue()).toBe("From the other tab");
  }));

test("a page that was told of no change, as after Back, still does not overwrite another tab's work", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify({ ...TINY, name: "Mine" }));
    await expect.poll(() => stored(page)).toContain("Mine");
    // A page hears nothing of what it writes itself.
    const theirs = (await stored(page))!.replace("Mine", "Theirs");
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, theirs]);
    await set(page, "Cycle time", "12");
    expect(await warning(page)).toContain("Another tab");
    expect(await stored(page)).toBe(theirs);

    await button(page, "Keep both").click();
    await page.reload();
    expect(await downloadedProblem(page)).toMatchObject({ name: "Mine", cycleTime: 12 });
    await button(page, "Open…").click();
    await page.getByRole("button", { name: /^Theirs/ }).waitFor();
  }));

test("a line outlives New and a reload, and all the work goes to another address in one file", async () => {
  let file: Buffer;
  let plan: object;
  const reopen = async (page: Page) => {
    await button(page, "Open…").click();
    await page.getByRole("button", { name: /^Chain/ }).click();
    return shownPlan(page);
  };
  await withApp(async (page) => {
    await solveProblem(page, { ...CHAIN, name: "Chain" });
    await button(page, "New").click();
    await page.reload();
    plan = await reopen(page);
    await showTab(page, "Scenarios");
    await button(page, "Keep the current plan").click();
    file = await downloadBy(page, "Save to file");
  });
  await withApp(async (page) => {
    await chooseFile(page, "Chain.linewright.json", file);
    expect(await shownPlan(page)).toEqual(plan);
    await showTab(page, "Scenarios");
    expect(await page.locator(".scenario-list li strong").allTextContents()).toEqual(["Scenario 1"]);
  });
});
