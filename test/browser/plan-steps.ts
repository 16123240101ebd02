// What a user does with a plan, for the tests of the plan, scenario and sweep tabs.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { button } from "./editor.js";
import { openFile, ROOT } from "./harness.js";
import { pagesOf } from "./programs.js";

export async function openExample(page: Page, name: string) {
  await openFile(page, name, await readFile(join(ROOT, "examples", name)));
}

export const showTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

/** The first solve of a line. */
export async function solve(page: Page) {
  await page.getByLabel("Time limit").selectOption("1");
  await button(page, "Solve").click();
  await page.getByRole("region", { name: "Figures" }).waitFor();
}

export async function downloaded(page: Page, format: string) {
  const arriving = page.waitForEvent("download");
  await page.getByRole("group", { name: "Download" }).getByRole("button", { name: format }).click();
  return readFile(await (await arriving).path());
}

export const shownPlan = async (page: Page) => JSON.parse(String(await downloaded(page, "JSON")));

/** Chromium prints only to its dialog, so the document that Print hands it is copied to a page that can be saved as a PDF. */
export async function printedPages(page: Page) {
  const printer = await page.context().newPage();
  await button(page, "Print").click();
  const main = page.frameLocator("#report-to-print").locator("main");
  const html = await main.evaluate(({ outerHTML }) => {
    const rules = document.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText));
    return `${document.doctype ? "<!doctype html>" : ""}<style>${rules.join("")}</style>${outerHTML}`;
  });
  await printer.setContent(html);
  return pagesOf(await printer.pdf({ preferCSSPageSize: true }));
}

export const stationOf = (page: Page, id: string) =>
  page.locator(`[data-station]:has([data-task="${id}"])`).getAttribute("data-station");

export async function moveByForm(page: Page, id: string, station: number) {
  await page.getByRole("combobox", { name: /^Task/ }).selectOption(id);
  await page.getByLabel("Move to station").selectOption({ index: station - 1 });
  await button(page, "Move").click();
}

/** Two full stations: a and b, then c and d. */
export const CHAIN = {
  cycleTime: 10,
  stationCost: 100,
  tasks: [
    { id: "a", time: 5 },
    { id: "b", time: 5, predecessors: ["a"] },
    { id: "c", time: 5, predecessors: ["b"] },
    { id: "d", time: 5, predecessors: ["c"] },
  ],
};

export async function solveProblem(page: Page, problem: object) {
  await openFile(page, "line.json", JSON.stringify(problem));
  await solve(page);
}
