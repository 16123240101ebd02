import Papa from "papaparse";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { printable } from "../text/printable.js";
import { type SweepStep, sweepTable } from "../sweep-steps.js";

/** A sweep as CSV for a spreadsheet, one row a step. An id that looks like a formula gets an apostrophe. */
export function sweepCsv(problem: UnpacedProblem, steps: readonly SweepStep[]): string {
  const { headings, rows } = sweepTable(problem, steps);
  const grid = [
    [...headings.map(printable), "Reason"],
    ...rows.map((row, index) => [...row, printable(steps[index].reason ?? "")]),
  ];
  const quotes = (value: unknown): boolean => typeof value === "string" && value.includes(";");
  return `\uFEFF${Papa.unparse(grid, { newline: "\r\n", quotes, escapeFormulae: /^['\s]*[=+\-@]/ })}\r\n`;
}
