import {
  type CellComponent,
  type ColumnDefinition,
  EditModule,
  type Editor,
  FilterModule,
  FormatModule,
  FrozenColumnsModule,
  InteractionModule,
  KeybindingsModule,
  ResizeColumnsModule,
  ResizeTableModule,
  type RowComponent,
  SelectRangeModule,
  SortModule,
  Tabulator,
} from "tabulator-tables";
import "tabulator-tables/dist/css/tabulator_simple.min.css";
import type { Block } from "./blocks.js";
import type { CellPlace, Sheet, SheetColumn } from "./sheet.js";

Tabulator.registerModule([
  EditModule,
  FilterModule,
  FormatModule,
  FrozenColumnsModule,
  InteractionModule,
  KeybindingsModule,
  ResizeColumnsModule,
  ResizeTableModule,
  SelectRangeModule,
  SortModule,
]);

/** A row's place in the data, counted from 1. No field has this name. */
const NUMBER = "_number";
const ROW_HEADER = {
  field: NUMBER,
  title: "Row",
  width: 56,
  hozAlign: "right",
  headerSort: false,
  resizable: false,
} as const;
const ROW_HEIGHT = 29;
/** When more rows change, all are loaded anew, which is then quicker. */
const MOST_UPDATED = 100;
const HEADER_ID = "grid-header";
const ACTIVE_ID = "active-cell";

const naturally = new Intl.Collator(undefined, { numeric: true });

/** A Tabulator that shows a sheet. It never owns the data: what is typed goes to the sheet, and comes back by `show`. */
export class Table {
  /** Resolves when it can be used. */
  readonly built: Promise<void>;
  private readonly tabulator: Tabulator;
  /** What the next editor opens with, in place of the cell's text. */
  private typed: string | undefined;

  constructor(
    private readonly element: HTMLElement,
    private sheet: Sheet,
    onSelect: () => void,
  ) {
    this.tabulator = new Tabulator(element, {
      height: "100%",
      layout: "fitColumns",
      rowHeight: ROW_HEIGHT,
      renderVerticalBuffer: 4 * ROW_HEIGHT,
      index: NUMBER,
      data: this.rowData(),
      columns: sheet.columns.map((column) => this.definitionOf(column)),
      rowHeader: ROW_HEADER,
      rowFormatter: (row) => this.markFaults(row),
      headerSortClickElement: "icon",
      editTriggerEvent: "dblclick",
      selectableRange: 1,
      selectableRangeRows: true,
      selectableRangeColumns: true,
      // The published types lack these.
      ...{
        selectableRangeAutoFocus: false,
        selectableRangeBlurEditOnNavigate: true,
        selectableRangeCommitEditOnNavigate: true,
      },
    });
    this.built = new Promise<void>((resolve) => this.tabulator.on("tableBuilt", resolve)).then(() => this.label());
    this.tabulator.on("cellEdited", (cell) => {
      const text = cell.getValue() as string;
      // The sheet may refuse the text, or spell it otherwise.
      cell.restoreOldValue();
      this.sheet.write([{ ...placeOf(cell), text }]);
    });
    for (const event of ["rangeChanged", "dataSorted"] as const) {
      this.tabulator.on(event as "rangeChanged", () =>
        queueMicrotask(() => {
          this.announce();
          onSelect();
        }),
      );
    }
  }

  destroy(): void {
    void this.built.then(() => this.tabulator.destroy());
  }

  /** The sheet must have the same columns. */
  async show(sheet: Sheet): Promise<void> {
    const { tabulator } = this;
    this.sheet = sheet;
    await this.built;
    const [rows, data] = [tabulator.getRows(), this.rowData()];
    const stale = rows.filter((row) => {
      const [shown, wanted] = [row.getData(), data[rowOf(row)]];
      return sheet.columns.some(({ field }) => shown[field] !== wanted?.[field]);
    });
    if (rows.length === data.length && stale.length <= MOST_UPDATED) {
      for (const row of stale) void row.update(data[rowOf(row)]);
      for (const row of tabulator.getRows("visible")) this.markFaults(row);
    } else {
      const { rows, fields } = this.selection;
      const place = Math.max(0, this.shownRows.indexOf(rows[0]));
      await tabulator.replaceData(data);
      const shown = this.shownRows;
      this.select({ rows: shown.slice(0, place + 1).slice(-1), fields: [fields[0] ?? sheet.columns[0].field] });
    }
  }

  get selection(): Block {
    const [range] = this.tabulator.getRanges();
    const fields = range?.getColumns().map((column) => column.getField()) ?? [];
    return { rows: range?.getRows().map(rowOf) ?? [], fields: fields.filter((field) => field !== NUMBER) };
  }

  get shownRows(): number[] {
    return this.tabulator.getRows("active").map(rowOf);
  }

  /** The column that it is sorted by, if any, and which way. */
  get order(): { field: string; dir: "asc" | "desc" } | undefined {
    return this.tabulator.getSorters().at(0);
  }

  get isEditing(): boolean {
    return this.element.classList.contains("tabulator-editing");
  }

  /** Selects from the block's first cell to its last, and brings the first into view. */
  select({ rows, fields }: Block): void {
    const [first, last] = [0, -1].map((end) => this.cellAt(rows.at(end), fields.at(end)));
    if (!first || !last) return;
    this.reveal(first);
    const [range] = this.tabulator.getRanges();
    range.setBounds(first, last);
  }

  focus(): void {
    this.holder.focus({ preventScroll: true });
  }

  /** Opens the editor in the first selected cell, with this text if any. */
  edit(text?: string): void {
    const { rows, fields } = this.selection;
    const cell = this.cellAt(rows[0], fields[0]);
    if (!cell) return;
    this.reveal(cell);
    this.typed = text;
    cell.edit();
    this.typed = undefined;
  }

  sort(field?: string, dir: "asc" | "desc" = "asc"): void {
    if (field) this.tabulator.setSort(field, dir);
    else this.tabulator.clearSort();
  }

  /** Shows only the rows with a cell that holds this text. */
  filter(text: string): void {
    const wanted = text.trim().toLowerCase();
    const matches = (row: Record<string, string>): boolean =>
      this.sheet.columns.some(({ field }) => row[field].toLowerCase().includes(wanted));
    if (wanted) this.tabulator.setFilter(matches);
    else this.tabulator.clearFilter(false);
    this.select({ rows: this.shownRows.slice(0, 1), fields: [this.sheet.columns[0].field] });
  }

  private get holder(): HTMLElement {
    return this.element.querySelector(".tabulator-tableholder")!;
  }

  /** Only the rows near those in view are in the page at all. */
  private reveal(cell: CellComponent): void {
    const row = cell.getRow();
    if (!this.tabulator.getRows("visible").includes(row)) void row.scrollTo("center", true);
  }

  private cellAt(row: number | undefined, field: string | undefined): CellComponent | undefined {
    return (
      (row !== undefined && row >= 0 && field !== undefined && this.tabulator.getRow(row + 1).getCell(field)) ||
      undefined
    );
  }

  private rowData(): Record<string, string | number>[] {
    return this.sheet.rows.map((cells, row) => ({ ...cells, [NUMBER]: row + 1 }));
  }

  /** Titles and cells are given as nodes, since Tabulator takes strings for HTML. */
  private definitionOf({
    field,
    title,
    width: [minWidth, widthGrow],
    isNumber,
    placeholder,
  }: SheetColumn): ColumnDefinition {
    return {
      field,
      title: field,
      titleFormatter: () => spanOf(title),
      formatter: (cell) => spanOf(cell.getValue() as string, placeholder),
      editor: this.editorFor(title),
      sorter: (a: string, b: string) => (isNumber ? Number(a) - Number(b) : 0) || naturally.compare(a, b),
      headerSortTristate: true,
      headerWordWrap: true,
      hozAlign: isNumber ? "right" : "left",
      minWidth,
      widthGrow,
    };
  }

  /** Enter, Tab, an arrow up or down and leaving the cell commit, and Escape drops what was typed. */
  private editorFor(title: string): Editor {
    return (cell, onRendered, commit, cancel) => {
      const value = this.typed ?? (cell.getValue() as string);
      const ariaLabel = `${title} of ${this.sheet.rowName(placeOf(cell).row)}`;
      const input = Object.assign(document.createElement("input"), { value, ariaLabel, spellcheck: false });
      input.addEventListener("blur", () => commit(input.value));
      input.addEventListener("keydown", (event) => {
        if (event.isComposing || ["Home", "End"].includes(event.key)) return event.stopPropagation();
        if (["Enter", "ArrowUp", "ArrowDown"].includes(event.key)) commit(input.value);
        if (event.key === "Escape") cancel(undefined);
      });
      onRendered(() => input.focus({ preventScroll: true }));
      return input;
    };
  }

  private markFaults(row: RowComponent): void {
    for (const cell of row.getCells()) {
      const [element, fault] = [cell.getElement(), this.sheet.faultAt(placeOf(cell))];
      // The grid is one stop for the Tab key.
      element.tabIndex = -1;
      element.ariaInvalid = String(fault !== undefined);
      element.title = fault ?? String(cell.getValue());
    }
  }

  /** Makes the part that takes the focus the grid, as a screen reader expects. */
  private label(): void {
    const header = this.element.querySelector(".tabulator-header")!;
    for (const name of ["role", "aria-owns"]) this.element.removeAttribute(name);
    header.removeAttribute("tabindex");
    header.id = HEADER_ID;
    Object.assign(this.holder, { role: "grid", ariaLabel: this.sheet.label, ariaMultiSelectable: "true" });
    this.holder.setAttribute("aria-owns", HEADER_ID);
  }

  /** Tells a screen reader which cell the keys are in. */
  private announce(): void {
    const { rows, fields } = this.selection;
    this.element.querySelector(`#${ACTIVE_ID}`)?.removeAttribute("id");
    const cell = rows[0] < this.sheet.rows.length ? this.cellAt(rows[0], fields[0]) : undefined;
    if (!cell) return this.holder?.removeAttribute("aria-activedescendant");
    cell.getElement().id = ACTIVE_ID;
    this.holder.setAttribute("aria-activedescendant", ACTIVE_ID);
  }
}

function rowOf(row: RowComponent): number {
  return (row.getData()[NUMBER] as number) - 1;
}

function placeOf(cell: CellComponent): CellPlace {
  return { row: rowOf(cell.getRow()), field: cell.getField() };
}

function spanOf(text: string, placeholder = ""): HTMLElement {
  return Object.assign(document.createElement("span"), {
    textContent: text || placeholder,
    className: text ? "" : "muted",
  });
}
