import { refusal } from "../../model/input-error.js";
import { type Content, openContent, openText } from "../text.js";
import type { Sheet } from "./sheet.js";
import { isZip, refuseForeignFile } from "./signature.js";

/**
 * The sheets of an xlsx workbook, or the one sheet of a CSV or TSV file.
 * @param onNote Told when the encoding had to be inferred.
 * @throws InputError if the content is none of these, is damaged or is too large.
 */
export async function readSheets(
  content: Content,
  fileName?: string,
  onNote?: (note: string) => void,
): Promise<Sheet[]> {
  const source = openContent(content, fileName);
  refuseForeignFile(source, fileName);
  if (isZip(source)) {
    if (typeof source === "string") throw refusal(fileName, "is a workbook that was read as text; pass its bytes");
    const { readWorkbook } = await import("./workbook.js");
    return readWorkbook(source, fileName);
  }

  const { readCsv } = await import("./csv.js");
  const file = openText(source, fileName);
  if (!file.isLossy || typeof source === "string") return [readCsv(file)];
  const { reopenInCodePage } = await import("./code-page.js");
  return [readCsv(reopenInCodePage(source, file, onNote))];
}
