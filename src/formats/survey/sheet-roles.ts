import { quote } from "../../model/wording.js";
import { looksLikeTime } from "../values/amounts.js";
import { readArcRows } from "./arc-sheet.js";
import { type ColumnRequests, columnsNamed } from "./columns.js";
import type { Grid } from "./grid.js";
import { understandHeader } from "../values/headers.js";
import { TABLE_LIMITS } from "../sheets/limits.js";
import type { Logbook } from "../logbook.js";
import { OPTION_PLACES, type SheetRole } from "../table-options.js";
import { settingRows, settingsIn } from "../table/settings.js";
import { listed } from "../table/wording.js";
import { plain } from "../values/words.js";

/** What each visible sheet holds, judged by its headers and cells. Sheets that hold nothing known are left out. */
export function recogniseSheets(grids: readonly Grid[], requests: ColumnRequests): Map<Grid, SheetRole> {
  const visible = grids.filter(({ sheet, rows }) => !sheet.isHidden && rows.length > 0);
  return new Map(
    visible.flatMap((grid) => {
      const role = roleOf(grid, requests);
      return role ? [[grid, role] as const] : [];
    }),
  );
}

/** The sheet of tasks: the one asked for, or the only one that can be. */
export function chooseTaskSheet(
  grids: readonly Grid[],
  roles: ReadonlyMap<Grid, SheetRole>,
  { sheet, fileName = "content" }: { readonly sheet?: string; readonly fileName?: string },
  log: Logbook,
): Grid {
  if (sheet !== undefined) return findSheet(grids, String(sheet), log);
  if (grids.length === 1) return grids[0];
  const recognised = grids.filter((grid) => roles.get(grid) === "tasks");
  const unknown = grids.filter((grid) => !roles.has(grid) && !grid.sheet.isHidden && grid.rows.length > 0);
  const candidates = recognised.length > 0 ? recognised : unknown;
  if (candidates.length === 1) return candidates[0];
  const finding =
    recognised.length > 1
      ? `has tasks on the sheets ${listSheets(recognised)}`
      : `has no visible sheet with known headers for tasks and their times, among ${listSheets(grids)}`;
  return log.refuse(fileName, `${finding}; choose one with --sheet NAME`);
}

export function listSheets(grids: readonly Grid[]): string {
  return listed(grids.map(({ sheet }) => quote(sheet.name) + (sheet.isHidden ? " (hidden)" : "")));
}

function findSheet(grids: readonly Grid[], name: string, log: Logbook): Grid {
  if (grids[0].sheet.separator !== undefined) {
    log.refuse(OPTION_PLACES.sheet, "applies to workbooks, and a CSV or TSV file has no sheets; leave it out");
  }
  return (
    grids.find(({ sheet }) => sheet.name === name) ??
    grids.find(({ sheet }) => plain(sheet.name) === plain(name)) ??
    log.refuse(OPTION_PLACES.sheet, `there is no sheet ${quote(name)}; use one of ${listSheets(grids)}`)
  );
}

function roleOf(grid: Grid, requests: ColumnRequests): SheetRole | undefined {
  const byRow = settingRows(grid)
    .slice(0, TABLE_LIMITS.searchedRows)
    .map((row) => settingsIn(grid, row));
  const hasSettings = byRow.flat().some(({ name }) => name !== "name");
  if (hasSettings && byRow.every(([first]) => first?.opensRow)) return "settings";
  if (holdsTasks(grid, requests)) return "tasks";
  const { meaning } = understandHeader(grid.sheet.name);
  if (meaning === "together" || meaning === "apart") return meaning;
  if (holdsPrices(grid)) return "prices";
  if (readArcRows(grid)) return "precedence";
  return hasSettings ? "settings" : undefined;
}

function holdsTasks(grid: Grid, requests: ColumnRequests): boolean {
  const named = requests.get("time")?.flatMap((name) => columnsNamed(grid, name));
  const times = named ?? grid.columnsMeaning("time", "cycleTime");
  // A letter names a column of any sheet, so it takes a known header besides.
  const isNamedByHeader = named?.some(({ header }) => plain(header) === plain(requests.get("time")?.[0] ?? ""));
  const keys = grid.columnsMeaning("id", "task", "sequence", "name", "description", "predecessors", "successors");
  const hasTimes = times.some(({ index }) => grid.body.some((row) => looksLikeTime(grid.cell(row, index))));
  return hasTimes && (keys.length > 0 || isNamedByHeader === true);
}

/** A list of parts has costs too, so a header or the sheet's name has to speak of resources or prices. */
function holdsPrices(grid: Grid): boolean {
  const { meaning } = understandHeader(grid.sheet.name);
  const isAboutResources =
    meaning === "resources" || meaning === "cost" || grid.columnsMeaning("resources", "resourceName").length > 0;
  return isAboutResources && grid.columnsMeaning("cost", "available").length > 0;
}
