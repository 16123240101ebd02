// A table gives a station by its position along the line, or by a name such as OP10.
import { type Labels, stationName } from "../../model/labels.js";
import type { Cell } from "./cell.js";
import { IdIndex } from "./id-index.js";
import { readList } from "./lists.js";
import { listText, readTerm, type Term } from "./literal.js";
import { conceptsIn, meansNone, plain } from "./words.js";

/** `3`, `S3`, `Station 3`, `3. istasyon`, and the `3.0` of a data frame. */
const POSITION = /^(\p{L}*)(?:\.|(?<=\p{L})[-_:])? ?#?(\d+)(?:[.,]0|\.)? ?(\p{L}*)$/u;
const ABBREVIATIONS = new Set(["", "s", "st", "sta", "stn", "ws", "ist", "p", "e", "est"]);
/** This is a position even where stations have names. */
const MARKED_POSITION = /^#\d+$/;
/** A list, a range, a sum, a date or a doubt. */
const NO_NAME = /[,;|/?+&]|^[-−]|^(\p{L}*) ?\d+ ?(?:[-–]|to |or ) ?\1 ?\d/iu;

const naturally = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** The labels in a table's columns of stations, in the order of its rows. */
export interface StationColumns {
  readonly current: readonly Term[];
  readonly fixed: readonly Term[];
  readonly taskCount: number;
}

/**
 * The stations' names in line order, unless the labels are positions or leave the order in doubt. Only today's stations, or pins
 * on every task, list the whole line. A few pins or ranges say nothing of the stations between them.
 */
export function namesIn({ current, fixed, taskCount }: StationColumns): string[] | undefined {
  const labels = current.length === 0 && fixed.length === taskCount ? fixed : current;
  const isWholeLine = 2 * labels.length >= taskCount;
  const byKey = new Map<string, Term>();
  for (const term of labels.filter(mayBeName)) if (!byKey.has(keyOf(term))) byKey.set(keyOf(term), term);
  const terms = [...byKey.values()];
  const names = terms.map(({ text }) => text);
  const positions = terms.flatMap((term) => positionIn(term) ?? []);

  if (positions.length === terms.length) {
    if (!areTooSparse(positions, isWholeLine)) return undefined;
    return terms.toSorted((a, b) => positionIn(a)! - positionIn(b)!).map(({ text }) => text);
  }
  if (names.every((name) => /\d/.test(name))) {
    // Nothing says whether 20 comes before OP30, or S4 before SS3.
    const prefixes = new Set(names.map((name) => compact(name).replace(/\d.*/, "")));
    const isMixed = prefixes.size > 1 && (positions.length > 0 || prefixes.has(""));
    return isMixed ? undefined : names.sort((a, b) => naturally.compare(compact(a), compact(b)));
  }
  // A stray word is likelier a remark than a station.
  if (!isWholeLine || names.length < 2 || names.some((name) => /\d/.test(name))) return undefined;
  return names.every((name) => name.length === 1) ? names.sort(naturally.compare) : names;
}

/** Whether numbers that describe a line would leave most of its stations empty. */
function areTooSparse(numbers: readonly number[], isWholeLine: boolean): boolean {
  const last = numbers.reduce((a, b) => Math.max(a, b), 0);
  const isInTens = numbers.length > 1 && numbers.every((number) => number % 10 === 0);
  return (isWholeLine || isInTens) && last >= 10 && last > 2 * numbers.length;
}

/** A function from a label to its station, counted from 1, on a line with these names or none. */
export function stationFinder(names: readonly string[] = []): (term: Term) => number | undefined {
  const exact = new Map(names.map((name, at) => [name, at + 1]));
  const loose = new Map(
    names.flatMap((text, at) => (text ? [[keyOf({ text, isExact: false }), at + 1] as const] : [])),
  );
  const takesPositions = names.every((text) => positionIn({ text, isExact: false }) === undefined);
  return (term) => {
    if (term.isExact) return exact.get(term.text);
    if (MARKED_POSITION.test(term.text)) return positionIn(term) || undefined;
    return exact.get(term.text) ?? loose.get(keyOf(term)) ?? ((takesPositions && positionIn(term)) || undefined);
  };
}

/** The text of a cell that `stationFinder` takes for this station. */
export function stationText(labels: Labels, number: number): string {
  const name = labels.stationNames?.[number - 1];
  return name ? nameText(name) : stationName(labels, number);
}

export function namesText(names: readonly string[]): string {
  return names.map(nameText).join(", ");
}

export function readNames(cell: Cell): string[] {
  return readList(cell, new IdIndex()).map(({ text }) => text);
}

/** Unlike in a list of tasks, 0 is not a way to write "none": it may be counting from 0. */
export function isLeftOpen(text: string): boolean {
  return meansNone(text) && !/\d/.test(text);
}

/** The label in a cell, unless that is blank or left open. */
export function readLabel(cell: Cell): Term | undefined {
  const term = readTerm(cell);
  return term && (term.isExact || !isLeftOpen(term.text)) ? term : undefined;
}

function nameText(name: string): string {
  return /^#\d+$|^\d[\d ]* \d+$/.test(name) ? JSON.stringify(name) : listText([name]);
}

function mayBeName(term: Term): boolean {
  return (
    !MARKED_POSITION.test(term.text) && (term.isExact || positionIn(term) !== undefined || !NO_NAME.test(term.text))
  );
}

/** What the spellings of one label have in common. */
function keyOf(term: Term): string {
  return String(positionIn(term) ?? compact(term.text));
}

function compact(text: string): string {
  return plain(text.normalize("NFKC")).replace(/(?<=\p{L})[ _.-]*0*(?=\d)/gu, "");
}

function positionIn({ text, bare = text }: Term): number | undefined {
  const [, before, digits, after] = POSITION.exec(plain(bare.normalize("NFKC"))) ?? [];
  if (digits === undefined) return undefined;
  const isStation = (word: string): boolean => conceptsIn(word).join() === "station";
  return (ABBREVIATIONS.has(before) || isStation(before)) && (after === "" || isStation(after))
    ? Number(digits)
    : undefined;
}
