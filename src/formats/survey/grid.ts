import { listed, quote } from "../../model/wording.js";
import { hiddenPartNotes } from "../sheets/hidden.js";
import { mergedRows, placeInSheet, type Sheet, TABLE_LIMITS } from "../sheets/sheet.js";
import { stemOf } from "../text.js";
import { looksLikeTime } from "../values/amounts.js";
import { type Cell, isFilled, letterOf, textOf } from "../values/cell.js";
import { countMeanings, type Header, type Meaning, understandHeader } from "../values/headers.js";
import type { Concept } from "../values/synonyms.js";
import { conceptsIn, plain, type TimeUnit } from "../values/words.js";

export interface Column extends Header {
  readonly index: number;
  readonly letter: string;
  readonly header: string;
  /** It is put right if what looks like one turns out to be a model's name. */
  unit?: TimeUnit;
}

/** One of the files that a line is given in. */
export interface SheetFile {
  readonly name: string | undefined;
  readonly sheets: readonly Sheet[];
  /** There are others. */
  readonly hasCompany: boolean;
}

/** A cell, and how to tell the user where it is. */
export interface PlacedCell {
  readonly cell: Cell;
  readonly place: string;
}

const NO_HEADERS = -1;
/** How our own workbooks begin. */
const OWN_HEADERS = "ID,Name,Time,Predecessors";

/** A sheet seen as a table: a row of headers, and the rows around it. Rows and columns are given by index. */
export class Grid {
  /** The rows that are not blank. */
  rows: readonly number[];
  /** Below 0 if the data starts at once. */
  readonly headerRow: number;
  /** The rows below the headers. */
  body: readonly number[];
  /** The rows that the user chose not to take. */
  leftOut: readonly number[] = [];
  /** The columns that have a header, or anything below it. */
  readonly columns: readonly Column[];
  private readonly sourceOf: (row: number, index: number) => number;

  /** `namedHeaders` are those that the user asked for, which mark the header row even in an unknown language. */
  constructor(
    readonly sheet: Sheet,
    readonly file: SheetFile,
    namedHeaders: readonly string[] = [],
  ) {
    this.sourceOf = mergedRows(sheet);
    this.rows = [...sheet.rows.keys()].filter((row) => sheet.rows[row].some(isFilled));
    this.headerRow = this.findHeaderRow(new Set(namedHeaders.map(plain)));
    const headers = this.readHeaders();
    this.body = this.rows.filter((row) => row > this.headerRow + Number(headers.hasSecondRow));
    const used = new Set<number>();
    for (const row of [this.headerRow, ...this.body]) for (const index of this.filledIn(row)) used.add(index);
    this.columns = [...used]
      .sort((a, b) => a - b)
      .map((index) => {
        const header = headers.texts[index] ?? "";
        return { index, letter: letterOf(index), header, ...understandHeader(header) };
      });
  }

  get hasHeaders(): boolean {
    return this.headerRow !== NO_HEADERS;
  }

  /** The sheet's name or, if it is one of several files and alone in its own, the file's. */
  get name(): string {
    const isAlone = this.file.sheets.length === 1 && this.file.hasCompany;
    return (!isAlone && this.sheet.name) || (this.file.name ?? "");
  }

  /** A cell that is merged over several rows counts for each, unless it is a header. */
  cell(row: number, index: number): Cell {
    const source = this.sourceOf(row, index);
    return this.sheet.rows[source === this.headerRow ? row : source]?.[index] ?? null;
  }

  /** Whether a cell is merged with the one above it. */
  continues(row: number, column: Column): boolean {
    return ![row, this.headerRow].includes(this.sourceOf(row, column.index));
  }

  text(row: number, column: Column | undefined): string {
    return column ? textOf(this.cell(row, column.index)) : "";
  }

  placed(row: number, column: Column | number): PlacedCell {
    return { cell: this.cell(row, typeof column === "number" ? column : column.index), place: this.place(row, column) };
  }

  /** The indices of a row's own cells that are not blank. */
  filledIn(row: number): number[] {
    const cells = this.sheet.rows[row] ?? [];
    return [...cells.keys()].filter((index) => isFilled(cells[index]));
  }

  /** The same, with those that are merged with a cell above. */
  shownIn(row: number): number[] {
    const merged = this.columns.filter((column) => this.continues(row, column) && this.text(row, column) !== "");
    return [...new Set([...this.filledIn(row), ...merged.map(({ index }) => index)])].sort((a, b) => a - b);
  }

  /** The columns with any of these meanings, those of the first meaning first. */
  columnsMeaning(...meanings: Meaning[]): Column[] {
    return meanings.flatMap((meaning) => this.columns.filter((column) => column.meaning === meaning));
  }

  /** The columns that a header or, failing that, a letter names. */
  columnsNamed(name: string): Column[] {
    const tests: ((column: Column) => boolean)[] = [
      ({ header }) => header === name,
      ({ header }) => plain(header) === plain(name),
      ({ letter }) => letter === name.trim().toUpperCase(),
    ];
    return tests.map((test) => this.columns.filter(test)).find((columns) => columns.length > 0) ?? [];
  }

  /** The columns without a header, right after one of lists, into which its longer lists of codes go on. */
  overflowOf(list: Column): Column[] {
    const next = this.columns.find(({ index }) => index === list.index + 1);
    const isOfKind = (text: string): boolean => (/\d/.test(text) ? !text.includes(" ") : text.length <= 3);
    const goesOn = (row: number): boolean =>
      this.text(row, next) === "" || (this.text(row, list) !== "" && isOfKind(this.text(row, next)));
    return next?.header === "" && this.hasHeaders && this.body.every(goesOn) ? [next, ...this.overflowOf(next)] : [];
  }

  /** Whether the sheet's name speaks of any of these, or that of a file which holds nothing else. */
  isTitled(...concepts: Concept[]): boolean {
    const titles = [this.sheet.name, this.file.sheets.length === 1 ? (stemOf(this.file.name) ?? "") : ""];
    return titles.flatMap(conceptsIn).some((concept) => concepts.includes(concept));
  }

  leaveOut(rows: readonly number[]): void {
    const gone = new Set(rows);
    [this.rows, this.body] = [this.rows, this.body].map((all) => all.filter((row) => !gone.has(row)));
    this.leftOut = [...this.leftOut, ...rows];
  }

  /** Notes on the hidden rows that count, and on those of the columns read that are hidden. */
  hiddenPartNotes(read = this.columns): string[] {
    return hiddenPartNotes(this.file.name, this.sheet, { rows: this.rows, columns: read.map(({ index }) => index) });
  }

  place(row?: number, column?: Column | number): string {
    return placeInSheet(
      this.file.name,
      this.sheet,
      row,
      typeof column === "number" ? letterOf(column) : column && labelOf(column),
    );
  }

  /** A header that spans several columns, each with a word of its own below, is joined to those words. */
  private readHeaders(): { texts: string[]; hasSecondRow: boolean } {
    const [upper, lower] = [0, 1].map((below) => Array.from(this.sheet.rows[this.headerRow + below] ?? [], textOf));
    const spans = (index: number): boolean =>
      Boolean(upper[index] && !upper[index + 1] && lower[index] && lower[index + 1]);
    const figures = lower.filter((text) => looksLikeTime(text));
    const isOfWords = figures.every((text, at) => text === String(at + 1)) && figures.length !== 1;
    const hasSecondRow = isOfWords && !lower[upper.findIndex(Boolean)] && upper.some((_, index) => spans(index));
    if (!hasSecondRow) return { texts: upper, hasSecondRow };
    let over = "";
    const texts = Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
      over = upper[index] || (lower[index] ? over : "");
      return `${over} ${lower[index] ?? ""}`.trim();
    });
    return { texts, hasSecondRow };
  }

  /**
   * The first row with the most known headers or, if no row has two, the first with the most words. A row with figures
   * in it is likelier to hold a setting or a task.
   */
  private findHeaderRow(named: ReadonlySet<string>): number {
    const trials = this.rows.slice(0, TABLE_LIMITS.searchedRows).map((row) => {
      const filled = this.sheet.rows[row].slice(0, TABLE_LIMITS.columns).filter(isFilled);
      const hasFigures = filled.some(looksLikeTime);
      // Among figures, a lone letter is likelier to be an id than a header.
      const cells = filled.map((cell) => (hasFigures && /^[a-z]$/i.test(textOf(cell)) ? null : cell));
      const namedCount = cells.filter((cell) => named.has(plain(textOf(cell)))).length;
      const known = countMeanings(cells) + namedCount;
      const words = cells.filter((cell) => /\p{L}/u.test(textOf(cell)) && !looksLikeTime(cell)).length;
      const isData = hasFigures && known < 2 && namedCount + countMeanings(cells.slice(0, 1)) === 0;
      return { row, known: known > 1 ? known - Number(hasFigures) / 2 : 0, words, isData };
    });
    const [best] = trials.sort((a, b) => b.known - a.known || (a.known > 0 ? 0 : b.words - a.words));
    if (!best?.isData) return best?.row ?? NO_HEADERS;
    // Unknown headers may have fewer words than some task has.
    const first = Math.min(...trials.filter(({ isData }) => isData).map(({ row }) => row));
    return trials.find(({ row, words }) => row < first && words > 0)?.row ?? NO_HEADERS;
  }
}

/** `C "Time"` */
export function labelOf({ letter, header }: Pick<Column, "letter" | "header">): string {
  return header === "" ? letter : `${letter} ${quote(header)}`;
}

export function listHeaders(grid: Grid): string {
  return grid.hasHeaders ? `the headers found are ${listed(grid.columns.map(labelOf))}` : "it has no row of headers";
}

export function listSheets(grids: readonly Grid[]): string {
  return listed(grids.map(({ name, sheet }) => quote(name) + (sheet.isHidden ? " (hidden)" : "")));
}

/** Whether a column has one value in each of several rows. */
export function isConstant(grid: Grid, rows: readonly number[], column: Column): boolean {
  const first = grid.text(rows[0], column);
  return rows.length > 1 && first !== "" && rows.every((row) => grid.text(row, column) === first);
}

export function isOwnWorkbook({ sheet, file, columns }: Grid): boolean {
  const headers = columns.map(({ header }) => header).join();
  return sheet.name === "Tasks" && file.sheets[0].name === "Line" && headers.startsWith(OWN_HEADERS);
}
