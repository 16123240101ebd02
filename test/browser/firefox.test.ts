// The main path in a second browser. Playwright drives only its own build of Firefox, so this uses WebDriver BiDi.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type KeyInput, launch, type Page } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { checkPlan, readProblem } from "../../src/index.js";
import { startApp } from "../cli/app-server.js";
import { folderWith } from "../cli/harness.js";
import { findProgram, pagesOf } from "./programs.js";

const TABLE = "ID\tName\tTime (s)\tPredecessors\na\tCut\t6\t\nb\tBend\t4\ta\nc\tWeld\t3\tb\nd\tPack\t3\tc\n";

/** With these, Firefox prints to a PDF file and saves downloads without asking. */
const preferencesFor = (folder: string) => ({
  "print.always_print_silent": true,
  print_printer: "Mozilla Save to PDF",
  "print.printer_Mozilla_Save_to_PDF.print_to_file": true,
  "print.printer_Mozilla_Save_to_PDF.print_to_filename": join(folder, "printed.pdf"),
  "browser.download.folderList": 2,
  "browser.download.dir": folder,
});

const click = (page: Page, text: string) => page.locator(`::-p-xpath(//button[normalize-space()="${text}"])`).click();

async function press(page: Page, ...strokes: string[]) {
  for (const stroke of strokes) {
    const keys = stroke.split("+") as KeyInput[];
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  }
}

test("in Firefox, a table is read, edited by keyboard, solved, downloaded, printed and reloaded", async () => {
  const [{ address }, folder] = [await startApp(), folderWith().path("")];
  const executablePath = findProgram("firefox-esr", "firefox");
  const browser = await launch({ browser: "firefox", executablePath, extraPrefsFirefox: preferencesFor(folder) });
  onTestFinished(() => browser.close());
  const [page, complaints] = [await browser.newPage(), [] as string[]];
  page.on("pageerror", (error) => complaints.push(String(error)));
  await page.setViewport({ width: 1280, height: 720 });
  await page.goto(address);
  const times = () =>
    page.$$eval('.tabulator-row:not(.new-row) [tabulator-field="time"]', (cells) =>
      cells.map((own) => own.textContent),
    );
  const fileText = (name: string) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), "latin1") : "");

  await page.locator("#pasted-cells").fill(TABLE);
  await click(page, "Read cells");
  await click(page, "Use this table");
  await page.locator('input[aria-label="Cycle time"]').fill("10");
  await press(page, "Enter");

  // No click selects anything in the grid, so Firefox has no text to send the clipboard's events to.
  await page.waitForSelector(".tabulator-row");
  await page.focus('input[aria-label="Filter rows"]');
  await press(page, "Tab", "ArrowRight", "ArrowRight", "Shift+ArrowDown", "Control+c");
  await press(page, "ArrowDown", "ArrowDown", "Control+v");
  await expect.poll(times).toEqual(["6", "4", "6", "4"]);
  await press(page, "ArrowLeft");
  await page.keyboard.type("Porte (gauche)");
  await press(page, "Enter");

  await click(page, "Solve");
  await click(page, "Gantt");
  await click(page, "JSON");
  await expect.poll(() => fileText("line plan.json")).toContain("stations");
  const plan = JSON.parse(fileText("line plan.json"));
  const edited = await readProblem(TABLE.replace("Weld\t3", "Weld\t6").replace("Pack\t3", "Pack\t4"), {
    cycleTime: 10,
  });
  expect(checkPlan(edited, plan).faults).toEqual([]);
  expect(plan).toMatchObject({ status: "optimal", stations: { length: 2 } });

  await click(page, "Print");
  await expect.poll(() => fileText("printed.pdf")).toMatch(/%%EOF\s*$/);
  const pages = pagesOf(readFileSync(join(folder, "printed.pdf")));
  expect(pages[0]).toContain("4 tasks · cycle time 10 s");
  expect(pages.at(-1)).toMatch(/Station 1 of 2.*Cut.*Station 2 of 2.*Porte \(gauche\)/);

  const mode = await page.$eval("iframe", (frame) => frame.contentDocument!.compatMode);
  expect(mode, "the printed page is laid out as the report's file is").toBe("CSS1Compat");

  await page.reload();
  await expect.poll(times).toEqual(["6", "4", "6", "4"]);
  expect(complaints).toEqual([]);
});
