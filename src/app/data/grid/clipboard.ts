// Blocks of cells as spreadsheets put them on the clipboard: a tab between cells, and a line break after each row.
import Papa from "papaparse";
import type { Lines } from "./sheet.js";

/** A cell in quotes or a bare one, and what ends it. */
const CELL = /(?:"((?:[^"]|"")*)"|[^\t\r\n]*)(\t|\r\n?|\n|$)/y;

export function textOfBlock(lines: Lines): string {
  return `${Papa.unparse(lines as string[][], { delimiter: "\t" })}\r\n`;
}

/** Excel puts quotes only around a cell with a line break or a tab, and doubles those inside. Any others belong to the text. */
export function blockIn(text: string): string[][] {
  const lines: string[][] = [[]];
  for (CELL.lastIndex = 0; ;) {
    const [whole, quoted = "", end] = CELL.exec(text)!;
    lines
      .at(-1)!
      .push(/["\t\r\n]/.test(quoted) ? quoted.replaceAll('""', '"') : whole.slice(0, whole.length - end.length));
    if (end === "\t") continue;
    if (CELL.lastIndex === text.length) return lines;
    lines.push([]);
  }
}
