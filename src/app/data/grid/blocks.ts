// Blocks of cells, as spreadsheets put them on the clipboard.
import Papa from "papaparse";
import type { CellEdit, Sheet } from "./sheet.js";

/** The selected cells, in the order shown. */
export interface Block {
  readonly rows: readonly number[];
  readonly fields: readonly string[];
}

export function textOfBlock(sheet: Sheet, { rows, fields }: Block): string {
  return Papa.unparse(
    rows.map((row) => fields.map((field) => sheet.rows[row][field])),
    { delimiter: "\t" },
  );
}

export function filled({ rows, fields }: Block, text: string): CellEdit[] {
  return rows.flatMap((row) => fields.map((field) => ({ row, field, text })));
}

/**
 * What pasting comes to. One value fills the selection. A block starts at its corner, and may run on past the last row.
 * @param shown All the rows that are shown, in order.
 * @returns Nothing if it would run past the last column.
 */
export function pasted(sheet: Sheet, selection: Block, shown: readonly number[], text: string): CellEdit[] | undefined {
  const lines = cellsIn(text.replace(/\r?\n$/, ""));
  if (lines.length <= 1 && (lines[0]?.length ?? 1) === 1 && selection.rows.length > 0)
    return filled(selection, lines[0]?.[0] ?? "");

  const columns = sheet.columns.slice(
    Math.max(
      0,
      sheet.columns.findIndex(({ field }) => field === selection.fields[0]),
    ),
  );
  if (lines.some((cells) => cells.slice(columns.length).some((cell) => cell !== ""))) return undefined;
  const hasHeaders = lines[0]?.every((cell, at) => cell === "" || cell === columns[at].title) && lines[0].some(Boolean);
  const below = selection.rows.length > 0 ? shown.slice(shown.indexOf(selection.rows[0])) : [];
  return lines.slice(hasHeaders ? 1 : 0).flatMap((cells, at) => {
    const row = below[at] ?? sheet.rows.length + at - below.length;
    return cells.slice(0, columns.length).map((text, column) => ({ row, field: columns[column].field, text }));
  });
}

/** A spreadsheet puts quotes only around a cell with a line break or a tab. Any others belong to the text. */
function cellsIn(text: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "\t" });
  return errors.length === 0 ? data : text.split(/\r?\n/).map((line) => line.split("\t"));
}
