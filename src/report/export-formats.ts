import type { Outcome } from "../model/plan.js";
import type { Problem, UnpacedProblem } from "../model/problem/problem.js";
import type { SweepStep } from "./sweep-steps.js";
import { jsonText } from "./text/printable.js";

/** A kind of file to hand over. Its code is loaded only when it is first rendered. */
export interface ExportFormat<Subject extends readonly unknown[]> {
  /** In lower case, with its dot. */
  readonly extension: string;
  readonly mediaType: string;
  readonly render: (...subject: Subject) => Promise<string | Uint8Array>;
}

const JSON_FILE = { extension: ".json", mediaType: "application/json" };
const XLSX_FILE = {
  extension: ".xlsx",
  mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/**
 * Every file that the answer to a problem can become. Each also takes an answer without a plan. All show the cycle time
 * of the answer, so the problem needs none.
 */
export const PLAN_FORMATS: readonly ExportFormat<[UnpacedProblem, Outcome]>[] = [
  { ...JSON_FILE, render: async (_, outcome) => jsonText(outcome) },
  {
    extension: ".csv",
    mediaType: "text/csv",
    render: async (problem, outcome) => (await import("./tables/csv.js")).planCsv(problem, outcome),
  },
  {
    ...XLSX_FILE,
    render: async (problem, outcome) => (await import("./tables/plan-workbook.js")).planWorkbook(problem, outcome),
  },
  {
    extension: ".html",
    mediaType: "text/html",
    render: async (problem, outcome) => (await import("./html/page.js")).planHtml(problem, outcome),
  },
  {
    extension: ".svg",
    mediaType: "image/svg+xml",
    render: async (problem, outcome) => (await import("./charts/gantt-file.js")).planSvg(problem, outcome),
  },
];

/** Every file that a problem can become. Each reads back to the same problem. */
export const PROBLEM_FORMATS: readonly ExportFormat<[Problem]>[] = [
  { ...JSON_FILE, render: async (problem) => jsonText(problem) },
  { ...XLSX_FILE, render: async (problem) => (await import("./tables/problem-workbook.js")).problemWorkbook(problem) },
];

/** Every file that a sweep can become. */
export const SWEEP_FORMATS: readonly ExportFormat<[UnpacedProblem, readonly SweepStep[]]>[] = [
  { ...JSON_FILE, render: async (_, steps) => jsonText({ version: 1, steps }) },
  {
    extension: ".csv",
    mediaType: "text/csv",
    render: async (problem, steps) => (await import("./tables/csv.js")).sweepCsv(problem, steps),
  },
  {
    extension: ".html",
    mediaType: "text/html",
    render: async (problem, steps) => (await import("./html/sweep-page.js")).sweepHtml(problem, steps),
  },
];
