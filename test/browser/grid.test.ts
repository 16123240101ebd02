import { expect, test } from "vitest";
import { button, cell, column, downloadedProblem, paste, set, type } from "./editor.js";
import { openFile, withApp } from "./harness.js";
import { CHAIN, showTab } from "./plan-steps.js";

const withChain = (use: Parameters<typeof withApp>[0]) =>
  withApp(async (page) => {
    await openFile(page, "line.json", JSON.stringify(CHAIN));
    await use(page);
  });

test("a pasted column fills a column, as one step to undo, and one value fills a selection", () =>
  withChain(async (page) => {
    await cell(page, 2, "time").click();
    await paste(page, "1\r\n2,5\r\n3\r\n");
    await expect.poll(() => column(page, "time")).toEqual(["5", "1", "2.5", "3"]);
    await page.keyboard.press("Control+z");
    await expect.poll(() => column(page, "time")).toEqual(["5", "5", "5", "5"]);

    await cell(page, 1, "name").click();
    await page.keyboard.press("Shift+ArrowDown");
    await paste(page, "weld");
    await expect.poll(() => column(page, "name")).toEqual(["weld", "weld", "", ""]);
    await page.keyboard.press("Shift+ArrowRight");
    await page.keyboard.press("Control+x");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^weld\t5\r?\nweld\t5\r?\n$/);
    await expect.poll(() => column(page, "name")).toEqual(["", "", "", ""]);
  }));

test("a pasted block adds rows and tools, and pasted labels name the stations", () =>
  withChain(async (page) => {
    await cell(page, 4, "id").click();
    await paste(page, "d\tlast\t5\tc\t\ne\tnew\t2\tf\tjig\nf\tnewer\t1\t\tjig");
    await page.getByText('Added "jig" to the resources').waitFor();
    await button(page, "All columns").click();
    await cell(page, 1, "currentStation").click();
    await paste(page, "10\n10\n20\n20\n30\n30");
    await expect.poll(() => column(page, "currentStation")).toEqual(["10", "10", "20", "20", "30", "30"]);
    const problem = await downloadedProblem(page);
    expect(problem).toMatchObject({ stationNames: ["10", "20", "30"], resources: [{ id: "jig" }] });
    expect(problem.tasks[4]).toEqual({
      id: "e",
      name: "new",
      time: 2,
      predecessors: ["f"],
      resources: ["jig"],
      currentStation: 3,
    });
  }));

test("rows are inserted, moved, sorted and filtered, and an edit goes to the row that is seen", () =>
  withChain(async (page) => {
    await cell(page, 2, "id").click();
    await button(page, "Insert row").click();
    await expect.poll(() => column(page, "id")).toEqual(["a", "5", "b", "c", "d"]);
    await page.keyboard.press("Alt+ArrowDown");
    await expect.poll(() => column(page, "id")).toEqual(["a", "b", "5", "c", "d"]);
    await page.keyboard.press("Alt+ArrowDown");
    await expect.poll(() => column(page, "id")).toEqual(["a", "b", "c", "5", "d"]);
    await button(page, "Sort").click();
    await expect.poll(() => column(page, "id")).toEqual(["5", "a", "b", "c", "d"]);
    await page.getByLabel("Filter rows").fill("C");
    await expect.poll(() => column(page, "id")).toEqual(["c", "d"]);
    await cell(page, 3, "time").click();
    await paste(page, "7\n8");
    await expect.poll(() => column(page, "time")).toEqual(["7", "8"]);
    expect((await downloadedProblem(page)).tasks.map(({ id, time }) => id + time)).toEqual([
      "a5",
      "b5",
      "c7",
      "50",
      "d8",
    ]);
  }));

test("typing moves on by Tab and Enter, and one key leaves the grid", () =>
  withChain(async (page) => {
    await cell(page, 1, "name").click();
    for (const key of [..."cut", "Tab", "4", "Enter", ..."bend", "Tab", "3", "Enter"]) await page.keyboard.press(key);
    await expect.poll(() => column(page, "name")).toEqual(["cut", "bend", "", ""]);
    expect(await column(page, "time")).toEqual(["4", "3", "5", "5"]);
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Name");
  }));

test("deleting tasks offers to link their neighbours", () =>
  withChain(async (page) => {
    await cell(page, 2, "id").click();
    await page.keyboard.press("Shift+ArrowDown");
    await button(page, "Delete rows").click();
    await expect.poll(() => column(page, "predecessors")).toEqual(["", ""]);
    await button(page, "Link the neighbours").click();
    await expect.poll(() => column(page, "predecessors")).toEqual(["", "a"]);
  }));

test("arrows are added and removed in the graph, and a loop is refused", () =>
  withChain(async (page) => {
    await showTab(page, "Precedence graph");
    const task = (id: string) => page.locator(`[data-task="${id}"]`);
    await task("d").dragTo(task("b"));
    await page.getByText("would close a loop").waitFor();
    await task("a").dragTo(task("d"));
    await button(page, "Remove the arrow from a to b").click();
    expect((await downloadedProblem(page)).tasks.map(({ predecessors }) => predecessors)).toEqual([
      undefined,
      undefined,
      ["b"],
      ["c", "a"],
    ]);
  }));

test("the arrows of a loop stay red, whichever task is selected", () =>
  withChain(async (page) => {
    await type(page, 1, "predecessors", "c");
    await showTab(page, "Precedence graph");
    await page.locator('[data-task="b"]').click();
    await page.locator('[data-task="b"][data-relation="selected"]').waitFor();
    const looks = await page
      .locator("[data-loop]")
      .evaluateAll((arcs) =>
        arcs.map((arc) => getComputedStyle(arc)).map(({ stroke, strokeOpacity }) => `${stroke} ${strokeOpacity}`),
      );
    const red = await page
      .locator(".lw-arrow.lw-fault")
      .first()
      .evaluate((head) => getComputedStyle(head).fill);
    expect(new Set(looks)).toEqual(new Set([`${red} 1`]));
  }));

test("the cycle time is worked out from demand", () =>
  withChain(async (page) => {
    await set(page, "Time unit", "<i>s</i>");
    await page.getByRole("columnheader", { name: "Time (<i>s</i>)" }).waitFor();
    await type(page, 1, "time", "4");
    await set(page, "Time unit", "s");
    await page.getByText("Work it out from demand").click();
    await page.getByLabel("Products to make").fill("400");
    await page.getByLabel("Time available").fill("7.5 h");
    await page.getByLabel("Share running").fill("90");
    await button(page, "Use a cycle of 60.75 s").click();
    expect((await downloadedProblem(page)).cycleTime).toBe(60.75);
  }));

test("rows that are pasted back in another order keep their rules, and quotes in a name stay", () =>
  withChain(async (page) => {
    await cell(page, 1, "id").click();
    await paste(page, 'c\t"C" clip\nb\tbend\nx\tnew');
    await expect.poll(() => column(page, "name")).toEqual(['"C" clip', "bend", "new", ""]);
    expect(await column(page, "predecessors")).toEqual(["b", "x", "", "c"]);
  }));

test("station names are learnt as they are typed", () =>
  withChain(async (page) => {
    await button(page, "All columns").click();
    for (const [row, name] of ["OP20", "OP30", "op10"].entries()) await type(page, row + 1, "currentStation", name);
    await type(page, 4, "currentStation", "Pack");
    await page.getByText('No station is named "Pack"').waitFor();
    await set(page, "Station names", "op10, OP20, OP30, Pack");
    expect((await downloadedProblem(page)).tasks.map(({ currentStation }) => currentStation)).toEqual([2, 3, 1, 4]);
  }));

test("keys reach the selected cell when it is far out of sight, or its row was deleted under a filter", () =>
  withApp(async (page) => {
    const tasks = Array.from({ length: 150 }, (_, row) => ({ id: `t${row}`, name: row % 2 ? "odd" : "even", time: 5 }));
    await openFile(page, "line.json", JSON.stringify({ cycleTime: 99, tasks }));
    await cell(page, 3, "time").click();
    await page.mouse.wheel(0, 3000);
    await cell(page, 3, "time").waitFor({ state: "detached" });
    await page.keyboard.type("77\n");
    await page.getByLabel("Filter rows").fill("even");
    await button(page, "All columns").click();
    await cell(page, 5, "time").click();
    await button(page, "Delete rows").click();
    await paste(page, "8");
    await page.getByLabel("Filter rows").fill("nothing");
    expect(await button(page, "Delete rows").isDisabled()).toBe(true);
    for (const key of ["Tab", "Control+Delete", "ArrowDown"]) await page.keyboard.press(key);
    const changed = (await downloadedProblem(page)).tasks.filter(({ time }) => time !== 5);
    expect(changed.map(({ id, time }) => `${id} ${time}`)).toEqual(["t2 77", "t6 8"]);
  }));
