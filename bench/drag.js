// Drags tasks about a solved line in the app, and times each answer from the pointer's event to the next painted frame.
// Usage: npm run build && node bench/drag.js PROBLEM.json...      (needs chromium on PATH)
/* global addEventListener, requestAnimationFrame, window */
import { basename } from "node:path";
import { withApp } from "./app.js";
import { printHeader, printRow } from "./folder.js";

const DRAGS = 10;
const PHASES = ["Press", "Pick up", "Aim", "Drop"];

/** Runs in the page. A message that is posted from an animation frame arrives once that frame is painted. */
function timeEvents() {
  const onEvent = ({ timeStamp }) => {
    window.answer = new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - timeStamp);
      requestAnimationFrame(() => port2.postMessage(0));
    });
  };
  for (const type of ["pointerdown", "pointermove", "pointerup"]) addEventListener(type, onEvent, true);
}

/** The middles of the tasks that are in sight, away from the edges at which the pane scrolls. */
function pointsIn(pane) {
  const { top, bottom } = pane.getBoundingClientRect();
  return [...pane.querySelectorAll("[data-task]")]
    .filter((task) => task.checkVisibility({ contentVisibilityAuto: true }))
    .map((task) => task.getBoundingClientRect())
    .map(({ x, y, width, height }) => [x + width / 2, y + height / 2])
    .filter(([, y]) => y > top + 40 && y < bottom - 40);
}

async function timeDrags(page) {
  const times = PHASES.map(() => []);
  const timed = async (phase, action) => {
    await action;
    times[phase].push(await page.evaluate(() => window.answer));
  };
  for (let drag = 0; drag < DRAGS; drag++) {
    const points = await page.locator(".plan-drawing").evaluate(pointsIn);
    const [from, ...targets] = [0, 1, 2, 3, 4].map(
      (step) => points[(drag + Math.floor((step * points.length) / 5)) % points.length],
    );
    await page.mouse.move(...from);
    await timed(0, page.mouse.down());
    for (const [step, target] of targets.entries()) await timed(step > 0 ? 2 : 1, page.mouse.move(...target));
    await timed(3, page.mouse.up());
    await page.waitForTimeout(500);
    await page.keyboard.press("Control+z");
    await page.waitForTimeout(500);
  }
  return times;
}

const summary = (times) => {
  const sorted = times.toSorted((a, b) => a - b).map(Math.round);
  return `${sorted[sorted.length >> 1]} (${sorted.at(-1)})`;
};

console.log("Milliseconds: the median, and the worst in brackets.\n");
printHeader(["Problem", "Chart", ...PHASES]);
for (const file of process.argv.slice(2)) {
  await withApp(async (page) => {
    await page.getByLabel("File to open").setInputFiles(file);
    await page.getByLabel("Time limit").selectOption("1");
    await page.locator(".solve-bar button").click();
    await page.locator("[data-task]").first().waitFor();
    await page.evaluate(timeEvents);
    for (const chart of ["Gantt", "Load chart"]) {
      await page.locator(".view-switch button", { hasText: chart }).click();
      printRow([basename(file), chart, ...(await timeDrags(page)).map(summary)]);
    }
  });
}
