import type { Logbook } from "../logbook.js";
import type { Overrides } from "../overrides.js";
import type { SheetRole, TableOptions } from "../table-options.js";
import { type Cell, isFilled } from "../values/cell.js";
import { IdIndex } from "../values/id-index.js";
import { readTerm } from "../values/literal.js";
import type { Concept } from "../values/synonyms.js";
import { plain } from "../values/words.js";
import { type Arcs, readBarePairs, readHeadedArcs } from "./arc-sheet.js";
import { type Assignment, type ColumnRequests, readRequests, type TaskTable } from "./columns.js";
import { readDetails, requestsMetBy } from "./details.js";
import { type Column, Grid, listSheets, type SheetFile } from "./grid.js";
import { asItemSheet, saysWorkerTypes } from "./item-sheets.js";
import {
  type Choices,
  describeLayout,
  explainUnreadFile,
  layoutOf,
  noteHiddenParts,
  noteUnreadRules,
} from "./layout.js";
import { readMatrix } from "./matrix.js";
import { Roster, type Rosters } from "./roster.js";
import { textsIn } from "./staff-columns.js";
import { refuseSeveralProducts, selectRows } from "./tasks/products.js";
import { chooseTaskSheet, holdsSomeSettings, isInSight, recogniseSheets } from "./sheet-roles.js";
import { findColumns, findTasks } from "./tasks/task-sheet.js";

const OTHER_SUBJECTS: readonly Concept[] = [
  "fixed",
  "current",
  "station",
  "worker",
  "skill",
  "cost",
  "time",
  "zone",
  "resource",
  "rule",
  "together",
  "apart",
];

type Options = TableOptions & Pick<Overrides, "shares">;

/** Where the parts of a problem are. */
export interface Survey {
  readonly table: TaskTable;
  readonly details: readonly TaskTable[];
  readonly arcs: readonly Arcs[];
  readonly rosters: Rosters;
  readonly prices?: Grid;
  readonly alternatives: readonly Grid[];
  readonly settings: readonly Grid[];
  readonly together: readonly Grid[];
  readonly apart: readonly Grid[];
}

/** Settles which sheets, rows and columns hold what, and reports that even if it has to give up. */
export function surveySheets(files: readonly SheetFile[], options: Options, log: Logbook): Survey {
  const requests = readRequests(options.columns, log);
  const named = [...requests.values()].flat();
  const grids = files.flatMap((file) => file.sheets.map((sheet) => new Grid(sheet, file, named)));
  const choices: Choices = {
    grids,
    roles: recogniseSheets(grids, requests),
    details: [],
    selection: { columns: new Set() },
  };
  try {
    const survey = choose(choices, requests, options, log);
    for (const note of describeLayout(choices)) log.note(note);
    noteHiddenParts(choices, log);
    noteUnreadRules(choices, survey.rosters.workerTypes, log);
    return survey;
  } finally {
    options.onLayout?.(layoutOf(choices));
  }
}

function choose(choices: Choices, requests: ColumnRequests, options: Options, log: Logbook): Survey {
  const { grids, roles, selection } = choices;
  const sheetsOf = (role: SheetRole): Grid[] => grids.filter((other) => roles.get(other) === role);
  const given = new Roster(
    "models",
    undefined,
    Object.keys(options.shares ?? {}).map((id) => ({ id })),
  );
  const listed = sheetsOf("models").map((other) => new Roster("models", asItemSheet(other)));
  const staff = sheetsOf("workerTypes").map((other) => new Roster("workerTypes", asItemSheet(other)));
  const grid = (choices.taskGrid = chooseTaskSheet(grids, roles, options.sheet, [given, ...listed, ...staff], log));
  // The other tables of tasks in a workbook are other products.
  const others = grids.filter(
    (other) => other !== grid && isInSight(other) && !(other.file === grid.file && roles.get(other) === "tasks"),
  );
  for (const other of [...sheetsOf("tasks"), ...sparePriceLists(sheetsOf("prices"), options)]) roles.delete(other);
  roles.set(grid, "tasks");

  selectRows(grid, others, options.only, selection, log);
  const limitSheet = onlyOne(sheetsOf("limits"), "limits", log);
  const rosters = {
    models: modelsInUse(choices, listed, given.items.length > 0 ? undefined : requests.get("time"), log) ?? given,
    limits: new Roster("limits", limitSheet && asItemSheet(limitSheet)),
    workerTypes: typesInUse(choices, staff, requests, log),
  };
  const columns = findColumns(
    grid,
    requestsFor(grid, others, requests),
    rosters,
    (found) => (choices.columns = found),
    log,
  );
  const isTask = mayNameTask(grid);
  const hasNamedLists = (other: Grid): boolean =>
    !readHeadedArcs(other) &&
    [...requestsMetBy(other, requests).keys()].some((field) => field === "predecessors" || field === "successors");
  const unclaimed = others.filter((other) => !hasNamedLists(other));
  const arcs = findArcs(choices, unclaimed, columns, isTask, log);
  for (const other of others.filter((one) => [undefined, "precedence", "prices"].includes(roles.get(one)))) {
    const known = {
      isAdded: other.file !== grid.file,
      isPriceList: roles.get(other) === "prices",
      wantsNames: columns.name.every(({ meaning }) => meaning === "task"),
      isTask,
      rosters,
    };
    const details = readDetails(other, known, requests, log);
    if (details) choices.details.push(details);
    if (details && !roles.has(other)) roles.set(other, "details");
  }
  for (const other of [...sheetsOf("precedence"), ...sheetsOf("details")]) {
    refuseSeveralProducts({ grid: other, rows: other.body }, selection, log);
  }
  checkAllIsRead(choices, requests, log);

  const table = findTasks(grid, columns, { references: referencesIn(arcs, choices.details), requests, selection }, log);
  choices.columns = table.columns;
  return {
    table,
    details: choices.details,
    arcs,
    rosters,
    prices: onlyOne(sheetsOf("prices"), "prices", log),
    alternatives: sheetsOf("alternatives"),
    settings: sheetsOf("settings"),
    together: sheetsOf("together"),
    apart: sheetsOf("apart"),
  };
}

/**
 * A sheet of demand counts only if columns are named after its models.
 * @param times The column that the user took for the times. If it is one model's, that model is to be read alone.
 */
function modelsInUse(
  { grids, roles, taskGrid }: Choices,
  listed: readonly Roster[],
  times: readonly string[] = [],
  log: Logbook,
): Roster | undefined {
  const picked = times.flatMap((name) => taskGrid!.columnsNamed(name));
  const used = listed.filter((roster) => {
    const own = roster.sheet!.grid;
    const columns = grids.flatMap((other) => (other === own || !isInSight(other) ? [] : roster.columnsIn(other)));
    const isUsed = own !== taskGrid && columns.length > 0 && !picked.some((column) => columns.includes(column));
    if (isUsed || own === taskGrid) return isUsed;
    if (holdsSomeSettings(own)) roles.set(own, "settings");
    else roles.delete(own);
    return false;
  });
  onlyOne(
    used.map(({ sheet }) => sheet!.grid),
    "models",
    log,
  );
  return used.at(0);
}

/** A sheet that only lists people or wages counts if it was added, or if tasks name any of them. */
function typesInUse(
  { grids, roles, taskGrid }: Choices,
  listed: readonly Roster[],
  requests: ColumnRequests,
  log: Logbook,
): Roster {
  const isUsed = (roster: Roster, { grid } = roster.sheet!): boolean => {
    const names = new Set(roster.items.flatMap(({ id, name = id }) => [id, name].map(plain)));
    const trades = (other: Grid): Column[] => [
      ...other.columnsMeaning("workerTypes"),
      ...(requests.get("workerTypes") ?? []).flatMap((name) => other.columnsNamed(name)),
    ];
    const namesAny = (other: Grid): boolean =>
      roster.columnsIn(other).length > 0 ||
      trades(other).some((column) =>
        textsIn(other, column).some((text) => [text, ...text.split(/[,;/|]/)].some((part) => names.has(plain(part)))),
      );
    return (
      saysWorkerTypes(grid) ||
      grid.file !== taskGrid!.file ||
      grids.some((other) => other !== grid && isInSight(other) && namesAny(other))
    );
  };
  const others = listed.filter(({ sheet }) => sheet!.grid !== taskGrid);
  const used = others.filter((roster) => isUsed(roster));
  for (const { sheet } of others.filter((roster) => !used.includes(roster))) roles.delete(sheet!.grid);
  onlyOne(
    used.map(({ sheet }) => sheet!.grid),
    "workerTypes",
    log,
  );
  return used.at(0) ?? new Roster("workerTypes");
}

/** Prices that are given apart replace the workbook's own, and a list of stock gives way to a price list. */
function sparePriceLists(lists: readonly Grid[], { prices }: TableOptions): readonly Grid[] {
  if (prices !== undefined) return lists;
  const unpriced = lists.filter((list) => list.columnsMeaning("cost").length === 0);
  return unpriced.length < lists.length ? unpriced : [];
}

/** The requests for the sheet of tasks: all but those for headers that only another sheet has. */
function requestsFor(grid: Grid, others: readonly Grid[], requests: ColumnRequests): ColumnRequests {
  const isElsewhere = (field: Parameters<ColumnRequests["has"]>[0]): boolean =>
    !requestsMetBy(grid, requests).has(field) && others.some((other) => requestsMetBy(other, requests).has(field));
  return new Map([...requests].filter(([field]) => !isElsewhere(field)));
}

/** Until the column of ids is known, any cell of the sheet of tasks may be an id, and so may the number of a row. */
function mayNameTask(grid: Grid): (text: string) => boolean {
  let index: IdIndex | undefined;
  const build = (): IdIndex => {
    const built = new IdIndex();
    for (const [at, row] of [...grid.body, ...grid.leftOut].entries()) {
      for (const cell of [at + 1, ...grid.sheet.rows[row]]) {
        const term = readTerm(cell);
        if (term && !built.has(term.text)) built.add(term, at);
      }
    }
    return built;
  };
  return (text) => (index ??= build()).has(text);
}

/** At most one sheet of precedence a file, since several would be those of several products. */
function findArcs(
  { taskGrid, roles }: Choices,
  others: readonly Grid[],
  columns: Assignment,
  isTask: (text: string) => boolean,
  log: Logbook,
): Arcs[] {
  const open = others.filter((grid) => [undefined, "precedence"].includes(roles.get(grid)));
  // What has no headers to say that it is precedence needs a title that does, or at least none that says otherwise.
  const mayBeBare = (grid: Grid, isUntitled: boolean): boolean =>
    grid.isTitled("predecessor", "successor") ||
    ((grid.isTitled("arc") || grid.file !== taskGrid?.file || isUntitled) && !grid.isTitled(...OTHER_SUBJECTS));
  const matrixOf = (grid: Grid): Arcs | undefined =>
    mayBeBare(grid, /^\p{L}+ ?\d+$/u.test(grid.sheet.name)) ? readMatrix(grid) : undefined;
  const readList = (grid: Grid): Arcs | undefined =>
    readHeadedArcs(grid) ?? readBarePairs(grid, mayBeBare(grid, false) ? isTask : undefined);
  const found = [...new Set([taskGrid as Grid, ...open].map(({ file }) => file))].flatMap((file) => {
    const sheets = open.filter((grid) => grid.file === file);
    const lists = sheets.flatMap((grid) => (readMatrix(grid) ? [] : (readList(grid) ?? [])));
    // Beside a list, a matrix is worked out from it.
    const hasList =
      lists.length > 0 || (file === taskGrid?.file && columns.predecessors.length + columns.successors.length > 0);
    const within = file === taskGrid?.file && !hasList ? readMatrix(taskGrid) : undefined;
    const all = hasList ? lists : within ? [within] : sheets.flatMap((grid) => matrixOf(grid) ?? []);
    const holders = all.map(({ grid }) => grid);
    onlyOne(holders, "precedence", log);
    return all;
  });
  for (const grid of open) {
    if (found.some((arcs) => arcs.grid === grid)) roles.set(grid, "precedence");
    else roles.delete(grid);
  }
  return found;
}

function referencesIn(arcs: readonly Arcs[], details: readonly TaskTable[]): Cell[] {
  const ends = arcs.flatMap(({ rows, size }) => (size ? [] : rows.flatMap(({ from, to }) => [from.cell, to.cell])));
  const keys = details.flatMap(({ grid, rows, columns }) => rows.map((row) => grid.cell(row, columns.id[0].index)));
  return [...ends, ...keys].filter(isFilled);
}

/** A file that was added, and a column that was named, are meant to be read. */
function checkAllIsRead(
  { grids, roles, taskGrid, columns, details }: Choices,
  requests: ColumnRequests,
  log: Logbook,
): void {
  for (const file of new Set(grids.map((grid) => grid.file))) {
    const sheets = grids.filter((grid) => grid.file === file);
    if (sheets.some((grid) => roles.has(grid))) continue;
    const shown = sheets.find(isInSight) ?? sheets[0];
    log.fault(shown.place(), explainUnreadFile(shown));
  }
  for (const [field, names] of requests) {
    if (
      names.length === 0 ||
      [columns, ...details.map((table) => table.columns)].some((taken) => taken?.[field].length)
    )
      continue;
    log.fault(
      taskGrid?.place() ?? "",
      `has no column ${JSON.stringify(names[0])} for ${field}, and the sheet that has one does not name tasks; give that sheet a column "Task"`,
    );
  }
  log.refuseIfFaulty();
}

function onlyOne(found: readonly Grid[], role: SheetRole, log: Logbook): Grid | undefined {
  if (found.length <= 1) return found.at(0);
  const isApart = role === "prices" && found.some(({ file }) => file !== found[0].file);
  const cure = isApart
    ? ["keep one, or give the one that counts ", { by: "prices" } as const]
    : ["hide or remove all but one"];
  return log.refuse(found[1].place(), [`the sheets ${listSheets(found)} each hold ${role}; `, ...cure]);
}
