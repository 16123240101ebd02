import type { Logbook } from "../../logbook.js";
import { looksLikeTime } from "../../values/amounts.js";
import type { Cell } from "../../values/cell.js";
import { IdIndex } from "../../values/id-index.js";
import { readList } from "../../values/lists.js";
import { readTerm, type Term } from "../../values/literal.js";
import { type Assignment, type ColumnRequests, explainRivals, isTaken, nameFor, type TaskTable } from "../columns.js";
import { type Column, isConstant, labelOf } from "../grid.js";

/** This many cells that name tasks are enough to tell which column they refer to. */
const SAMPLE_REFERENCES = 500;

/** Fewer plain numbers than this can stand in any column of figures by chance. */
const TELLING_NUMBERS = 3;

/** How the cells that name tasks fare if one column holds the ids. No column stands for numbering the rows. */
interface Trial {
  readonly column: Column | undefined;
  /** Names of no task, and tasks that would be their own predecessors. */
  readonly misses: number;
  readonly hits: number;
  /** Predecessors that are listed after their task. */
  readonly backward: number;
  readonly reading: string;
}

/** The id of each task. Without an id column, tasks are numbered from 1. */
export function readIds({ grid, rows }: TaskTable, column: Column | undefined): (Term | undefined)[] {
  return rows.map((row, position) => readTerm(column ? grid.cell(row, column.index) : position + 1));
}

export function indexIds(ids: readonly (Term | undefined)[]): IdIndex {
  const index = new IdIndex();
  for (const [position, id] of ids.entries()) if (id) index.add(id, position);
  return index;
}

/**
 * Narrows the candidates for id and name to one each. The id is the column that precedence refers to.
 * @param references The cells of other sheets that name tasks.
 */
export function settleIdAndName(
  table: TaskTable,
  references: readonly Cell[],
  requests: ColumnRequests,
  log: Logbook,
): Assignment {
  const { grid, rows, columns } = table;
  const varies = (column: Column): boolean => !isConstant(grid, rows, column);
  // "Activity" may be a rating of pace.
  const isRating = (column: Column): boolean =>
    column.meaning === "task" &&
    rows.every((row) => /^([01]([.,]\d+)?|\d+ ?%|)$/.test(grid.text(row, column))) &&
    rows.length > 2 &&
    new Set(rows.map((row) => grid.text(row, column))).size < rows.length;
  const id = requests.has("id")
    ? columns.id.at(0)
    : chooseId(
        {
          ...table,
          columns: {
            ...columns,
            id: columns.id.filter((column) => varies(column) && !isRating(column)),
            name: columns.name.filter((column) => !isRating(column)),
          },
        },
        references,
        log,
      );
  if (requests.has("name")) return { ...columns, id: id ? [id] : [] };

  const isContentTime = (column: Column): boolean => column.meaning === "workContent" && !holdsWords(table, column);
  const names = columns.name.filter((column) => column !== id && !isContentTime(column) && !isRating(column));
  // Tasks may share a name, but then the column has to say that it holds names.
  const name = names.find(varies) ?? names.find(({ header }) => header === "Name");
  return { ...columns, id: id ? [id] : [], name: name ? [name] : [] };
}

function chooseId(table: TaskTable, references: readonly Cell[], log: Logbook): Column | undefined {
  const { grid, rows, columns } = table;
  const tryOut = (column: Column | undefined): Trial => trialOf(table, column, references);
  // Totals and unused rows are still among the rows, so some may be blank.
  const isUnique = (column: Column | undefined): boolean => {
    const ids = readIds(table, column).flatMap((id) => id?.text ?? []);
    return new Set(ids).size === ids.length && ids.length > rows.length / 2;
  };

  // Beside "Sequence" and with no "Name", a "Task" column is likelier to hold names.
  const likelyName = columns.name.at(0);
  const marked = columns.id.toSorted((a, b) => Number(a === likelyName) - Number(b === likelyName));
  const mayNumberRows = marked.every((column) => column.meaning === "task" && holdsWords(table, column));
  const trials = [...new Set([...marked, ...(mayNumberRows ? [undefined] : []), ...columns.name])].map(tryOut);
  const isReferredTo = trials.some(({ hits, misses }) => hits + misses > 0);
  if (!isReferredTo) return marked.find(isUnique) ?? marked.at(0);

  const [best, ...others] = trials.sort((a, b) => a.misses - b.misses);
  const rivals = others.filter(({ misses, reading }) => misses === best.misses && reading !== best.reading);
  const disputed = marked.filter((column) => [best, ...rivals].some((trial) => trial.column === column));
  if (disputed.length > 1) log.refuse(grid.place(grid.headerRow), explainRivals(grid, "id", disputed));

  const unmarked = grid.columns.filter((column) => !isTaken(columns, column) && isUnique(column)).map(tryOut);
  const challenger = unmarked.sort((a, b) => a.misses - b.misses).at(0);
  const verdict = challenger?.column && compare(table, challenger, best, isUnique(best.column));
  if (!challenger?.column || verdict === "worse") return best.column;
  if (verdict === "better") {
    log.note(`The column ${labelOf(challenger.column)} was taken for the ids, since precedence refers to it.`);
    return challenger.column;
  }
  const place = grid.place(grid.headerRow);
  if (best.column) log.refuse(place, explainRivals(grid, "id", [best.column, challenger.column]));
  const doubt = `precedence could refer to the column ${labelOf(challenger.column)} or count the rows; choose `;
  // No column numbers the rows.
  const choices = [nameFor(grid, challenger.column), ""].map((column) => ({ fields: ["id"], column }));
  return log.refuse(place, [doubt, { by: "columns", choices }]);
}

/** How a column whose header says nothing of ids does against the best of those that do. */
function compare(table: TaskTable, challenger: Trial, best: Trial, isBestUnique: boolean): "better" | "worse" | "open" {
  const column = challenger.column as Column;
  if (challenger.misses > best.misses || challenger.hits <= challenger.misses) return "worse";
  if (challenger.reading === best.reading && isBestUnique) return "worse";
  // Ids stand to the left of what is said about the tasks.
  const standsAsId = column.index < table.columns.time[0].index;
  const isTelling = standsAsId || holdsWords(table, column) || challenger.hits >= TELLING_NUMBERS;
  if (!isTelling) return "worse";
  if (best.misses > best.hits || !isBestUnique || (!best.column && standsAsId)) return "better";
  if (challenger.misses < best.misses) return challenger.misses === 0 ? "open" : "worse";
  return challenger.backward < best.backward || (!best.column && challenger.backward === 0) ? "open" : "worse";
}

function trialOf(table: TaskTable, column: Column | undefined, references: readonly Cell[]): Trial {
  const { grid, rows, columns } = table;
  const index = indexIds(readIds(table, column));
  const find = (cell: Cell): (number | undefined)[] => readList(cell, index).map((term) => index.find(term).at(0));
  const found = references.slice(0, SAMPLE_REFERENCES).flatMap(find);
  let backward = 0;
  for (const list of [...columns.predecessors, ...columns.successors]) {
    const direction = columns.predecessors.includes(list) ? 1 : -1;
    const filled = [...rows.entries()].filter(([, row]) => grid.text(row, list) !== "");
    for (const [position, row] of filled.slice(0, SAMPLE_REFERENCES)) {
      for (const other of find(grid.cell(row, list.index))) {
        found.push(other === position ? undefined : other);
        if (other !== undefined && (other - position) * direction > 0) backward++;
      }
    }
  }
  const misses = found.filter((position) => position === undefined).length;
  return { column, misses, hits: found.length - misses, backward, reading: found.join() };
}

function holdsWords({ grid, rows }: TaskTable, column: Column): boolean {
  return !rows.some((row) => looksLikeTime(grid.cell(row, column.index)));
}

/**
 * A column that was not taken, and lists other tasks as predecessors or successors would: all earlier ones, or all
 * later ones.
 */
export function findUnreadPrecedence(
  table: TaskTable,
): { field: "predecessors" | "successors"; column: Column } | undefined {
  const { grid, columns } = table;
  for (const column of grid.columns.filter((other) => !other.meaning && !isTaken(columns, other))) {
    for (const field of ["predecessors", "successors"] as const) {
      const supposed = { ...table, columns: { ...columns, predecessors: [], successors: [], [field]: [column] } };
      const { misses, hits, backward } = trialOf(supposed, columns.id.at(0), []);
      if (hits > 0 && misses + backward === 0) return { field, column };
    }
  }
  return undefined;
}
