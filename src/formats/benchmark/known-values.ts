// A table of the best values known for some problems, as papers and benchmark sites publish them.
import { quote } from "../../model/wording.js";
import { type Goal, GOALS } from "../../solve/options.js";
import { Logbook } from "../logbook.js";
import { readSheets } from "../sheets/read-sheets.js";
import { type Column, Grid, labelOf, listHeaders, listSheets } from "../survey/grid.js";
import { isInSight } from "../survey/sheet-roles.js";
import { checkRowLengths } from "../survey/tasks/task-rows.js";
import { chooseDecimalMark } from "../table/times.js";
import type { Content } from "../text.js";
import { readNumber } from "../values/amounts.js";
import { type Cell, textOf } from "../values/cell.js";
import { meansTotal, plain } from "../values/words.js";

export interface KnownValue {
  /** A problem's file, with or without its folders and its extension. */
  readonly name: string;
  readonly value: number;
  /** What the value holds for, where a table has several rows for one graph. */
  readonly cycleTime?: number;
  readonly maxStations?: number;
}

/** The headers of each kind of column. An earlier one is preferred. */
const HEADERS = {
  name: ["file", "file name", "instance", "instance name", "problem", "problem name", "name"],
  folder: ["set", "folder"],
  cycleTime: ["cycle time", "cycle", "c"],
  maxStations: ["max stations", "number of stations", "stations", "m"],
};
const BEST_KNOWN = ["best known", "best known value", "best known solution", "known", "bks"];
const BEST = ["best", "best value", "optimum", "optimal", "opt", "upper bound", "upper", "ub", "value"];
const VALUE_HEADERS: Record<Goal, readonly string[]> = {
  cost: [...BEST_KNOWN, "best cost", ...BEST, "cost"],
  "cycle-time": [...BEST_KNOWN, "best cycle time", "shortest cycle", ...BEST, "cycle time"],
  moves: [...BEST_KNOWN, "best moves", "fewest moves", ...BEST, "moves"],
};

/** How a table says that no value is known. */
const LEFT_OPEN = /^(\p{Pd}*|\?|n\/?a|inf|infeasible)$/iu;

/**
 * Reads the known values of a goal from a CSV, TSV or xlsx file. A total, and a row that leaves its value open, are
 * passed over.
 * @throws InputError with every cell that cannot be read.
 */
export async function readKnownValues(
  content: Content,
  fileName: string,
  goal: Goal,
  onNote: (note: string) => void,
): Promise<KnownValue[]> {
  const log = new Logbook(onNote);
  const file = { name: fileName, hasCompany: false, sheets: await readSheets(content, fileName, onNote) };
  const grids = file.sheets.map((sheet) => new Grid(sheet, file, [...HEADERS.name, ...VALUE_HEADERS[goal]]));
  const visible = grids.filter(isInSight);
  if (visible.length > 1)
    log.refuse(fileName, `has the sheets ${listSheets(visible)}; hide all but that of the values`);
  const grid = visible.at(0) ?? grids[0];

  const { columns, body } = findHeadedTable(grid, goal, log) ?? findBareTable(grid, goal, log);
  const isTotal = (row: number): boolean => meansTotal(textOf(grid.cell(row, grid.filledIn(row)[0])));
  const rows = body.filter((row) => !LEFT_OPEN.test(grid.text(row, columns.value)) && !isTotal(row));
  if (rows.length === 0)
    log.refuse(grid.place(), "has no values; give a row for each problem, with its name and value");
  const used = Object.entries(columns).flatMap(([key, column]: [string, Column | undefined]) =>
    column ? { key, column } : [],
  );
  const uses = used.map(({ key, column }) => `${labelOf(column)} as ${key}`);
  log.note(`${grid.place()}: read ${uses.join(", ")}, from row ${body[0] + 1} on.`);
  for (const note of grid.hiddenPartNotes(used.map(({ column }) => column))) log.note(note);

  const [values, cycleTimes, stations] = [columns.value, columns.cycleTime, columns.maxStations].map((column) =>
    column ? readNumbers(grid, rows, column, log) : [],
  );
  const known = rows.map((row, at) => ({
    name: readName(grid, row, columns, log),
    value: values[at]!,
    cycleTime: cycleTimes[at],
    maxStations: stations[at],
  }));
  log.refuseIfFaulty();
  return known;
}

interface Columns {
  readonly name: Column;
  readonly value: Column;
  readonly folder?: Column;
  readonly cycleTime?: Column;
  readonly maxStations?: Column;
}

interface Table {
  readonly columns: Columns;
  /** The rows below any titles and headers. */
  readonly body: readonly number[];
}

/** A table whose headers say where the names and the values are. */
function findHeadedTable(grid: Grid, goal: Goal, log: Logbook): Table | undefined {
  const value = columnHeaded(grid, VALUE_HEADERS[goal]);
  const others = grid.columns.filter((column) => column !== value);
  const name = others.length === 1 ? others[0] : columnHeaded(grid, HEADERS.name);
  if (!name || !value) return undefined;
  checkRowLengths(grid, grid.body, log);
  const further = (key: keyof typeof HEADERS): Column | undefined =>
    others.length > 1 ? columnHeaded(grid, HEADERS[key]) : undefined;
  const condition = goal === "cycle-time" ? "maxStations" : "cycleTime";
  return { columns: { name, value, folder: further("folder"), [condition]: further(condition) }, body: grid.body };
}

/** Two columns with any headers, or none: names, and then values. They begin at the first row with a figure. */
function findBareTable(grid: Grid, goal: Goal, log: Logbook): Table {
  if (grid.columns.length !== 2 || grid.rows.some((row) => grid.filledIn(row).length > 2)) {
    const cure = 'head the problems "Name" and their values "Best", or give only these two columns';
    log.refuse(grid.place(), `does not say which columns to read; ${listHeaders(grid)}; ${cure}`);
  }
  const otherGoal = GOALS.find((other) => columnHeaded(grid, VALUE_HEADERS[other]));
  if (otherGoal) {
    const finding = `${labelOf(columnHeaded(grid, VALUE_HEADERS[otherGoal])!)} is for --minimize ${otherGoal}`;
    log.refuse(grid.place(), `${finding}; give values for ${goal} or, if these are, head them "Best"`);
  }
  const [name, value] = grid.columns.map((column) => ({ ...column, header: "" }));
  const first = grid.rows.find((row) => /^[+-]?[.,]?\p{Nd}/u.test(grid.text(row, value))) ?? Infinity;
  return { columns: { name, value }, body: grid.rows.filter((row) => row >= first) };
}

function columnHeaded(grid: Grid, headers: readonly string[]): Column | undefined {
  const lettersOf = (text: string): string => plain(text).replace(/\(.*\)|[\s_*.-]/g, "");
  return headers
    .flatMap((wanted) => grid.columns.filter(({ header }) => lettersOf(header) === lettersOf(wanted)))
    .at(0);
}

function readName(grid: Grid, row: number, { name, folder }: Columns, log: Logbook): string {
  // Our own tables put an apostrophe before a name that a spreadsheet would take for a formula.
  const text = grid.text(row, name).replace(/^'(?=['\s]*[=+\-@])/, "");
  if (text === "") log.fault(grid.place(row, name), "is empty; name the problem, or delete the row");
  return [grid.text(row, folder), text].filter(Boolean).join("/");
}

/** A star after a number, which marks it as optimal, is passed over. */
function readNumbers(grid: Grid, rows: readonly number[], column: Column, log: Logbook): (number | undefined)[] {
  const withoutStar = (cell: Cell): Cell => (typeof cell === "string" ? cell.replace(/(?<=\d)\s*\*\s*$/, "") : cell);
  const cells = rows.map((row) => withoutStar(grid.cell(row, column.index)));
  const mark = chooseDecimalMark(grid, cells, log);
  return cells.map((cell, at) => {
    if (LEFT_OPEN.test(textOf(cell))) return undefined;
    const { value, fault } = readNumber(cell, mark);
    if (fault !== undefined || value < 0)
      log.fault(grid.place(rows[at], column), fault ?? `is ${quote(textOf(cell))}; it must be 0 or more`);
    return value;
  });
}
