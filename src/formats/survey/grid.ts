import { quote } from "../../model/wording.js";
import { countMeanings, type Header, type Meaning, understandHeader } from "../values/headers.js";
import { TABLE_LIMITS } from "../sheets/limits.js";
import { textOf } from "../values/literal.js";
import type { Cell, Sheet } from "../sheets/sheets.js";
import { letterOf } from "../table/wording.js";
import { plain } from "../values/words.js";

export interface Column extends Header {
  readonly index: number;
  readonly letter: string;
  readonly header: string;
}

/** A sheet seen as a table: a row of headers, and the rows around it. Rows and columns are given by index. */
export class Grid {
  /** The rows that are not blank. */
  readonly rows: readonly number[];
  readonly headerRow: number;
  /** The rows below the headers. */
  readonly body: readonly number[];
  /** The columns that have a header, or anything below it. */
  readonly columns: readonly Column[];

  /** `namedHeaders` are those that the user asked for, which mark the header row even in an unknown language. */
  constructor(
    readonly sheet: Sheet,
    private readonly fileName: string | undefined,
    namedHeaders: readonly string[] = [],
  ) {
    this.rows = [...sheet.rows.keys()].filter((row) => sheet.rows[row].some(isFilled));
    this.headerRow = this.findHeaderRow(new Set(namedHeaders.map(plain)));
    this.body = this.rows.filter((row) => row > this.headerRow);
    const used = new Set<number>();
    for (const row of [this.headerRow, ...this.body]) for (const index of this.filledIn(row)) used.add(index);
    this.columns = [...used].sort((a, b) => a - b).map((index) => this.columnAt(index));
  }

  cell(row: number, index: number): Cell {
    return this.sheet.rows[row]?.[index] ?? null;
  }

  text(row: number, column: Column | undefined): string {
    return column ? textOf(this.cell(row, column.index)) : "";
  }

  /** The indices of a row's cells that are not blank. */
  filledIn(row: number): number[] {
    const cells = this.sheet.rows[row] ?? [];
    return [...cells.keys()].filter((index) => isFilled(cells[index]));
  }

  /** The columns with any of these meanings, those of the first meaning first. */
  columnsMeaning(...meanings: Meaning[]): Column[] {
    return meanings.flatMap((meaning) => this.columns.filter((column) => column.meaning === meaning));
  }

  /** `line.xlsx, sheet "Tasks", row 7, column C "Time"`, or as much of that as is given. */
  place(row?: number, column?: Column | number): string {
    const steps = [
      this.fileName,
      this.sheet.name && `sheet ${quote(this.sheet.name)}`,
      row !== undefined && `row ${row + 1}`,
      column !== undefined && `column ${typeof column === "number" ? letterOf(column) : labelOf(column)}`,
    ];
    return steps.filter(Boolean).join(", ") || "content";
  }

  private columnAt(index: number): Column {
    const cell = this.cell(this.headerRow, index);
    return { index, letter: letterOf(index), header: textOf(cell), ...understandHeader(cell) };
  }

  /** The first row with the most known headers or, if no row has two, the first with the most words. */
  private findHeaderRow(named: ReadonlySet<string>): number {
    const trials = this.rows.slice(0, TABLE_LIMITS.searchedRows).map((row) => {
      const cells = this.sheet.rows[row].slice(0, TABLE_LIMITS.columns).filter(isFilled);
      const known = countMeanings(cells) + cells.filter((cell) => named.has(plain(textOf(cell)))).length;
      const words = cells.filter((cell) => /\p{L}/u.test(textOf(cell))).length;
      return { row, known: known > 1 ? known : 0, words };
    });
    const [best] = trials.sort((a, b) => b.known - a.known || (a.known > 0 ? 0 : b.words - a.words));
    return best?.row ?? 0;
  }
}

/** `C "Time"` */
export function labelOf({ letter, header }: Pick<Column, "letter" | "header">): string {
  return header === "" ? letter : `${letter} ${quote(header)}`;
}

function isFilled(cell: Cell): boolean {
  return cell !== null && textOf(cell) !== "";
}
