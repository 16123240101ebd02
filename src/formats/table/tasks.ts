import { quote } from "../../model/wording.js";
import { explainErrorValue } from "../values/amounts.js";
import type { Column } from "../survey/grid.js";
import type { IdIndex } from "../values/id-index.js";
import { isErrorValue, readTerm, type Term } from "../values/literal.js";
import type { Logbook } from "../logbook.js";
import type { TableField } from "../table-options.js";
import type { Cell } from "../sheets/sheets.js";
import { indexIds, readIds, type TaskTable } from "../survey/task-ids.js";
import { listed } from "./wording.js";

/** A task as far as it could be read. What is missing is for validation to report. */
export interface TaskDraft {
  readonly id?: string;
  readonly name?: string;
  time?: number;
  zone?: string;
  earliestStation?: number;
  latestStation?: number;
  currentStation?: number;
  readonly predecessors: string[];
  readonly resources: string[];
}

/** A filled cell, on the row of the task at `position`. */
export interface ListCell {
  readonly position: number;
  readonly cell: Cell;
  readonly place: string;
}

/** The tasks of a table with their ids and names, for the readers of the other columns to complete. */
export class TaskList {
  readonly tasks: readonly TaskDraft[];
  readonly index: IdIndex;
  private readonly ids: readonly (Term | undefined)[];

  constructor(
    readonly table: TaskTable,
    private readonly log: Logbook,
  ) {
    this.ids = readIds(table, table.columns.id.at(0));
    this.index = indexIds(this.ids);
    this.tasks = table.rows.map((_, position) => this.readTask(position));
    for (const positions of this.index.lookalikes()) {
      const ids = listed(positions.map((position) => quote(this.tasks[position].id ?? "")));
      log.note(`The ids ${ids} look alike, and were taken for different tasks.`);
    }
  }

  /** `line.csv, row 7, column C "Time" (task "6")` */
  place(position: number, column?: Column): string {
    const id = this.ids[position];
    return this.table.grid.place(this.table.rows[position], column) + (id ? ` (task ${quote(id.text)})` : "");
  }

  /** The filled cells of a field. A cell that is merged over several rows counts for each. */
  *listCells(field: TableField): Generator<ListCell> {
    const { grid, rows, columns } = this.table;
    for (const column of columns[field]) {
      const merges = grid.sheet.merges?.filter((merge) => merge.column === column.index) ?? [];
      for (const [position, row] of rows.entries()) {
        const source = merges.find(({ firstRow, lastRow }) => firstRow < row && row <= lastRow)?.firstRow ?? row;
        const text = grid.text(source, column);
        if (text === "") continue;
        const place = this.place(position, column);
        if (isErrorValue(text)) this.log.fault(place, explainErrorValue(text));
        else yield { position, cell: grid.cell(source, column.index), place };
      }
    }
  }

  private readTask(position: number): TaskDraft {
    const { grid, rows, columns } = this.table;
    const id = this.ids[position];
    const [nameColumn] = columns.name;
    const name = nameColumn && readTerm(grid.cell(rows[position], nameColumn.index));

    const place = this.place(position, columns.id.at(0));
    if (id && !id.isExact && isErrorValue(id.text)) this.log.fault(place, explainErrorValue(id.text));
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
