import { quote } from "../../model/wording.js";
import { chooseDecimalMark, convertTime, readTime } from "../values/amounts.js";
import { understandHeader } from "../values/headers.js";
import type { Logbook } from "../logbook.js";
import type { TaskList } from "./tasks.js";
import { timeUnitOf } from "../values/words.js";

/**
 * Gives the tasks their times, all in one unit: that of the settings, of the header or of the cells.
 * @returns the label of that unit, if the table names one.
 */
export function readTimes(list: TaskList, statedUnit: string | undefined, log: Logbook): string | undefined {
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
  const cellUnits = new Set(amounts.flatMap(({ unit }) => unit ?? []));
  const unit = headerUnit ?? settingsUnit ?? [...cellUnits].at(0);
  const isUnitInDoubt = !headerUnit && !settingsUnit && cellUnits.size > 1;

  for (const [position, amount] of amounts.entries()) {
    const lacksUnit = isUnitInDoubt && amount.unit === undefined;
    const fault =
      amount.fault ?? (lacksUnit ? 'has no unit, and other times have several; add one, as in "18 s"' : undefined);
    if (amount.value !== undefined && !fault) list.tasks[position].time = convertTime(amount.value, amount.unit, unit);
    log.trace(["tasks", position, "time"], list.place(position, column), fault);
  }

  const clock = amounts.findIndex(({ isClock }) => isClock);
  if (clock >= 0) {
    log.note(`Times are in ${unit}: ${grid.text(rows[clock], column)} was read as ${list.tasks[clock].time}.`);
    if (amounts.every(({ isClock }, position) => !isClock || /:\d\d:00$/.test(grid.text(rows[position], column)))) {
      log.note("No clock time has seconds. A spreadsheet takes 1:30 for hours and minutes; for 90 s, type 0:01:30.");
    }
  } else if (cellUnits.size > 0) log.note(`Times are in ${unit}.`);
  return statedUnit ?? unit;
}
