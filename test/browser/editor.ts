import { readFile } from "node:fs/promises";
import type { Page } from "playwright-core";
import { readProblem } from "../../src/index.js";

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const cell = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

export async function type(page: Page, name: string, text: string) {
  await cell(page, name).fill(text);
  await page.keyboard.press("Enter");
}

export async function downloadBy(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await download.path());
}

/** The problem on screen, as the library reads the app's download of it. */
export async function downloadedProblem(page: Page, format: "JSON" | "Excel" = "JSON") {
  return readProblem(await downloadBy(page, `Download the data as ${format}`));
}
