// A second table with a row a task, such as a list of pins. Its columns count as columns of the tasks.
import type { Logbook } from "../logbook.js";
import { TABLE_FIELDS, type TableField } from "../table-options.js";
import { conceptsIn, meansTotal, plain } from "../values/words.js";
import { type Assignment, assignColumns, type ColumnRequests, isTaken, type TaskTable } from "./columns.js";
import type { Column, Grid } from "./grid.js";

/** The sheet of tasks gives these, or a sheet of arcs does. */
const NO_DETAILS: readonly TableField[] = ["id", "time", "predecessors", "successors"];

/** The requests for headers that this sheet has. Letters are for the sheet of tasks alone. */
export function requestsMetBy(grid: Grid, requests: ColumnRequests): ColumnRequests {
  const hasHeader = (name: string): boolean => grid.columns.some(({ header }) => plain(header) === plain(name));
  return new Map(
    [...requests].filter(([field, names]) => !NO_DETAILS.includes(field) && names.length > 0 && names.every(hasHeader)),
  );
}

/**
 * The sheet as further columns of the tasks, if it is that. Its `id` is the column that names them.
 * @param isAdded It was given as a file of its own. In a workbook, "ID" is as likely to be that of a machine or a part.
 */
export function readDetails(
  grid: Grid,
  { isAdded, wantsNames, isTask }: { isAdded: boolean; wantsNames: boolean; isTask: (text: string) => boolean },
  requests: ColumnRequests,
  log: Logbook,
): TaskTable | undefined {
  const namesTasks = (column: Column): boolean =>
    (isAdded || conceptsIn(column.header).includes("task")) &&
    grid.body.filter((row) => isTask(grid.text(row, column))).length > grid.body.length / 2;
  const key = grid.columnsMeaning("id", "task", "sequence", "name").find(namesTasks);
  if (!key) return undefined;

  const unwanted = NO_DETAILS.map((field) => [field, []] as const);
  const found = assignColumns(grid, new Map([...requestsMetBy(grid, requests), ...unwanted]), log);
  // The title may say what a bare "Station" is.
  const stations = grid.columnsMeaning("station").filter((column) => !isTaken(found, column));
  const titled = grid.isTitled("fixed") ? "fixedStation" : grid.isTitled("current") ? "currentStation" : undefined;
  const columns: Assignment = {
    ...found,
    ...(titled && found[titled].length === 0 && stations.length === 1 && { [titled]: stations }),
    id: [key],
    name: wantsNames && isAdded ? found.name.filter((column) => column !== key).slice(0, 1) : [],
  };
  if (!TABLE_FIELDS.some((field) => field !== "id" && columns[field].length > 0)) return undefined;
  return { grid, columns, rows: grid.body.filter((row) => !meansTotal(grid.text(row, key))) };
}
