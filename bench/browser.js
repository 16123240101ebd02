// Solves one problem for 10 s with the command and then in the app, while scrolling and editing the app's task table.
// Usage: npm run build && node bench/browser.js PROBLEM.json      (needs chromium on PATH)
/* global window */
import { readFile } from "node:fs/promises";
import { withApp } from "./app.js";
import { solveWithCommand } from "./command.js";
import { printHeader, printRow } from "./folder.js";

const SECONDS = "10";
/** Between edits. The page shares its cores with the search, so this is a quick typist's pace and no more. */
const PAUSE_MS = 1000;

async function solveInApp(page, file) {
  const button = (name) => page.locator(".solve-bar button", { hasText: name });
  await page.getByLabel("File to open").setInputFiles(file);
  await page.getByLabel("Time limit").selectOption(SECONDS);
  await page.evaluate(watchForStalls);
  await button("Solve").click();
  await button("Stop").waitFor();
  let edits = 0;
  while (await button("Stop").isVisible()) {
    await scrollAndRename(page, `edit ${++edits}`);
    await page.waitForTimeout(PAUSE_MS);
  }
  const stall = await page.evaluate(() => window.longestStall);

  await page.getByRole("tab", { name: "Plan" }).click();
  const download = page.waitForEvent("download");
  await page.locator(".export-buttons button", { hasText: "JSON" }).click();
  return { plan: JSON.parse(await readFile(await (await download).path())), edits, stall };
}

/** Runs in the page: the longest time between two ticks of a 20 ms timer. */
function watchForStalls() {
  let last = performance.now();
  window.longestStall = 0;
  setInterval(() => {
    window.longestStall = Math.max(window.longestStall, performance.now() - last);
    last = performance.now();
  }, 20);
}

async function scrollAndRename(page, name) {
  const grid = await page.locator(".tabulator-tableholder").boundingBox();
  await page.mouse.move(grid.x + 200, grid.y + grid.height / 2);
  await page.mouse.wheel(0, 2000);
  await page.waitForTimeout(100);
  await page.mouse.click(grid.x + 200, grid.y + grid.height / 2);
  await page.keyboard.type(`${name}\n`);
}

const [file] = process.argv.slice(2);
if (!file?.endsWith(".json")) {
  console.error("Usage: node bench/browser.js PROBLEM.json");
  process.exit(2);
}
const command = solveWithCommand(JSON.parse(await readFile(file)), SECONDS);
const { plan, edits, stall } = await withApp((page) => solveInApp(page, file));
printHeader(["Solved with", "Cost", "Threads", "Iterations"]);
printRow(["the command", command.cost, command.stats.threads, command.stats.iterations]);
printRow(["the app", plan.cost, plan.stats.threads, plan.stats.iterations]);
console.log(`\nThe app's cost differs by ${(100 * (plan.cost / command.cost - 1)).toFixed(2)}%.`);
console.log(`The page's longest stall during ${edits} scrolls and edits was ${Math.round(stall)} ms.`);
