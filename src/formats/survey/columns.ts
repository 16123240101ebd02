import { quote } from "../../model/wording.js";
import { type Column, type Grid, labelOf } from "./grid.js";
import { isListed, type Meaning } from "../values/headers.js";
import type { Logbook } from "../logbook.js";
import { OPTION_PLACES, TABLE_FIELDS, type TableField, type TableOptions } from "../table-options.js";
import { listed } from "../table/wording.js";
import { plain } from "../values/words.js";

/** The columns taken for each field. Only a list can have several. */
export type Assignment = Readonly<Record<TableField, readonly Column[]>>;

/** The headers that the user named, by field. */
export type ColumnRequests = ReadonlyMap<TableField, readonly string[]>;

/** The meanings that suit each field, the best first. */
const SUITED: Readonly<Record<TableField, readonly Meaning[]>> = {
  id: ["id", "task", "sequence"],
  name: ["name", "description", "task"],
  time: ["time", "cycleTime"],
  predecessors: ["predecessors"],
  successors: ["successors"],
  resources: ["resources", "resourceName"],
  zone: ["zone"],
  earliestStation: ["earliestStation"],
  latestStation: ["latestStation"],
  fixedStation: ["fixedStation"],
  currentStation: ["currentStation"],
  together: ["together"],
  apart: ["apart"],
};

export function readRequests(columns: TableOptions["columns"], log: Logbook): ColumnRequests {
  const requests = new Map<TableField, string[]>();
  for (const [name, value] of Object.entries(columns ?? {})) {
    if (value === undefined) continue;
    const field = TABLE_FIELDS.find((known) => known === name);
    const headers: unknown[] = [value].flat().filter((header) => header !== "");
    if (!field) log.fault(OPTION_PLACES.columns, `unknown field ${quote(name)}; use one of ${listed(TABLE_FIELDS)}`);
    else if (!headers.every((header) => typeof header === "string")) {
      log.fault(OPTION_PLACES.columns, `the header for ${field} must be text`);
    } else if (headers.length > 1 && !isListed(field)) {
      log.fault(OPTION_PLACES.columns, `names several columns for ${field}; name one`);
    } else requests.set(field, headers);
  }
  log.refuseIfFaulty();
  return requests;
}

/** The columns that a header or, failing that, a letter names. */
export function columnsNamed(grid: Grid, name: string): Column[] {
  const tests: ((column: Column) => boolean)[] = [
    ({ header }) => header === name,
    ({ header }) => plain(header) === plain(name),
    ({ letter }) => letter === name.trim().toUpperCase(),
  ];
  return tests.map((test) => grid.columns.filter(test)).find((columns) => columns.length > 0) ?? [];
}

/**
 * Takes columns as requested, and the rest by what their headers mean. Unless they are requested, `id` and `name` get
 * all their candidates, since only the cells can tell those apart.
 */
export function assignColumns(grid: Grid, requests: ColumnRequests, log: Logbook): Assignment {
  const requested = new Map(
    [...requests].map(([field, names]) => [field, names.flatMap((name) => findRequested(grid, field, name, log))]),
  );
  const taken = new Set([...requested.values()].flat());
  const free = (meaning: Meaning): Column[] => grid.columnsMeaning(meaning).filter((column) => !taken.has(column));

  const recognise = (field: TableField): Column[] => {
    const candidates = SUITED[field].map(free);
    if (field === "id" || field === "name") return candidates.flat();
    const best = candidates.find((columns) => columns.length > 0) ?? [];
    const isSeries = isListed(field) && best.slice(1).every(({ isNumbered }) => isNumbered);
    if (best.length <= 1 || isSeries) return best;
    log.fault(grid.place(grid.headerRow), explainRivals(field, best));
    return [];
  };
  const entries = TABLE_FIELDS.map((field) => [field, requested.get(field) ?? recognise(field)] as const);
  return Object.fromEntries(entries) as Record<TableField, Column[]>;
}

export function explainRivals(field: TableField, rivals: readonly Column[]): string {
  const headersDiffer = new Set(rivals.map(({ header }) => header)).size === rivals.length;
  const argument = ({ header, letter }: Column): string => `${field}=${headersDiffer ? header : letter}`;
  const flags = rivals.slice(0, 3).map((column) => `--column ${forShell(argument(column))}`);
  const cure = `choose with ${flags.join(" or ")}${isListed(field) ? ", or give each to use them all" : ""}`;
  return `the columns ${listed(rivals.map(labelOf))} could each be the ${field}; ${cure}`;
}

export function listHeaders(grid: Grid): string {
  return `the headers found are ${listed(grid.columns.map(labelOf))}`;
}

function findRequested(grid: Grid, field: TableField, name: string, log: Logbook): Column[] {
  const columns = columnsNamed(grid, name);
  if (columns.length === 1) return columns;
  const place = grid.place(grid.headerRow);
  if (columns.length > 1) log.fault(place, explainRivals(field, columns));
  else log.fault(place, `has no column ${quote(name)}, which --column names for ${field}; ${listHeaders(grid)}`);
  return [];
}

export function forShell(argument: string): string {
  return /^[\p{L}\d_=.-]+$/u.test(argument) ? argument : quote(argument);
}
