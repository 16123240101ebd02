import { strToU8, zipSync } from "fflate";
import readXlsxFile, { type Sheet as ParsedSheet } from "read-excel-file/universal";
import { InputError } from "../../model/input-error.js";
import { refusal } from "../text.js";
import { TABLE_LIMITS } from "./limits.js";
import type { Cell, Sheet } from "./sheets.js";
import { unpackXml } from "./unpack.js";
import {
  exposeErrors,
  extentOf,
  listSheetParts,
  mergesOf,
  type SheetPart,
  withoutFormats,
  WORKBOOK_PART,
} from "./xlsx-parts.js";

const MILLISECONDS_A_DAY = 86_400_000;

/** A cell that is formatted as a date or time counts days. Below this many, it is a duration. */
const LONGEST_DURATION = 366;

/** @throws InputError if the archive is no xlsx workbook, is damaged or is too large. */
export async function readWorkbook(bytes: Uint8Array, fileName: string | undefined): Promise<Sheet[]> {
  try {
    const parts = unpackXml(bytes, fileName);
    if (!parts.has(WORKBOOK_PART)) {
      throw refusal(fileName, "is not an .xlsx workbook; if it is an .ods, .xlsb or .numbers file, save it as .xlsx");
    }
    const sheets = listSheetParts(parts);
    if (sheets.length === 0) throw refusal(fileName, "has no sheet with cells; check that it is the right file");
    if (isTooSpreadOut(sheets.map(({ path }) => parts.get(path) ?? ""))) {
      throw refusal(fileName, "has cells very far down and to the right; copy the tasks to a new workbook");
    }
    return await readCells(parts, sheets);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal(fileName, "is a damaged or incomplete workbook; open it in a spreadsheet and save it again as .xlsx");
  }
}

/** The parser fills the whole rectangle of a sheet, so one stray cell can exhaust the memory. */
function isTooSpreadOut(sheets: readonly string[]): boolean {
  const extents = sheets.map(extentOf);
  const total = extents.reduce((sum, { rows, cells }) => sum + rows + cells, 0);
  return total > TABLE_LIMITS.cells || extents.some(({ rows }) => rows > TABLE_LIMITS.rows);
}

async function readCells(parts: ReadonlyMap<string, string>, sheets: readonly SheetPart[]): Promise<Sheet[]> {
  const shown = await parse(parts, sheets, exposeErrors);
  // The parser's dates are cut to whole milliseconds, often one too few, so clock times are read again as numbers.
  const hasDates = shown.some(({ data }) => data.some((row) => row.some((value) => value instanceof Date)));
  const stored = hasDates ? await parse(parts, sheets, withoutFormats) : shown;

  return sheets.map(({ path, isHidden }, index) => ({
    name: shown[index].sheet,
    rows: shown[index].data.map((values, row) =>
      values.map((value, column) => toCell(value, stored[index].data[row]?.[column])),
    ),
    isHidden,
    merges: mergesOf(parts.get(path) ?? ""),
  }));
}

/** Hands the parser an archive that is not compressed, which it unpacks without starting a thread. */
function parse(
  parts: ReadonlyMap<string, string>,
  sheets: readonly SheetPart[],
  editSheet: (xml: string) => string,
): Promise<ParsedSheet[]> {
  const sheetPaths = new Set(sheets.map(({ path }) => path));
  const files = [...parts].map(([path, xml]) => [path, strToU8(sheetPaths.has(path) ? editSheet(xml) : xml)] as const);
  const archive = zipSync(Object.fromEntries(files), { level: 0 });
  const options = { trim: false, sheets: sheets.map(({ position }) => position) };
  return readXlsxFile(archive.buffer, options);
}

function toCell(shown: unknown, stored: unknown): Cell {
  if (typeof shown === "string" || typeof shown === "number") return shown;
  if (typeof shown === "boolean") return shown ? "TRUE" : "FALSE";
  if (!(shown instanceof Date)) return null;
  if (typeof stored === "number" && stored >= 0 && stored < LONGEST_DURATION) return clockText(stored);
  return Number.isNaN(shown.getTime()) ? "#DATE!" : shown.toISOString().slice(0, 10);
}

function clockText(days: number): string {
  const milliseconds = Math.round(days * MILLISECONDS_A_DAY);
  const twoDigits = (value: number): string => `${value < 10 ? "0" : ""}${value}`;
  const minutes = Math.floor(milliseconds / 60_000);
  return `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}:${twoDigits((milliseconds % 60_000) / 1000)}`;
}
