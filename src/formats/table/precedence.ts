import { LIMITS } from "../../model/limits.js";
import { counted, grouped } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import type { Arcs } from "../survey/arc-sheet.js";
import { byColumn } from "../survey/columns.js";
import { labelOf, type PlacedCell } from "../survey/grid.js";
import { findUnreadPrecedence } from "../survey/tasks/task-ids.js";
import { OPTION_PLACES } from "../table-options.js";
import { isErrorValue, textOf } from "../values/cell.js";
import type { TaskList } from "./tasks.js";

/** Between the tasks at two positions. */
interface Arc {
  readonly from: number;
  readonly to: number;
  readonly place: string;
}

/** Gives the tasks their predecessors: from their own columns, from sheets of arcs, and from the order of the rows. */
export function readPrecedence(list: TaskList, sheets: readonly Arcs[], isInOrder: boolean, log: Logbook): void {
  const arcs = new Set<number>();
  const add = ({ from, to, place }: Arc): void => {
    const [{ id }, { predecessors }] = [list.tasks[from], list.tasks[to]];
    const arc = from * list.tasks.length + to;
    if (id === undefined || arcs.has(arc)) return;
    if (arcs.add(arc).size > LIMITS.arcs) refuseTooMany(place, log);
    log.trace(["tasks", to, "predecessors", predecessors.length], place);
    predecessors.push(id);
  };

  const [before, after] = [[...list.listCells("predecessors")], [...list.listCells("successors")]];
  for (const end of before) for (const from of list.find(end)) add({ from, to: end.position, place: end.place });
  for (const end of after) for (const to of list.find(end)) add({ from: end.position, to, place: end.place });
  for (const sheet of sheets) oriented(sheet, readArcs(sheet, list, log), log).forEach(add);
  for (let to = 1; isInOrder && to < list.tasks.length; to++) add({ from: to - 1, to, place: OPTION_PLACES.inOrder });

  if (arcs.size === 0 && list.tasks.length > 1 && !log.hasFaults) noteNoPrecedence(list, log);
}

function readArcs({ grid, rows, size }: Arcs, list: TaskList, log: Logbook): Arc[] {
  if (size !== undefined && size !== list.tasks.length) {
    const counts = `${counted(size, "row")}, but there are ${counted(list.tasks.length, "task")}`;
    log.refuse(grid.place(), `is a matrix of ${counts}; put the tasks' ids above its columns and before its rows`);
  }
  const ends = rows.flatMap(({ from, to }) => [from, to]);
  checkCountsFromOne(ends, list, log);
  const find = (end: PlacedCell): number[] =>
    size === undefined || isErrorValue(textOf(end.cell)) ? list.find(end) : [Number(textOf(end.cell)) - 1];

  const arcs: Arc[] = [];
  for (const row of rows) {
    if (size === undefined && list.isLeftOut(row.from.cell) && list.isLeftOut(row.to.cell)) continue;
    const [froms, tos] = [find(row.from), find(row.to)];
    if (row.subject && textOf(row[row.subject].cell) === "" && froms.length + tos.length > 0) {
      log.fault(row[row.subject].place, "is empty; name the task in each of its rows");
    } else if (!row.subject && textOf(row.from.cell) === "" && tos.length > 0) {
      log.note(`${row.from.place} is empty, so its row gives no arc.`);
    }
    if (arcs.length + froms.length * tos.length > 2 * LIMITS.arcs) refuseTooMany(row.to.place, log);
    for (const from of froms) for (const to of tos) arcs.push({ from, to, place: row.to.place });
  }
  return arcs;
}

/** Arcs that count the rows from 0 would all be one off, and 0 would pass for "none". */
function checkCountsFromOne(ends: readonly PlacedCell[], list: TaskList, log: Logbook): void {
  const texts = ends.map(({ cell }) => textOf(cell));
  const zero = ends[texts.indexOf("0")] as PlacedCell | undefined;
  const last = String(list.tasks.length);
  if (!zero || list.index.has("0") || !list.index.has(last) || texts.includes(last)) return;
  log.refuse(zero.place, `names a task 0, but the tasks are numbered from 1 to ${last}; number both alike`);
}

/** Where no header says which end comes first, the order of the tasks has to: most lists follow the line. */
function oriented({ grid, form }: Arcs, arcs: readonly Arc[], log: Logbook): readonly Arc[] {
  if (form === "headed" || arcs.length === 0) return arcs;
  const backward = arcs.filter(({ from, to }) => from > to).length;
  if (form === "pairs") {
    if (backward > arcs.length / 2) {
      const cure = 'head its columns "From" and "To", or "Task" and "Predecessor"';
      log.refuse(
        grid.place(),
        `has pairs of tasks, and most run against the order of the tasks; if they are arcs, ${cure}`,
      );
    }
    log.note(`${grid.place()} was read as arcs: the first task of each pair comes before the second.`);
    return arcs;
  }
  if (backward > 0 && backward < arcs.length) {
    const cure =
      'label its rows and columns, and write "From \\ To" in the corner if a row comes before the columns that it marks, or else "To \\ From"';
    log.refuse(
      grid.place(),
      `is a matrix with marks on both sides of its diagonal, so its direction is not known; ${cure}`,
    );
  }
  log.note(
    `${grid.place()} was read as a matrix: a row comes ${backward ? "after" : "before"} the columns that it marks.`,
  );
  return backward ? arcs.map(({ from, to, place }) => ({ from: to, to: from, place })) : arcs;
}

function noteNoPrecedence({ table }: TaskList, log: Logbook): void {
  const unread = findUnreadPrecedence(table);
  log.note([
    "The table gives no precedence, so tasks may be done in any order. ",
    unread
      ? `The column ${labelOf(unread.column)} looks like it; if so, name that `
      : "If a column holds it, name that ",
    byColumn(table.grid, [unread?.field ?? "predecessors"], unread && [unread.column]),
    ". If another file does, add that ",
    { by: "with" },
    ". If each task follows the row above it, say so ",
    { by: "inOrder" },
    ".",
  ]);
}

function refuseTooMany(place: string, log: Logbook): never {
  return log.refuse(
    place,
    `passes the limit of ${grouped(LIMITS.arcs)} precedence arcs; list only direct predecessors`,
  );
}
