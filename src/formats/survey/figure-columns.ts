// Finds the columns that their headers alone do not settle: those of models, of limits and of spreads.
import type { Phrase } from "../../model/cures.js";
import { isSameAmount } from "../../model/decimal.js";
import { TASK_FIELDS } from "../../model/problem/fields.js";
import { listed } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import { keyIn } from "../values/headers.js";
import { isLeftOpen } from "../values/station-labels.js";
import { conceptsIn, timeUnitOf } from "../values/words.js";
import { asModels, assignColumns, type Assignment, type ColumnRequests, isTaken } from "./columns.js";
import { type Column, type Grid, labelOf } from "./grid.js";
import { markIn } from "./matrix.js";
import type { Roster, Rosters } from "./roster.js";
import { staffColumns } from "./staff-columns.js";
import { holdsTimes, modelLikeColumns, timesIn } from "./tasks/time-column.js";

/** This many rows are enough to tell what a column holds. */
const SAMPLE_ROWS = 200;

/** `assignColumns`, with these columns too. */
export function assignAllColumns(grid: Grid, rosters: Rosters, requests: ColumnRequests, log: Logbook): Assignment {
  const named = new Set([...requests.values()].flat().flatMap((name) => grid.columnsNamed(name)));
  const models = modelColumns(grid, rosters.models, requests).filter((column) => !named.has(column));
  const isFree = (column: Column): boolean => !named.has(column) && !models.includes(column);
  const isToldOfSpread = requests.get("stdDev")?.length || requests.get("variance")?.length;
  const spread = grid
    .columnsMeaning("stdDev", "variance")
    .find((column) => !isToldOfSpread && isFree(column) && holdsSpreads(grid, column));
  const amounts = rosters.limits.columnsIn(grid).filter(isFree);
  const found = {
    ...staffColumns(grid, rosters.workerTypes, (column) => isFree(column) && !amounts.includes(column)),
    stdDev: spread?.meaning === "stdDev" ? [spread] : [],
    variance: spread?.meaning === "variance" ? [spread] : [],
    [areMarks(grid, models, requests) ? "modelMarks" : "modelTimes"]: models,
    amounts,
  };
  const columns = assignColumns(grid, requests, found, log);
  // The times of a model "H" are not in hours.
  for (const column of columns.modelTimes)
    column.unit = rosters.models.match(grid, column).rest.map(timeUnitOf).findLast(Boolean);
  for (const column of columns.skills)
    column.unit = rosters.workerTypes.match(grid, column).rest.map(timeUnitOf).findLast(Boolean);
  return columns;
}

function modelColumns(grid: Grid, models: Roster, requests: ColumnRequests): Column[] {
  if (requests.has("modelTimes") || requests.has("modelMarks")) return [];
  if (models.items.length > 0) return models.columnsIn(grid);
  if (requests.has("time") || timeColumns(grid).length > 0) return [];
  // "Model A" and "Model B" leave no doubt where there is no other time.
  const figures = modelLikeColumns(grid).filter(({ header }) => conceptsIn(header).includes("product"));
  return figures.length > 1 ? figures : [];
}

function timeColumns(grid: Grid): Column[] {
  return grid.columnsMeaning("time", "workContent", "cycleTime", "stage");
}

/** A few other cells do not make times of them: those are faults. */
function areMarks(grid: Grid, columns: readonly Column[], requests: ColumnRequests): boolean {
  const saysTime = ({ header, meaning }: Column): boolean =>
    meaning === "time" || keyIn(header, TASK_FIELDS.modelTimes.header) !== undefined;
  const hasTime = requests.has("time") || timeColumns(grid).some((column) => !columns.includes(column));
  const mayBe = !columns.some(saysTime) && (hasTime || columns.some((column) => !holdsTimes(grid, column)));
  return mayBe && shareOfMarks(grid, columns) >= 0.5;
}

/** Of the cells that are neither blank nor a "no". */
function shareOfMarks(grid: Grid, columns: readonly Column[]): number {
  const marks = columns.flatMap((column) =>
    grid.body.slice(0, SAMPLE_ROWS).map((row) => markIn(grid.cell(row, column.index))),
  );
  return marks.filter(Boolean).length / marks.filter((mark) => mark !== false).length;
}

/** A "Variance" or a "Deviation" is as often a label, or the difference between two other columns. */
function holdsSpreads(grid: Grid, column: Column): boolean {
  const rows = grid.body.slice(0, SAMPLE_ROWS).filter((row) => !isLeftOpen(grid.text(row, column)));
  const own = timesIn(grid, rows, column);
  const isSigned = rows.some((row) => /^[-−+(] ?\d|%/.test(grid.text(row, column)));
  if (isSigned || 2 * own.filter((value) => value !== undefined).length < rows.length + Math.sign(rows.length))
    return false;
  const others = grid.columns.filter((other) => other !== column).map((other) => timesIn(grid, rows, other));
  const isBetween = (a: (number | undefined)[], b: typeof a): boolean =>
    own.every((value, at) => value === undefined || isSameAmount(value, Math.abs((a[at] ?? NaN) - (b[at] ?? NaN))));
  const times = timeColumns(grid).map((time) => timesIn(grid, rows, time));
  return own.filter(Boolean).length < 2 || !times.some((time) => others.some((other) => isBetween(time, other)));
}

/** Tells of columns that were not read, and could be those of models. */
export function doubtAboutModels(grid: Grid, taken: Assignment): Phrase | undefined {
  const known = [...taken.modelTimes, ...taken.modelMarks];
  const unknown = grid.columns.filter((column) => !column.meaning && column.header !== "" && !isTaken(taken, column));
  const totalOf = (column: Column): number =>
    timesIn(grid, grid.body.slice(0, SAMPLE_ROWS), column).reduce((sum: number, time = 0) => sum + time, 0);
  const isLikeTime = (column: Column): boolean => Math.abs(Math.log2(totalOf(column) / totalOf(taken.time[0]))) < 1;
  const times = modelLikeColumns(grid, taken).filter(isLikeTime);
  const marks = unknown.filter((column) => shareOfMarks(grid, [column]) === 1);
  const least = known.length > 0 ? 1 : 2;
  const [columns, what] = times.length >= least ? [times, "times"] : [marks, "marks"];
  if (columns.length < least) return undefined;
  const finding = `Not read: ${listed(columns.map(labelOf))}. If these are the ${what} of models, `;
  return known.length > 0 ? `${finding}list them with the others.` : [finding, "say so ", asModels(columns), "."];
}
