// A cell, or an item of a list, that is a JSON string in double quotes stands for exactly that text.
import { type Cell, isErrorValue, textOf, unformatted } from "./cell.js";
import { meansByHand, meansNone, meansTotal } from "./words.js";

/** An id or a name, as read from a cell. */
export interface Term {
  readonly text: string;
  /** It was in quotes, so it has no special meaning and matches no other spelling. */
  readonly isExact: boolean;
  /** The number behind the text, if a format changed its look. */
  readonly bare?: string;
}

/** What a workbook cannot hold, or would hand back changed. */
const UNSTORABLE = /[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu;

/** The text to put in a cell so that it reads back as this id or name. Ids that differ only by case need no quotes. */
export function cellText(text: string): string {
  const isAwkward =
    text !== textOf(text) || text.search(UNSTORABLE) >= 0 || /^"|[,;|，；、・]/.test(text) || isErrorValue(text);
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
  if (text === "") return undefined;
  return { text, isExact: false, ...(typeof cell === "object" && { bare: textOf(unformatted(cell)) }) };
}

export function parseLiteral(text: string): string | undefined {
  if (!text.startsWith('"') || !text.endsWith('"')) return undefined;
  try {
    return JSON.parse(text) as string;
  } catch {
    return undefined;
  }
}

function literal(text: string): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNSTORABLE, (character) => character.split("").map(escapeUnit).join(""));
}
