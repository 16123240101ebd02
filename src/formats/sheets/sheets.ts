import { type Content, openContent, openText, refusal } from "../text.js";
import { isZip, refuseForeignFile } from "./signature.js";

/**
 * Text is as it was typed, spaces included; every cell of a CSV file is text. A workbook's clock times, dates and
 * errors are text too: `0:01:30`, `2024-04-06`, `#REF!`.
 */
export type Cell = string | number | null;

/** Cells of one column that are merged into one, by their indices. */
export interface Merge {
  readonly column: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

export interface Sheet {
  /** Empty for a CSV or TSV file. */
  readonly name: string;
  /** `rows[0][0]` is cell A1. Blank rows are kept, and rows may differ in length. */
  readonly rows: Cell[][];
  readonly isHidden?: boolean;
  readonly merges?: readonly Merge[];
  /** What parts the cells of a CSV or TSV file. */
  readonly separator?: string;
}

/**
 * The visible sheets of an xlsx workbook, or the one sheet of a CSV or TSV file.
 * @throws InputError if the content is none of these, is damaged or is too large.
 */
export async function readSheets(content: Content, fileName?: string): Promise<Sheet[]> {
  return (await readAllSheets(content, fileName)).filter(({ isHidden }) => !isHidden);
}

/** The same with the hidden sheets. `onNote` is told when the encoding had to be inferred. */
export async function readAllSheets(
  content: Content,
  fileName?: string,
  onNote?: (note: string) => void,
): Promise<Sheet[]> {
  const source = openContent(content, fileName);
  refuseForeignFile(source, fileName);
  if (isZip(source)) {
    if (typeof source === "string") throw refusal(fileName, "is a workbook that was read as text; pass its bytes");
    const { readWorkbook } = await import("./xlsx.js");
    return readWorkbook(source, fileName);
  }

  const [{ readCsv }, { reopenInCodePage }] = await Promise.all([import("./csv.js"), import("./code-page.js")]);
  const file = openText(source, fileName);
  return [readCsv(file.isLossy && typeof source !== "string" ? reopenInCodePage(source, file, onNote) : file)];
}
