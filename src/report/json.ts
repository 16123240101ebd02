import { printableLines } from "./printable.js";

/** Indented JSON that is also safe to show in a terminal. */
export function jsonText(value: object): string {
  return printableLines(JSON.stringify(value, null, 2).split("\n"));
}
