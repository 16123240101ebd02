import type { Cure, Phrase } from "../../../model/cures.js";
import { listed } from "../../../model/wording.js";
import type { Logbook } from "../../logbook.js";
import { looksLikeTime, readTime, shownMark } from "../../values/amounts.js";
import { isErrorValue } from "../../values/cell.js";
import { TIME_UNITS } from "../../values/synonyms.js";
import { conceptsIn, conceptsOf, timeUnitOf, wordsOf } from "../../values/words.js";
import { asModels, type Assignment, byColumn, explainRivals, isTaken, nameIn } from "../columns.js";
import { type Column, type Grid, isConstant, labelOf, listHeaders } from "../grid.js";

/** This many rows are enough to tell how two columns are related. */
const SAMPLE_ROWS = 200;

/** What a pace rating and allowances make of a stopwatch time lies between these shares of it. */
const STUDY_FACTORS = { least: 0.6, most: 2 };

/** How many of one unit make another. */
const UNIT_RATIOS = Object.values(TIME_UNITS).flatMap((a, _, units) => units.map((b) => a.seconds / b.seconds));

/** The column of the tasks' times, among those whose headers could mean that. */
export function chooseTime(grid: Grid, columns: Assignment, log: Logbook): Column {
  const place = grid.place(grid.headerRow);
  const timed = columns.time.filter((column) => holdsTimes(grid, column));
  if (columns.modelTimes.length > 0) return columns.time.find(isCommonTime) ?? fullest(grid, columns.modelTimes);
  const isTimed = (column: Column): boolean =>
    timesIn(grid, grid.body, column).some((time = 0) => time !== 0 && time !== 1);
  if (timed.length === 0 && columns.skills.some(isTimed)) return fullest(grid, columns.skills);
  if (timed.length === 0) {
    return (
      columns.time.find(({ meaning }) => meaning === "time" || meaning === "cycleTime") ??
      log.refuse(place, explainNoTime(grid, columns))
    );
  }
  const isTakt = (column: Column): boolean =>
    column.meaning === "cycleTime" && isConstant(grid, timedRows(grid, column), column);
  // "Time 1" and "Time 2" are the readings that "Average" sums up.
  const isReading = ({ isNumbered }: Column): boolean => Boolean(isNumbered) && timed.some(({ stage }) => stage);
  const telling = timed.filter((column) => !isTakt(column) && !isReading(column));
  const candidates = (telling.length > 0 ? telling : timed).toSorted((a, b) => rankOf(a) - rankOf(b));
  const isStray = (column: Column): boolean =>
    column.meaning === "stage" &&
    candidates.some((other) => other.meaning === "time" && !other.stage) &&
    !candidates.some((other) => other !== column && isOfOneStudy(grid, other, column));
  const best = candidates.find((column) => !isStray(column)) ?? candidates[0];

  const twins = byIndex(candidates.filter((other) => other === best || isSameTime(grid, best, other)));
  const rivals = candidates.filter((other) => !twins.includes(other) && !givesWay(grid, other, best));
  if (rivals.length === 1 && isMinutesAndSeconds(grid, byIndex([best, ...rivals]))) {
    const parts = listed(byIndex([best, ...rivals]).map(labelOf));
    log.refuse(place, `the columns ${parts} seem to be the two parts of each time; add them up in one column`);
  }
  if (rivals.length > 0) {
    const all = byIndex([best, ...rivals]);
    log.refuse(place, [
      ...explainRivals(grid, "time", all),
      ...(all.every((column) => !column.stage && nameIn(column) !== column.header) &&
      new Set(all.map(nameIn)).size === all.length
        ? orModels(grid, all)
        : []),
    ]);
  }
  if (twins.length > 1) {
    const unit = twins[0].unit ? `${twins[0].unit}, as that column is` : "the unit of that column";
    log.note(
      `The columns ${listed(twins.map(labelOf))} hold the same times. The first is used, so the cycle time is in ${unit}.`,
    );
  } else if (best.stage === "standard" && candidates.length > 1) {
    log.note(`The column ${labelOf(best)} is used for the times, since a line is balanced on standard times.`);
  }

  // What an unknown word says of a second time may well be "with allowances".
  const others = figureColumns(grid, columns).filter(({ header }) => conceptsIn(header).includes("time"));
  const isStudied = best.stage !== undefined && best.stage !== "standard";
  // "Total time" may be the time of a task that is done several times.
  const isMultiple = (other: Column, factors = factorsOf(grid, best, other)): boolean =>
    conceptsIn(other.header).includes("total") &&
    factors.every(Number.isInteger) &&
    factors.some((factor, at) => factor > 1 && factor !== at + 1);
  const fuller = others.filter(
    (other) => isMultiple(other) || (isStudied && factorsOf(grid, best, other).every(isAllowance)),
  );
  if (fuller.length > 0) log.refuse(place, explainRivals(grid, "time", byIndex([best, ...fuller])));
  if (isTakt(best) && figureColumns(grid, columns).length > 0) {
    const rivals = [...figureColumns(grid, columns), best];
    log.refuse(place, [`${labelOf(best)} is the same in every row, so `, ...explainRivals(grid, "time", rivals)]);
  }
  return twins[0];
}

/** Beside the models' own times, a mean or a "Time (weighted)" is worked out from them. */
function isCommonTime({ header, meaning, stage }: Column): boolean {
  return (
    meaning === "time" &&
    stage !== "mean" &&
    wordsOf(header).every((word) => timeUnitOf(word) ?? conceptsOf(word).length > 0)
  );
}

/** The model with the most times shows best which rows are tasks. */
function fullest(grid: Grid, columns: readonly Column[]): Column {
  const counts = columns.map((column) => timesIn(grid, grid.body, column).filter(Boolean).length);
  return columns[counts.indexOf(Math.max(...counts))];
}

/** A formula that has no value yet is still meant as a time. */
export function holdsTimes(grid: Grid, column: Column): boolean {
  return grid.body.some((row) => looksLikeTime(grid.cell(row, column.index)) || isErrorValue(grid.text(row, column)));
}

/** The columns with unknown headers that could hold times: figures in most rows, and not just marks or a count of rows. */
export function figureColumns(grid: Grid, columns?: Assignment, leastShare = 0.75): Column[] {
  const rows = grid.body.slice(0, SAMPLE_ROWS);
  return grid.columns.filter((column) => {
    if (column.meaning || (columns && isTaken(columns, column))) return false;
    const values = timesIn(grid, rows, column).filter((value) => value !== undefined);
    const isCount = values.length > 2 && values.every((value, at) => value === values[0] + at);
    return values.length > rows.length * leastShare && !isCount && values.some((value) => value !== 0 && value !== 1);
  });
}

/** The same, with as many gaps as a model may have. */
export function modelLikeColumns(grid: Grid, columns?: Assignment): Column[] {
  return figureColumns(grid, columns, 0.25).filter(({ header }) => header !== "");
}

/** The time in each of some rows, if it has one. Those with a unit of their own are in seconds. */
export function timesIn(grid: Grid, rows: readonly number[], column: Column): (number | undefined)[] {
  const cells = rows.map((row) => grid.cell(row, column.index));
  const mark = shownMark(cells) ?? (grid.sheet.separator === ";" ? "," : ".");
  return cells.map((cell) => {
    const { value, unit } = readTime(cell, mark, column.unit);
    if (value === undefined || !unit) return value;
    return (value * TIME_UNITS[unit].seconds) / TIME_UNITS[column.unit ?? "s"].seconds;
  });
}

/** Half of a number's last decimal place: the most that rounding can have changed it by. */
export function roundingOf(value: number): number {
  return (
    0.5 /
    10 **
      (String(Number(value.toFixed(6)))
        .split(".")
        .at(1)?.length ?? 0)
  );
}

function explainNoTime(grid: Grid, columns: Assignment): Phrase {
  if (!grid.hasHeaders) {
    const cells = grid.columns.map((column) => labelOf({ ...column, header: grid.text(grid.rows[0], column) }));
    return [
      `has no row of headers, and starts with ${listed(cells)}; `,
      'add one above the tasks, such as "ID, Name, Time, Predecessors", or name the column of times ',
      { by: "columns", choices: [{ fields: ["time"], column: "LETTER" }] },
      grid.columns.length === 1 ? ". If it is an .IN2 file, it is cut short" : ", and the others likewise",
    ];
  }
  const [figures, models] = [figureColumns(grid, columns), modelLikeColumns(grid, columns)];
  return [
    `has no column of times, and a line needs them; ${listHeaders(grid)}; if one of them holds the tasks' times, name it `,
    byColumn(grid, ["time"], figures),
    ", and the others likewise",
    ...(models.length > 1 ? orModels(grid, models) : []),
  ];
}

function orModels(grid: Grid, columns: readonly Column[]): (string | Cure)[] {
  return [
    ". If they are the times of several models, say so ",
    asModels(columns),
    ". If they are those of several workers, name each ",
    byColumn(grid, ["skills"]),
  ];
}

/** The lower, the likelier that a line is to be balanced on it. */
function rankOf({ meaning, stage }: Column): number {
  if (stage === "standard") return meaning === "cycleTime" ? 4 : 0;
  if (meaning === "cycleTime") return stage ? 6 : 5;
  if (stage) return { normal: 2, mean: 3, observed: 7 }[stage];
  return meaning === "time" ? 1 : 4;
}

function givesWay(grid: Grid, other: Column, best: Column): boolean {
  if (other.meaning === "stage" && best.meaning !== "stage") return true;
  if (rankOf(other) === rankOf(best)) return false;
  // "Time" may be the least or the most of the readings that "Mean time" sums up.
  if (best.stage !== "standard") return best.stage !== undefined || other.stage !== "mean";
  return isOfOneStudy(grid, other, best) || other.meaning === "cycleTime";
}

/** "Time (std)" may be a standard deviation, which shows in its size. */
function isOfOneStudy(grid: Grid, measured: Column, standard: Column): boolean {
  const factors = factorsOf(grid, measured, standard).sort((a, b) => a - b);
  const ratios = measured.unit && standard.unit ? [1] : [1, 60, 1 / 60];
  const middle = factors[Math.floor(factors.length / 2)];
  return ratios.some((ratio) => middle * ratio >= STUDY_FACTORS.least && middle * ratio <= STUDY_FACTORS.most);
}

function isMinutesAndSeconds(grid: Grid, [minutes, seconds]: readonly Column[]): boolean {
  const fit = pairsOf(grid, minutes, seconds).every(([whole, rest]) => Number.isInteger(whole) && rest < 60);
  return minutes.unit === "min" && seconds.unit === "s" && fit;
}

function isAllowance(factor: number): boolean {
  return factor > 1 && factor <= STUDY_FACTORS.most;
}

/** Row by row, the second column's time over the first's, in one unit if both name theirs. */
function factorsOf(grid: Grid, first: Column, second: Column): number[] {
  const ratio = first.unit && second.unit ? TIME_UNITS[second.unit].seconds / TIME_UNITS[first.unit].seconds : 1;
  return pairsOf(grid, first, second).flatMap(([a, b]) => (a > 0 ? (b * ratio) / a : []));
}

/** Whether two columns differ only by their unit, and by rounding. */
function isSameTime(grid: Grid, first: Column, second: Column): boolean {
  const pairs = pairsOf(grid, first, second);
  const [slackA, slackB] = [0, 1].map((side) => Math.min(...pairs.map((pair) => roundingOf(pair[side]))));
  const ratios =
    first.unit && second.unit ? [TIME_UNITS[first.unit].seconds / TIME_UNITS[second.unit].seconds] : UNIT_RATIOS;
  const fits = (ratio: number): boolean =>
    pairs.every(([a, b]) => {
      const slack = ratio === 1 ? 0 : Math.min(Math.max(slackA * ratio, slackB), 0.1 * b);
      return Math.abs(a * ratio - b) <= slack + 1e-9;
    });
  const isComplete = pairs.length === timedRows(grid, second).length;
  return isComplete && (pairs.length > 1 || (!!first.unit && !!second.unit)) && ratios.some(fits);
}

function pairsOf(grid: Grid, first: Column, second: Column): (readonly [number, number])[] {
  const rows = timedRows(grid, first);
  const [as, bs] = [first, second].map((column) => timesIn(grid, rows, column));
  return as.flatMap((a, at) => (a === undefined || bs[at] === undefined ? [] : [[a, bs[at]] as const]));
}

function timedRows(grid: Grid, column: Column): number[] {
  return grid.body.slice(0, SAMPLE_ROWS).filter((row) => looksLikeTime(grid.cell(row, column.index)));
}

function byIndex(columns: readonly Column[]): Column[] {
  return columns.toSorted((a, b) => a.index - b.index);
}
