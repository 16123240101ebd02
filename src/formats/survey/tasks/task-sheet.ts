import { LIMITS } from "../../../model/limits.js";
import { grouped } from "../../../model/wording.js";
import type { Logbook } from "../../logbook.js";
import { TABLE_LIMITS } from "../../sheets/sheet.js";
import { looksLikeTime } from "../../values/amounts.js";
import { type Cell, isFilled } from "../../values/cell.js";
import { conceptsIn } from "../../values/words.js";
import { pairColumns } from "../arc-sheet.js";
import { type Assignment, byColumn, type ColumnRequests, isTaken, type TaskTable } from "../columns.js";
import { type Column, type Grid, isOwnWorkbook } from "../grid.js";
import { assignAllColumns } from "../figure-columns.js";
import { readMatrix } from "../matrix.js";
import type { Rosters } from "../roster.js";
import { dropFalseTasks } from "./false-tasks.js";
import { refuseSeveralProducts, type Selection } from "./products.js";
import { findUnreadPrecedence, settleIdAndName } from "./task-ids.js";
import { checkRowLengths, findTaskRows } from "./task-rows.js";
import { chooseTime } from "./time-column.js";

const NO_TABLE =
  "is not in a format that linewright reads; give a task table (xlsx, or CSV with a row of headers), " +
  "problem JSON (it starts with {), an .alb file (<number of tasks>) or an .IN2 or ALWABP file (the number of tasks alone on a line)";

const GIVE_TASKS_FIRST = [", and no tasks with their times; add it to the table of tasks ", { by: "with" }] as const;

/**
 * The columns of the sheet of tasks as far as they show before its rows are known: all but `id` and `name`.
 * @param onColumns Told as much as is settled, before any refusal.
 */
export function findColumns(
  grid: Grid,
  requests: ColumnRequests,
  rosters: Rosters,
  onColumns: (columns: Assignment) => void,
  log: Logbook,
): Assignment {
  checkIsTable(grid, requests, log);
  const candidates = assignAllColumns(grid, rosters, requests, log);
  onColumns({ ...candidates, id: candidates.id.slice(0, 1), name: candidates.name.slice(0, 1), time: [] });
  log.refuseIfFaulty();
  const [requested] = requests.has("time") ? candidates.time : [];
  if (requested && requests.get("time")?.[0] !== requested.header && looksLikeTime(requested.header)) {
    log.refuse(
      grid.place(),
      'has no row of headers that can be told; add one above the tasks, such as "ID, Name, Time"',
    );
  }
  const time = requested ?? chooseTime(grid, candidates, log);
  const withOverflow = (lists: readonly Column[]): Column[] =>
    lists.flatMap((list) => [list, ...grid.overflowOf(list).filter((column) => !isTaken(candidates, column))]);
  const columns = {
    ...candidates,
    time: [time],
    name: candidates.name.filter((column) => column !== time),
    predecessors: withOverflow(candidates.predecessors),
    successors: withOverflow(candidates.successors),
  };
  onColumns({ ...columns, id: columns.id.slice(0, 1), name: columns.name.slice(0, 1) });
  return columns;
}

/**
 * Settles the rows that are tasks, and their ids and names.
 * @param references The cells of other sheets that name tasks.
 */
export function findTasks(
  grid: Grid,
  candidates: Assignment,
  known: { references: readonly Cell[]; requests: ColumnRequests; selection: Selection },
  log: Logbook,
): TaskTable {
  const { references, requests, selection } = known;
  const timed = grid.body.filter((row) => isFilled(grid.cell(row, candidates.time[0].index))).length;
  // Half of them may be totals. The exact limit is checked once the tasks are known.
  if (timed > 2 * LIMITS.tasks) {
    const counts = `${grouped(timed)} rows with times, and the limit is ${grouped(LIMITS.tasks)} tasks`;
    log.refuse(grid.place(), `has ${counts}; design the line in sections`);
  }
  const found = { grid, rows: findTaskRows(grid, candidates), columns: candidates };
  refuseSeveralProducts(found, selection, log);
  checkRows(found, log);

  const columns = settleIdAndName(found, references, requests, log);
  // Which rows are tasks shows best in their ids.
  const isSameKey = columns.id.length === 0 || columns.id[0] === candidates.id[0];
  const table = { grid, columns, rows: isSameKey ? found.rows : findTaskRows(grid, { ...candidates, id: columns.id }) };
  const rows = dropFalseTasks(table, references, isOwnWorkbook(grid), log);
  if (rows.length === 0)
    log.refuse(grid.place(grid.headerRow), "has no tasks under these headers; list one task a row");

  // A header with words of its own, such as "Predecessors to respect", counts if its cells bear it out.
  const hasPrecedence = references.length + columns.predecessors.length + columns.successors.length > 0;
  const unread = hasPrecedence ? undefined : findUnreadPrecedence({ ...table, rows });
  const said = conceptsIn(unread?.column.header ?? "").filter((concept) => !["filler", "task", "to"].includes(concept));
  const isSaid = unread && `${said.join()}s` === unread.field && !requests.has(unread.field);
  return { grid, rows, columns: isSaid ? { ...columns, [unread.field]: [unread.column] } : columns };
}

function checkIsTable(grid: Grid, requests: ColumnRequests, log: Logbook): void {
  const { columns, sheet } = grid;
  const hasTimes = requests.has("time") || grid.columnsMeaning("time", "workContent", "cycleTime").length > 0;
  if (!hasTimes && readMatrix(grid)) log.refuse(grid.place(), ["holds a precedence matrix", ...GIVE_TASKS_FIRST]);
  if (!hasTimes && columns.length === 2 && pairColumns(grid).length > 0) {
    log.refuse(grid.place(), ["holds precedence", ...GIVE_TASKS_FIRST]);
  }
  if (columns.length > TABLE_LIMITS.columns) {
    log.refuse(grid.place(), `has more than ${grouped(TABLE_LIMITS.columns)} columns; list one task a row`);
  }
  if (columns.length > 1 || (columns.length === 1 && (hasTimes || !grid.hasHeaders))) return;
  log.refuse(grid.place(), sheet.separator ? NO_TABLE : "holds no table; list one task a row, under a row of headers");
}

function checkRows({ grid, rows, columns }: TaskTable, log: Logbook): void {
  const [time] = columns.time;
  if (rows.length === 0)
    log.refuse(grid.place(grid.headerRow), "has no tasks under these headers; list one task a row");
  checkRowLengths(grid, rows, log);
  for (const row of rows.filter((other) => grid.continues(other, time))) {
    log.fault(
      grid.place(row, time),
      "shares its time with the row above; give each task its own, or make them one task",
    );
  }
  log.refuseIfFaulty();
  if (rows.every((row) => grid.text(row, time) === "")) {
    log.refuse(grid.place(grid.headerRow, time), [
      "has no times at all; fill them in, or choose another column ",
      byColumn(grid, ["time"]),
    ]);
  }
}
