import type { Cure } from "../../model/cures.js";
import { listed, quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import { OPTION_PLACES, TABLE_FIELDS, type TableField, type TableOptions, takesSeveral } from "../table-options.js";
import { isListed, type Meaning } from "../values/headers.js";
import { conceptsIfAllKnown, timeUnitOf } from "../values/words.js";
import { type Column, type Grid, labelOf, listHeaders } from "./grid.js";

/** The columns taken for each field. Only a list or a record can have several. */
export type Assignment = Readonly<Record<TableField, readonly Column[]>>;

/** The headers that the user named, by field. */
export type ColumnRequests = ReadonlyMap<TableField, readonly string[]>;

/** A table with a row for each task, and its rows and columns settled. */
export interface TaskTable {
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly columns: Assignment;
}

/** The meanings that suit a field, the best first, if they are not just its name. */
const SUITED: Readonly<Partial<Record<string, readonly Meaning[]>>> = {
  id: ["id", "task", "sequence"],
  name: ["name", "description", "task", "workContent"],
  time: ["time", "workContent", "cycleTime", "stage"],
  resources: ["resources", "resourceName"],
};

/** Only the cells can tell these fields' candidates apart. */
const JUDGED_BY_CELLS: readonly TableField[] = ["id", "name", "time"];

export function meaningsFor(field: string): readonly Meaning[] {
  return SUITED[field] ?? [field as Meaning];
}

export function readRequests(columns: TableOptions["columns"], log: Logbook): ColumnRequests {
  const requests = new Map<TableField, string[]>();
  for (const [name, value] of Object.entries(columns ?? {})) {
    if (value === undefined) continue;
    const field = TABLE_FIELDS.find((known) => known === name);
    const headers: unknown[] = [value].flat().filter((header) => header !== "");
    if (!field) log.fault(OPTION_PLACES.columns, `unknown field ${quote(name)}; use one of ${listed(TABLE_FIELDS)}`);
    else if (!headers.every((header) => typeof header === "string")) {
      log.fault(OPTION_PLACES.columns, `the header for ${field} must be text`);
    } else if (headers.length > 1 && !takesSeveral(field)) {
      log.fault(OPTION_PLACES.columns, `names several columns for ${field}; name one`);
    } else requests.set(field, headers);
  }
  log.refuseIfFaulty();
  return requests;
}

/**
 * Takes columns as requested, and the rest by what their headers mean. Unless they are requested, the fields that are
 * judged by their cells get all their candidates.
 * @param found Those that are settled already, unless others are requested.
 */
export function assignColumns(
  grid: Grid,
  requests: ColumnRequests,
  found: Partial<Assignment>,
  log: Logbook,
): Assignment {
  const requested = new Map([
    ...(Object.entries(found) as [TableField, Column[]][]),
    ...[...requests].map(
      ([field, names]) => [field, names.flatMap((name) => findRequested(grid, field, name, log))] as const,
    ),
  ]);
  const taken = new Set([...requested.values()].flat());
  const free = (meaning: Meaning): Column[] => grid.columnsMeaning(meaning).filter((column) => !taken.has(column));

  const recognise = (field: TableField): Column[] => {
    const candidates = meaningsFor(field).map(free);
    if (JUDGED_BY_CELLS.includes(field)) return candidates.flat();
    const best = candidates.find((columns) => columns.length > 0) ?? [];
    const isSeries = isListed(field) && best.slice(1).every(({ isNumbered }) => isNumbered);
    if (best.length <= 1 || isSeries) return best;
    // It changes no plan, and so is not worth a refusal.
    if (field === "category") return [best[0]];
    log.fault(grid.place(grid.headerRow), explainRivals(grid, field, best));
    return [];
  };
  const entries = TABLE_FIELDS.map((field) => [field, requested.get(field) ?? recognise(field)] as const);
  return Object.fromEntries(entries) as Record<TableField, Column[]>;
}

export function isTaken(columns: Assignment, column: Column): boolean {
  return TABLE_FIELDS.some((field) => columns[field].includes(column));
}

export function explainRivals(grid: Grid, field: TableField, rivals: readonly Column[]): (string | Cure)[] {
  const finding = `the columns ${listed(rivals.map(labelOf))} could each be the ${field}; choose `;
  return [finding, byColumn(grid, [field], rivals), isListed(field) ? ", or give each to use them all" : ""];
}

/** The cure of taking one of these columns, or any, for one of these fields. */
export function byColumn(grid: Grid, fields: readonly TableField[], columns: readonly Column[] = []): Cure {
  const names = columns.length > 0 ? columns.slice(0, 3).map((column) => nameFor(grid, column)) : [undefined];
  const sets = fields.length > 2 ? [fields] : fields.map((field) => [field]);
  return { by: "columns", choices: sets.flatMap((set) => names.map((column) => ({ fields: set, column }))) };
}

/** The cure of taking these columns for those of models. */
export function asModels(columns: readonly Column[]): Cure {
  return { by: "models", ids: columns.map(nameIn) };
}

/** A header without its unit, and without a word for time at either end. */
export function nameIn({ header, letter }: Column): string {
  const isNoName = (text: string): boolean =>
    timeUnitOf(text) !== undefined || conceptsIfAllKnown(text).join() === "time";
  const bare = header
    .replace(/ ?[([]([^()[\]]*)[)\]]$/, (all, aside: string) => (isNoName(aside) ? "" : all))
    .replace(/^(\p{L}{3,})[ _:-]+(?=.)/u, (all, word: string) => (isNoName(word) ? "" : all))
    .replace(/(?<=.)[ _:-]+(\p{L}{3,})$/u, (all, word: string) => (isNoName(word) ? "" : all));
  return bare.replace(/^[([](.+)[)\]]$/, "$1") || letter;
}

/** A column's header if that is plain to type and names no other, or else its letter. */
export function nameFor(grid: Grid, { header, letter }: Column): string {
  return /^[^"$`\\!]{1,40}$/.test(header) && grid.columnsNamed(header).length === 1 ? header : letter;
}

function findRequested(grid: Grid, field: TableField, name: string, log: Logbook): Column[] {
  const columns = grid.columnsNamed(name);
  if (columns.length === 1) return columns;
  const place = grid.place(grid.headerRow);
  if (columns.length > 1) log.fault(place, explainRivals(grid, field, columns));
  else log.fault(place, `has no column ${quote(name)}, which was named for ${field}; ${listHeaders(grid)}`);
  return [];
}
