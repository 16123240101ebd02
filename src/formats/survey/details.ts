// A second table with a row a task, such as a list of pins. Its columns count as columns of the tasks.
import type { Logbook } from "../logbook.js";
import { TABLE_FIELDS, type TableField } from "../table-options.js";
import { conceptsIn, meansTotal, plain } from "../values/words.js";
import { type Assignment, type ColumnRequests, isTaken, type TaskTable } from "./columns.js";
import type { Column, Grid } from "./grid.js";
import { assignAllColumns } from "./figure-columns.js";
import type { Rosters } from "./roster.js";

/** The sheet of tasks gives these. */
const NO_DETAILS: readonly TableField[] = ["id", "time"];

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
  {
    isAdded,
    isPriceList,
    wantsNames,
    isTask,
    rosters,
  }: {
    isAdded: boolean;
    isPriceList: boolean;
    wantsNames: boolean;
    isTask: (text: string) => boolean;
    rosters: Rosters;
  },
  requests: ColumnRequests,
  log: Logbook,
): TaskTable | undefined {
  const namesTasks = (column: Column): boolean =>
    ((isAdded && !isPriceList) || conceptsIn(column.header).includes("task")) &&
    grid.body.filter((row) => [grid.text(row, column), ...grid.text(row, column).split(/[,;]/, 1)].some(isTask))
      .length >
      grid.body.length / 2;
  const key = grid.columnsMeaning("id", "task", "sequence", "name").find(namesTasks);
  if (!key) return undefined;

  // Precedence is read as arcs, and machines on another sheet may be those of another layout.
  const mayEquip = isAdded || grid.isTitled("resource");
  const unwanted: TableField[] = [
    ...NO_DETAILS,
    "predecessors",
    "successors",
    ...(mayEquip ? [] : ["resources" as const]),
  ];
  const own = new Map([...unwanted.map((field) => [field, []] as const), ...requestsMetBy(grid, requests)]);
  const found = assignAllColumns(grid, rosters, own, log);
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
