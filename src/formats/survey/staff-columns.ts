// Finds the columns of sides, crew sizes, trades and skills. Their headers often mean something else, so the cells have to agree.
import { LIMITS } from "../../model/limits.js";
import { looksLikeTime } from "../values/amounts.js";
import type { Meaning } from "../values/headers.js";
import { sideReader } from "../values/sides.js";
import { isLeftOpen } from "../values/station-labels.js";
import { conceptsIn, meansTotal, plain } from "../values/words.js";
import type { Assignment } from "./columns.js";
import { type Column, Grid, isOwnWorkbook } from "./grid.js";
import { markIn } from "./matrix.js";
import { Roster } from "./roster.js";

/** Numbers that are likelier to grade a skill than to time it, if a matrix has no others. */
const SCALES = [
  [0, 1, 2, 3, 4, 5],
  [0, 25, 50, 75, 100],
  [0, 0.25, 0.5, 0.75, 1],
];
/** A grade, or an answer, where a trade is expected. */
const NO_TRADE = /^([\d.,]+|[a-z]|[ivx]+|yes|high|medium|low|basic|(semi.?|un)?skilled)$/i;

/** @param isFree Whether a column has not been taken for something else. */
export function staffColumns(grid: Grid, types: Roster, isFree: (column: Column) => boolean): Partial<Assignment> {
  const isOurs = isOwnWorkbook(grid);
  const having = (meaning: Meaning, agrees: (texts: string[], column: Column) => boolean): Column[] =>
    grid
      .columnsMeaning(meaning)
      .filter((column) => isFree(column) && (isOurs || agrees(textsIn(grid, column), column)));
  const trades = having("workerTypes", (texts) => types.items.length > 0 || !texts.some((text) => NO_TRADE.test(text)));
  const skills = isOurs ? [] : skillColumns(grid, types).filter(isFree);
  return {
    side: having("side", areSides).slice(0, 1),
    workers: having("workers", areCrewSizes).slice(0, 1),
    workerTypes: trades.filter((column, at) => at === 0 || column.isNumbered),
    skills: areLevels(grid, skills) ? [] : skills,
  };
}

/** Those named after a type or, on a sheet that is called a skill matrix, any that hold times or marks. */
export function skillColumns(grid: Grid, types?: Roster): Column[] {
  if (types?.items.length) return types.columnsIn(grid);
  if (!grid.isTitled("skill")) return [];
  const holdsMostly = (column: Column, test: (text: string) => boolean): boolean =>
    2 * textsIn(grid, column).filter(test).length > textsIn(grid, column).length;
  const isMark = (text: string): boolean => markIn(text) !== undefined;
  // In capitals, this is a time.
  const isName = ({ header, meaning }: Column): boolean =>
    header !== "" && !meansTotal(header) && (!meaning || header === "Sam");
  const people = grid.columns.filter(
    (column) =>
      isName(column) && holdsMostly(column, (text) => isMark(text) || looksLikeTime(text) || meansNever(text)),
  );
  // Among columns of marks, one of numbers counts them.
  const marked = people.filter((column) => textsIn(grid, column).every((text) => isMark(text) || !looksLikeTime(text)));
  const taken = 2 * marked.length > people.length ? marked : people;
  return taken.length > 1 ? taken : [];
}

/** As benchmark files write the time of someone who cannot do a task. */
export function meansNever(text: string): boolean {
  return /^(inf|infinity|∞)$/i.test(text);
}

/** Two letters for one side, as D and P would be, stand for something else. */
function areSides(texts: readonly string[]): boolean {
  const read = sideReader(texts);
  const letters = [...new Set(texts.map(plain))].filter((text) => /^[a-z]$/.test(text) && read(text) !== "either");
  return (
    texts.every(read) &&
    texts.some((text) => read(text) !== "either") &&
    new Set(letters.map(read)).size === letters.length
  );
}

/** Under a bare "Crew", numbers that rise along the line tell crews apart. */
function areCrewSizes(texts: readonly string[], { header }: Column): boolean {
  const sizes = texts.map(Number);
  const isNumbering =
    !header.includes(" ") && new Set(sizes).size > 2 && sizes.every((size, at) => size >= (sizes[at - 1] ?? 0));
  return sizes.every((size) => Number.isInteger(size) && size >= 1 && size <= LIMITS.workersPerStation) && !isNumbering;
}

function areLevels(grid: Grid, columns: readonly Column[]): boolean {
  const numbers = columns
    .flatMap((column) => textsIn(grid, column).map((text) => Number(text.replace(",", ".").replace(/ ?%$/, ""))))
    .filter(Number.isFinite);
  const saysTime = columns.some(({ header, unit }) => unit ?? conceptsIn(header).includes("time"));
  const isGraded =
    numbers.some((number) => number !== 0 && number !== 1) &&
    SCALES.some((scale) => numbers.every((number) => scale.includes(number)));
  return !saysTime && isGraded;
}

/** The cells that say anything, but for repeated headers and totals. */
export function textsIn(grid: Grid, column: Column): string[] {
  const isTotal = (row: number): boolean => grid.columns.slice(0, 3).some((other) => meansTotal(grid.text(row, other)));
  return grid.body.flatMap((row) => {
    const text = grid.text(row, column);
    return isLeftOpen(text) || text === column.header || isTotal(row) ? [] : text;
  });
}
