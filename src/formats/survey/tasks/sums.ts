// Finds the rows whose times are sums of other rows' times.
import { roundingOf } from "./time-column.js";

/** A row that calls itself a total may be this far off the sum, as when the times are shown rounded. */
export const STATED_SLACK = 0.01;

export interface Timed {
  readonly row: number;
  readonly time: number | undefined;
}

/** How a row's time comes about from those of other rows. */
export interface Sum {
  readonly count: number;
  /** It stands first or last, and sums all the rest. */
  readonly isOfAll: boolean;
  readonly isExact: boolean;
}

/** Asks `isTotal` about each row that sums all the others, or those since the last total or gap above it. */
export function withoutTotals<Row extends Timed>(
  rows: readonly Row[],
  isTotal: (row: Row, sum: Sum) => boolean,
): Row[] {
  const rounding = rows.reduce((least, { time }) => Math.min(least, roundingOf(time ?? 0)), 0.5);
  const sums = (row: Row, count: number, total: number, isOfAll: boolean): boolean => {
    const [{ time = 0 }, slack] = [row, rounding < 0.5 ? rounding * Math.sqrt(count) : 1e-9];
    const error = Math.abs(time - total);
    return (
      count > 1 && time > 0 && error <= STATED_SLACK * time && isTotal(row, { count, isOfAll, isExact: error <= slack })
    );
  };

  const tasks: Row[] = [];
  /** The time of the first so many tasks. */
  const upTo = [0];
  const sectionStarts: number[] = [];
  for (const row of rows) {
    const { length } = tasks;
    // The first row may turn out to be a total too.
    const starts = [...new Set([0, 1, ...sectionStarts.slice(-2)])];
    const isDropped = starts.some((first) =>
      sums(row, length - first, upTo[length] - upTo[first], first === 0 && row === rows.at(-1)),
    );
    const followsGap = length > 0 && row.row > tasks[length - 1].row + 1;
    if ((isDropped || followsGap) && sectionStarts.at(-1) !== length) sectionStarts.push(length);
    if (isDropped) continue;
    tasks.push(row);
    upTo.push(upTo[length] + (row.time ?? 0));
  }
  const isHeaded = tasks.length > 0 && sums(tasks[0], tasks.length - 1, upTo[tasks.length] - upTo[1], true);
  return tasks.slice(Number(isHeaded));
}

/** The rows without their headings, if there are several and each sums its section, all above it or all below. */
export function withoutSubtotals<Row extends Timed>(
  rows: readonly Row[],
  isHeading: (row: Row) => boolean,
): readonly Row[] {
  const sections = [0];
  for (const row of rows) {
    if (isHeading(row)) sections.push(0);
    else sections[sections.length - 1] += row.time ?? 0;
  }
  const headings = rows.filter(isHeading);
  const whole = sections.reduce((sum, time) => sum + time);
  const sumAll = (side: number): boolean =>
    headings.every(({ time = 0 }, at) =>
      [sections[at + side], whole].some((sum) => Math.abs(time - sum) < STATED_SLACK * time),
    );
  // Two tasks in a row of equal time would pass for a section and its sum.
  const isTelling = headings.length > 1 && rows.length > 2 * headings.length;
  return isTelling && (sumAll(0) || sumAll(1)) ? rows.filter((row) => !isHeading(row)) : rows;
}
