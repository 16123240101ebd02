import { effect } from "@preact/signals";
import {
  type ColumnDefinition,
  FormatModule,
  FrozenColumnsModule,
  ResizeColumnsModule,
  ResizeTableModule,
  Tabulator,
} from "tabulator-tables";
import "tabulator-tables/dist/css/tabulator_simple.min.css";
import { NEW_ROW, type SheetView, type ShownRow, type Spot } from "./sheet-view.js";
import type { SheetColumn } from "./sheet.js";

Tabulator.registerModule([FormatModule, FrozenColumnsModule, ResizeColumnsModule, ResizeTableModule]);

/** A row's place in the data, counted from 1, and its place on screen. No field has these names. */
const NUMBER = "_number";
const POSITION = "_position";
const ROW_HEADER = {
  field: NUMBER,
  title: "Row",
  width: 56,
  hozAlign: "right",
  resizable: false,
  frozen: true,
} as const;
export const ROW_HEIGHT = 29;
/** When more rows change, all are loaded anew, which is then quicker. */
const MOST_UPDATED = 100;
const HEADER_ID = "grid-header";
const ACTIVE_ID = "active-cell";

type RowData = Record<string, string | number>;

/** Draws a view with Tabulator, which keeps only the rows in sight in the page. It owns no data, selection or keys. */
export class Table {
  /** Resolves when it can be used. */
  readonly built: Promise<void>;
  private readonly tabulator: Tabulator;
  private readonly stops: (() => void)[] = [];
  /** What Tabulator was last given. */
  private shown: readonly ShownRow[] = [];
  private columns = "";
  private data: readonly RowData[] = [];

  /** @param onDrawn Called whenever cells may have come, gone or moved. */
  constructor(
    private readonly element: HTMLElement,
    private readonly view: SheetView,
    private readonly onDrawn: () => void,
  ) {
    this.tabulator = new Tabulator(element, {
      height: "100%",
      layout: "fitColumns",
      rowHeight: ROW_HEIGHT,
      renderVerticalBuffer: 4 * ROW_HEIGHT,
      index: POSITION,
      rowHeader: ROW_HEADER,
      rowFormatter: (row) => (row.getElement().dataset.position = String(row.getIndex())),
    });
    this.built = new Promise<void>((resolve) => this.tabulator.on("tableBuilt", resolve)).then(() => this.follow());
  }

  destroy(): void {
    void this.built.then(() => {
      for (const stop of this.stops) stop();
      this.tabulator.destroy();
    });
  }

  /** The part that scrolls, and takes the focus. */
  get holder(): HTMLElement {
    return this.element.querySelector(".tabulator-tableholder")!;
  }

  /** Only the cells near those in sight are in the page. */
  cellAt({ position, column }: Spot): HTMLElement | undefined {
    return this.element.querySelectorAll<HTMLElement>(`[data-position="${position}"] .tabulator-cell`)[column + 1];
  }

  /** The cell that an element is part of. A header has the position -1, and a row's number the column -1. */
  spotOf(target: Element): Spot | undefined {
    const field = target.closest("[tabulator-field]")?.getAttribute("tabulator-field");
    if (!field) return undefined;
    return {
      position: Number(target.closest<HTMLElement>("[data-position]")?.dataset.position ?? -1),
      column: this.view.sheet.peek().columns.findIndex((column) => column.field === field),
    };
  }

  reveal(spot: Spot): void {
    if (!this.cellAt(spot)) void this.tabulator.scrollToRow(spot.position, "center", true);
    this.cellAt(spot)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  private follow(): void {
    this.label();
    const observer = new MutationObserver(() => this.decorate());
    observer.observe(this.element.querySelector(".tabulator-table")!, { childList: true });
    this.stops.push(
      () => observer.disconnect(),
      effect(() => {
        this.load(this.view.shown.value);
        this.decorate();
      }),
    );
  }

  private load(shown: readonly ShownRow[]): void {
    if (shown === this.shown) return;
    const { columns } = this.view.sheet.value;
    const data = shown.map(({ key, row, cells }, position): RowData => ({
      ...cells,
      [POSITION]: position,
      [NUMBER]: key === NEW_ROW ? "+" : row + 1,
    }));
    const fields = [NUMBER, ...columns.map(({ field }) => field)];
    const changed = data.filter((row, at) => fields.some((field) => row[field] !== this.data[at]?.[field]));
    const isReshaped = JSON.stringify(columns) !== this.columns;
    if (isReshaped) this.tabulator.setColumns(columns.map(definitionOf));
    if (isReshaped || data.length !== this.data.length || changed.length > MOST_UPDATED)
      void this.tabulator.replaceData(data.map((row) => ({ ...row })));
    else for (const row of changed) void this.tabulator.getRow(row[POSITION]).update(row);
    // Only this gives the headers room for a title of two lines.
    if (isReshaped) this.tabulator.redraw(true);
    [this.shown, this.columns, this.data] = [shown, JSON.stringify(columns), data];
  }

  /** Marks the selection, the faults and the order on what is in the page. */
  private decorate(): void {
    const { sheet, shown, bounds, cursor, order } = this.view;
    const [{ columns, faultAt }, [first, last]] = [sheet.value, bounds.value];
    const isWithin = (value: number, axis: keyof Spot): boolean => value >= first[axis] && value <= last[axis];

    for (const [column, { field }] of columns.entries()) {
      const header = this.tabulator.getColumn(field).getElement();
      header.classList.toggle("selected", isWithin(column, "column"));
      header.ariaSort = order.value?.field !== field ? null : order.value.isDescending ? "descending" : "ascending";
    }
    for (const element of this.element.querySelectorAll<HTMLElement>("[data-position]")) {
      const position = Number(element.dataset.position);
      const { key, row, cells } = shown.value[position];
      const [number, ...others] = element.querySelectorAll<HTMLElement>(".tabulator-cell");
      element.classList.toggle("new-row", key === NEW_ROW);
      number?.classList.toggle("selected", isWithin(position, "position"));
      for (const [column, cell] of others.entries()) {
        const { field } = columns[column];
        const fault = key === NEW_ROW ? undefined : faultAt({ row, field });
        cell.ariaSelected = String(isWithin(position, "position") && isWithin(column, "column"));
        cell.ariaInvalid = String(fault !== undefined);
        cell.title = fault ?? cells[field] ?? "Type here to add a row";
        cell.removeAttribute("id");
      }
    }
    // This tells a screen reader which cell the keys are in.
    const active = this.cellAt(cursor.value);
    if (active) this.holder.setAttribute("aria-activedescendant", (active.id = ACTIVE_ID));
    else this.holder.removeAttribute("aria-activedescendant");
    this.onDrawn();
  }

  /** Makes the part that takes the focus the grid, as a screen reader expects. */
  private label(): void {
    const header = this.element.querySelector(".tabulator-header")!;
    for (const name of ["role", "aria-owns"]) this.element.removeAttribute(name);
    header.id = HEADER_ID;
    Object.assign(this.holder, { role: "grid", ariaLabel: this.view.sheet.peek().label, ariaMultiSelectable: "true" });
    this.holder.setAttribute("aria-owns", HEADER_ID);
  }
}

/** Titles and cells are given as nodes, since Tabulator takes strings for HTML. */
function definitionOf({
  field,
  title,
  width: [minWidth, widthGrow],
  isNumber,
  placeholder,
}: SheetColumn): ColumnDefinition {
  return {
    field,
    title: field,
    titleFormatter() {
      const heading = spanOf(title);
      heading.append(Object.assign(spanOf("", "sorter"), { title: "Sort" }));
      return heading;
    },
    formatter(cell) {
      const text = cell.getValue() as string | undefined;
      return text === "" ? spanOf(placeholder ?? "", "muted") : spanOf(text ?? "");
    },
    headerWordWrap: true,
    hozAlign: isNumber ? "right" : "left",
    minWidth,
    widthGrow,
  };
}

function spanOf(textContent: string, className = ""): HTMLElement {
  return Object.assign(document.createElement("span"), { textContent, className });
}
