import { toSixPlaces } from "../../model/decimal.js";
import { quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import type { Grid } from "../survey/grid.js";
import { type Amount, convertTime, type DecimalMark, findAmbiguous, readTime, shownMark } from "../values/amounts.js";
import { type Cell, textOf } from "../values/cell.js";
import { understandHeader } from "../values/headers.js";
import { TIME_UNITS } from "../values/synonyms.js";
import { conceptsIn, type TimeUnit, timeUnitOf } from "../values/words.js";
import type { TaskList } from "./tasks.js";

/** The units of a table's times, as far as it names them. */
export interface Units {
  /** That of its plain numbers. */
  readonly written?: TimeUnit;
  /** That of the problem. It is finer than the written one where that could not hold a time exactly. */
  readonly exact?: TimeUnit;
  readonly label?: string;
}

/**
 * Gives the tasks their times, all in one unit: that of the settings, of the header or of the cells.
 * @param others The times in other columns, which that unit has to hold too.
 */
export function readTimes(
  list: TaskList,
  statedUnit: string | undefined,
  others: readonly Amount[],
  log: Logbook,
): Units {
  const { grid, rows, columns } = list.table;
  const [column] = columns.time;
  const below = grid.headerRow + 1;
  const headerUnit =
    column.unit ?? (rows[0] > below ? understandHeader(grid.cell(below, column.index)).unit : undefined);
  const settingsUnit = statedUnit === undefined ? undefined : timeUnitOf(statedUnit);
  if (statedUnit !== undefined && headerUnit && headerUnit !== settingsUnit) {
    const message = `says that times are in ${headerUnit}, but the settings say ${quote(statedUnit)}; make them agree`;
    log.fault(grid.place(grid.headerRow, column), message);
  }

  const cells = rows.map((row) => grid.cell(row, column.index));
  const mark = chooseDecimalMark(grid, cells, log);
  const amounts = cells.map((cell) => readTime(cell, mark, headerUnit ?? settingsUnit));
  const cellUnits = new Set([...amounts, ...others].flatMap(({ unit }) => unit ?? []));
  const isInStandardMinutes = statedUnit === undefined && conceptsIn(column.header).includes("sam");
  const written = headerUnit ?? settingsUnit ?? [...cellUnits].at(0) ?? (isInStandardMinutes ? "min" : undefined);
  const exact = written && exactUnit([...amounts, ...others], written);
  const isUnitInDoubt = !headerUnit && !settingsUnit && cellUnits.size > 1;

  // A model's or a worker's column is read with those of the others.
  for (const [position, { value, unit, fault }] of [...columns.modelTimes, ...columns.skills].includes(column)
    ? []
    : amounts.entries()) {
    const lacksUnit = isUnitInDoubt && unit === undefined;
    const message =
      fault ?? (lacksUnit ? 'has no unit, and other times have several; add one, as in "18 s"' : undefined);
    if (value !== undefined && !message) list.tasks[position].time = convertTime(value, unit ?? written, exact);
    log.trace(["tasks", position, "time"], list.place(position, column), message);
  }

  const clock = amounts.findIndex(({ isClock }) => isClock);
  if (exact !== written) {
    log.note(
      `Times are converted to ${exact}, since some are not exact in ${written}. ` +
        `A cycle time that is given as a plain number is still in ${written}, and is converted too.`,
    );
  } else if (clock >= 0) {
    log.note(
      `Times are in ${exact}: ${grid.text(rows[clock], column)} was read as ${toSixPlaces(convertTime(amounts[clock].value!, "s", exact))}.`,
    );
  } else if (cellUnits.size > 0) log.note(`Times are in ${exact}.`);
  if (clock >= 0 && amounts.every(({ isClock }, at) => !isClock || /:\d\d:00$/.test(textOf(cells[at])))) {
    log.note("No clock time has seconds. A spreadsheet takes 1:30 for hours and minutes; for 90 s, type 0:01:30.");
  }
  return { written, exact, label: exact === written ? (statedUnit ?? written) : exact };
}

/** Where the tasks' times name no unit, they are taken to be in that of some other time in the table. */
export function withAssumedUnit(units: Units, unit: TimeUnit | undefined, reason: string, log: Logbook): Units {
  if (units.exact || !unit) return units;
  log.note(`The tasks' times were taken to be in ${unit}, as ${reason}.`);
  // A label of the user's own, such as "ticks", stays, and nothing can be converted to it.
  return units.label === undefined ? { written: unit, exact: unit, label: unit } : units;
}

/** Rounded, 0:40, 0:10 and 0:10 would take more than a minute. This is the largest unit in which none needs rounding. */
function exactUnit(amounts: readonly Amount[], written: TimeUnit): TimeUnit {
  const finer = (["min", "s", "ms"] as const).filter((unit) => TIME_UNITS[unit].seconds < TIME_UNITS[written].seconds);
  const isExactIn = (target: TimeUnit): boolean =>
    amounts.every(({ value = 0, unit = written }) => {
      const converted = convertTime(toSixPlaces(value), unit, target);
      return Math.abs(converted - toSixPlaces(converted)) <= 1e-14 * converted;
    });
  return [written, ...finer].find(isExactIn) ?? written;
}

/** The decimal mark that the cells show or, failing that, the one that a file with commas between its cells implies. */
export function chooseDecimalMark(grid: Grid, cells: readonly Cell[], log: Logbook): DecimalMark | undefined {
  const shown = shownMark(cells);
  if (shown || grid.sheet.separator !== ",") return shown;
  if (cells.some((cell) => textOf(cell).includes(","))) return undefined;
  const example = findAmbiguous(cells);
  if (example !== undefined) log.note(`${grid.place()}: the point in ${textOf(example)} was read as a decimal point.`);
  return ".";
}
