import { strToU8, zipSync } from "fflate";
import { letterOf } from "../../src/formats/values/cell.js";

/** A value, or a cell's attributes and content as XML. */
export type TestCell = string | number | null | { readonly attributes: string; readonly xml: string };

export const clock = (seconds: number) => ({ attributes: 's="1"', xml: `<v>${seconds / 86400}</v>` });
export const date = (serial: number) => ({ attributes: 's="2"', xml: `<v>${serial}</v>` });
export const formula = (stored?: number) => ({
  attributes: "",
  xml: `<f>A1</f>${stored === undefined ? "" : `<v>${stored}</v>`}`,
});
export const error = (text: string) => ({ attributes: 't="e"', xml: `<v>${text}</v>` });

function cellXml(cell: TestCell, address: string): string {
  if (cell === null) return "";
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === "object") return `<c r="${address}" ${cell.attributes}>${cell.xml}</c>`;
  const text = cell.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

/** The XML files of a workbook. A sheet whose name starts with a dot is hidden. */
export function partsOf(sheets: Record<string, TestCell[][]>): Record<string, string> {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts: Record<string, string> = {};
  let [list, links] = ["", `<Relationship Id="styles" Type="${type}/styles" Target="styles.xml"/>`];
  Object.entries(sheets).forEach(([name, rows], index) => {
    list += `<sheet name="${name}" state="${name.startsWith(".") ? "hidden" : "visible"}" r:id="r${index}"/>`;
    links += `<Relationship Id="r${index}" Type="${type}/worksheet" Target="sheet${index}.xml"/>`;
    const data = rows.map((cells, row) => {
      const xml = cells.map((cell, column) => cellXml(cell, `${letterOf(column)}${row + 1}`));
      return `<row r="${row + 1}">${xml.join("")}</row>`;
    });
    parts[`xl/sheet${index}.xml`] = `<worksheet><sheetData>${data.join("")}</sheetData></worksheet>`;
  });
  return {
    ...parts,
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${list}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links}</Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="21"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  };
}

export function zipped(parts: Record<string, string>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** A workbook, with `edit` applied to the XML of its first sheet. */
export function workbookOf(sheets: Record<string, TestCell[][]>, edit = (xml: string) => xml): Uint8Array {
  const parts = partsOf(sheets);
  return zipped({ ...parts, "xl/sheet0.xml": edit(parts["xl/sheet0.xml"]) });
}

/** A workbook whose cells of style 1 have this format: a code, or the number of a built-in one. */
export function formattedWorkbook(format: string | number, rows: TestCell[][]): Uint8Array {
  const id = typeof format === "number" ? format : 164;
  const code = `<numFmt numFmtId="164" formatCode="${String(format).replaceAll('"', "&quot;")}"/>`;
  const styles = `<styleSheet><numFmts>${code}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="${id}"/></cellXfs></styleSheet>`;
  return zipped({ ...partsOf({ Tasks: rows }), "xl/styles.xml": styles });
}

export const styled = (value: number) => ({ attributes: 's="1"', xml: `<v>${value}</v>` });

export const merging =
  (...ranges: string[]) =>
  (xml: string) =>
    xml.replace(
      "</worksheet>",
      `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</mergeCells>$&`,
    );
