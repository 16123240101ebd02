import type { Task } from "../../model/problem/problem.js";
import { listed, quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import type { TaskTable } from "../survey/columns.js";
import { type Column, Grid, type PlacedCell } from "../survey/grid.js";
import { indexIds, readIds } from "../survey/tasks/task-ids.js";
import { continuesTask } from "../survey/tasks/task-rows.js";
import { type TableField, takesSeveral } from "../table-options.js";
import { type Cell, explainErrorValue, isDate, isErrorValue, textOf, UNCALCULATED } from "../values/cell.js";
import type { IdIndex } from "../values/id-index.js";
import { readList } from "../values/lists.js";
import { readTerm, type Term } from "../values/literal.js";

/** A task as far as it could be read. What is missing is for validation to report. */
export type TaskDraft = { -readonly [Key in keyof Task]?: Task[Key] } & { predecessors: string[]; resources: string[] };

/** A filled cell, on the row of the task at `position`. */
export interface ListCell extends PlacedCell {
  readonly position: number;
  readonly column: Column;
}

/** The tasks of a table with their ids and names, for the readers of the other columns to complete. */
export class TaskList {
  readonly tasks: readonly TaskDraft[];
  readonly index: IdIndex;
  private readonly ids: readonly (Term | undefined)[];
  private readonly leftOut: IdIndex;
  /** For each table, its rows and the tasks that they speak of. */
  private readonly sources: { readonly table: TaskTable; readonly rows: readonly [row: number, position: number][] }[];

  constructor(
    readonly table: TaskTable,
    details: readonly TaskTable[],
    private readonly log: Logbook,
  ) {
    this.ids = readIds(table, table.columns.id.at(0));
    this.index = indexIds(this.ids);
    this.tasks = table.rows.map((_, position) => this.readTask(position));
    for (const positions of this.index.lookalikes()) {
      const ids = listed(positions.map((position) => quote(this.tasks[position].id ?? "")));
      log.note(`The ids ${ids} look alike, and were taken for different tasks.`);
    }
    const [idColumn] = table.columns.id;
    this.leftOut = indexIds(idColumn ? readIds({ ...table, rows: table.grid.leftOut }, idColumn) : []);
    this.sources = [
      { table, rows: this.ownRows() },
      ...details.map((other) => ({ table: other, rows: this.rowsOf(other) })),
    ];
    for (const { position, cell } of details.flatMap((other, at) => [
      ...this.cellsIn(other, this.sources[at + 1].rows, "name"),
    ])) {
      this.tasks[position].name ??= readTerm(cell)?.text;
    }
  }

  /** `line.csv, row 7, column C "Time" (task "6")` */
  place(position: number, column?: Column): string {
    return this.table.grid.place(this.table.rows[position], column) + this.ownerAt(position);
  }

  /** The filled cells of a field, in the table of tasks and in those of details. */
  *listCells(field: TableField): Generator<ListCell> {
    const seen = new Map<number, ListCell>();
    for (const { table, rows } of this.sources) {
      for (const entry of this.cellsIn(table, rows, field)) {
        const earlier = takesSeveral(field) ? undefined : seen.get(entry.position);
        seen.set(entry.position, earlier ?? entry);
        if (!earlier) yield entry;
        else if (textOf(earlier.cell) !== textOf(entry.cell)) {
          this.log.fault(entry.place, `differs from ${earlier.place}; keep one of them`);
        }
      }
    }
  }

  /** The columns of a field, each with its sheet. */
  columnsOf(field: TableField): { grid: Grid; column: Column }[] {
    return this.sources.flatMap(({ table: { grid, columns } }) => columns[field].map((column) => ({ grid, column })));
  }

  /** The positions of the tasks that a cell names. */
  find({ cell, place }: PlacedCell): number[] {
    return readList(cell, this.index).flatMap((term) => {
      const positions = this.index.find(term);
      if (typeof cell === "number" && !Number.isInteger(cell) && this.index.has(`${term.text}0`)) {
        this.log.note(
          `${place}: the number ${term.text} could have been typed as ${term.text}0; if so, type it as text.`,
        );
      }
      if (positions.length === 1) return positions;
      const pair = positions.length === 0 ? this.undoDecimal(term) : undefined;
      if (pair) {
        const ids = pair.map((position) => this.tasks[position].id).join(" and ");
        this.log.note(`${place}: the number ${term.text} was read as the tasks ${ids}.`);
        return pair;
      }
      const meant = listed(positions.map((position) => quote(this.tasks[position].id ?? "")));
      const message = `${quote(term.text)} could be any of ${meant}; spell it exactly`;
      this.log.fault(place, meant ? message : this.explainUnknown(term, cell));
      return [];
    });
  }

  /** Whether a cell names nothing but tasks that the user chose not to take. */
  isLeftOut(cell: Cell): boolean {
    if (this.table.grid.leftOut.length === 0) return false;
    return readList(cell, this.leftOut).every(({ text }) => this.leftOut.has(text) && !this.index.has(text));
  }

  private ownRows(): [number, number][] {
    return this.table.rows.flatMap((first, position) => {
      const rows: [number, number][] = [[first, position]];
      for (let row = first + 1; continuesTask(this.table, row); row++) rows.push([row, position]);
      return rows;
    });
  }

  private rowsOf({ grid, rows, columns }: TaskTable): [number, number][] {
    const [key] = columns.id;
    return rows.flatMap((row) => {
      const named = grid.placed(row, key);
      if (textOf(named.cell) === "") this.log.fault(named.place, "is empty; name the task, or remove the row");
      return this.isLeftOut(named.cell) ? [] : this.find(named).map((position): [number, number] => [row, position]);
    });
  }

  private *cellsIn(
    { grid, columns }: TaskTable,
    rows: readonly [number, number][],
    field: TableField,
  ): Generator<ListCell> {
    for (const column of columns[field]) {
      for (const [row, position] of rows) {
        const text = grid.text(row, column);
        if (text === "") continue;
        const place = grid.place(row, column) + this.ownerAt(position);
        if (isErrorValue(text)) this.log.fault(place, explainErrorValue(text));
        else yield { position, column, cell: grid.cell(row, column.index), place };
      }
    }
  }

  private ownerAt(position: number): string {
    const id = this.ids[position];
    return id ? ` (task ${quote(id.text)})` : "";
  }

  /**
   * A spreadsheet with decimal commas stores the list 4,6 as the number 4.6, and 4,60 too.
   * This is the pair of tasks behind such a number, if only one pair can be.
   */
  private undoDecimal({ text, isExact }: Term): number[] | undefined {
    const { index } = this;
    const [, first, digits] = /^(\d+)\.(\d+)$/.exec(text) ?? [];
    if (isExact || first === undefined || index.hasDecimals) return undefined;
    const seconds = ["", "0", "00", "000", "0000"].map((zeros) => digits + zeros).filter((id) => index.has(id));
    if (!index.has(first) || seconds.length !== 1) return undefined;
    return [first, seconds[0]].map((id) => index.find({ text: id, isExact: false })[0]);
  }

  private explainUnknown({ text }: Term, cell: Cell): string {
    if (isErrorValue(text)) return explainErrorValue(text);
    if (this.leftOut.has(text))
      return `task ${quote(text)} is in a row that was left out; take that row too, or remove it here`;
    const isMangled = isDate(textOf(cell)) || /^\d+\.\d+$/.test(text) || (typeof cell === "number" && cell > 999);
    const cure = isMangled
      ? "if a spreadsheet made a number or a date of a list, type it again with semicolons, as in 4; 6"
      : "correct the id, or add the task to the table";
    return `unknown task ${quote(text)}; ${cure}`;
  }

  private readTask(position: number): TaskDraft {
    const { grid, rows, columns } = this.table;
    const id = this.ids[position];
    const [nameColumn] = columns.name;
    const name = nameColumn && readTerm(grid.cell(rows[position], nameColumn.index));

    const place = this.place(position, columns.id.at(0));
    if (id && !id.isExact && isErrorValue(id.text)) this.log.fault(place, explainErrorValue(id.text));
    if (name?.text === UNCALCULATED) this.log.fault(this.place(position, nameColumn), explainErrorValue(name.text));
    this.log.trace(["tasks", position], this.place(position));
    this.log.trace(["tasks", position, "id"], place, this.explainBadId(position));
    return { id: id?.text, ...(name && { name: name.text }), time: undefined, predecessors: [], resources: [] };
  }

  private explainBadId(position: number): string | undefined {
    const id = this.ids[position];
    if (!id) return "is empty; give the task an id, or remove the row";
    const first = this.index.positionOf(id.text) ?? position;
    if (first === position) return undefined;
    return `duplicate id: row ${this.table.rows[first] + 1} is also ${quote(id.text)}; give each task its own id`;
  }
}
