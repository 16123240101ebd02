import type { Outcome } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { jsonText } from "./json.js";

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

/** Every file that the answer to a problem can become. Each also takes an answer without a plan. */
export const PLAN_FORMATS: readonly ExportFormat<[Problem, Outcome]>[] = [
  { ...JSON_FILE, render: async (_, outcome) => jsonText(outcome) },
  {
    extension: ".csv",
    mediaType: "text/csv",
    render: async (problem, outcome) => (await import("./tables/plan-csv.js")).planCsv(problem, outcome),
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
    render: async (problem, outcome) => (await import("./draw/gantt-file.js")).planSvg(problem, outcome),
  },
];

/** Every file that a problem can become. Each reads back to the same problem. */
export const PROBLEM_FORMATS: readonly ExportFormat<[Problem]>[] = [
  { ...JSON_FILE, render: async (problem) => jsonText(problem) },
  { ...XLSX_FILE, render: async (problem) => (await import("./tables/problem-workbook.js")).problemWorkbook(problem) },
];
