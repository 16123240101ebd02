import { expect, test } from "vitest";
import { TINY } from "../cli/harness.js";
import { button, cell, downloadedProblem, type } from "./editor.js";
import { openFile, withApp } from "./harness.js";

test("tasks, prices, rules and settings are edited in place", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await button(page, "Add task").click();
    const typed = {
      Name: "seal",
      Time: "1,5",
      Predecessors: "1; 2",
      Resources: "a",
      Zone: "left",
      "Earliest station": "1",
      "Latest station": "2",
      "Today's station": "2",
    };
    for (const [column, text] of Object.entries(typed)) await type(page, `${column} of task 3`, text);
    await page.getByRole("tab", { name: "Resources" }).click();
    await type(page, "Cost of a unit of resource A", "70");
    await type(page, "Units available of resource A", "2");
    await page.getByRole("tab", { name: "Apart" }).click();
    await button(page, "Add list").click();
    await type(page, "Tasks that never share a station of list 1", "1 3");
    await type(page, "Station cost", "");
    await type(page, "Most moves", "0");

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
    await type(page, "ID of task 1", "2");
    await page.getByText("already in use").waitFor();
    await type(page, "ID of task 1", "hinge, left");
    expect(await downloadedProblem(page)).toMatchObject({
      tasks: [{ id: "hinge, left" }, { predecessors: ["hinge, left"] }],
      together: [["hinge, left", "2"]],
    });
    await button(page, "Delete task hinge, left").click();
    const { tasks, together } = await downloadedProblem(page);
    expect({ tasks, together }).toEqual({ tasks: [{ id: "2", time: 2.5 }], together: [["2"]] });
  }));

test("a fault is marked at its cell, leads there, and can be undone and redone", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await type(page, "Time of task 1", "soon");
    const time = cell(page, "Time of task 1");
    expect(await page.locator("[aria-invalid=true]").getAttribute("aria-label")).toBe("Time of task 1");
    await page.getByRole("tab", { name: "Resources" }).click();
    await button(page, "Task 1, Time").click();
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Time of task 1");
    await page.keyboard.press("Control+z");
    expect([await time.inputValue(), await time.getAttribute("aria-invalid")]).toEqual(["4", "false"]);
    await button(page, "Redo").click();
    expect(await time.inputValue()).toBe("soon");
    await time.fill("7");
    await page.keyboard.press("Escape");
    expect(await time.inputValue()).toBe("soon");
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
    await cell(page, "Name of task t0").fill("typed before scrolling");
    await page.getByRole("table", { name: "tasks" }).evaluate((sheet) => sheet.scrollTo(0, sheet.scrollHeight));
    await type(page, "Name of task t999", "the last");
    expect(await page.getByRole("row").count()).toBeLessThan(50);
    const edited = (await downloadedProblem(page)).tasks;
    expect([edited[0].name, edited[999].name]).toEqual(["typed before scrolling", "the last"]);
    expect(await button(page, "Stop").isVisible()).toBe(true);
  }));

test("one click allows the copies that a long task needs", () =>
  withApp(async (page) => {
    await openFile(page, "tiny.json", JSON.stringify(TINY));
    await type(page, "Time of task 1", "20");
    await button(page, "Allow 3 stations side by side").click();
    expect(await downloadedProblem(page)).toMatchObject({ maxCopies: 3 });
    await button(page, "Solve").click();
    await page.getByText("each takes every third piece").first().waitFor();
  }));
