import { type Fault, InputError } from "../../model/input-error.js";
import { LIMITS } from "../../model/limits.js";
import type { Side } from "../../model/problem/problem.js";
import { counted, grouped, quote } from "../../model/wording.js";
import { hiddenPartNotes } from "../sheets/hidden.js";
import { mergedRows, placeInSheet, type Sheet } from "../sheets/sheet.js";
import { type Cell, letterOf, textOf, unformatted } from "../values/cell.js";
import { keyedHeader, keyIn, understandHeader } from "../values/headers.js";
import { readTerm } from "../values/literal.js";
import { sideReader } from "../values/sides.js";
import { meansTotal, plain, wordsOf } from "../values/words.js";
import { parseNumber, type PlanIds } from "./plan-ids.js";
import { PLAN_HEADERS, type PlanColumn, RUN_COLUMNS } from "./plan-layout.js";

/** What reading a file gathers besides the plan. */
export interface Reading {
  readonly fileName: string | undefined;
  readonly faults: Fault[];
  readonly notes: string[];
}

/** How far down a sheet the headers may be, below titles and remarks. */
const LAST_HEADER_ROW = 50;

/** What a spreadsheet leaves before the first header when it opens UTF-8 in a Western code page. */
const MISREAD_BYTE_ORDER_MARK = /^ï»¿/;

const COLUMNS = new Map(Object.entries(PLAN_HEADERS).map(([column, header]) => [wordsOf(header).join(""), column]));

/** A column, perhaps that of one model: `start:sedan`. */
type AnyColumn = PlanColumn | `${(typeof RUN_COLUMNS)[number]}:${string}`;

/** Whether some row of a sheet names all these columns. */
export function hasColumns(sheet: Sheet, columns: readonly PlanColumn[]): boolean {
  const { headers } = findHeaders(sheet, columns);
  return columns.every((column) => headers.includes(column));
}

/** One table of a plan. A cell that cannot be read adds a fault to the reading, and yields a stand-in. */
export class PlanSheet {
  /** The indices of the rows that hold data. */
  readonly rows: readonly number[];
  private readonly headers: readonly (string | undefined)[];
  private readonly sourceOf: (row: number, column: number) => number;
  private readonly respellings: string[] = [];

  /** @throws InputError if a required column is missing, or any is there twice. */
  constructor(
    private readonly sheet: Sheet,
    private readonly reading: Reading,
    required: readonly PlanColumn[],
  ) {
    const { headerRow, headers } = findHeaders(sheet, required);
    this.headers = headers;
    this.assertColumns(headerRow, required);
    this.sourceOf = mergedRows(sheet);
    const filled = [...sheet.rows.keys()].filter(
      (row) => row > headerRow && required.some((column) => !this.isBlank(row, column)),
    );
    this.rows = filled.filter((row) => !this.isTotal(row));
    for (const row of filled.filter((row) => this.isTotal(row))) {
      reading.notes.push(`${this.place(row)}: passed over as a total`);
    }
    const columns = [...headers.keys()].filter((index) => headers[index] !== undefined);
    reading.notes.push(...hiddenPartNotes(reading.fileName, sheet, { rows: this.rows, columns }));
  }

  place(row?: number, column?: AnyColumn): string {
    const label = column && `${letterOf(this.headers.indexOf(column))} ${quote(headerOf(column))}`;
    return placeInSheet(this.reading.fileName, this.sheet, row, label);
  }

  /** The models that have columns. */
  get models(): string[] {
    return [...new Set(this.headers.flatMap((column) => column?.match(/(?<=:).*/s) ?? []))];
  }

  isBlank(row: number, column: AnyColumn): boolean {
    return this.text(row, column) === "";
  }

  text(row: number, column: AnyColumn): string {
    return textOf(unformatted(this.cell(row, column)));
  }

  time(row: number, column: AnyColumn): number {
    const isAllowed = (value: number): boolean => Math.abs(value) <= LIMITS.amount;
    return this.number(row, column, isAllowed, "a time as a plain number, such as 12 or 12.5") ?? 0;
  }

  count(row: number, column: PlanColumn, least: number, most: number): number {
    const isAllowed = (value: number): boolean => Number.isInteger(value) && value >= least && value <= most;
    return this.number(row, column, isAllowed, `a whole number from ${least} to ${grouped(most)}`) ?? least;
  }

  side(row: number): Side | undefined {
    const side = sideReader()(this.text(row, "side"));
    if (side === undefined) this.refuse(row, "side", "left or right");
    return side === "either" ? undefined : side;
  }

  /** On a straight line the column may be the user's own, but "back" is kept for the checker to object to. */
  leg(row: number, isU: boolean): "back" | undefined {
    const leg = plain(this.text(row, "leg"));
    if (isU && !["", "out", "back"].includes(leg)) this.refuse(row, "leg", "out or back");
    return leg === "back" ? leg : undefined;
  }

  id(row: number, column: PlanColumn, ids: PlanIds): string {
    const term = readTerm(this.cell(row, column));
    if (!term) {
      this.refuse(row, column, `the id of a ${column}`);
      return "";
    }
    const { id, isRespelt } = ids.read(term);
    if (isRespelt) this.respellings.push(`${this.place(row, column)}: took ${quote(term.text)} for ${quote(id)}`);
    return id;
  }

  /** Tells of the ids read so far that were not spelt as in the problem. */
  noteRespellings(): void {
    const [first, ...others] = this.respellings;
    if (!first) return;
    this.reading.notes.push(others.length > 0 ? `${first}, and ${counted(others.length, "more id")} likewise` : first);
  }

  private number(
    row: number,
    column: AnyColumn,
    isAllowed: (value: number) => boolean,
    expected: string,
  ): number | undefined {
    const value = parseNumber(this.text(row, column));
    if (value !== undefined && isAllowed(value)) return value;
    this.refuse(row, column, expected);
    return undefined;
  }

  private refuse(row: number, column: AnyColumn, expected: string): void {
    const found = this.isBlank(row, column) ? "empty" : quote(this.text(row, column));
    this.reading.faults.push({ place: this.place(row, column), message: `is ${found}; give ${expected}` });
  }

  private cell(row: number, column: AnyColumn): Cell | undefined {
    const index = this.headers.indexOf(column);
    const isShared = ["station", "copies", "worker", "type", "side"].includes(column);
    return this.sheet.rows[isShared ? this.sourceOf(row, index) : row][index];
  }

  private isTotal(row: number): boolean {
    const hasStation = parseNumber(this.text(row, "station")) !== undefined;
    return !hasStation && this.sheet.rows[row].some((cell) => meansTotal(textOf(cell)));
  }

  private assertColumns(headerRow: number, required: readonly PlanColumn[]): void {
    const needed = required.map((column) => PLAN_HEADERS[column]).join(", ");
    const messages = [...new Set([...Object.keys(PLAN_HEADERS), ...this.headers])].flatMap((column) => {
      if (column === undefined) return [];
      const header = headerOf(column as AnyColumn);
      const count = this.headers.filter((found) => found === column).length;
      if (count > 1) return [`has ${count} columns "${header}"; rename or delete all but one`];
      return count === 0 && required.some((name) => name === column)
        ? [`has no column "${header}"; this table needs ${needed}`]
        : [];
    });
    if (messages.length > 0)
      throw new InputError(messages.map((message) => ({ place: this.place(headerRow), message })));
  }
}

/** The first row that names the most of the wanted columns, and the column that each of its cells names. */
function findHeaders(
  { rows }: Sheet,
  wanted: readonly PlanColumn[],
): { headerRow: number; headers: (string | undefined)[] } {
  const candidates = rows.slice(0, LAST_HEADER_ROW).map((row) => Array.from(row, columnNamedBy));
  const scores = candidates.map((headers) => wanted.filter((column) => headers.includes(column)).length);
  const headerRow = Math.max(scores.indexOf(Math.max(...scores)), 0);
  return { headerRow, headers: candidates[headerRow] ?? [] };
}

/** Letter case, spaces and a remark in brackets make no difference. */
function columnNamedBy(cell: Cell): string | undefined {
  for (const column of RUN_COLUMNS) {
    const model = keyIn(cell, PLAN_HEADERS[column]);
    if (model) return `${column}:${model.text}`;
  }
  const [header] = textOf(cell).replace(MISREAD_BYTE_ORDER_MARK, "").split(/[([]/, 1);
  return (
    COLUMNS.get(wordsOf(header).join("")) ?? (understandHeader(header).meaning === "workerTypes" ? "type" : undefined)
  );
}

function headerOf(column: AnyColumn): string {
  const [name, ...model] = column.split(":");
  const label = PLAN_HEADERS[name as PlanColumn];
  return model.length > 0 ? keyedHeader(label, model.join(":")) : label;
}
