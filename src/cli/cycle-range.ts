import { InvalidArgumentError } from "commander";
import { fromMillionths, toMillionths } from "../model/decimal.js";
import { parseAmount } from "./flag-values.js";

/** The library's own limit, repeated so that reading flags does not load the engine. */
const MOST_STEPS = 1000;

/** The cycle times of FROM:TO:STEP, counted in millionths so that no step drifts. */
export function parseCycleRange(text: string): number[] {
  const parts = text.split(":");
  if (parts.length !== 3) throw new InvalidArgumentError("Expected FROM:TO:STEP, such as 50:70:2.5.");
  const [from, to, step] = parts.map((part) => toMillionths(parseAmount(part)));
  if (from > to) throw new InvalidArgumentError("Expected FROM to be at most TO.");
  const length = Math.floor((to - from) / step) + 1;
  if (length > MOST_STEPS) throw new InvalidArgumentError(`Expected at most ${MOST_STEPS} steps; use a larger STEP.`);
  return Array.from({ length }, (_, index) => fromMillionths(from + index * step));
}
