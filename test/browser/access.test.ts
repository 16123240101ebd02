import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { button, set } from "./editor.js";
import { chooseFile, withApp } from "./harness.js";
import { showTab, solve } from "./plan-steps.js";

const TABLE =
  "ID,Name,Time,Predecessors,Tool,Current station,Category\na,cut,6,,saw,OP10,work\nb,bend,6,a,,OP10,\nc,pack,3,b,,OP20,";

async function expectNothingSerious(page: Page, screen: string) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window["axe"].run());
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect
    .soft(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      screen,
    )
    .toEqual([]);
}

test.each(["light", "dark"] as const)("axe finds nothing serious on any screen, in the %s theme", (colorScheme) =>
  withApp(
    async (page) => {
      await button(page, "Read cells").waitFor();
      await expectNothingSerious(page, "first");
      await chooseFile(page, "line.csv", TABLE);
      await button(page, "Use this table").waitFor();
      await expectNothingSerious(page, "review");
      await button(page, "Use this table").click();
      await page.getByRole("gridcell", { name: "cut" }).click();
      await expectNothingSerious(page, "data with a fault");
      await set(page, "Cycle time", "10");
      for (const tab of ["Together", "Precedence graph", "Today"]) {
        await showTab(page, tab);
        await page.locator(".tabulator-header, [data-task]").first().waitFor();
        await expectNothingSerious(page, tab);
      }
      await showTab(page, "Data");
      await solve(page);
      for (const view of ["Gantt", "From above", "Equipment", "Before and after"]) {
        await button(page, view).click();
        await expectNothingSerious(page, view);
      }
      for (const tab of ["Scenarios", "Cycle sweep"]) {
        await showTab(page, tab);
        await expectNothingSerious(page, tab);
      }
    },
    { colorScheme },
  ),
);
