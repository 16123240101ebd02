import type { Answer } from "../model/plan.js";
import type { Problem, UnpacedProblem } from "../model/problem/problem.js";
import type { RenderOptions } from "./render-options.js";
import type { SweepStep } from "./sweep-steps.js";
import { jsonText } from "./text/printable.js";

/** A kind of file to hand over. Its code is loaded only when it is first rendered. */
export interface ExportFormat<Subject extends readonly unknown[]> {
  /** In lower case, with its dot. */
  readonly extension: string;
  readonly mediaType: string;
  readonly render: (...subject: Subject) => Promise<string | Uint8Array>;
}

const MEDIA_TYPES = {
  json: "application/json",
  csv: "text/csv",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  html: "text/html",
  svg: "image/svg+xml",
};

function formats<Subject extends readonly unknown[]>(
  renderers: Partial<Record<keyof typeof MEDIA_TYPES, ExportFormat<Subject>["render"]>>,
): readonly ExportFormat<Subject>[] {
  const known = Object.entries(renderers) as [keyof typeof MEDIA_TYPES, ExportFormat<Subject>["render"]][];
  return known.map(([name, render]) => ({ extension: `.${name}`, mediaType: MEDIA_TYPES[name], render }));
}

/** What an answer can become, with a plan or without. All show its own cycle time, so the problem needs none. */
export const PLAN_FORMATS = formats<[UnpacedProblem, Answer, RenderOptions?]>({
  json: async (_, answer) => jsonText(answer),
  csv: async (problem, answer) => (await import("./tables/csv.js")).planCsv(problem, answer),
  xlsx: async (problem, answer) => (await import("./tables/plan-workbook.js")).planWorkbook(problem, answer),
  html: async (problem, answer, options) => {
    const [{ planHtml }, { lineBefore }] = await Promise.all([
      import("./html/page.js"),
      import("./html/comparison.js"),
    ]);
    return planHtml(problem, answer, { ...options, before: await lineBefore(problem, answer) });
  },
  svg: async (...subject) => (await import("./charts/gantt-file.js")).planSvg(...subject),
});

/** Each of these reads back to the same problem. */
export const PROBLEM_FORMATS = formats<[Problem]>({
  json: async (problem) => jsonText(problem),
  xlsx: async (problem) => (await import("./tables/problem-workbook.js")).problemWorkbook(problem),
});

export const SWEEP_FORMATS = formats<[UnpacedProblem, readonly SweepStep[]]>({
  json: async (_, steps) => jsonText({ version: 1, steps }),
  csv: async (problem, steps) => (await import("./tables/csv.js")).sweepCsv(problem, steps),
  html: async (problem, steps) => (await import("./html/sweep-page.js")).sweepHtml(problem, steps),
});
