import { readFile } from "node:fs/promises";
import type { Page } from "playwright-core";
import { readProblem } from "../../src/index.js";

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const setting = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

export async function set(page: Page, name: string, text: string) {
  await setting(page, name).fill(text);
  await page.keyboard.press("Enter");
}

/** A cell of the grid, by its row's number from 1. */
export const cell = (page: Page, row: number, field: string) =>
  page.locator(`.tabulator-row:has([tabulator-field="_number"]:text-is("${row}")) [tabulator-field="${field}"]`);

export async function type(page: Page, row: number, field: string, text: string) {
  await cell(page, row, field).click();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

export async function paste(page: Page, text: string) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((block) => navigator.clipboard.writeText(block), text);
  await page.keyboard.press("Control+v");
}

export const column = (page: Page, field: string) =>
  page.locator(`.tabulator-row:not(.new-row) [tabulator-field="${field}"]`).allInnerTexts();

export async function downloadBy(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await download.path());
}

/** The problem on screen, as the library reads the app's download of it. */
export async function downloadedProblem(page: Page, format: "JSON" | "Excel" = "JSON") {
  return readProblem(await downloadBy(page, `Download the data as ${format}`));
}
