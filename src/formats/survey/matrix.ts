import { type Cell, isErrorValue, textOf } from "../values/cell.js";
import { understandHeader } from "../values/headers.js";
import { meansNone, plain } from "../values/words.js";
import type { ArcRow, Arcs } from "./arc-sheet.js";
import type { Grid } from "./grid.js";

/** Labels are looked for in this many rows and columns. */
const SEARCHED = 10;

const MARK = /^(\+?1([.,]0+)?|[x×*•●✓✔√]|yes|y|true)$/i;

/** A row or a column of the matrix. */
interface Line {
  readonly index: number;
  readonly label: Cell;
}

/** A square of marks with a row and a column for each task, with labels or without. */
export function readMatrix(grid: Grid): Arcs | undefined {
  const size = grid.rows.length;
  const isBare = grid.rows.every((row) => grid.filledIn(row).length === size) && grid.columns.length === size;
  if (size > 2 && isBare) {
    const numbered = (index: number, at: number): Line => ({ index, label: at + 1 });
    const matrix = readMarks(grid, grid.rows.map(numbered), grid.columns.map(({ index }) => index).map(numbered));
    if (matrix) return { ...matrix, size };
  }
  for (const top of grid.rows.slice(0, SEARCHED)) {
    for (const { index } of grid.columns.slice(0, SEARCHED)) {
      const matrix = readLabelled(grid, top, index);
      if (matrix) return matrix;
    }
  }
  return undefined;
}

/** The matrix whose labels run right from a corner and down from it, if there is one. */
function readLabelled(grid: Grid, top: number, left: number): Arcs | undefined {
  const across = grid.filledIn(top).flatMap((index) => (index > left ? { index, label: grid.cell(top, index) } : []));
  if (across.length < 2 || across.length < (grid.rows.length - SEARCHED) / 2) return undefined;
  const down = grid.rows.flatMap((index) => (index > top ? { index, label: grid.cell(index, left) } : []));
  const [acrossKeys, downKeys] = [across, down].map((lines) => new Set(lines.map(keyOf)));
  const rows = down.filter((line) => acrossKeys.has(keyOf(line)));
  const columns = across.filter((line) => downKeys.has(keyOf(line)));
  if (rows.length < 2 || rows.length !== columns.length || new Set(rows.map(keyOf)).size < rows.length)
    return undefined;

  // A label that one side lacks is a slip, or the sign of another kind of table, such as tasks by stations.
  const isMarked = (row: Line, column: Line): boolean => MARK.test(textOf(grid.cell(row.index, column.index)));
  const isLabel = (line: Line): boolean => keyOf(line) !== "" && !/^(total|sum)/.test(keyOf(line));
  const strayRows = down.filter(
    (row) => isLabel(row) && !rows.includes(row) && columns.some((column) => isMarked(row, column)),
  );
  const strayColumns = across.filter(
    (column) =>
      isLabel(column) &&
      !columns.includes(column) &&
      column.index >= columns[0].index - 1 &&
      holdsOnlyMarks(grid, rows, column),
  );
  if (strayRows.length + strayColumns.length > 0 && !grid.isTitled("predecessor", "successor")) return undefined;
  const matrix = readMarks(grid, [...rows, ...strayRows], [...columns, ...strayColumns]);
  return matrix && oriented(matrix, textOf(grid.cell(top, left)));
}

function keyOf({ label }: Line): string {
  return plain(textOf(label).normalize("NFKC"));
}

function holdsOnlyMarks(grid: Grid, rows: readonly Line[], column: Line): boolean {
  const signs = rows.map((row) => signOf(grid.cell(row.index, column.index)));
  return signs.includes(1) && !signs.includes(undefined) && !understandHeader(column.label).meaning;
}

/** The arcs from each row to the columns that it marks. Nothing if some cell is no mark. */
function readMarks(grid: Grid, rows: readonly Line[], columns: readonly Line[]): Arcs | undefined {
  const arcs: ArcRow[] = [];
  for (const row of rows) {
    for (const column of columns) {
      const cell = grid.cell(row.index, column.index);
      const sign = isErrorValue(textOf(cell)) ? 1 : signOf(cell);
      if (sign === undefined) return undefined;
      if (sign === 0 || keyOf(row) === keyOf(column)) continue;
      const place = grid.place(row.index, column.index);
      const [from, to] = [row, column].map(({ label }) => ({ cell: isErrorValue(textOf(cell)) ? cell : label, place }));
      arcs.push(sign > 0 ? { from, to } : { from: to, to: from });
    }
  }
  return arcs.length > 0 ? { grid, form: "matrix", rows: arcs } : undefined;
}

/** Some matrices mark each arc twice, with -1 for the way back. */
function signOf(cell: Cell): number | undefined {
  const text = textOf(cell).normalize("NFKC");
  if (text === "" || text === "0") return 0;
  if (MARK.test(text)) return 1;
  if (text === "-1") return -1;
  return meansNone(text) || /^(false|n)$/i.test(text) ? 0 : undefined;
}

/** A corner such as `From \ To` says what the rows and the columns are. */
function oriented(matrix: Arcs, corner: string): Arcs {
  const [rows, columns] = corner.split(/[\\/]/).map((part) => {
    const { meaning } = understandHeader(part);
    return meaning === "from" || meaning === "predecessors" ? 1 : meaning === "to" || meaning === "successors" ? -1 : 0;
  });
  if (columns === undefined || rows === columns) return matrix;
  const arcs = rows > columns ? matrix.rows : matrix.rows.map(({ from, to }) => ({ from: to, to: from }));
  return { ...matrix, form: "headed", rows: arcs };
}
