import { quote } from "../../model/wording.js";
import type { Cell } from "../values/cell.js";

/** Cells of one column that are merged into one, by their indices. */
export interface Merge {
  readonly column: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

/** Neighbouring columns, by the indices of the first and the last. */
export type ColumnRange = readonly [first: number, last: number];

export interface Sheet {
  /** Empty for a CSV or TSV file. */
  readonly name: string;
  /** `rows[0][0]` is cell A1. Blank rows are kept, and rows may differ in length. */
  readonly rows: readonly (readonly Cell[])[];
  readonly isHidden?: boolean;
  /** The indices of the rows that are hidden, by hand or by a filter. */
  readonly hiddenRows?: ReadonlySet<number>;
  readonly hiddenColumns?: readonly ColumnRange[];
  readonly merges?: readonly Merge[];
  /** What parts the cells of a CSV or TSV file. */
  readonly separator?: string;
}

/** The largest table accepted. */
export const TABLE_LIMITS = {
  unpackedBytes: 200 * 2 ** 20,
  /** Of one sheet; as many as Excel has. */
  rows: 2 ** 20,
  /** Of a CSV file: room for a row an arc. */
  filledRows: 250_000,
  /** As many cells as Excel has in a row. */
  rowLength: 2 ** 14,
  /** Characters in a cell of a CSV file: room to list every task. */
  cellLength: 200_000,
  /** Of a workbook, counting the blanks above and to the left of filled cells. */
  cells: 20_000_000,
  /** The width of a table. */
  columns: 1000,
  /** Resources or worker types that are gathered. It is above their limits, so that a refusal can give their count. */
  items: 1000,
  /** Headers are looked for in this many filled rows. */
  searchedRows: 100,
} as const;

/** Tells, for a cell, the row whose value it shows: its own, or the first of those that it is merged with. */
export function mergedRows({ rows, merges = [] }: Sheet): (row: number, column: number) => number {
  const byColumn = new Map<number, Int32Array>();
  const merged = new Set(merges.map(({ column }) => column));
  const sourcesIn = (column: number): Int32Array => {
    const sources = Int32Array.from(rows.keys());
    for (const merge of merges) {
      if (merge.column === column) sources.fill(merge.firstRow, merge.firstRow, merge.lastRow + 1);
    }
    byColumn.set(column, sources);
    return sources;
  };
  return (row, column) => (merged.has(column) ? ((byColumn.get(column) ?? sourcesIn(column))[row] ?? row) : row);
}

/** `line.xlsx, sheet "Tasks", row 7, column C "Time"`, or as much of that as is given. */
export function placeInSheet(fileName: string | undefined, { name }: Sheet, row = -1, column?: string): string {
  const steps = [fileName, name && `sheet ${quote(name)}`, row >= 0 && `row ${row + 1}`, column && `column ${column}`];
  return steps.filter(Boolean).join(", ") || "content";
}
