import Papa from "papaparse";
import type { Answer } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { ExportOptions } from "../render-options.js";
import { summarize } from "../summary.js";
import { sweepRecords, type SweepStep } from "../sweep-steps.js";
import { printable } from "../text/printable.js";
import { assignmentsTable } from "./assignments-table.js";
import type { Table, Value } from "./table.js";

/** Without it, Excel reads UTF-8 in the local code page. */
const BYTE_ORDER_MARK = "\uFEFF";
const LINE_END = "\r\n";

/** Text that already has an apostrophe before such a start gets another, so that taking one off is always right. */
const FORMULA_START = /^['\s]*[=+\-@]/;

/** A plan as CSV, one row a task. Without a plan there are only the headers. */
export function planCsv(problem: UnpacedProblem, outcome: Answer, { caveat }: ExportOptions = {}): string {
  const stations = outcome.stations ? summarize(problem, outcome).stations : [];
  const { columns, rows } = assignmentsTable(problem, outcome, stations);
  return csvText(
    columns.map(({ header }) => header),
    rows,
    caveat,
  );
}

/** A sweep as CSV, one row a step. */
export function sweepCsv(problem: UnpacedProblem, steps: readonly SweepStep[], { caveat }: ExportOptions = {}): string {
  const { headings, rows } = sweepRecords(problem, steps);
  return csvText(headings, rows, caveat);
}

/** A caveat stands in a row of its own, above the headers. */
export function csvText(headers: readonly string[], rows: Table["rows"], caveat?: string): string {
  // Some spreadsheets part cells at semicolons as well as at commas.
  const quotes = (value: unknown): boolean => typeof value === "string" && value.includes(";");
  const grid = [...(caveat ? [[caveat]] : []), headers, ...rows].map((row) =>
    headers.map((_, column) => field(row[column])),
  );
  return BYTE_ORDER_MARK + Papa.unparse(grid, { newline: LINE_END, quotes }) + LINE_END;
}

/** Control characters become escapes: a row stays on one line, and nothing in it reads as the end of the file. */
function field(value: Value): Value {
  if (typeof value !== "string") return value;
  const text = printable(value);
  return FORMULA_START.test(text) ? `'${text}` : text;
}
