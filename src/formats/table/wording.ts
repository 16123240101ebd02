import { grouped } from "../../model/wording.js";

const MOST_LISTED = 20;

/** Items parted by commas, cut short if there are many. */
export function listed(items: readonly (string | number)[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(", ") + (rest > 0 ? ` and ${grouped(rest)} more` : "");
}

/** The letters of a column, by its index: A, B, … Z, AA. */
export function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
