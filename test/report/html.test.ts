import { describe, expect, test } from "vitest";
import { planHtml } from "../../src/report/html/page.js";
import { PLAN, PROBLEM } from "./fixture.js";
import { awkwardLine, chainLine, textOf, valuesOf } from "./lines.js";

describe("planHtml", () => {
  const html = planHtml(PROBLEM, { ...PLAN, notes: ["Stopped early."] });

  test.each([
    "Cost 1.9 The cheapest line found",
    "Lower bound 1.8",
    "Gap 5.3%",
    "Efficiency 66.6%",
    "Idle time 0.3 min",
    "Smoothness index 0.224 min",
    "Stopped early.",
    "nutrunner 2 0.7 1.4 73.7%",
    "Worker 2 at station 1 · busy 0.2 min, idle 0.1 min",
    "0 0.1 0.1 wait 0.1 0.3 0.2 3 fit lock nutrunner",
  ])("shows %s", (text) => {
    expect(textOf(html)).toContain(text);
  });

  test("links only to its own sections, and has a stylesheet that escaping left whole", () => {
    expect(valuesOf(html, "href")).toEqual(valuesOf(html, "id").map((id) => `#${id}`));
    expect(html).not.toMatch(/<script|<link| src=|url\(|@import/);
    expect(/<style>(.*)<\/style>/.exec(html)?.[1]).not.toContain("&");
  });

  test("keeps names as text, and has a work sheet for an empty station", () => {
    const awkward = planHtml(...awkwardLine());
    expect(awkward).toContain(
      "<h1>&lt;/title&gt;&lt;/style&gt;&lt;img src=x onerror=&quot;alert(1)&quot;&gt;&amp;amp;",
    );
    expect(awkward).not.toContain("<img");
    expect(awkward).not.toContain("\u0007");
    expect(textOf(awkward)).toMatch(/Station 2 of 3 .* Equipment none No work is done at this station\./);
  });

  test("shows each task of a long line in three charts, and twice on its work sheet", () => {
    expect(valuesOf(planHtml(...chainLine(2000)), "data-task")).toHaveLength(5 * 2000);
  });

  test("gives the reason when there is no plan", () => {
    const page = planHtml(PROBLEM, { version: 1, status: "unknown", reason: "Time ran out.", stats: PLAN.stats });
    expect(textOf(page)).toContain("No plan was found, though one may exist Time ran out.");
  });
});
