import { refusal } from "../../model/input-error.js";

const SAVE_AS = "save it as .xlsx or CSV";

/** Files that are mistaken for tables, by how they begin. */
const FOREIGN_FILES: readonly (readonly [start: RegExp, message: string])[] = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, `is an old .xls workbook, or one with a password; ${SAVE_AS}, without a password`],
  [/^%PDF-/, "is a PDF, not a table; give the spreadsheet that it was made from"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "is a picture, not a table; give the spreadsheet that it shows"],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, `is a web page or XML; open it in a spreadsheet and ${SAVE_AS}`],
];

export function isZip(source: string | Uint8Array): boolean {
  return startOf(source).startsWith("PK\x03\x04");
}

/** @throws InputError if the file is of a known kind that cannot be read. */
export function refuseForeignFile(source: string | Uint8Array, fileName: string | undefined): void {
  const start = startOf(source);
  for (const [pattern, message] of FOREIGN_FILES) if (pattern.test(start)) throw refusal(fileName, message);
}

function startOf(source: string | Uint8Array): string {
  return typeof source === "string" ? source.slice(0, 64) : String.fromCharCode(...source.subarray(0, 64));
}
