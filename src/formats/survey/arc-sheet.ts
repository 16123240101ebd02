import { textOf } from "../values/cell.js";
import { understandHeader } from "../values/headers.js";
import type { Column, Grid, PlacedCell } from "./grid.js";

/** The precedence that a sheet gives. */
export interface Arcs {
  readonly grid: Grid;
  /** Headers say which end comes first. Bare pairs and a bare matrix leave that to the order of the tasks. */
  readonly form: "headed" | "pairs" | "matrix";
  readonly rows: readonly ArcRow[];
  /** Of a matrix without labels, whose ends are the tasks' positions, counted from 1. */
  readonly size?: number;
}

/** Each end may list several tasks. */
export interface ArcRow {
  readonly from: PlacedCell;
  readonly to: PlacedCell;
  /** The end that must not be blank if the other is filled. */
  readonly subject?: "from" | "to";
}

const PAIR_SEPARATOR = /->|→|[;,>]/;

/** A sheet whose headers say that it lists precedence. */
export function readHeadedArcs(grid: Grid): Arcs | undefined {
  const isTask = ({ meaning }: Column): boolean => meaning === "task" || meaning === "id";
  const withOverflow = (column: Column): Column[] => (isTask(column) ? [column] : [column, ...grid.overflowOf(column)]);
  const pairs = pairColumns(grid).flatMap(([from, to]) =>
    withOverflow(from).flatMap((first) => withOverflow(to).map((second) => [first, second])),
  );
  if (pairs.length === 0) return undefined;
  const rows = grid.body.flatMap((row) =>
    pairs.map(([from, to]): ArcRow => {
      const subject = isTask(to) ? "to" : isTask(from) ? "from" : undefined;
      return { from: grid.placed(row, from), to: grid.placed(row, to), subject };
    }),
  );
  return { grid, form: "headed", rows };
}

/** The columns that an arc runs between, by their headers. */
export function pairColumns(grid: Grid): [from: Column, to: Column][] {
  const [[from], [to], [task]] = [
    grid.columnsMeaning("from"),
    grid.columnsMeaning("to"),
    grid.columnsMeaning("task", "id"),
  ];
  if (from && to) return [[from, to]];
  const [before, after] = [grid.columnsMeaning("predecessors"), grid.columnsMeaning("successors")];
  // Beside both, an id numbers the arcs.
  const numbersArcs = task?.meaning === "id" && before.length > 0 && after.length > 0 && grid.isTitled("arc");
  if (!task || numbersArcs) return before.flatMap((first) => after.map((second): [Column, Column] => [first, second]));
  return [
    ...before.map((column): [Column, Column] => [column, task]),
    ...after.map((column): [Column, Column] => [task, column]),
  ];
}

/**
 * Pairs whose headers, if any, say nothing: `1;2` in one cell, or two columns.
 * @param isTask For two columns on a sheet that is not named for precedence, which have to name tasks to be arcs.
 */
export function readBarePairs(grid: Grid, isTask?: (text: string) => boolean): Arcs | undefined {
  const isNamed = understandHeader(grid.sheet.name).meaning === "predecessors";
  if (grid.rows.slice(1).some((row) => grid.filledIn(row).length > 2)) return undefined;
  const rows = grid.rows.map((row) => {
    const cells = grid.shownIn(row).map((index) => grid.placed(row, index));
    if (cells.length !== 1) return isNamed || isTask ? cells : [];
    const [{ cell, place }] = cells;
    const ends = textOf(cell).split(PAIR_SEPARATOR).map(textOf);
    return isNamed || ends.every((end) => /^\S+$/.test(end)) ? ends.map((end) => ({ cell: end, place })) : [];
  });
  const textsOf = (ends: readonly PlacedCell[] = []): string[] => ends.map(({ cell }) => textOf(cell));
  // As in benchmark files.
  if (textsOf(rows.at(-1)).join() === "-1,-1") rows.pop();

  const first = textsOf(rows[0]);
  const meanings = first.map((text) => understandHeader(text).meaning);
  const isHeader =
    meanings.every(Boolean) ||
    (isTask ? !first.some(isTask) : first.length !== 2 && !first.some((text) => /^\d+$/.test(text)));
  // A task without a partner gives no arc.
  const pairs = rows
    .slice(Number(isHeader))
    .filter((ends) => !(isTask && ends.length === 1 && isTask(textsOf(ends)[0])));
  if (pairs.length === 0 || pairs.some(({ length }) => length !== 2)) return undefined;
  if (isTask && !isNamed) {
    const isAboutOther = isHeader && meanings.some((meaning) => meaning && meaning !== "task" && meaning !== "id");
    const known = pairs.filter((ends) => textsOf(ends).every(isTask)).length;
    if (isAboutOther || known <= pairs.length / 2) return undefined;
  }
  return { grid, form: "pairs", rows: pairs.map(([from, to]) => ({ from, to })) };
}
