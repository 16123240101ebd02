import { expect, test } from "vitest";
import { TINY } from "../cli/harness.js";
import { button, cell, downloadedProblem, set, type } from "./editor.js";
import { openFile, withApp } from "./harness.js";

test("tasks, prices, rules and settings are edited in place", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await button(page, "Add task").click();
    await button(page, "All columns").click();
    const typed = { name: "seal", time: "1,5", predecessors: "1; 2", resources: "a", zone: "left" };
    const stations = { earliestStation: "1", latestStation: "S2", currentStation: "2" };
    for (const [field, text] of Object.entries({ ...typed, ...stations })) await type(page, 3, field, text);
    await page.getByRole("tab", { name: "Resources" }).click();
    await type(page, 1, "cost", "70");
    await type(page, 1, "available", "2");
    await page.getByRole("tab", { name: "Apart" }).click();
    await button(page, "Add list").click();
    await type(page, 1, "ids", "1 3");
    await set(page, "Station cost", "");
    await set(page, "Most moves", "0");

    const added = { id: "3", name: "seal", time: 1.5, predecessors: ["1", "2"], resources: ["A"], zone: "left" };
    expect(await downloadedProblem(page)).toEqual({
      cycleTime: 9,
      maxMoves: 0,
      resources: [{ id: "A", name: "nutrunner", cost: 70, available: 2 }],
      tasks: [...TINY.tasks, { ...added, earliestStation: 1, latestStation: 2, currentStation: 2 }],
      apart: [["1", "3"]],
    });
  }));

test("references follow a rename or a delete, and a taken id is refused", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify({ ...TINY, together: [["1", "2"]] }));
    await type(page, 1, "id", "2");
    await page.getByText("already in use").waitFor();
    await type(page, 1, "id", "hinge, left");
    expect(await downloadedProblem(page)).toMatchObject({
      tasks: [{ id: "hinge, left" }, { predecessors: ["hinge, left"] }],
      together: [["hinge, left", "2"]],
    });
    await cell(page, 1, "id").click();
    await button(page, "Delete rows").click();
    const { tasks, together } = await downloadedProblem(page);
    expect({ tasks, together }).toEqual({ tasks: [{ id: "2", time: 2.5 }], together: [["2"]] });
  }));

test("a fault is marked at its cell, leads there, and can be undone and redone", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await type(page, 1, "time", "soon");
    const time = cell(page, 1, "time");
    expect(await page.locator("[aria-invalid=true]").allInnerTexts()).toEqual(["soon"]);
    await page.getByRole("tab", { name: "Resources" }).click();
    await button(page, "Task 1, Time").click();
    await expect.poll(() => page.locator(":focus #active-cell").innerText()).toBe("soon");
    await page.keyboard.press("Control+z");
    await expect
      .poll(async () => [await time.innerText(), await time.getAttribute("aria-invalid")])
      .toEqual(["4", "false"]);
    await button(page, "Redo").click();
    await time.dblclick();
    await page.keyboard.type("7");
    await page.keyboard.press("Escape");
    expect(await time.innerText()).toBe("soon");
  }));

test("a long line draws few rows, and is scrolled and edited while it solves", () =>
  withApp(async (page) => {
    const tasks = Array.from({ length: 1000 }, (_, index) => ({
      id: `t${index}`,
      time: 20 + ((index * 37) % 41),
      resources: [`r${index % 3}`],
      predecessors: index < 7 ? [] : [`t${index - 7}`],
    }));
    const resources = [0, 1, 2].map((index) => ({ id: `r${index}`, cost: 7 + index }));
    await openFile(
      page,
      "long.json",
      JSON.stringify({ cycleTime: 100, stationCost: 50, maxWorkersPerStation: 2, resources, tasks }),
    );
    await page.getByLabel("Time limit").selectOption("1800");
    await button(page, "Solve").click();
    await cell(page, 1, "name").click();
    await page.keyboard.type("typed before scrolling");
    await page.locator(".tabulator-tableholder").evaluate((sheet) => sheet.scrollTo(0, sheet.scrollHeight));
    await type(page, 1000, "name", "the last");
    expect(await page.getByRole("row").count()).toBeLessThan(100);
    const edited = (await downloadedProblem(page)).tasks;
    expect([edited[0].name, edited[999].name]).toEqual(["typed before scrolling", "the last"]);
    expect(await button(page, "Stop").isVisible()).toBe(true);
  }));

test("one click allows the copies that a long task needs", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await type(page, 1, "time", "20");
    await button(page, "Allow 3 stations side by side").click();
    expect(await downloadedProblem(page)).toMatchObject({ maxCopies: 3 });
    await button(page, "Solve").click();
    await page.getByText("each takes every third piece").first().waitFor();
  }));
