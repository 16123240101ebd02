import Papa from "papaparse";
import { refusal } from "../../model/input-error.js";
import { grouped } from "../../model/wording.js";
import { placeIn, type TextFile } from "../text.js";
import { countMeanings, understandHeader } from "../values/headers.js";
import { type Sheet, TABLE_LIMITS } from "./sheet.js";

/** In order of preference: a comma is the likeliest to stand inside a cell. */
const SEPARATORS = ["\t", ";", "|", ",", "，"];
const SAMPLE_LENGTH = 20_000;

/** Excel's way to name the separator, on a line of its own that is not a row. */
const DECLARED_SEPARATOR = /^"?sep=([^"\n])"?\n/i;

/** Reads CSV or TSV text, whichever separator it has. */
export function readCsv(file: TextFile): Sheet {
  if (file.text.includes("\0")) {
    throw refusal(file.name, "is not a table, or is text in an unusual encoding; save it as .xlsx or CSV UTF-8");
  }
  const [declaration = "", declared] = DECLARED_SEPARATOR.exec(file.text) ?? [];
  const text = file.text.slice(declaration.length);
  if (hasTooManyRows(text)) {
    const limit = grouped(TABLE_LIMITS.filledRows);
    throw refusal(file.name, `has more than ${limit} filled rows; check that it is the right file`);
  }
  const separator = declared ?? likeliestSeparator(text.slice(0, SAMPLE_LENGTH));

  const { data: rows, errors } = parse(text, separator);
  if (rows.length > TABLE_LIMITS.rows) {
    throw refusal(file.name, `has more than ${grouped(TABLE_LIMITS.rows)} rows; check that it is the right file`);
  }
  if (errors.length > 0) {
    throw refusal(
      placeIn(file, `row ${(errors[0].row ?? 0) + 1}`),
      'has a cell that opens with a quote (") and does not end with one; close or remove the quote',
    );
  }
  const overlong = rows.findIndex(isOverlong);
  if (overlong >= 0) {
    throw refusal(
      placeIn(file, `row ${overlong + 1}`),
      "is too long for a row of a table; check that it is the right file",
    );
  }
  return { name: "", rows, separator };
}

/** Counted before any parsing, so that a log or a dump is refused at once. */
function hasTooManyRows(text: string): boolean {
  const restOfFilledRow = /[^\s,;|"].*/g;
  for (let rows = 0; rows <= TABLE_LIMITS.filledRows; rows++) if (!restOfFilledRow.test(text)) return false;
  return true;
}

function isOverlong(row: readonly string[]): boolean {
  return row.length > TABLE_LIMITS.rowLength || row.some(({ length }) => length > TABLE_LIMITS.cellLength);
}

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // In `a, "b, c"` the space would make the quotes part of the cell.
  const tidy =
    delimiter === " "
      ? text.replace(/ +/g, " ").replace(/^ | $/gm, "")
      : text.replace(/"[^"]*"|([,;|\t]) +(?=")/g, (match, before) => (before === delimiter ? delimiter : match));
  return Papa.parse<string[]>(tidy, { delimiter, newline: "\n", preview: TABLE_LIMITS.rows + 1 });
}

/**
 * The separator that reveals the most known headers or, failing that, gives the most rows of one length.
 * Counting marks, as Papa Parse does, is fooled by decimal commas and by lists.
 */
function likeliestSeparator(sample: string): string {
  const trials = SEPARATORS.map((separator) => {
    const rows = parse(sample, separator).data.filter((row) => row.length > 1);
    const headers = rows.reduce((most, row) => Math.max(most, countMeanings(row)), 0);
    return { separator, headers: headers > 1 ? headers : 0, evenRows: countEvenRows(rows) };
  });
  const [best] = trials.sort((a, b) => b.headers - a.headers || b.evenRows - a.evenRows);
  return best.headers === 0 && isPartedBySpaces(sample, best.evenRows) ? " " : best.separator;
}

/** Whether the lines are of figures, with the same number of spaces in each, and no other mark does as well. */
function isPartedBySpaces(sample: string, otherEvenRows: number): boolean {
  const whole = sample.length < SAMPLE_LENGTH ? sample : sample.slice(0, sample.lastIndexOf("\n"));
  const lines = whole.split("\n").filter((line) => line.trim() !== "");
  const widths = new Set(lines.map((line) => line.trim().split(/ +/).length));
  const isOneColumn = widths.has(1) || understandHeader(lines[0]).meaning === "time";
  const hasFigures = lines.slice(1).every((line) => /\d/.test(line));
  return widths.size === 1 && !isOneColumn && hasFigures && otherEvenRows < lines.length && !whole.includes('"');
}

function countEvenRows(rows: readonly (readonly string[])[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}
