// What is hidden in a workbook is read like the rest, since a filter hides rows that are still meant. The user is told.
import { counted, listed } from "../../model/wording.js";
import { letterOf } from "../values/cell.js";
import { placeInSheet, type Sheet } from "./sheet.js";

/** The rows and columns of a sheet that were read, by their indices. */
interface PartsRead {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Notes on whatever was read from a sheet although a spreadsheet does not show it. */
export function hiddenPartNotes(fileName: string | undefined, sheet: Sheet, read: PartsRead): string[] {
  const { isHidden, hiddenRows, hiddenColumns = [] } = sheet;
  const rows = read.rows.filter((row) => hiddenRows?.has(row)).map((row) => row + 1);
  const columns = read.columns
    .filter((column) => hiddenColumns.some(([first, last]) => first <= column && column <= last))
    .map(letterOf);
  const place = placeInSheet(fileName, sheet);
  const noteOn = (labels: readonly (string | number)[], kind: string): string[] => {
    if (labels.length === 0) return [];
    const finding = `${counted(labels.length, `hidden ${kind}`)} ${labels.length > 1 ? "were" : "was"} read`;
    return [`${place}: ${finding} (${listed(labels)}). Delete any ${kind} that should not count.`];
  };
  return [
    ...(isHidden ? [`${place} is hidden, and was read.`] : []),
    ...noteOn(rows, "row"),
    ...noteOn(columns, "column"),
  ];
}
