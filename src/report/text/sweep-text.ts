import type { UnpacedProblem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { columns } from "./columns.js";
import { printableLines } from "./printable.js";
import { sweepReasons, type SweepStep, sweepTable } from "../sweep-steps.js";

/** A sweep for a terminal: a row for each cycle time, then why any has no plan. */
export function sweepText(problem: UnpacedProblem, steps: readonly SweepStep[]): string {
  const { name, tasks, timeUnit } = problem;
  const { headings, rows } = sweepTable(problem, steps);
  const facts = `${counted(tasks.length, "task")}, ${counted(steps.length, "cycle time")}${timeUnit ? ` in ${timeUnit}` : ""}`;
  const table = columns(
    headings.map((_, column) => (column === 1 ? "left" : "right")),
    [headings, ...rows.map((row) => row.map((cell) => `${cell ?? ""}`))],
  );
  return [name ? [name, facts] : [facts], table, sweepReasons(steps)]
    .filter((paragraph) => paragraph.length > 0)
    .map(printableLines)
    .join("\n");
}
