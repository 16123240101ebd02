// A sheet as it is seen: which rows are shown, in what order, and which cells are selected. The selection holds on to
// rows by their keys, so it stays with a row that moves. Nothing here touches the page.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { CellPlace, Sheet, SheetRow } from "./sheet.js";

export interface ShownRow extends SheetRow {
  /** Its place in the data. */
  readonly row: number;
}

/** A cell by where it is seen. Both count from 0. */
export interface Spot {
  readonly position: number;
  readonly column: number;
}

/** A cell by what it belongs to. Its spot serves only once its row or column is gone. */
interface Mark extends Spot {
  readonly key?: number;
  readonly field?: string;
}

interface Order {
  readonly field: string;
  readonly isDescending: boolean;
  /** By key. As in a spreadsheet, an edit does not sort the rows again. */
  readonly ranks: ReadonlyMap<number, number>;
}

/** The key of the empty row below the others. Typing in it adds a row. */
export const NEW_ROW = 0;

const FIRST: Mark = { position: 0, column: 0 };
const naturally = new Intl.Collator(undefined, { numeric: true });

export class SheetView {
  readonly filterText = signal("");
  readonly order = signal<Order | undefined>(undefined);
  /** The keys of the rows that did not match when the filter was set. A row that is edited or added stays in sight. */
  private readonly hidden = signal<ReadonlySet<number>>(new Set());
  private readonly marks = signal<readonly [cursor: Mark, corner: Mark]>([FIRST, FIRST]);
  /** The column in which a run of Tab keys began, and to which Enter returns. */
  private tabStart: number | undefined;

  /** The last is the new row. */
  readonly shown = computed((): ShownRow[] => {
    const [{ rows }, hidden, ranks] = [this.sheet.value, this.hidden.value, this.order.value?.ranks];
    const shown = rows.flatMap((own, row) => (hidden.has(own.key) ? [] : { ...own, row }));
    const rankOf = ({ key, row }: ShownRow): number => ranks!.get(key) ?? ranks!.size + row;
    if (ranks) shown.sort((a, b) => rankOf(a) - rankOf(b));
    return [...shown, { key: NEW_ROW, cells: {}, row: rows.length }];
  });

  /** The cell that typing goes to, and the far corner of the selection. */
  readonly cursor = computed(() => this.spotOf(this.marks.value[0]));
  readonly corner = computed(() => this.spotOf(this.marks.value[1]));

  /** The selection's top left and bottom right. */
  readonly bounds = computed(() => {
    const [a, b] = [this.cursor.value, this.corner.value];
    return [Math.min, Math.max].map((end): Spot => ({
      position: end(a.position, b.position),
      column: end(a.column, b.column),
    }));
  });

  constructor(readonly sheet: ReadonlySignal<Sheet>) {
    this.select(FIRST);
  }

  /** The selected rows and fields, in the order shown. The new row counts only if it is alone. */
  get selection(): { rows: ShownRow[]; fields: string[] } {
    const [first, last] = this.bounds.value;
    const rows = this.shown.value.slice(first.position, last.position + 1);
    return {
      rows: rows.length > 1 ? rows.filter(({ key }) => key !== NEW_ROW) : rows,
      fields: this.sheet.value.columns.slice(first.column, last.column + 1).map(({ field }) => field),
    };
  }

  get isFiltered(): boolean {
    return this.shown.value.length <= this.sheet.value.rows.length;
  }

  /** The position of the last row with data, or of the new row if there is none. */
  get lastPosition(): number {
    return Math.max(0, this.shown.value.length - 2);
  }

  select(cursor: Spot, corner = cursor): void {
    this.marks.value = [this.markAt(cursor), this.markAt(corner)];
    this.tabStart = undefined;
  }

  /** Selects a cell of the data, and clears the filter if that hides it. */
  goTo({ row, field }: CellPlace): void {
    const positionOf = (): number => this.shown.value.findIndex((shown) => shown.row === row);
    if (positionOf() < 0) this.filter("");
    this.select({ position: positionOf(), column: this.sheet.value.columns.findIndex((own) => own.field === field) });
  }

  /** An infinite step leads to the end of the data. */
  move(down: number, right: number, extendsSelection = false): void {
    const from = (extendsSelection ? this.corner : this.cursor).value;
    const to = { position: down === Infinity ? this.lastPosition : from.position + down, column: from.column + right };
    this.select(extendsSelection ? this.cursor.value : to, to);
  }

  /** To the next cell as they are read, or back. Returns whether there was one. */
  tab(step: 1 | -1): boolean {
    const [{ position, column }, { length }] = [this.cursor.value, this.sheet.value.columns];
    const [next, start] = [position * length + column + step, this.tabStart ?? column];
    if (next < 0 || next >= this.shown.value.length * length) return false;
    this.select({ position: Math.floor(next / length), column: next % length });
    if (step > 0 && next % length > 0) this.tabStart = start;
    return true;
  }

  /** To the next row or the one before, in the column where the typing of this one began. */
  enter(step: 1 | -1): void {
    const { position, column } = this.cursor.value;
    this.select({ position: position + step, column: this.tabStart ?? column });
  }

  /** Makes a change, and puts the cursor on the first row that it added, if any. */
  followAdded(change: () => void): void {
    const [known, { column }, { tabStart }] = [
      new Set(this.shown.value.map(({ key }) => key)),
      this.cursor.value,
      this,
    ];
    change();
    const position = this.shown.value.findIndex(({ key }) => !known.has(key));
    if (position >= 0) this.select({ position, column });
    this.tabStart = tabStart;
  }

  /** Shows only the rows with a cell that holds this text. */
  filter(text: string): void {
    const wanted = text.trim().toLowerCase();
    const matches = ({ cells }: SheetRow): boolean =>
      Object.values(cells).some((cell) => cell.toLowerCase().includes(wanted));
    batch(() => {
      this.filterText.value = text;
      this.hidden.value = new Set(this.sheet.value.rows.flatMap((row) => (matches(row) ? [] : row.key)));
      this.select({ position: 0, column: this.cursor.value.column });
    });
  }

  /** Up by this column, then down, and then back to the order of the data. */
  sortNext(column: number): void {
    const { rows, columns } = this.sheet.value;
    const [{ field, isNumber }, before] = [columns[column], this.order.value];
    const isDescending = before?.field === field;
    if (isDescending && before.isDescending) return this.unsort();
    const compare = (a: string, b: string): number => (isNumber ? Number(a) - Number(b) : 0) || naturally.compare(a, b);
    const sorted = rows.toSorted((a, b) => (isDescending ? -1 : 1) * compare(a.cells[field], b.cells[field]));
    this.reorder({ field, isDescending, ranks: new Map(sorted.map(({ key }, rank) => [key, rank])) });
  }

  unsort(): void {
    this.reorder(undefined);
  }

  /** The cursor stays where it is on screen. Its own row may be far away now, and a selection would take in others. */
  private reorder(order: Order | undefined): void {
    const cursor = this.cursor.value;
    batch(() => {
      this.order.value = order;
      this.select(cursor);
    });
  }

  private markAt(spot: Spot): Mark {
    const { position, column } = this.within(spot);
    return { position, column, key: this.shown.value[position].key, field: this.sheet.value.columns[column].field };
  }

  private spotOf(mark: Mark): Spot {
    const position = this.shown.value.findIndex(({ key }) => key === mark.key);
    const column = this.sheet.value.columns.findIndex(({ field }) => field === mark.field);
    return this.within({
      position: position < 0 ? Math.min(mark.position, this.lastPosition) : position,
      column: column < 0 ? mark.column : column,
    });
  }

  private within({ position, column }: Spot): Spot {
    const clamp = (value: number, { length }: readonly unknown[]): number => Math.max(0, Math.min(value, length - 1));
    return { position: clamp(position, this.shown.value), column: clamp(column, this.sheet.value.columns) };
  }
}
