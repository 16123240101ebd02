import type { Logbook } from "../../logbook.js";
import { looksLikeTime } from "../../values/amounts.js";
import { isErrorValue, textOf } from "../../values/cell.js";
import { meansNone, meansTotal } from "../../values/words.js";
import type { Assignment, TaskTable } from "../columns.js";
import type { Column, Grid } from "../grid.js";

/**
 * The rows that may be tasks, and are not labelled totals, repeated headers, section headings or signatures.
 * A row in doubt counts as a task, so that a missing time is a fault and not a lost task.
 */
export function findTaskRows(grid: Grid, columns: Assignment): number[] {
  const [time] = columns.time;
  const [key] = [...columns.id, ...columns.name];
  const times = columns.skills.includes(time) ? columns.skills : [time];
  const hasTime = (row: number): boolean => times.some(({ index }) => looksLikeTime(grid.cell(row, index)));
  const lists = [...columns.predecessors, ...columns.successors, ...columns.resources];
  const hasLists = (row: number): boolean => lists.some((column) => grid.text(row, column) !== "");
  const isHeader = (row: number): boolean => time.header !== "" && grid.text(row, time) === time.header;

  const table = { grid, columns };
  const rows = grid.body.filter((row) => !isLabelledTotal(table, row) && !isHeader(row) && !continuesTask(table, row));
  const timed = rows.filter(hasTime);
  const codes = timed.map((row) => grid.text(row, key)).filter(isCode);
  const shapes = new Set(codes.length > timed.length / 2 ? codes.map(shapeOf) : []);
  const hasCode = (row: number): boolean => shapes.has(shapeOf(grid.text(row, key)));

  // The table ends at the first blank or total row after its last sure task.
  let end = timed.findLast((row) => shapes.size === 0 || hasCode(row)) ?? rows.at(-1) ?? 0;
  for (const row of rows) if (row === end + 1) end = row;

  const tasks = rows.filter((row) => {
    if (hasCode(row)) return true;
    if (row > end) return hasTime(row) && hasLists(row);
    if (hasTime(row) || (isErrorValue(grid.text(row, time)) && key === undefined)) return true;
    const isRemark = grid.filledIn(row).some((index) => textOf(grid.cell(row, index)).endsWith(":"));
    return !isRemark && (hasLists(row) || (shapes.size === 0 && grid.text(row, key) !== ""));
  });
  const last = tasks.at(-1);
  const isBareSum = key && last !== undefined && tasks.length > 2 && grid.filledIn(last).length === 1 && hasTime(last);
  return isBareSum ? tasks.slice(0, -1) : tasks;
}

type Table = Omit<TaskTable, "rows">;

/** Whether a row is headed "Total" or the like, in place of an id or beside one. */
export function isLabelledTotal(table: Table, row: number): boolean {
  const { grid, columns } = table;
  const labels = [...columns.id, ...columns.name];
  if (grid.text(row, labels[0]) === "") {
    return grid.columns.some((column) => column !== columns.time[0] && meansTotal(grid.text(row, column)));
  }
  const at = labels.findIndex((column) => meansTotal(grid.text(row, column)));
  return at === 0 || (at > 0 && !listsAnything(table, row));
}

/** Whether a row only goes on with the lists of the task above it, whose id and time are merged over both. */
export function continuesTask({ grid, columns }: Table, row: number): boolean {
  const key = [...columns.id, ...columns.name].at(0);
  return key !== undefined && grid.continues(row, key) && grid.continues(row, columns.time[0]);
}

/** Whether a row names a predecessor, a successor or a resource. */
export function listsAnything({ grid, columns }: Table, row: number): boolean {
  const textsOf = (lists: readonly Column[]): string[] => lists.map((column) => grid.text(row, column));
  // A total counts the machines.
  const resources = textsOf(columns.resources).filter((text) => !/^[\d.,]+$/.test(text));
  const texts = [...textsOf(columns.predecessors), ...textsOf(columns.successors), ...resources];
  return texts.some((text) => !meansNone(text) && !meansTotal(text));
}

/** Finds the rows of a CSV file in which a list or a decimal comma has spilled into the next cell. */
export function checkRowLengths(grid: Grid, rows: readonly number[], log: Logbook): void {
  const { separator, rows: cells } = grid.sheet;
  if (separator === undefined) return;
  const [model, what] = grid.hasHeaders ? [grid.headerRow, "the header row"] : [rows[0], `row ${rows[0] + 1}`];
  const width = cells[model].length;
  // Some programs end every row but the header with a separator.
  const shortest = rows.reduce((least, row) => Math.min(least, cells[row].length), Infinity);
  for (const row of rows) {
    const { length } = cells[row];
    if (length <= Math.max(width, shortest) && grid.filledIn(row).every((index) => index < width)) continue;
    const cure = `put quotes around any cell that holds ${JSON.stringify(separator)}, or add the missing header`;
    log.fault(grid.place(row), `has ${length} cells, but ${what} has ${width}; ${cure}`);
  }
}

/** Whether an id is a number or a code, such as 7, B or OP10, rather than words. */
function isCode(text: string): boolean {
  return text !== "" && (text.length <= 3 || (/\d/.test(text) && text.split(" ").length <= 2));
}

/** What codes of one series have in common: OP10 and op 200 are both `a9`. Words have no shape. */
export function shapeOf(text: string): string {
  if (!isCode(text)) return "";
  return text
    .normalize("NFKC")
    .replaceAll(" ", "")
    .replace(/\p{L}+/gu, "a")
    .replace(/\d+/g, "9");
}
