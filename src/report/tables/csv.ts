import Papa from "papaparse";
import type { Answer } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { summarize } from "../summary.js";
import { sweepRecords, type SweepStep } from "../sweep-steps.js";
import { printable } from "../text/printable.js";
import { assignmentsTable } from "./assignments-table.js";
import type { Value } from "./table.js";

/** Without it, Excel reads UTF-8 in the local code page. */
const BYTE_ORDER_MARK = "\uFEFF";
const LINE_END = "\r\n";

/** Text that already has an apostrophe before such a start gets another, so that taking one off is always right. */
const FORMULA_START = /^['\s]*[=+\-@]/;

/** A plan as CSV, one row a task. Without a plan there are only the headers. */
export function planCsv(problem: UnpacedProblem, outcome: Answer): string {
  const stations = outcome.stations ? summarize(problem, outcome).stations : [];
  const { columns, rows } = assignmentsTable(problem, outcome, stations);
  return csvText([columns.map(({ header }) => header), ...rows.map((row) => columns.map((_, i) => row[i]))]);
}

/** A sweep as CSV, one row a step. */
export function sweepCsv(problem: UnpacedProblem, steps: readonly SweepStep[]): string {
  const { headings, rows } = sweepRecords(problem, steps);
  return csvText([headings, ...rows]);
}

function csvText(rows: readonly (readonly Value[])[]): string {
  // Some spreadsheets part cells at semicolons as well as at commas.
  const quotes = (value: unknown): boolean => typeof value === "string" && value.includes(";");
  const grid = rows.map((row) => row.map(field));
  return BYTE_ORDER_MARK + Papa.unparse(grid, { newline: LINE_END, quotes }) + LINE_END;
}

/** Control characters become escapes: a row stays on one line, and nothing in it reads as the end of the file. */
function field(value: Value): Value {
  if (typeof value !== "string") return value;
  const text = printable(value);
  return FORMULA_START.test(text) ? `'${text}` : text;
}
