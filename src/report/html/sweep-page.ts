import { isU } from "../../model/legs.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { chart } from "../draw/figure.js";
import { element } from "../draw/markup.js";
import { amount, dateOf } from "../draw/phrases.js";
import { sweepFigure } from "../charts/sweep-chart.js";
import { table } from "../draw/table.js";
import type { ExportOptions } from "../render-options.js";
import { sweepReasons, type SweepStep, sweepTable } from "../sweep-steps.js";
import { page, sectionMarkup, warningBox } from "./frame.js";

/** A sweep as one self-contained page: the step chart, then the table. */
export function sweepHtml(problem: UnpacedProblem, steps: readonly SweepStep[], options: ExportOptions = {}): string {
  const title = problem.name || "Assembly line sweep";
  const facts = `${counted(problem.tasks.length, "task")}${isU(problem) ? " on a U" : ""} · ${counted(steps.length, "cycle time")} · ${dateOf(options)}`;
  const { headings, rows } = sweepTable(problem, steps);
  const figures = table(
    headings.map((heading, column) => ({ heading, numeric: column !== 1 })),
    rows.map((row, index) => ({
      attributes: { "data-step": index },
      cells: row.map((cell) => (typeof cell === "number" ? amount(cell) : cell)),
    })),
  );
  return page(title, [
    element("header", {}, element("h1", {}, title), element("p", {}, facts)),
    warningBox(options.caveat ? [options.caveat] : []),
    sectionMarkup({
      id: "chart",
      title: "Cost by cycle time",
      caption:
        "A filled dot is proved cheapest, an open one is not, and × has no plan. The dashed line is the lower bound.",
      content: chart([sweepFigure(problem, steps)]),
    }),
    sectionMarkup({
      id: "steps",
      title: "Steps",
      caption: "The cheapest line found at each cycle time, with its units of each resource.",
      content: element("div", { class: "wide" }, figures),
    }),
    sweepReasons(steps).map((reason) => element("p", { class: "note" }, reason)),
  ]);
}
