import type { Column, Grid } from "./grid.js";
import { understandHeader } from "../values/headers.js";
import { textOf } from "../values/literal.js";
import type { Cell } from "../sheets/sheets.js";

/** A row of a sheet of arcs. Each end may list several tasks. */
export interface ArcRow {
  readonly from: ArcEnd;
  readonly to: ArcEnd;
}

export interface ArcEnd {
  readonly cell: Cell;
  readonly place: string;
}

const PAIR_SEPARATOR = /->|→|[;,>]/;

/** The rows of a sheet that lists precedence, in two columns or as `1;2` in one; nothing if it is no such sheet. */
export function readArcRows(grid: Grid): ArcRow[] | undefined {
  const pairs = pairColumns(grid);
  if (pairs.length === 0) return readBarePairs(grid);
  const endAt = (row: number, column: Column): ArcEnd => ({
    cell: grid.cell(row, column.index),
    place: grid.place(row, column),
  });
  return grid.body.flatMap((row) => pairs.map(([from, to]) => ({ from: endAt(row, from), to: endAt(row, to) })));
}

/** The columns that an arc runs between, by their headers. */
function pairColumns(grid: Grid): [from: Column, to: Column][] {
  const [[from], [to], [task]] = [
    grid.columnsMeaning("from"),
    grid.columnsMeaning("to"),
    grid.columnsMeaning("task", "id"),
  ];
  if (from && to) return [[from, to]];
  const [before, after] = [grid.columnsMeaning("predecessors"), grid.columnsMeaning("successors")];
  if (!task) return before.flatMap((first) => after.map((second): [Column, Column] => [first, second]));
  return [
    ...before.map((column): [Column, Column] => [column, task]),
    ...after.map((column): [Column, Column] => [task, column]),
  ];
}

/** Pairs whose headers, if any, say nothing. The sheet's name or the form of its cells has to. */
function readBarePairs(grid: Grid): ArcRow[] | undefined {
  const isNamed = understandHeader(grid.sheet.name).meaning === "predecessors";
  const rows = grid.rows.map((row) => {
    const cells = grid.filledIn(row).map((index) => ({ cell: grid.cell(row, index), place: grid.place(row, index) }));
    if (cells.length !== 1) return isNamed ? cells : [];
    const [{ cell, place }] = cells;
    const ends = textOf(cell).split(PAIR_SEPARATOR).map(textOf);
    return isNamed || ends.every((end) => /^\S+$/.test(end)) ? ends.map((end) => ({ cell: end, place })) : [];
  });
  const isHeader = (ends: readonly ArcEnd[]): boolean =>
    ends.length !== 2 || ends.every(({ cell }) => understandHeader(cell).meaning !== undefined);
  const pairs = rows.length > 0 && isHeader(rows[0]) ? rows.slice(1) : rows;
  return pairs.length > 0 && pairs.every(({ length }) => length === 2)
    ? pairs.map(([from, to]) => ({ from, to }))
    : undefined;
}
