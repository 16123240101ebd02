import { looksLikeTime } from "../values/amounts.js";
import type { Assignment } from "./columns.js";
import type { Grid } from "./grid.js";
import type { Logbook } from "../logbook.js";
import { meansTotal } from "../values/words.js";

/**
 * The rows that are tasks, and not totals, repeated headers, section headings or signatures.
 * A row in doubt counts as a task, so that a missing time is a fault and not a lost task.
 */
export function findTaskRows(grid: Grid, columns: Assignment): number[] {
  const [time] = columns.time;
  const [key] = [...columns.id, ...columns.name];
  const lists = [...columns.predecessors, ...columns.successors, ...columns.resources];
  const hasTime = (row: number): boolean => looksLikeTime(grid.cell(row, time.index));
  const hasLists = (row: number): boolean => lists.some((column) => grid.text(row, column) !== "");
  const isTotal = (row: number): boolean =>
    grid.text(row, key) === ""
      ? grid.columns.some((column) => column !== time && meansTotal(grid.text(row, column)))
      : meansTotal(grid.text(row, key));

  const rows = grid.body.filter((row) => !isTotal(row) && grid.text(row, time) !== time.header);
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
    if (hasTime(row)) return true;
    const isRemark = grid.filledIn(row).some((index) => /:$/.test(String(grid.cell(row, index)).trim()));
    return !isRemark && (hasLists(row) || (shapes.size === 0 && grid.text(row, key) !== ""));
  });
  const last = tasks.at(-1);
  const isBareSum = key && last !== undefined && tasks.length > 2 && grid.filledIn(last).length === 1 && hasTime(last);
  return isBareSum ? tasks.slice(0, -1) : tasks;
}

/** Finds the rows of a CSV file in which a list or a decimal comma has spilled into the next cell. */
export function checkRowLengths(grid: Grid, rows: readonly number[], log: Logbook): void {
  const { separator, rows: cells } = grid.sheet;
  if (separator === undefined) return;
  const width = cells[grid.headerRow].length;
  // Some programs end every row but the header with a separator.
  const shortest = rows.reduce((least, row) => Math.min(least, cells[row].length), Infinity);
  for (const row of rows) {
    const { length } = cells[row];
    if (length <= Math.max(width, shortest) && grid.filledIn(row).every((index) => index < width)) continue;
    const cure = `put quotes around any cell that holds ${JSON.stringify(separator)}, or add the missing header`;
    log.fault(grid.place(row), `has ${length} cells, but the header row has ${width}; ${cure}`);
  }
}

/** Whether an id is a number or a code, such as 7, B or OP10, rather than words. */
function isCode(text: string): boolean {
  return text !== "" && (text.length <= 3 || (/\d/.test(text) && text.split(" ").length <= 2));
}

/** What codes of one series have in common: OP10 and op 200 are both `a9`. */
function shapeOf(text: string): string {
  if (!isCode(text)) return "";
  return text
    .replaceAll(" ", "")
    .replace(/\p{L}+/gu, "a")
    .replace(/\d+/g, "9");
}
