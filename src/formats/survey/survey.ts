import { LIMITS } from "../../model/limits.js";
import { grouped } from "../../model/wording.js";
import { looksLikeTime } from "../values/amounts.js";
import { type ArcRow, readArcRows } from "./arc-sheet.js";
import { type Assignment, assignColumns, type ColumnRequests, listHeaders, readRequests } from "./columns.js";
import { Grid } from "./grid.js";
import { type Choices, describeLayout, layoutOf } from "./layout.js";
import { TABLE_LIMITS } from "../sheets/limits.js";
import { textOf } from "../values/literal.js";
import type { Logbook } from "../logbook.js";
import type { SheetRole, TableOptions } from "../table-options.js";
import { chooseTaskSheet, listSheets, recogniseSheets } from "./sheet-roles.js";
import type { Sheet } from "../sheets/sheets.js";
import { settleIdAndName, type TaskTable } from "./task-ids.js";
import { checkRowLengths, findTaskRows } from "./task-rows.js";
import { noteUnreadRules } from "./unread-rules.js";

/** Where the parts of a problem are. */
export interface Survey {
  readonly table: TaskTable;
  readonly arcRows: readonly ArcRow[];
  readonly prices?: Grid;
  readonly settings: readonly Grid[];
  readonly together: readonly Grid[];
  readonly apart: readonly Grid[];
}

type SurveyOptions = TableOptions & { readonly fileName?: string };

const NO_TABLE =
  "is not in a format that linewright reads; give a task table (xlsx, or CSV with a row of headers), " +
  "problem JSON (it starts with {), an .alb file (<number of tasks>) or an .IN2 file (the number of tasks alone on a line)";

/** Settles which sheet, rows and columns hold what, and reports that even if it has to give up. */
export function surveySheets(sheets: readonly Sheet[], options: SurveyOptions, log: Logbook): Survey {
  const requests = readRequests(options.columns, log);
  const grids = sheets.map((sheet) => new Grid(sheet, options.fileName, [...requests.values()].flat()));
  const choices: Choices = { grids, roles: recogniseSheets(grids, requests) };
  try {
    const survey = choose(choices, requests, options, log);
    for (const note of describeLayout(layoutOf(choices))) log.note(note);
    noteUnreadRules(choices, log);
    return survey;
  } finally {
    options.onLayout?.(layoutOf(choices));
  }
}

function choose(choices: Choices, requests: ColumnRequests, options: SurveyOptions, log: Logbook): Survey {
  const { grids, roles } = choices;
  const grid = chooseTaskSheet(grids, roles, options, log);
  for (const [other, role] of roles) {
    if (role === "tasks" || (role === "prices" && options.prices !== undefined)) roles.delete(other);
  }
  // A list of stock without prices gives way to a price list.
  const priceLists = grids.filter((other) => roles.get(other) === "prices");
  const unpriced = priceLists.filter((other) => other.columnsMeaning("cost").length === 0);
  if (unpriced.length < priceLists.length) for (const other of unpriced) roles.delete(other);
  roles.set(grid, "tasks");
  choices.taskGrid = grid;
  checkIsTable(grid, log);

  const candidates = assignColumns(grid, requests, log);
  choices.columns = { ...candidates, id: candidates.id.slice(0, 1), name: candidates.name.slice(0, 1) };
  log.refuseIfFaulty();
  const rows = findRows(grid, candidates, log);

  const arcGrid = onlySheet(choices, "precedence", log);
  const arcRows = (arcGrid && readArcRows(arcGrid)) ?? [];
  const references = [
    ...[...candidates.predecessors, ...candidates.successors].flatMap(({ index }) =>
      rows.map((row) => grid.cell(row, index)),
    ),
    ...arcRows.flatMap(({ from, to }) => [from.cell, to.cell]),
  ].filter((cell) => textOf(cell) !== "");
  const columns = settleIdAndName({ grid, rows, columns: candidates }, references, requests, log);
  choices.columns = columns;
  log.refuseIfFaulty();

  const sheetsOf = (role: SheetRole): Grid[] => grids.filter((other) => roles.get(other) === role);
  return {
    table: { grid, rows, columns },
    arcRows,
    prices: onlySheet(choices, "prices", log),
    settings: sheetsOf("settings"),
    together: sheetsOf("together"),
    apart: sheetsOf("apart"),
  };
}

function checkIsTable(grid: Grid, log: Logbook): void {
  const { columns, sheet } = grid;
  if (columns.length > TABLE_LIMITS.columns) {
    log.refuse(grid.place(), `has more than ${grouped(TABLE_LIMITS.columns)} columns; list one task a row`);
  }
  if (columns.length > 1 || columns.at(0)?.meaning === "time") return;
  log.refuse(grid.place(), sheet.separator ? NO_TABLE : "holds no table; list one task a row, under a row of headers");
}

function findRows(grid: Grid, columns: Assignment, log: Logbook): number[] {
  const headers = grid.place(grid.headerRow);
  const [time] = columns.time;
  const hasNoHeaders = time ? looksLikeTime(time.header) : grid.columns.some(({ header }) => looksLikeTime(header));
  if (hasNoHeaders && grid.columns.filter(({ meaning }) => meaning).length < 2) {
    log.refuse(grid.place(), 'has no row of headers; add one above the tasks, such as "ID, Name, Time, Predecessors"');
  }
  if (!time) {
    const cure = "if one of them holds the tasks' times, name it with --column time=HEADER, and the others likewise";
    log.refuse(headers, `has no column of times, and a line needs them; ${listHeaders(grid)}; ${cure}`);
  }

  const rows = findTaskRows(grid, columns);
  if (rows.length === 0) log.refuse(headers, "has no tasks under these headers; list one task a row");
  if (rows.length > LIMITS.tasks) {
    const counts = `${grouped(rows.length)} tasks, and the limit is ${grouped(LIMITS.tasks)}`;
    log.refuse(grid.place(), `has ${counts}; design the line in sections`);
  }
  checkRowLengths(grid, rows, log);
  log.refuseIfFaulty();
  if (rows.every((row) => grid.text(row, time) === "")) {
    log.refuse(grid.place(grid.headerRow, time), "has no times at all; fill them in, or use --column time=HEADER");
  }
  return rows;
}

function onlySheet({ grids, roles }: Choices, role: SheetRole, log: Logbook): Grid | undefined {
  const found = grids.filter((grid) => roles.get(grid) === role);
  if (found.length <= 1) return found.at(0);
  return log.refuse(found[1].place(), `the sheets ${listSheets(found)} each hold ${role}; hide or remove all but one`);
}
