import { type Cell, UNCALCULATED } from "../values/cell.js";
import { type Format, isoCell } from "./number-format.js";
import { type ColumnRange, type Merge, TABLE_LIMITS } from "./sheet.js";
import { type Attributes, isTrue, type Visitor, withoutEscapes } from "./xml.js";

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  /** By style. */
  readonly formats: readonly Format[];
  /** Told of the cells, blank ones included, that are about to take up memory. */
  readonly spend: (cells: number) => void;
}

/** A cell that holds a formula's stored result. */
export interface Formula {
  readonly cells: Cell[];
  readonly column: number;
  /** It is 0 or empty, as programs that do not calculate store it. */
  readonly isVoid: boolean;
}

interface OpenCell {
  readonly type: string;
  readonly style: number;
  hasFormula?: boolean;
  value?: string;
}

const BLANK_ROW: Cell[] = [];

/** Whether an element holds some of a string's text, rather than a guide to its pronunciation. */
export function isRunOfText(name: string, parent: string | undefined): boolean {
  return name === "t" && parent !== "rPh";
}

/** Gathers the cells of one sheet from its XML. A row or cell without a reference follows the one before it. */
export class Worksheet implements Visitor {
  readonly rows: Cell[][] = [];
  readonly merges: Merge[] = [];
  readonly formulas: Formula[] = [];
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns: ColumnRange[] = [];
  private row = -1;
  private column = -1;
  private cell: OpenCell | undefined = undefined;

  constructor(private readonly shared: Shared) {}

  open(name: string, attribute: Attributes, parent: string | undefined): void {
    if (name === "row" && parent === "sheetData") {
      [this.row, this.column] = [Number(attribute("r") ?? this.row + 2) - 1, -1];
      if (isHidden(attribute, "ht")) this.hiddenRows.add(this.row);
    } else if (name === "col" && isHidden(attribute, "width")) {
      this.hiddenColumns.push([Number(attribute("min")) - 1, Number(attribute("max")) - 1]);
    } else if (name === "c" && parent === "row") {
      const reference = attribute("r");
      [this.row, this.column] = reference ? indicesOf(reference) : [this.row, this.column + 1];
      this.cell = { type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0) };
    } else if (name === "mergeCell") {
      const corners = (attribute("ref") ?? "").split(":").map(indicesOf);
      const [[firstRow, column], [lastRow]] = [corners[0], corners[corners.length - 1]];
      if (lastRow > firstRow) this.merges.push({ column, firstRow, lastRow });
    }
  }

  close(name: string, text: string, parent: string | undefined): void {
    const { cell } = this;
    if (!cell) return;
    if (name === "f") cell.hasFormula = true;
    else if (name === "v" || isRunOfText(name, parent)) cell.value = (cell.value ?? "") + text;
    else if (name === "c") {
      const content = this.contentOf(cell);
      if (content !== null) this.put(content, cell);
      this.cell = undefined;
    }
  }

  private contentOf({ type, style, hasFormula, value }: OpenCell): Cell {
    if (value !== undefined && (type === "str" || type === "inlineStr")) return withoutEscapes(value);
    const stored = value?.trim();
    if (!stored) return hasFormula ? UNCALCULATED : null;
    if (type === "e") return stored;
    if (type === "b") return stored === "0" || stored === "false" ? "FALSE" : "TRUE";
    if (type === "d") return isoCell(stored);
    const number = Number(stored);
    if (type !== "s") return Number.isFinite(number) ? (this.shared.formats[style]?.(number) ?? number) : stored;
    if (!(number in this.shared.strings)) throw new Error("no such string");
    return this.shared.strings[number];
  }

  private put(content: Cell, { hasFormula, value = "" }: OpenCell): void {
    const { rows, row, column } = this;
    if (!(row >= 0 && row < TABLE_LIMITS.rows && column < TABLE_LIMITS.rowLength)) throw new Error("no such cell");
    this.shared.spend(Math.max(0, row + 1 - rows.length) + Math.max(0, column + 1 - (rows[row]?.length ?? 0)));
    while (rows.length <= row) rows.push(BLANK_ROW);
    if (rows[row] === BLANK_ROW) rows[row] = [];
    const cells = rows[row];
    while (cells.length < column) cells.push(null);
    cells[column] = content;
    if (hasFormula) this.formulas.push({ cells, column, isVoid: Number(value) === 0 });
  }
}

/** A row or column is out of sight if it is marked so, or if its size is 0. */
function isHidden(attribute: Attributes, size: "ht" | "width"): boolean {
  return isTrue(attribute("hidden")) || parseFloat(attribute(size) ?? "") === 0;
}

function indicesOf(reference: string): [row: number, column: number] {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference.toUpperCase()) ?? [];
  if (digits === undefined) throw new Error("malformed reference");
  return [Number(digits) - 1, [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}
