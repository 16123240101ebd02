// Times and costs as people write them: 22,5 · 1.234,50 € · 1:30 · 18 s
import { fromMillionths, toMillionths, toSixPlaces } from "../../model/decimal.js";
import { quote } from "../../model/wording.js";
import { type Cell, explainErrorValue, isDate, isErrorValue, textOf, unformatted } from "./cell.js";
import { CURRENCIES, TIME_UNITS } from "./synonyms.js";
import { type TimeUnit, timeUnitOf } from "./words.js";

export type DecimalMark = "." | ",";

/** A number, or why the cell holds none. */
export type Amount = (Figure & { readonly fault?: undefined }) | (Absent<Figure> & { readonly fault: string });

interface Figure {
  readonly value: number;
  readonly unit?: TimeUnit;
  readonly isClock?: boolean;
  readonly isPercentage?: boolean;
}

type Absent<Fields> = { readonly [Key in keyof Fields]?: undefined };

const LONGEST_AMOUNT = 40;
const CLOCK = /^(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$/;
/** 1 min 30 s · 1m30s · 1分30秒 · 1'30" */
const MINUTES_AND_SECONDS = /^(\d+) ?(\p{L}+|['′]) ?([0-5]?\d(?:[.,]\d+)?) ?(\p{L}+|"|''|′′)$/u;
/** 7 h 30 min · 7h30 */
const HOURS_AND_MINUTES = /^(\d+) ?(\p{L}+) ?([0-5]?\d) ?(\p{L}*)$/u;
const CURRENCY = new RegExp(`(?:R|US)?\\p{Sc}|(?<!\\p{L})(?:${CURRENCIES.replaceAll(" ", "|")})(?!\\p{L})`, "giu");
const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
/** Both plain and grouped: 1.234 may be a little over one, or over a thousand. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The first cell, if any, that could hold thousands or decimals. */
export function findAmbiguous(cells: readonly Cell[]): Cell | undefined {
  return cells.find((cell) => typeof cell === "string" && AMBIGUOUS.test(figuresOf(cell)));
}

/** The decimal mark that these cells show beyond doubt, if they show only one. */
export function shownMark(cells: readonly Cell[]): DecimalMark | undefined {
  const marks = new Set<string | undefined>();
  for (const cell of cells) {
    if (typeof cell !== "string" || cell.length > LONGEST_AMOUNT) continue;
    const { digits } = splitUnit(figuresOf(cell).replace(CURRENCY, "").trim());
    if (AMBIGUOUS.test(digits)) continue;
    marks.add(PLAIN.test(digits) ? /[.,]/.exec(digits)?.[0] : GROUPED.exec(digits)?.[2]);
  }
  marks.delete(undefined);
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}

/** A number, with or without a currency. */
export function readNumber(cell: Cell, mark: DecimalMark | undefined): Amount {
  const value = unformatted(cell);
  if (typeof value === "number") return { value };
  const text = figuresOf(cell);
  return readDigits(text.replace(CURRENCY, "").trim(), mark) ?? unreadable(text, "a number, such as 100 or 12.5");
}

/** A number, or a percentage as its share of 1. */
export function readShare(cell: Cell, mark: DecimalMark | undefined): Amount {
  const [, before, after] = (typeof cell === "string" && /^(.*?) ?%$|^% ?(.*)$/.exec(figuresOf(cell))) || [];
  const percent = readDigits(before ?? after ?? "", mark);
  if (percent?.value === undefined) return percent ?? readNumber(cell, mark);
  return { value: percent.value / 100, isPercentage: true };
}

/** A number, with or without a unit, or a clock time. `1:30` is minutes and seconds, unless times are in hours. */
export function readTime(cell: Cell, mark: DecimalMark | undefined, tableUnit?: TimeUnit): Amount {
  if (typeof cell === "number") return { value: cell };
  const text = figuresOf(cell);
  const { digits, unit } = splitUnit(text);
  if (typeof cell === "object" && cell !== null) return { value: cell.value, unit };
  const [spelt, wholeMinutes, minuteSign, rest, secondSign] = MINUTES_AND_SECONDS.exec(text) ?? [];
  if (spelt && isSignOf("min", minuteSign) && isSignOf("s", secondSign)) {
    return { value: Number(wholeMinutes) * 60 + Number(rest.replace(",", ".")), unit: "s", isClock: true };
  }
  const [, wholeHours, hourSign = "", moreMinutes, sign] = HOURS_AND_MINUTES.exec(text) ?? [];
  if (timeUnitOf(hourSign) === "h" && (sign === "" || isSignOf("min", sign)))
    return { value: Number(wholeHours) * 3600 + Number(moreMinutes) * 60, unit: "s", isClock: true };
  const [clock, hours, minutes, seconds] = CLOCK.exec(digits) ?? [];
  if (clock) {
    const value = Number(hours ?? 0) * 3600 + Number(minutes) * 60 + Number(seconds.replace(",", "."));
    const isInHours = hours === undefined && (unit ?? tableUnit) === "h";
    return { value: isInHours ? value * 60 : value, unit: "s", isClock: true };
  }
  const amount = readDigits(digits, mark) ?? unreadable(text, "a time, such as 22.5 or 1:30");
  return amount.fault === undefined ? { ...amount, unit } : amount;
}

/** Whether a cell is meant as a time, even if it can be read in two ways. */
export function looksLikeTime(cell: Cell): boolean {
  return readTime(cell, ".").fault === undefined;
}

export function convertTime(value: number, from: TimeUnit | undefined, to: TimeUnit | undefined): number {
  return from && to && from !== to ? (value * TIME_UNITS[from].seconds) / TIME_UNITS[to].seconds : value;
}

/** Rounded down to six places. Task times have no more, so the same ones fit as would without rounding. */
export function convertCycleTime(value: number, from: TimeUnit | undefined, to: TimeUnit | undefined): number {
  const converted = convertTime(value, from, to);
  if (converted === value) return value;
  const nearest = toSixPlaces(converted);
  return nearest - converted > 1e-14 * converted ? fromMillionths(toMillionths(nearest) - 1) : nearest;
}

/** A cell's text, with full-width digits and marks as ordinary ones. */
function figuresOf(cell: Cell): string {
  return textOf(cell).normalize("NFKC");
}

function isSignOf(unit: "min" | "s", sign: string): boolean {
  return timeUnitOf(sign) === unit || (unit === "min" ? /^['′m]$/ : /^["'′]+$/).test(sign);
}

function splitUnit(text: string): { digits: string; unit?: TimeUnit } {
  const [, digits, word] = (text.length <= LONGEST_AMOUNT && /^(.*\d) ?(\p{L}+)\.?$/u.exec(text)) || [];
  const unit = word === undefined ? undefined : timeUnitOf(word);
  return unit ? { digits, unit } : { digits: text };
}

function readDigits(digits: string, mark: DecimalMark | undefined): Amount | undefined {
  if (digits.length > LONGEST_AMOUNT) return undefined;
  const isAmbiguous = AMBIGUOUS.test(digits);
  if (isAmbiguous && mark === undefined) {
    const [whole, decimal] = [digits.replace(/[.,]/, ""), `${digits}0`];
    return { fault: `${digits} can be read in two ways; write ${whole} for thousands, or ${decimal} for decimals` };
  }
  const isPlain = isAmbiguous ? digits.at(-4) === mark : PLAIN.test(digits);
  if (isPlain) return { value: Number(digits.replace(",", ".")) };
  const separator = GROUPED.exec(digits)?.[1];
  return separator === undefined ? undefined : { value: Number(digits.replaceAll(separator, "").replace(",", ".")) };
}

function unreadable(text: string, expected: string): Amount {
  if (text === "") return { fault: `is empty; give ${expected}` };
  if (isErrorValue(text)) return { fault: explainErrorValue(text) };
  if (isDate(text)) return { fault: `is the date ${text}; format the column as numbers, and type the value again` };
  return { fault: `expected ${expected}, but found ${quote(text)}` };
}
