import { LAYOUTS } from "../../model/problem/problem.js";
import { InvalidArgumentError } from "commander";
import type { Share } from "../../formats/values/shares.js";
import { LIMITS } from "../../model/limits.js";
import { cycleTimesIn, stepCount } from "../../model/problem/cycle-times.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Stricter than `Number`, which reads "" as 0 and "0x10" as 16. */
function numberWhere(isAllowed: (value: number) => boolean, expected: string): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text) ? Number(text) : NaN;
    if (Number.isFinite(value) && isAllowed(value)) return value;
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}

export const parseTime = numberWhere((value) => value > 0, "a number above 0, such as 60 or 2.5");
export const parseCost = numberWhere((value) => value >= 0, "a cost of 0 or more, such as 100 or 12.5");
export const parseCount = numberWhere((value) => Number.isInteger(value) && value >= 1, "a whole number, 1 or more");
export const parseShare = numberWhere(
  (value) => value > 0 && value <= 1,
  "a number above 0 and at most 1, such as 0.9",
);
export const parseInteger = numberWhere(Number.isSafeInteger, "a whole number");
export const parseWhole = numberWhere((value) => Number.isInteger(value) && value >= 0, "a whole number, 0 or more");
export const parsePort = numberWhere(
  (value) => Number.isInteger(value) && value >= 0 && value <= 65_535,
  "a port from 0 to 65535",
);
export const parseAmount = numberWhere(
  (value) => value >= 1e-6 && value <= LIMITS.amount,
  `a number from 0.000001 to ${LIMITS.amount}`,
);

/** A plain number, or a text such as "5 min" or "1:30", whose meaning depends on the file. */
function timeWhere(isAllowed: (value: number) => boolean, expected: string): (text: string) => number | string {
  return (text) => {
    const hasUnit = !DECIMAL.test(text) && /^\s*\.?\p{Nd}[\p{Nd}.,]*\s*[\p{L}:：']/u.test(text) && !/^0x/i.test(text);
    return hasUnit ? text : numberWhere(isAllowed, expected)(text);
  };
}

export const parseCycleTime = timeWhere(
  (value) => value > 0,
  'a number above 0, such as 60 or 2.5, or a time such as "5 min" or 1:30',
);
export const parseShift = timeWhere(
  (value) => value >= 1e-6 && value <= LIMITS.amount,
  `a number from 0.000001 to ${LIMITS.amount}, or a time such as "8 h" or 7:30`,
);

export const parseFactor = numberWhere((value) => value >= 0, "a number of 0 or more, such as 1.645");

/** A share, written as 0.85 or as 85%. */
function shareWhere(isAllowed: (share: number) => boolean, expected: string, places = 6): (text: string) => number {
  return (text) => {
    const whole = text.endsWith("%") ? 100 : 1;
    const parse = numberWhere((value) => isAllowed(value / whole), expected);
    return Number((parse(text.replace(/\s*%$/, "")) / whole).toFixed(places));
  };
}

export const parseEfficiency = shareWhere(
  (share) => share >= 1e-6 && share <= 1,
  "a share above 0 and at most 1, such as 0.85 or 85%",
);
export const parsePercentage = shareWhere((share) => share >= 0, "a share of 0 or more, such as 0.15 or 15%");
export const parseReliability = shareWhere(
  (share) => share >= 0.5 && share < 1,
  "a share from 50% to below 100%, such as 95% or 0.95",
  15,
);

/** Adds one ID=VALUE to those before it. The id may itself contain "=". */
function collectorOf<Value>(
  parse: (text: string) => Value,
  expected: string,
): (text: string, earlier?: Record<string, Value>) => Record<string, Value> {
  return (text, earlier) => {
    const split = text.lastIndexOf("=");
    if (split < 1) throw new InvalidArgumentError(`Expected ${expected}.`);
    return { ...earlier, [text.slice(0, split)]: parse(text.slice(split + 1)) };
  };
}

export const collectResourceCost = collectorOf(parseCost, "ID=COST, such as hoist=250");
export const collectShare = collectorOf(parseModelShare, "MODEL=N, such as sedan=300");

function parseModelShare(text: string): Share {
  const value = shareWhere((share) => share >= 1e-6, "a share or a demand above 0, such as 300 or 25%")(text);
  return { value, isPercentage: text.endsWith("%") };
}

export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** The cycle times of FROM:TO:STEP. */
export function parseCycleRange(text: string): number[] {
  const parts = text.split(":");
  if (parts.length !== 3) throw new InvalidArgumentError("Expected FROM:TO:STEP, such as 50:70:2.5.");
  const [from, to, step] = parts.map(parseAmount);
  if (from > to) throw new InvalidArgumentError("Expected FROM to be at most TO.");
  if (stepCount({ from, to, step }) <= LIMITS.sweepSteps) return cycleTimesIn({ from, to, step });
  throw new InvalidArgumentError(`Expected at most ${LIMITS.sweepSteps} steps; use a larger STEP.`);
}

const MOST_SEEDS = 100_000;

/** The K-th of N parts, counted from 1. */
export interface Shard {
  readonly part: number;
  readonly parts: number;
}

export function parseShard(text: string): Shard {
  const [part, parts] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (part >= 1 && part <= parts) return { part, parts };
  throw new InvalidArgumentError("Expected K/N with K from 1 to N, such as 2/8.");
}

/**
 * Seeds and ranges of seeds, separated by commas: `1:5,9`. Spaces separate them too, since PowerShell takes that for a
 * list, which the script that npm installs passes on as the one argument `1:5 9`.
 */
export function parseSeeds(text: string): number[] {
  const seeds = new Set<number>();
  for (const item of text.trim().split(/\s*,\s*|\s+/)) {
    const [, first, last = first] = /^(\d{1,15})(?:[:-](\d{1,15}))?$/.exec(item) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(from <= to) || seeds.size + to - from >= MOST_SEEDS) {
      throw new InvalidArgumentError(`Expected seeds and ranges such as 1:5 or 1,2,7, at most ${MOST_SEEDS} in all.`);
    }
    for (let seed = from; seed <= to; seed++) seeds.add(seed);
  }
  return [...seeds].sort((a, b) => a - b);
}

export function parseLayout(text: string): string {
  const layout = LAYOUTS.find((known) => known === text.toLowerCase());
  if (!layout) throw new InvalidArgumentError(`Expected ${LAYOUTS.join(" or ")}.`);
  return layout;
}
