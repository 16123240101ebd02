// A cell, or an item of a list, that is a JSON string in double quotes stands for exactly that text.
import type { Cell } from "../sheets/sheets.js";
import { meansByHand, meansNone, meansTotal } from "./words.js";

/** An id or a name, as read from a cell. */
export interface Term {
  readonly text: string;
  /** It was in quotes, so it has no special meaning and matches no other spelling. */
  readonly isExact: boolean;
}

/** What a workbook cannot hold, or would hand back changed. */
const UNSTORABLE = /[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu;

/** What a spreadsheet shows in place of a value, such as #REF! or #N/A. */
const ERROR_VALUE = /^(#[\p{Lu}/0]+[!?]|#N\/[AD]|#NV|#YOK|#{3,}|Err:\d+)$/u;

/** The text to put in a cell so that it reads back as this id or name. Ids that differ only by case need no quotes. */
export function cellText(text: string): string {
  const isAwkward = text !== tidy(text) || text.search(UNSTORABLE) >= 0 || /^"|[,;|]/.test(text) || isErrorValue(text);
  return isAwkward || text === "" || meansTotal(text) ? literal(text) : text;
}

/** The text to put in a cell so that it reads back as this list of ids. */
export function listText(items: readonly string[]): string {
  const isAwkward = (item: string): boolean =>
    cellText(item) !== item || /"|^[[({']/.test(item) || meansNone(item) || meansByHand(item);
  return items.map((item) => (isAwkward(item) ? literal(item) : item)).join(", ");
}

/** The id or name in a cell, or nothing if it is blank. */
export function readTerm(cell: Cell | undefined): Term | undefined {
  const exact = typeof cell === "string" ? parseLiteral(cell.trim()) : undefined;
  if (exact !== undefined) return { text: exact, isExact: true };
  const text = textOf(cell);
  return text === "" ? undefined : { text, isExact: false };
}

/** A cell as it looks, without stray spaces. */
export function textOf(cell: Cell | undefined): string {
  // Fifteen digits are what a spreadsheet shows; beyond them is the noise of its sums.
  return typeof cell === "number" ? String(Number(cell.toPrecision(15))) : tidy(cell ?? "");
}

export function parseLiteral(text: string): string | undefined {
  if (!text.startsWith('"') || !text.endsWith('"')) return undefined;
  try {
    return JSON.parse(text) as string;
  } catch {
    return undefined;
  }
}

export function isErrorValue(text: string): boolean {
  return ERROR_VALUE.test(text);
}

function tidy(text: string): string {
  return text
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function literal(text: string): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNSTORABLE, (character) => character.split("").map(escapeUnit).join(""));
}
