// What read-excel-file does not tell, or would lose, taken from the workbook's XML itself.
import type { Merge } from "./sheets.js";

export const WORKBOOK_PART = "xl/workbook.xml";

export interface SheetPart {
  readonly path: string;
  readonly isHidden: boolean;
  /** Among all sheets, charts included, counted from 1. */
  readonly position: number;
}

/** The sheets that hold cells, in the workbook's order. */
export function listSheetParts(parts: ReadonlyMap<string, string>): SheetPart[] {
  const paths = new Map<string | undefined, string>();
  for (const tag of tagsNamed("Relationship", parts.get("xl/_rels/workbook.xml.rels"))) {
    const target = attribute(tag, "Target") ?? "";
    if (!attribute(tag, "Type")?.endsWith("/worksheet")) continue;
    paths.set(attribute(tag, "Id"), target.startsWith("/") ? target.slice(1) : `xl/${target}`);
  }
  return tagsNamed("sheet", parts.get(WORKBOOK_PART)).flatMap((tag, index) => {
    const path = paths.get(attribute(tag, "\\w+:id"));
    const isHidden = /hidden/i.test(attribute(tag, "state") ?? "");
    return path === undefined ? [] : { path, isHidden, position: index + 1 };
  });
}

/** Turns errors, and formulas that were never calculated, into text. They would otherwise pass for empty cells. */
export function exposeErrors(xml: string): string {
  const uncalculated = /<c\s([^<>]*)><f\b[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g;
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*\bt=)["']e["']/g, '$1"str"')
    .replace(uncalculated, (cell, attributes: string) =>
      attribute(` ${attributes}`, "t") === "str"
        ? cell
        : `<c r="${attribute(` ${attributes}`, "r")}" t="str"><v>#UNCALCULATED!</v></c>`,
    );
}

/** Removes the formats of cells, so that clock times read as the fractions of a day that they are. */
export function withoutFormats(xml: string): string {
  return xml.replace(/(<(?:\w+:)?c\b[^<>]*?)\ss=["']\d+["']/g, "$1");
}

/** The number of rows that a sheet mentions, and of cells in the rectangle around those that are filled. */
export function extentOf(xml: string): { rows: number; cells: number } {
  let [rows, filledRows, filledColumns] = [0, 0, 0];
  for (const [tag, name] of xml.matchAll(/<(?:\w+:)?(row|c)\s[^<>]*>/g)) {
    const [, letters = "", digits = "0"] = /\sr=["']([^\d"']*)([^"']*)/.exec(tag) ?? [];
    rows = Math.max(rows, Number(digits));
    if (name === "row" || tag.endsWith("/>")) continue;
    filledRows = Math.max(filledRows, Number(digits));
    filledColumns = Math.max(filledColumns, columnIndex(letters) + 1);
  }
  return { rows, cells: filledRows * filledColumns };
}

/** The merged ranges that span several rows. */
export function mergesOf(xml: string): Merge[] {
  return tagsNamed("mergeCell", xml).flatMap((tag) => {
    const [, letters, first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, "ref") ?? "") ?? [];
    if (first === last) return [];
    return { column: columnIndex(letters), firstRow: Number(first) - 1, lastRow: Number(last) - 1 };
  });
}

function columnIndex(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function tagsNamed(name: string, xml = ""): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}\\s(?:[^<>"]|"[^<"]*")*>`, "g")) ?? [];
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2];
}
