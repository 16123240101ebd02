// Columns of figures beside the tasks' own times: model times, spreads and amounts.
import type { Logbook } from "../logbook.js";
import type { TableField } from "../table-options.js";
import { convertTime, readNumber, readTime, shownMark } from "../values/amounts.js";
import { textOf } from "../values/cell.js";
import { isLeftOpen } from "../values/station-labels.js";
import type { TimeUnit } from "../values/words.js";
import { type ListCell, TaskList } from "./tasks.js";
import { chooseDecimalMark, type Units, withAssumedUnit } from "./times.js";

/** A figure in a cell, with the unit of the cell or else of its header. */
export type Figure = ListCell & { readonly value: number; readonly unit?: TimeUnit };

/** A dash or the like is a time of 0 for a model, and otherwise a blank. A cell that cannot be read is a fault. */
export function readFigures(
  list: TaskList,
  field: TableField,
  log: Logbook,
  cells = [...list.listCells(field)],
): Figure[] {
  return list.columnsOf(field).flatMap(({ grid, column }) => {
    const own = cells.filter((entry) => entry.column === column);
    const neighbours = list.table.rows.map((row) => list.table.grid.cell(row, list.table.columns.time[0].index));
    const mark =
      chooseDecimalMark(
        grid,
        own.map(({ cell }) => cell),
        log,
      ) ?? shownMark(neighbours);
    const isTime = field === "modelTimes" || field === "stdDev" || field === "time" || field === "skills";
    return own.flatMap((entry) => {
      if (isLeftOpen(textOf(entry.cell))) return field === "modelTimes" ? { ...entry, value: 0 } : [];
      const {
        value,
        unit = column.unit,
        fault,
      } = isTime ? readTime(entry.cell, mark, column.unit) : readNumber(entry.cell, mark);
      if (fault === undefined && value >= 0) return { ...entry, value, unit };
      log.fault(entry.place, fault ?? `is ${value}; it must be 0 or more`);
      return [];
    });
  });
}

export function inUnits({ value, unit }: Figure, { written, exact }: Units): number {
  return convertTime(value, unit ?? written, exact);
}

/** Gives the tasks their standard deviations, and returns the table's units, which those may have settled. */
export function readSpreads(list: TaskList, known: Units, log: Logbook): Units {
  const roots = readFigures(list, "variance", log).map((figure) => ({ ...figure, value: Math.sqrt(figure.value) }));
  const figures = [...readFigures(list, "stdDev", log), ...roots];
  const units = withAssumedUnit(known, figures.find(({ unit }) => unit)?.unit, "their spreads are", log);
  for (const figure of figures) {
    const task = list.tasks[figure.position];
    if (task.stdDev !== undefined)
      log.fault(figure.place, "is a second spread for the task; keep its deviation or its variance");
    task.stdDev = inUnits(figure, units);
    log.trace(["tasks", figure.position, "stdDev"], figure.place);
  }
  return units;
}
