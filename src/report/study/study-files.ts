// A study's table as CSV, Markdown and LaTeX. In each, a problem's name is only ever text.
import { toSixPlaces } from "../../model/decimal.js";
import type { ExportFormat } from "../export-formats.js";
import { csvText } from "../tables/csv.js";
import { printable } from "../text/printable.js";
import { type Study, type StudyCell, type StudyColumn, studyColumns } from "./study-table.js";

export const STUDY_FORMATS: readonly ExportFormat<[Study]>[] = [
  { extension: ".csv", mediaType: "text/csv", render: async (study) => studyCsv(study) },
  { extension: ".md", mediaType: "text/markdown", render: async (study) => studyMarkdown(study) },
  { extension: ".tex", mediaType: "application/x-tex", render: async (study) => studyLatex(study) },
];

/** For further work: always the same columns, six decimal places, and no row but those of the problems. */
function studyCsv(study: Study): string {
  const columns = studyColumns(study);
  const field = (cell: StudyCell): StudyCell => (typeof cell === "number" ? toSixPlaces(cell) : cell);
  const rows = study.problems.map((_, row) => columns.map(({ cells }) => field(cells[row])));
  return csvText(
    columns.map(({ header }) => header),
    rows,
  );
}

function studyMarkdown(study: Study): string {
  const { isText, widths, header, body, overall } = typeset(study, escapeMarkdown, "-");
  const rule = widths.map((width, at) => "-".repeat(width - 1) + (isText[at] ? "-" : ":"));
  return [header, rule, ...body, overall].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

/** A bare `tabular` that needs no package, to be put into a document with `\input`. */
function studyLatex(study: Study): string {
  const { isText, header, body, overall } = typeset(study, escapeLatex, "$-$");
  const row = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
  const lines = [
    `\\begin{tabular}{${isText.map((text) => (text ? "l" : "r")).join("")}}`,
    ...[[header], body, [overall]].flatMap((rows) => ["\\hline", ...rows.map(row)]),
    "\\hline",
    "\\end{tabular}",
  ];
  return `${lines.join("\n")}\n`;
}

/** A table for reading. Its cells are rounded, escaped and padded to their column's width. */
interface Typeset {
  readonly isText: readonly boolean[];
  readonly widths: readonly number[];
  readonly header: readonly string[];
  readonly body: readonly (readonly string[])[];
  readonly overall: readonly string[];
}

/** Columns that are empty throughout are left out. */
function typeset(study: Study, escape: (text: string) => string, minus: string): Typeset {
  const columns = studyColumns(study).filter(({ cells, overall }) =>
    [...cells, overall].some((cell) => cell !== undefined),
  );
  const texts = columns.map(({ header, cells, overall, format }) =>
    [header, ...cells, overall].map((cell = "") =>
      typeof cell === "string" ? escape(printable(cell)) : numberText(cell, format).replace("-", () => minus),
    ),
  );
  const isText = columns.map(({ format }) => format === "text");
  const widths = texts.map((cells) => cells.reduce((widest, { length }) => Math.max(widest, length), 0));
  const [header, ...rows] = texts[0].map((_, row) =>
    texts.map((cells, at) => (isText[at] ? cells[row].padEnd(widths[at]) : cells[row].padStart(widths[at]))),
  );
  return { isText, widths, header, body: rows.slice(0, -1), overall: rows[rows.length - 1] };
}

function numberText(value: number, format: StudyColumn["format"]): string {
  const rounded = toSixPlaces(value);
  return typeof format === "number" ? rounded.toFixed(format) : String(rounded);
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_~^$@&|<>[\]]/g, "\\$&");
}

/** The characters that a backslash before them does not print. A bracket or a star would join the `\\` of the row above. */
const LATEX_SPELLINGS: Partial<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "`": "\\textasciigrave{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "*": "{*}",
  "-": "-{}",
};

/** A hyphen needs care only before another, with which it would make a dash. */
function escapeLatex(text: string): string {
  return text.replace(/[\\~^`<>|[*#$%&_{}]|-(?=-)/g, (character) => LATEX_SPELLINGS[character] ?? `\\${character}`);
}
