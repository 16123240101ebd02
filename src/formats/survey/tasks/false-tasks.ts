// Rows that have the form of a task, and show by what they hold that they are none.
import { toSixPlaces } from "../../../model/decimal.js";
import type { Logbook } from "../../logbook.js";
import type { Cell } from "../../values/cell.js";
import { readList } from "../../values/lists.js";
import type { Concept } from "../../values/synonyms.js";
import { conceptsIfAllKnown, conceptsIn, meansTotal } from "../../values/words.js";
import type { TaskTable } from "../columns.js";
import { STATED_SLACK, type Sum, type Timed, withoutSubtotals, withoutTotals } from "./sums.js";
import { indexIds, readIds } from "./task-ids.js";
import { isLabelledTotal, listsAnything, shapeOf } from "./task-rows.js";
import { timesIn } from "./time-column.js";

/** One task is not as long as this many others together by chance. */
const TELLING_SUM = 4;

/** The most rows of figures that are expected below the tasks. */
const TRAILING_FIGURES = 6;

/** A label of nothing but known words, one of them among these, heads a figure that was worked out. */
const FIGURE_WORDS: readonly Concept[] = [
  "cycle",
  "figure",
  "demand",
  "mean",
  "most",
  "count",
  "cost",
  "content",
  "sam",
  "time",
];

interface Row extends Timed {
  readonly id: string;
  readonly name: string;
  /** It lists no task or resource, and no cell names it. */
  readonly isLoose: boolean;
}

/**
 * The table's rows without totals, figures and the unused rows of a form.
 * @param references The cells of other sheets that name tasks.
 * @param isOwn We wrote the workbook, so that every row with an id is a task.
 */
export function dropFalseTasks(table: TaskTable, references: readonly Cell[], isOwn: boolean, log: Logbook): number[] {
  const { grid, columns } = table;
  const rows = describeRows(table, references);
  const isAnonymous = ({ id, name }: Row): boolean => id + name === "" && columns.id.length + columns.name.length > 0;
  const lacksName = memberOfFew(rows, ({ name }) => name === "");
  const shapes = countBy(rows.map(({ id }) => shapeOf(id)));
  const hasSeries = [...shapes].some(([shape, count]) => shape !== "" && count > rows.length / 2);
  const isInSeries = ({ id }: Row): boolean => hasSeries && shapeOf(id) !== "" && (shapes.get(shapeOf(id)) ?? 0) > 1;
  const mayGo = (row: Row): boolean => row.isLoose && (!isOwn || row.id === "");

  const isUnused = (row: Row): boolean =>
    (isAnonymous(row) || (lacksName(row) && row.id !== "")) &&
    (row.time === 0 || (row.time === undefined && /^(#.*)?$/.test(grid.text(row.row, columns.time[0]))));
  const kept = rows.filter((row) => !(mayGo(row) && isUnused(row)));
  // What follows a gap or a total needs less to pass for a figure.
  for (let last; (last = kept.at(-1)) && kept.length > 2 && mayGo(last); kept.pop()) {
    const isSetOff = kept.slice(-TRAILING_FIGURES).some((row, at, some) => at > 0 && row.row > some[at - 1].row + 1);
    const opensWithTotal = conceptsIn((last.name || last.id).split(" ")[0]).includes("total");
    const isTakt =
      conceptsIfAllKnown(last.name || last.id)
        .toSorted()
        .join() === "cycle,time";
    if (!isTakt && !(isSetOff && (opensWithTotal || (!isInSeries(last) && isFigure(last))))) break;
  }

  const isTotal = (row: Row, { count, isOfAll, isExact }: Sum): boolean => {
    if (!mayGo(row)) return false;
    const saysTotal = [row.id, row.name].some((label) => conceptsIn(label).includes("total"));
    if (saysTotal || grid.columns.some((column) => meansTotal(grid.text(row.row, column)))) return true;
    if (!isExact) return false;
    if (isAnonymous(row) || (row.id === "" && columns.id.length > 0)) return true;
    if (!isOfAll || count < 3) return hasSeries && !isInSeries(row) && isFigure(row);
    if ((hasSeries && !isInSeries(row)) || lacksName(row) || isFigure(row)) return true;
    const finding = "its time is the sum of all the others";
    if (count < TELLING_SUM) log.note(`${grid.place(row.row)} was read as a task, though ${finding}.`);
    else
      log.fault(
        grid.place(row.row),
        `${finding}; if it is a total, delete it, and if it is a task, move it between two others`,
      );
    return false;
  };
  const [[commonest] = []] = [...shapes].sort((a, b) => b[1] - a[1]);
  const isHeading = (row: Row): boolean => mayGo(row) && shapeOf(row.id) !== commonest && Boolean(row.time);
  const tasks = withoutSummaries(withoutTotals(withoutSubtotals(kept, isHeading), isTotal), table, isOwn, log);
  compareWithTotal(table, tasks, log);
  const suspects = tasks.filter((row) => mayGo(row) && !isInSeries(row));
  checkBelowTotal(table, suspects, tasks, log);
  return tasks.map(({ row }) => row);
}

function describeRows(table: TaskTable, references: readonly Cell[]): Row[] {
  const { grid, rows, columns } = table;
  const index = indexIds(readIds(table, columns.id.at(0)));
  const lists = [...columns.predecessors, ...columns.successors];
  const cells = [...references, ...lists.flatMap((column) => rows.map((row) => grid.cell(row, column.index)))];
  const named = new Set(cells.flatMap((cell) => readList(cell, index)).flatMap((term) => index.find(term)));
  const times = timesIn(grid, rows, columns.time[0]);
  return rows.map((row, position) => ({
    row,
    id: grid.text(row, columns.id.at(0)),
    name: grid.text(row, columns.name.at(0)),
    time: times[position],
    isLoose: !named.has(position) && !listsAnything(table, row),
  }));
}

function isFigure({ id, name }: Row): boolean {
  const concepts = conceptsIfAllKnown(name || id);
  return (
    concepts.some((concept) => FIGURE_WORDS.includes(concept)) &&
    !concepts.includes("resource") &&
    !concepts.includes("name")
  );
}

/** In an outline, row 2 sums the rows 2.1, 2.2 and so on below it. */
function withoutSummaries(rows: readonly Row[], { grid }: TaskTable, isOwn: boolean, log: Logbook): Row[] {
  return rows.filter(({ row, id, time = 0, isLoose }, at) => {
    let [total, count] = [0, 0];
    for (let next = at + 1; rows[next]?.id.startsWith(`${id}.`); next++) {
      if (rows[next].id.slice(id.length + 1).includes(".")) continue;
      [total, count] = [total + (rows[next].time ?? 0), count + 1];
    }
    if (isOwn || count < 2 || time === 0 || Math.abs(total - time) > 1e-9) return true;
    if (!isLoose)
      log.fault(grid.place(row), "sums the rows below it; give its precedence and resources to those, and delete it");
    return !isLoose;
  });
}

/** A total that the table states shows whether rows were counted twice, or missed. */
function compareWithTotal(table: TaskTable, tasks: readonly Row[], log: Logbook): void {
  const { grid, columns } = table;
  const labelled = grid.leftOut.length > 0 ? [] : grid.body.filter((row) => isLabelledTotal(table, row));
  const totals = timesIn(grid, labelled, columns.time[0]).map((time) => time ?? 0);
  const work = tasks.reduce((sum, { time = 0 }) => sum + time, 0);
  const isNear = (total: number): boolean => Math.abs(total - work) <= STATED_SLACK * work;
  const [stated = 0, row] = [totals.at(-1), labelled.at(-1)];
  const isLast = row !== undefined && tasks.every((task) => task.row < row && task.time !== undefined);
  if (!isLast || stated === 0 || totals.some(isNear) || isNear(totals.reduce((sum, total) => sum + total))) return;
  const finding = `gives a total of ${toSixPlaces(stated)}, but the rows that were read as tasks take ${toSixPlaces(work)}`;
  if (totals.length === 1 && isNear(2 * stated))
    log.fault(grid.place(row), `${finding}; delete the rows that sum others`);
  else log.note(`${grid.place(row)} ${finding}.`);
}

/** Below the one total of a table stand figures as often as tasks, and words alone do not tell which. */
function checkBelowTotal(table: TaskTable, suspects: readonly Row[], tasks: readonly Row[], log: Logbook): void {
  const { grid } = table;
  if (suspects.length === 0) return;
  const totals = grid.body.filter((row) => isLabelledTotal(table, row));
  const below = tasks.filter(({ row }) => row > totals[0]);
  const isDoubtful =
    totals.length === 1 && below.length < tasks.length / 2 && below.every((row) => suspects.includes(row));
  for (const { row } of isDoubtful ? below : []) {
    log.fault(grid.place(row), "stands below the total; if it is a task, move it above, and otherwise delete it");
  }
}

/** The test, but false for all unless some rows with a time fail it and hardly any pass it. */
function memberOfFew(rows: readonly Row[], test: (row: Row) => boolean): (row: Row) => boolean {
  const timed = rows.filter(({ time = 0 }) => time > 0);
  const isRare = timed.length > 2 && timed.filter(test).length <= 1;
  return (row) => isRare && test(row);
}

function countBy(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}
