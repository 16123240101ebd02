// What a cell's format makes of its number (ECMA-376, part 1, 18.8.30 and 18.8.31).
import { type Cell, HIDDEN_DAYS, textOf } from "../values/cell.js";

export type Format = (value: number) => Cell;

const MILLISECONDS_A_DAY = 86_400_000;

/** A cell that is formatted as a date and time counts days. Below this many, it is a duration. */
const LONGEST_DURATION = 366;

/** The formats that a workbook may use by number alone, as far as they differ here. Many are East Asian or Thai. */
const BUILT_IN: readonly (readonly [code: string, ids: readonly number[]])[] = [
  ["0.00", [2]],
  ["y", [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81]],
  ["h", [18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80]],
  ["[h]", [46, 79]],
  // The last six are dates in some countries and times in others.
  ["y h", [22, 77, 34, 35, 52, 53, 55, 56]],
];

/** Quoted and escaped text, padding, and what stands in brackets: colours, conditions and locales. */
const NOT_CODES = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;
const LITERAL = String.raw`(?:"[^"]*"|\\.|[ -])*`;
const PADDED_NUMBER = new RegExp(String.raw`^(${LITERAL})(?:#*(0*)(?:\.(0*)#*)?|General)(${LITERAL})$`, "i");

export function builtInCode(id: number): string {
  return BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? "General";
}

/** @param dayZero The date from which the workbook counts days, in milliseconds. */
export function formatFor(code: string, dayZero: number): Format {
  const [codes] = code
    .replace(NOT_CODES, "")
    .replace(/General|E[+-]/gi, "")
    .split(";");
  const hasClock = /[hs]|\[m/i.test(codes);
  const hasDate = /[yd]/i.test(codes) || (!hasClock && /m/i.test(codes));
  if (!hasClock && !hasDate) return paddedFormat(code);

  const dateOf = (days: number): string => {
    const date = new Date(dayZero + Math.floor(days) * MILLISECONDS_A_DAY);
    return Number.isNaN(date.getTime()) ? "#DATE!" : date.toISOString().slice(0, 10);
  };
  if (codes.includes("[")) return clockText;
  if (!hasDate) return (days) => (days < 1 ? clockText(days) : HIDDEN_DAYS);
  return (days) => (days < (hasClock ? LONGEST_DURATION : 1) ? clockText(days) : dateOf(days));
}

/** A date, time or duration that is stored as ISO 8601 text. */
export function isoCell(text: string): Cell {
  const duration = /^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(text);
  // A time without a date is given the day from which workbooks count.
  const time = /^(?:1899-12-3[01]|1900-01-00|1904-01-01)?()T?(\d+):(\d\d)(?::([\d.]+))?Z?$/.exec(text);
  const parts = (duration ?? time)?.slice(1).map((part) => Number(part ?? 0));
  if (!parts) return text.slice(0, 10);
  const [days, hours, minutes, seconds] = parts;
  return clockText(days + (hours * 3600 + minutes * 60 + seconds) / 86_400);
}

function clockText(days: number): string {
  if (days < 0) return "###";
  const milliseconds = Math.round(days * MILLISECONDS_A_DAY);
  const twoDigits = (value: number): string => `${value < 10 ? "0" : ""}${value}`;
  const minutes = Math.floor(milliseconds / 60_000);
  return `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}:${twoDigits((milliseconds % 60_000) / 1000)}`;
}

/** Adds the zeros and words that a format asks for. It never rounds, which could make two ids one. */
function paddedFormat(code: string): Format {
  const match = PADDED_NUMBER.exec(code.replace(/_.|\[[^\]]*\]|#,/g, "").split(";")[0]);
  if (!match) return (value) => value;
  const [, before, whole = "", places = "", after] = match;
  const [prefix, suffix] = [before, after].map((literal) => literal.replace(/"([^"]*)"|\\(.)/g, "$1$2"));
  if (whole.length <= 1 && places + prefix.trim() + suffix.trim() === "") return (value) => value;
  return (value) => {
    const [bare, digits, decimals = ""] = /^(\d+)(?:\.(\d+))?$/.exec(textOf(value)) ?? [];
    if (bare === undefined) return value;
    const figures = [digits.padStart(whole.length, "0"), decimals.padEnd(places.length, "0")].filter(Boolean);
    const shown = prefix + figures.join(".") + suffix;
    return shown === bare ? value : { value, shown };
  };
}
