import { expect, test } from "vitest";
import { button, cell, downloadedProblem, set, setting, type } from "./editor.js";
import { chooseFile, openFile, withApp } from "./harness.js";
import { moveByForm, openExample, shownPlan, showTab, solve, solveProblem } from "./plan-steps.js";

test("models and limits are out of sight until they are asked for, and then edited like the rest", () =>
  withApp(async (page) => {
    await openFile(page, "line.json", JSON.stringify({ cycleTime: 20, tasks: [{ id: "1", time: 8 }] }));
    expect(await page.locator("main").innerText()).not.toMatch(/Models|Limits|overload|Safety/);
    await button(page, "More…").click();
    await showTab(page, "Models");
    await button(page, "Add model").click();
    await showTab(page, "Limits");
    await button(page, "Add limit").click();
    await type(page, 1, "perWorker", "25");
    await showTab(page, "Tasks");
    const [time, amount] = await page
      .locator('.tabulator-col[tabulator-field*="-"]')
      .evaluateAll((all) => all.map((column) => column.getAttribute("tabulator-field")));
    await type(page, 1, time, "soon");
    await expect.poll(() => cell(page, 1, time).getAttribute("aria-invalid")).toBe("true");
    await button(page, "Task 1, Model times: M1").waitFor();
    await type(page, 1, time, "9");
    await type(page, 1, amount, "6");
    await set(page, "Most overload", "15%");
    await showTab(page, "Models");
    await type(page, 1, "id", "a.b");
    expect(await downloadedProblem(page)).toMatchObject({
      maxOverload: 0.15,
      models: [{ id: "a.b", share: 1 }],
      limits: [{ id: "L1", perWorker: 25 }],
      tasks: [{ modelTimes: { "a.b": 9 }, amounts: { L1: 6 } }],
    });
    await cell(page, 1, "id").click();
    await button(page, "Delete rows").click();
    expect(JSON.stringify(await downloadedProblem(page))).not.toContain("model");
  }));

test("columns are taken for models by hand", () =>
  withApp(async (page) => {
    await chooseFile(page, "line.csv", "Task,LX-2,LX-5,SD\n1,34,36,2\n2,12,14,1");
    await page.getByText("If they are the times of several models, say so under Columns").waitFor();
    await page.getByLabel("Column B").selectOption("modelTimes");
    await page.getByText("1 model").waitFor();
    await page.getByLabel("Column C").selectOption("modelTimes");
    await page.getByText("2 models").waitFor();
    await button(page, "Use this table").click();
    await set(page, "Reliability", "97.5%");
    expect(await setting(page, "Safety factor").inputValue()).toBe("1.959964");
  }));

test("the example is shown model by model, with its limits and a simulation", () =>
  withApp(async (page) => {
    await openExample(page, "bikes.json");
    await solve(page);
    const box = page.locator('.plan-drawing [data-task="15"]');
    await page.getByLabel("Show").selectOption({ label: "city (52.9%)" });
    await expect.poll(() => box.count()).toBe(0);
    await page.getByLabel("Show").selectOption({ label: "cargo (14.7%)" });
    expect(await box.textContent()).toContain("44 s");
    await button(page, "Limits").click();
    await page.getByText("strain: at most 18 a worker").waitFor();
    await button(page, "Simulation").click();
    await page.getByText("100,000 random cycles").waitFor();
  }));

test("a move by hand is judged in every model, also while one is shown that skips a task", () =>
  withApp(async (page) => {
    const models = [
      { id: "a", share: 9 },
      { id: "b", share: 1 },
    ];
    const tasks = [
      { id: "1", time: 0, modelTimes: { b: 8 } },
      { id: "2", time: 2, predecessors: ["1"], latestStation: 1 },
      { id: "3", time: 5, predecessors: ["2"] },
    ];
    await solveProblem(page, { cycleTime: 10, models, tasks });
    await page.getByLabel("Show").selectOption({ label: "a (90%)" });
    await page
      .locator('.plan-drawing [data-task="3"]')
      .dragTo(page.locator('[data-station="1"] .lw-lane'), { force: true, steps: 4 });
    await page.getByLabel("Broken rules").getByText('in model "b"').waitFor();
    expect((await shownPlan(page)).stations[0].workers[0].tasks.map(({ id }) => id)).toEqual(["1", "2", "3"]);
    await moveByForm(page, "3", 2);
    await page.getByText("The line keeps every rule.").waitFor();
  }));
