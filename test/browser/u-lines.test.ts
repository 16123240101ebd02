import { expect, test } from "vitest";
import { button } from "./editor.js";
import { openFile, withApp } from "./harness.js";
import { moveByForm, shownPlan, solve } from "./plan-steps.js";

test("a U is out of sight until it is asked for, and a task that is moved takes the leg that suits it", () =>
  withApp(async (page) => {
    const tasks = [4, 9, 5].map((time, at) => ({ id: "abc"[at], time, predecessors: [..."abc".slice(0, at)] }));
    await openFile(page, "line.json", JSON.stringify({ cycleTime: 9, tasks }));
    expect(await page.locator("main").innerText()).not.toMatch(/Layout|copies|per worker/);
    await button(page, "More settings…").click();
    await page.getByLabel("Layout").selectOption("u");
    await solve(page);
    const lists = async () =>
      (await shownPlan(page)).stations.map(({ workers }) =>
        workers[0].tasks.map(({ id, leg = "out" }) => `${id} ${leg}`),
      );
    expect(await lists()).toEqual([["a out", "c back"], ["b out"]]);

    await button(page, "From above").click();
    await moveByForm(page, "c", 2);
    await expect.poll(lists).toEqual([["a out"], ["b out", "c out"]]);
  }));
