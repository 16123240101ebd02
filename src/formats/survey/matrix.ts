import { type Cell, isErrorValue, textOf } from "../values/cell.js";
import { understandHeader } from "../values/headers.js";
import { conceptsIn, meansNone, plain } from "../values/words.js";
import type { ArcRow, Arcs } from "./arc-sheet.js";
import type { Grid } from "./grid.js";

/** Labels are looked for in this many rows and columns. */
const SEARCHED = 10;

const MARK = /^(\+?1([.,]0+)?|[x×*•●✓✔√]|yes|y|true)$/i;

const matrices = new WeakMap<Grid, Arcs | undefined>();

/** A row or a column of the matrix. */
interface MatrixLine {
  readonly index: number;
  readonly label: Cell;
}

/** A square of marks with a row and a column for each task, with labels or without. */
export function readMatrix(grid: Grid): Arcs | undefined {
  if (!matrices.has(grid)) matrices.set(grid, findMatrix(grid));
  return matrices.get(grid);
}

function findMatrix(grid: Grid): Arcs | undefined {
  const size = grid.rows.length;
  const isBare = grid.rows.every((row) => grid.filledIn(row).length === size) && grid.columns.length === size;
  if (size > 2 && isBare) {
    const numbered = (index: number, at: number): MatrixLine => ({ index, label: at + 1 });
    const matrix = readMarks(grid, grid.rows.map(numbered), grid.columns.map(({ index }) => index).map(numbered));
    if (matrix) return { ...matrix, size };
  }
  for (const top of grid.rows.slice(0, SEARCHED)) {
    for (const { index } of grid.columns.slice(0, SEARCHED)) {
      const matrix = readLabelled(grid, top, index);
      if (matrix) return matrix;
    }
  }
  // Labels on top alone stand for the rows too.
  const across = grid.filledIn(grid.rows[0]).map((index) => ({ index, label: grid.cell(grid.rows[0], index) }));
  const down = grid.rows.slice(1).map((index, at) => ({ index, label: across[at]?.label }));
  const isSquare =
    size > 3 &&
    across.length === down.length &&
    across.length === grid.columns.length &&
    new Set(across.map(keyOf)).size === across.length;
  return isSquare ? readMarks(grid, down, across) : undefined;
}

/** The matrix whose labels run right from a corner and down from it, if there is one. */
function readLabelled(grid: Grid, top: number, left: number): Arcs | undefined {
  const across = grid.filledIn(top).flatMap((index) => (index > left ? { index, label: grid.cell(top, index) } : []));
  const corner = textOf(grid.cell(top, left));
  const isOfOther = conceptsIn(corner).some((concept) => concept === "station" || concept === "worker");
  if (isOfOther || /^[1-9]\d*$/.test(corner)) return undefined;
  if (across.length < 2 || across.length < (grid.rows.length - SEARCHED) / 2) return undefined;
  const down = grid.rows.flatMap((index) => (index > top ? { index, label: grid.cell(index, left) } : []));
  const [acrossKeys, downKeys] = [across, down].map((lines) => new Set(lines.map(keyOf)));
  const rows = down.filter((line) => acrossKeys.has(keyOf(line)));
  const columns = across.filter((line) => downKeys.has(keyOf(line)));
  if (rows.length < 2 || rows.length !== columns.length || new Set(rows.map(keyOf)).size < rows.length)
    return undefined;

  // A label that one side lacks is a slip, or the sign of another kind of table, such as tasks by stations.
  const isMarked = (row: MatrixLine, column: MatrixLine): boolean =>
    MARK.test(textOf(grid.cell(row.index, column.index)));
  const isLabel = (line: MatrixLine): boolean => keyOf(line) !== "" && !/^(total|sum)/.test(keyOf(line));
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
  // Or the first task has no column and the last no row, as neither needs one.
  const isTrimmed = strayRows.length === 1 && strayColumns.length === 1;
  if (strayRows.length + strayColumns.length > 0 && !isTrimmed && !grid.isTitled("predecessor", "successor"))
    return undefined;
  const matrix = readMarks(grid, [...rows, ...strayRows], [...columns, ...strayColumns]);
  return matrix && oriented(matrix, corner);
}

function keyOf({ label }: MatrixLine): string {
  return plain(textOf(label).normalize("NFKC"));
}

function holdsOnlyMarks(grid: Grid, rows: readonly MatrixLine[], column: MatrixLine): boolean {
  const signs = rows.map((row) => signOf(grid.cell(row.index, column.index)));
  return signs.includes(1) && !signs.includes(undefined) && !understandHeader(column.label).meaning;
}

/** The arcs from each row to the columns that it marks. Nothing if some cell is no mark. */
function readMarks(grid: Grid, rows: readonly MatrixLine[], columns: readonly MatrixLine[]): Arcs | undefined {
  const arcs: ArcRow[] = [];
  let [marks, onDiagonal] = [0, 0];
  for (const row of rows) {
    for (const column of columns) {
      const cell = grid.cell(row.index, column.index);
      const sign = signOf(cell) ?? (isErrorValue(textOf(cell)) ? 1 : undefined);
      if (sign === undefined) return undefined;
      if (sign === 0) continue;
      const isDiagonal = keyOf(row) === keyOf(column);
      [marks, onDiagonal] = [marks + 1, onDiagonal + Number(isDiagonal)];
      if (isDiagonal) continue;
      const place = grid.place(row.index, column.index);
      const [from, to] = [row, column].map(({ label }) => ({ cell: isErrorValue(textOf(cell)) ? cell : label, place }));
      arcs.push(sign > 0 ? { from, to } : { from: to, to: from });
    }
  }
  // Each task is assigned once, and some to the station of their own number.
  const isAssignment = onDiagonal > 0 && marks === rows.length;
  return arcs.length > 0 && !isAssignment ? { grid, form: "matrix", rows: arcs } : undefined;
}

/** Whether a cell holds a mark, unless it holds something else than a mark or a blank. */
export function markIn(cell: Cell): boolean | undefined {
  const sign = signOf(cell);
  return sign === undefined || sign < 0 ? undefined : sign > 0;
}

/** Some matrices mark each arc twice, with -1 for the way back. */
function signOf(cell: Cell): number | undefined {
  if (cell === 0 || cell === "0") return 0;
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
