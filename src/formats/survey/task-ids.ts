import { type Assignment, type ColumnRequests, explainRivals } from "./columns.js";
import type { Column, Grid } from "./grid.js";
import { IdIndex } from "../values/id-index.js";
import { readList } from "../values/lists.js";
import { readTerm, type Term } from "../values/literal.js";
import type { Logbook } from "../logbook.js";
import type { Cell } from "../sheets/sheets.js";

/** This many cells that name tasks are enough to tell which column they refer to. */
const SAMPLE_REFERENCES = 500;

/** The task table, with its rows and columns settled. */
export interface TaskTable {
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly columns: Assignment;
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

/** Narrows the candidates for id and name to one each. The id is the column that precedence refers to. */
export function settleIdAndName(
  table: TaskTable,
  references: readonly Cell[],
  requests: ColumnRequests,
  log: Logbook,
): Assignment {
  const { columns } = table;
  const id = requests.has("id") ? columns.id.at(0) : chooseId(table, references.slice(0, SAMPLE_REFERENCES), log);
  const name = columns.name.find((column) => column !== id || requests.has("name"));
  return { ...columns, id: id ? [id] : [], name: name ? [name] : [] };
}

function chooseId(table: TaskTable, references: readonly Cell[], log: Logbook): Column | undefined {
  const { grid, columns } = table;
  // Beside "Sequence" and with no "Name", a "Task" column is likelier to hold names. `undefined` numbers the rows.
  const likelyName = columns.name.at(0);
  const marked = columns.id.toSorted((a, b) => Number(a === likelyName) - Number(b === likelyName));
  const mayNumberRows = marked.every((column) => column.meaning === "task" && holdsWords(table, column));
  const candidates = new Set([...marked, ...(mayNumberRows ? [undefined] : []), ...columns.name]);

  const trials = [...candidates].map((column) => {
    const index = indexIds(readIds(table, column));
    const found = references.flatMap((cell) => readList(cell, index)).map((term) => index.find(term).at(0));
    return { column, misses: found.filter((position) => position === undefined).length, reading: found.join() };
  });
  const [best, ...others] = trials.sort((a, b) => a.misses - b.misses);
  const rivals = others.filter(({ misses, reading }) => misses === best.misses && reading !== best.reading);
  const disputed = marked.filter((column) => [best, ...rivals].some((trial) => trial.column === column));
  if (disputed.length > 1) log.fault(grid.place(grid.headerRow), explainRivals("id", disputed));
  return best.column;
}

function holdsWords({ grid, rows }: TaskTable, column: Column): boolean {
  return !rows.some((row) => /^\d+$/.test(grid.text(row, column)));
}
