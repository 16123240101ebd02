// The user's own words for stations and money. They change no plan.
import type { Problem } from "./problem/problem.js";

export type Labels = Pick<Problem, "stationNames" | "currency">;

/** `3`, or `OP30` on a line whose stations have names. One that has none there is `#3`, since `3` could be a name. */
export function stationName({ stationNames }: Labels, number: number): string {
  return stationNames?.length ? stationNames[number - 1] || `#${number}` : String(number);
}

/** `station OP30`, for within a sentence. */
export function stationPhrase(labels: Labels, number: number, word = "station"): string {
  const name = stationName(labels, number);
  return /^station(?!\p{L})/iu.test(name) ? name : `${word} ${name}`;
}

/** `Station OP30`. */
export function stationTitle(labels: Labels, number: number): string {
  return stationPhrase(labels, number, "Station");
}

/** A sign goes before a sum of money, and a word after it: `€1,200` and `1,200 EUR`. */
export function inCurrency({ currency }: Labels, sum: string | number): string {
  if (!currency) return String(sum);
  return /\p{Sc}$/u.test(currency) ? `${currency}${sum}` : `${sum} ${currency}`;
}

/** For a column of sums: `Cost (EUR)`. */
export function costHeading({ currency }: Labels, heading: string): string {
  return currency ? `${heading} (${currency})` : heading;
}
