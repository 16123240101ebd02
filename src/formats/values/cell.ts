/**
 * Text is as it was typed, spaces included; every cell of a CSV file is text. A workbook's clock times, dates and
 * errors are text too: `0:01:30`, `2024-04-06`, `#REF!`.
 */
export type Cell = string | number | FormattedNumber | null;

/** A number whose format adds zeros or words to it, as in `1.10`, `OP010` or `12 s`. */
interface FormattedNumber {
  readonly value: number;
  readonly shown: string;
}

/** Stands for a formula whose result was never worked out. */
export const UNCALCULATED = "#UNCALCULATED!";

/** Stands for a clock time whose format hides whole days. */
export const HIDDEN_DAYS = "#DAYS!";

/** What a spreadsheet shows in place of a value, such as #REF! or #N/A. */
const ERROR_VALUE = /^(#[\p{Lu}/0]+[!?]|#N\/[AD]|#NV|#YOK|#{3,}|Err:\d+)$/u;

/** A cell as it looks, without stray spaces. */
export function textOf(cell: Cell | undefined): string {
  if (cell === undefined || cell === null || cell === "") return "";
  // Fifteen digits are what a spreadsheet shows; beyond them is the noise of its sums.
  if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
  return (typeof cell === "string" ? cell : cell.shown)
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** A cell without what its format adds. */
export function unformatted(cell: Cell | undefined): string | number | null {
  return typeof cell === "object" && cell !== null ? cell.value : (cell ?? null);
}

export function isFilled(cell: Cell | undefined): boolean {
  return typeof cell === "string" ? /[^\s\u200b]/.test(cell) : cell !== null && cell !== undefined;
}

export function isErrorValue(text: string): boolean {
  return ERROR_VALUE.test(text);
}

export function explainErrorValue(text: string): string {
  if (text === UNCALCULATED) {
    return "holds a formula that was never calculated; open the file in a spreadsheet, recalculate the formulas and save again";
  }
  if (text === HIDDEN_DAYS) {
    return "shows a time of day, but stores whole days too; format it as [h]:mm:ss or as a number, and check it";
  }
  return `shows ${text} in place of a value; repair or recalculate the formula in a spreadsheet, and save again`;
}

export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text);
}

/** The letters of a column, by its index: A, B, … Z, AA. */
export function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
