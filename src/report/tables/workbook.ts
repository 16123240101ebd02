import writeXlsxFile, { type CellObject, type Feature, type Sheet } from "write-excel-file/universal";
import { getOrderOfSiblings, insertElementMarkupAccordingToOrderOfSiblings } from "write-excel-file/utility";
import { grouped, quote } from "../../model/wording.js";
import type { Column, Table, Value } from "./table.js";

/** Excel takes a workbook with a longer cell for damaged. */
export const LONGEST_CELL = 32_767;

/** In characters. Longer text wraps. */
const WIDTH = { least: 10, most: 50, margin: 4 } as const;

const HEADER_STYLE: CellObject = { fontWeight: "bold", textColor: "#FFFFFF", backgroundColor: "#1F3A5F" };
const CAVEAT_STYLE: CellObject = { type: String, fontWeight: "bold", fontSize: 13, textColor: "#B3261E" };
const ROW_STYLE: CellObject = { alignVertical: "top", bottomBorderStyle: "thin", bottomBorderColor: "#D9DEE5" };

/** What XML cannot hold or the library drops, and an underscore that would be taken for the start of an escape. */
const NEEDS_ESCAPE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\uFFFD]|_(?=x[\dA-Fa-f]{4})/gu;

/**
 * An xlsx file with a sheet for each table. Text is stored as text, so that none is ever taken for a formula.
 * @param caveat Stands above the headers of every sheet, and stays in sight with them.
 * @throws RangeError if some text is too long for a cell.
 */
export async function workbook(tables: readonly Table[], caveat?: string): Promise<Uint8Array> {
  const options = { fontFamily: "Calibri", fontSize: 11, features: [FIT_TO_PAGE_WIDTH] };
  const sheets = tables.map((table) => sheetFor(table, caveat));
  const file = await writeXlsxFile(sheets, options).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}

function sheetFor({ name, columns, rows }: Table, caveat?: string): Sheet<Blob> {
  const headers = columns.map((column) => ({ ...HEADER_STYLE, ...alignmentOf(column), value: stored(column.header) }));
  const top = [...(caveat ? [[{ ...CAVEAT_STYLE, value: stored(caveat) }]] : []), headers];
  return {
    sheet: name,
    data: [...top, ...rows.map((row) => columns.map((column, index) => cellFor(row[index], column)))],
    columns: columns.map(({ header }, index) => ({ width: widthFor([header, ...rows.map((row) => row[index])]) })),
    stickyRowsCount: top.length,
    orientation: "landscape",
  };
}

function cellFor(value: Value, column: Column): CellObject {
  const style = { ...ROW_STYLE, ...alignmentOf(column) };
  if (typeof value === "object") return { ...style, value: value.share, format: "0.00%" };
  if (typeof value !== "string" && column.holds !== "text") return { ...style, value };
  // The text format also keeps what is typed here later, such as 1,2 or 007, from becoming a number or a date.
  return { ...style, type: String, format: "@", wrap: true, value: stored(String(value ?? "")) };
}

/** The indent keeps text clear of a number in the column before it. */
function alignmentOf({ holds }: Column): CellObject {
  return { align: holds === "numbers" ? "right" : "left", indent: 1 };
}

function widthFor(values: readonly Value[]): number {
  const lengths = values.map((value) => (typeof value === "object" ? 0 : String(value ?? "").length));
  const longest = lengths.reduce((a, b) => Math.max(a, b));
  return Math.min(Math.max(longest + WIDTH.margin, WIDTH.least), WIDTH.most);
}

/** Text in the form that brings it back unchanged, using the format's own `_xHHHH_` escapes. */
function stored(text: string): string {
  if (text.length > LONGEST_CELL) {
    throw new RangeError(
      `${quote(text)} has ${grouped(text.length)} characters, and a cell holds ${grouped(LONGEST_CELL)}; ` +
        "shorten it, or write JSON",
    );
  }
  // The library keeps its texts as the keys of a plain object, where "constructor" and its like are already taken.
  // A NUL makes the key a new one, and is dropped when the file is written.
  if (text in Object.prototype) return `${text}\0`;
  return text.replace(NEEDS_ESCAPE, escaped);
}

function escaped(character: string): string {
  const codes = character.split("").map((unit) => unit.charCodeAt(0).toString(16).toUpperCase());
  return codes.map((code) => `_x${code.padStart(4, "0")}_`).join("");
}

const SHEET_FILE = "xl/worksheets/sheet{id}.xml";

/** Prints a sheet one page wide and as many pages long as it takes, so that no column strays to a page of its own. */
const FIT_TO_PAGE_WIDTH: Feature<Blob> = {
  files: {
    transform: {
      [SHEET_FILE]: {
        transformElementAttributes: (tag, attributes) =>
          tag === "pageSetup" ? { ...attributes, fitToHeight: 0 } : attributes,
        transform: (xml) =>
          insertElementMarkupAccordingToOrderOfSiblings(
            xml,
            '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
            getOrderOfSiblings(SHEET_FILE, "worksheet") ?? [],
            "worksheet",
          ),
      },
    },
  },
};
