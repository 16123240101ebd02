import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { amount } from "../../report/draw/phrases.js";

/** `+1,200`, `−0.5` or `no change`. */
export function difference(before: number, after: number): string {
  const change = fromMillionths(toMillionths(after) - toMillionths(before));
  return change === 0 ? "no change" : `${change > 0 ? "+" : "−"}${amount(Math.abs(change))}`;
}
