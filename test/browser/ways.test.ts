import { expect, test } from "vitest";
import { button, cell, downloadedProblem, type } from "./editor.js";
import { openFile, withApp } from "./harness.js";
import { moveByForm, shownPlan, showTab, solveProblem } from "./plan-steps.js";

test("types, sides and alternatives are out of sight until they are asked for, and then edited like the rest", () =>
  withApp(async (page) => {
    await openFile(
      page,
      "line.json",
      JSON.stringify({
        cycleTime: 20,
        tasks: [
          { id: "1", time: 8 },
          { id: "2", time: 9 },
        ],
      }),
    );
    expect(await page.locator("main").innerText()).not.toMatch(/types|Alternatives|Side|Crew|per side/);
    await button(page, "All columns").click();
    await type(page, 1, "workerTypes", "welder");
    await type(page, 1, "side", "L");
    await button(page, "More…").click();
    await showTab(page, "Alternatives");
    await button(page, "Add alternative").click();
    await type(page, 1, "task", "2");
    await type(page, 1, "time", "soon");
    await expect.poll(() => cell(page, 1, "time").getAttribute("aria-invalid")).toBe("true");
    await button(page, "Task 2, alternative A1, Time").waitFor();
    await type(page, 1, "time", "4");
    await type(page, 1, "resources", "jig");
    await type(page, 1, "workerTypes", "Welder");
    await showTab(page, "Worker types");
    await type(page, 1, "id", "W");
    expect(await downloadedProblem(page)).toMatchObject({
      workerTypes: [{ id: "W" }],
      resources: [{ id: "jig" }],
      tasks: [
        { side: "left", workerTypes: ["W"] },
        { alternatives: [{ id: "A1", time: 4, resources: ["jig"], workerTypes: ["W"] }] },
      ],
    });
  }));

test("a team moves as one, and a task changes its way by hand or to suit its worker", () =>
  withApp(async (page) => {
    const pin = (station) => ({ currentStation: station });
    await solveProblem(page, {
      cycleTime: 10,
      maxWorkersPerStation: 2,
      maxMoves: 0,
      workerTypes: [
        { id: "fitter", cost: 2 },
        { id: "robot", cost: 1 },
      ],
      tasks: [
        { id: "lift", time: 3, workers: 2, workerTypes: ["fitter"], ...pin(1) },
        {
          id: "a",
          time: 4,
          workerTypes: ["fitter"],
          alternatives: [{ id: "auto", time: 2, workerTypes: ["robot"] }],
          ...pin(1),
        },
        { id: "b", time: 4, ...pin(2) },
      ],
    });
    const listsAt = async (station) =>
      (await shownPlan(page)).stations[station].workers.map(
        ({ type, tasks }) => `${type}: ${tasks.map(({ id, alternative }) => alternative ?? id)}`,
      );
    await moveByForm(page, "a", 2);
    expect(await listsAt(1)).toEqual(["robot: b,auto"]);
    await page.getByLabel("Way").selectOption({ label: "own way (4)" });
    await page.getByLabel("Broken rules").getByText('but is for "fitter"').waitFor();
    await page.getByRole("combobox", { name: /^Station/ }).selectOption({ index: 1 });
    await page.getByLabel("Type of worker 1").selectOption("fitter");
    await moveByForm(page, "lift", 2);
    expect(await listsAt(1)).toEqual(["fitter: b,a,lift", "fitter: lift"]);
    expect(await listsAt(0)).toEqual(["fitter: ", "fitter: "]);
  }));
