import type { Answer } from "../model/plan.js";
import type { Problem, UnpacedProblem } from "../model/problem/problem.js";
import type { ExportOptions } from "./render-options.js";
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

/** The caveat becomes the first note, and the notes move to the top of the file. */
function withCaveat<File extends Pick<Answer, "version" | "notes">>(
  file: File,
  { caveat }: ExportOptions = {},
): object {
  const { version, notes = [], ...rest } = file;
  return caveat ? { version, notes: [caveat, ...notes], ...rest } : file;
}

/** What an answer can become, with a plan or without. All show its own cycle time, so the problem needs none. */
export const PLAN_FORMATS = formats<[UnpacedProblem, Answer, ExportOptions?]>({
  json: async (_, answer, options) => jsonText(withCaveat(answer, options)),
  csv: async (...subject) => (await import("./tables/csv.js")).planCsv(...subject),
  xlsx: async (...subject) => (await import("./tables/plan-workbook.js")).planWorkbook(...subject),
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

export const SWEEP_FORMATS = formats<[UnpacedProblem, readonly SweepStep[], ExportOptions?]>({
  json: async (_, steps, options) => jsonText(withCaveat({ version: 1, steps }, options)),
  csv: async (...subject) => (await import("./tables/csv.js")).sweepCsv(...subject),
  html: async (...subject) => (await import("./html/sweep-page.js")).sweepHtml(...subject),
});
