// What is typed or pasted reaches the cell that it was meant for, on any keyboard and in any language.
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { button, cell, column, downloadedProblem, paste, set, setting, type } from "./editor.js";
import { openFile, withApp } from "./harness.js";
import { CHAIN, openExample, showTab } from "./plan-steps.js";

const withChain = (use: Parameters<typeof withApp>[0], options?: Parameters<typeof withApp>[1]) =>
  withApp(async (page) => {
    await openFile(page, "line.json", JSON.stringify({ ...CHAIN, timeUnit: "s", cycleTime: 200 }));
    await use(page);
  }, options);

/** Characters that need no Shift on a French, German or UK keyboard. Their codes are those of the arrow and page keys. */
const UNSHIFTED = {
  "(": { code: "Digit5", windowsVirtualKeyCode: 53 },
  "&": { code: "Digit1", windowsVirtualKeyCode: 49 },
  '"': { code: "Digit3", windowsVirtualKeyCode: 51 },
  "'": { code: "Digit4", windowsVirtualKeyCode: 52 },
  "#": { code: "Backslash", windowsVirtualKeyCode: 191 },
  $: { code: "BracketRight", windowsVirtualKeyCode: 186 },
  "!": { code: "Slash", windowsVirtualKeyCode: 223 },
  // Windows reports AltGr as Ctrl with Alt.
  "@": { code: "Digit0", windowsVirtualKeyCode: 48, modifiers: 3 },
};

/** Playwright's own keyboard is a US one. */
async function typeAbroad(page: Page, text: string) {
  const session = await page.context().newCDPSession(page);
  for (const key of text) {
    if (!(key in UNSHIFTED)) await page.keyboard.type(key);
    else {
      await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, ...UNSHIFTED[key] });
      await session.send("Input.dispatchKeyEvent", {
        type: "char",
        key,
        text: key,
        windowsVirtualKeyCode: key.charCodeAt(0),
      });
      await session.send("Input.dispatchKeyEvent", { type: "keyUp", key, ...UNSHIFTED[key] });
    }
  }
}

test("characters that other keyboards type without Shift are text, at the start of a cell and within it", () =>
  withChain(async (page) => {
    for (const name of ["Porte (gauche)", ...Object.keys(UNSHIFTED).map((key) => `${key}1 ${key}`)]) {
      await cell(page, 2, "name").click();
      await typeAbroad(page, name);
      for (const key of ["Tab", "4", "5", "Enter"]) await page.keyboard.press(key);
      await expect.poll(() => column(page, "name")).toEqual(["", name, "", ""]);
      expect(await column(page, "time")).toEqual(["5", "45", "5", "5"]);
    }
  }));

test("an accent that waits for its letter begins a cell's text", () =>
  withChain(async (page) => {
    const session = await page.context().newCDPSession(page);
    await cell(page, 2, "name").click();
    await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Dead", code: "BracketLeft" });
    await session.send("Input.imeSetComposition", { text: "^", selectionStart: 1, selectionEnd: 1 });
    await session.send("Input.insertText", { text: "â" });
    await page.keyboard.type("me\n");
    await expect.poll(() => column(page, "name")).toEqual(["", "âme", "", ""]);
  }));

test("a key that types nothing clears no cell, and a look at another window does not end the typing", () =>
  withChain(async (page) => {
    await cell(page, 1, "time").click();
    await page.keyboard.press("Alt+d");
    await cell(page, 2, "name").click();
    await page.keyboard.type("Tighten ");
    await page.locator("input.typing").dispatchEvent("blur");
    await page.keyboard.type("bolts\n");
    await expect.poll(() => column(page, "name")).toEqual(["", "Tighten bolts", "", ""]);
    expect(await column(page, "time")).toEqual(["5", "5", "5", "5"]);
  }));

test("cells as Excel copies them, with headers, quotes and line breaks, go to the filtered rows", () =>
  withChain(async (page) => {
    for (const row of [2, 4]) await type(page, row, "name", "weld");
    await page.getByLabel("Filter rows").fill("weld");
    await cell(page, 2, "id").click();
    await paste(page, 'Time (min)\tDescription\r\n1,5\t"Weld the\n6"" bracket"\r\n0:20\t"C" clip\r\n');
    await page.getByText("The first row was taken for headers.").waitFor();
    expect((await downloadedProblem(page)).tasks.map(({ id, name, time }) => [id, name, time])).toEqual([
      ["a", undefined, 5],
      ["b", 'Weld the 6" bracket', 90],
      ["c", undefined, 5],
      ["d", '"C" clip', 20],
    ]);
  }));

test("a new alternative keeps the cursor when it moves to its task", () =>
  withApp(async (page) => {
    await openExample(page, "bus-crews.json");
    const alternativesOf = async () =>
      (await downloadedProblem(page)).tasks.flatMap(({ id, alternatives = [] }) =>
        alternatives.map((way) => `${id} ${way.id} ${way.name} ${way.time}`),
      );
    const before = await alternativesOf();
    await showTab(page, "Alternatives");
    await button(page, "Add alternative").click();
    await page.locator(".tabulator-tableholder:focus").waitFor();
    for (const text of ["F6", "jig", "With jig", "9"]) {
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
    }
    expect((await alternativesOf()).toSorted()).toEqual([...before, "F6 jig With jig 9"].toSorted());
  }));

test("times with units are read in cells and settings, and a German 12.000 is asked about", () =>
  withChain(
    async (page) => {
      for (const [row, text] of ["1:30", "90 s", "1,5 min"].entries()) await type(page, row + 1, "time", text);
      await expect.poll(() => column(page, "time")).toEqual(["90", "90", "90", "5"]);
      await page.getByText('"1,5 min" was read as 90 s.').waitFor();
      await set(page, "Cycle time", "2 min");
      await set(page, "Station cost", "12.000");
      await button(page, "Use 12000").click();
      expect(await downloadedProblem(page)).toMatchObject({ cycleTime: 120, stationCost: 12_000 });

      await page.getByText("Work it out from demand").click();
      await page.getByLabel("Products to make").fill("400");
      await page.getByLabel("Time available").fill("7:30");
      await button(page, "Use a cycle of 67.5 s").waitFor();
    },
    { locale: "de-DE" },
  ));

test("text that is still being typed survives a reload", () =>
  withChain(async (page) => {
    await cell(page, 2, "name").click();
    await page.keyboard.type("half a na");
    await page.reload();
    expect(await cell(page, 2, "name").innerText()).toBe("half a na");
    await setting(page, "Name").fill("Line 4");
    await page.reload();
    expect(await setting(page, "Name").inputValue()).toBe("Line 4");
  }));
