import { listed, quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import { TABLE_LIMITS } from "../sheets/sheet.js";
import { OPTION_PLACES, type SheetRole } from "../table-options.js";
import { stemOf } from "../text.js";
import { type Meaning, understandHeader } from "../values/headers.js";
import { plain } from "../values/words.js";
import { pairColumns, readBarePairs } from "./arc-sheet.js";
import { byColumn, type ColumnRequests } from "./columns.js";
import { type Column, type Grid, labelOf, listSheets } from "./grid.js";
import { asItemSheet } from "./item-sheets.js";
import { readMatrix } from "./matrix.js";
import type { Roster } from "./roster.js";
import { isPlausible, type Setting, settingRows, settingsIn } from "./setting-cells.js";
import { skillColumns } from "./staff-columns.js";
import { figureColumns, holdsTimes, modelLikeColumns } from "./tasks/time-column.js";

/** What each visible sheet holds, as far as it shows without knowing the tasks. The others are left out. */
export function recogniseSheets(grids: readonly Grid[], requests: ColumnRequests): Map<Grid, SheetRole> {
  const found = grids.filter(isInSight).flatMap((grid) => {
    const role = roleOf(grid, requests);
    return role ? [[grid, role] as const] : [];
  });
  // A skill matrix may repeat the tasks' times.
  const isMatrix = ([grid, role]: (typeof found)[number]): boolean => role === "tasks" && skillColumns(grid).length > 0;
  const hasOther = found.some((entry) => entry[1] === "tasks" && !isMatrix(entry));
  return new Map(found.filter((entry) => !(hasOther && isMatrix(entry))));
}

export function isInSight({ sheet, rows }: Grid): boolean {
  return !sheet.isHidden && rows.length > 0;
}

/**
 * The sheet of tasks: the one asked for, or the only one that can be. Those of the first file come first.
 * @param models Every list of models or of types that there is.
 */
export function chooseTaskSheet(
  grids: readonly Grid[],
  roles: ReadonlyMap<Grid, SheetRole>,
  sheet: string | undefined,
  models: readonly Roster[],
  log: Logbook,
): Grid {
  if (sheet !== undefined) return findSheet(grids, String(sheet), log);
  if (grids.length === 1) return grids[0];
  const [{ file }] = grids;
  const recognised = grids.filter((grid) => roles.get(grid) === "tasks");
  const unknown = grids.filter((grid) => !roles.has(grid) && isInSight(grid) && !readMatrix(grid));
  if (recognised.length === 0)
    recognised.push(...grids.filter((grid) => roles.get(grid) === "alternatives" && grid.file === file).slice(0, 1));
  const likely = unknown.filter((grid) => keyColumns(grid).length > 0 && figureColumns(grid).length > 0);
  // Times under the models' names do not show as such, and then a sheet may pass for one of precedence.
  const keyed = grids.filter(
    (grid) => (unknown.includes(grid) || roles.get(grid) === "precedence") && keyColumns(grid).length > 0,
  );
  const named = keyed.filter((grid) => models.some((roster) => roster.columnsIn(grid).length > 0));
  const pool =
    [recognised, named, likely, keyed.filter((grid) => modelLikeColumns(grid).length > 1), unknown].find(
      ({ length }) => length > 0,
    ) ?? [];
  const candidates = pool.some((grid) => grid.file === file) ? pool.filter((grid) => grid.file === file) : pool;
  if (candidates.length === 1) return candidates[0];

  const place = file.name ?? "content";
  if (recognised.length > 0) {
    return log.refuse(place, [`has tasks on the sheets ${listSheets(candidates)}; choose one `, { by: "sheet" }]);
  }
  const figures = likely.map(
    (grid) => `${quote(grid.name)} has figures under ${listed(figureColumns(grid).map(labelOf))}`,
  );
  const finding = `has no visible sheet with known headers for tasks and their times, among ${listSheets(grids)}`;
  const cure = ["; choose one ", { by: "sheet" } as const, ", and its column of times ", byColumn(grids[0], ["time"])];
  return log.refuse(place, [[finding, ...figures].join("; "), ...cure]);
}

function findSheet(grids: readonly Grid[], name: string, log: Logbook): Grid {
  if (grids.length === 1 && grids[0].sheet.separator !== undefined) {
    log.refuse(OPTION_PLACES.sheet, "applies to workbooks, and a CSV or TSV file has no sheets; leave it out");
  }
  return (
    grids.find((grid) => grid.name === name) ??
    grids.find((grid) => [grid.sheet.name, grid.name, stemOf(grid.name) ?? ""].map(plain).includes(plain(name))) ??
    log.refuse(OPTION_PLACES.sheet, `there is no sheet ${quote(name)}; use one of ${listSheets(grids)}`)
  );
}

function roleOf(grid: Grid, requests: ColumnRequests): SheetRole | undefined {
  const byRow = settingsByRow(grid);
  const isAllSettings = byRow.every(([first]) => first?.opensRow) && byRow.flat().some(({ name }) => name !== "name");
  if (isAllSettings) return "settings";
  if (holdsAlternatives(grid)) return "alternatives";
  if (holdsTasks(grid, requests)) return "tasks";
  const rule = groupRuleOf(grid);
  if (rule) return rule;
  const items = asItemSheet(grid);
  if (holdsPrices(grid) && items?.list !== "workerTypes") return "prices";
  if (pairColumns(grid).length > 0) return "precedence";
  if (items) return items.list;
  if (readBarePairs(grid)) return "precedence";
  return holdsSomeSettings(grid) ? "settings" : undefined;
}

export function holdsSomeSettings(grid: Grid): boolean {
  const isMeant = grid.isTitled("setting") || settingRows(grid).length < grid.rows.length;
  return settingsByRow(grid)
    .flat()
    .some((setting) => isPlausible(setting) || (isMeant && setting.name !== "name"));
}

function settingsByRow(grid: Grid): Setting[][] {
  return settingRows(grid)
    .slice(0, TABLE_LIMITS.searchedRows)
    .map((row) => settingsIn(grid, row));
}

function holdsTasks(grid: Grid, requests: ColumnRequests): boolean {
  const [request] = requests.get("time") ?? [];
  const times = requests.has("time")
    ? grid.columnsNamed(request ?? "").filter(() => request !== undefined)
    : grid.columnsMeaning("time", "workContent", "cycleTime");
  // A letter names a column of any sheet, so it takes a known header besides.
  const isNamedByHeader = times.some(({ header }) => plain(header) === plain(request ?? "") && header !== "");
  const isKeyed =
    keyColumns(grid).length > 0 &&
    (request === undefined || times.every(({ meaning }) => !meaning || meaning === "time" || meaning === "cycleTime"));
  return times.some((column) => holdsTimes(grid, column)) && (isKeyed || isNamedByHeader);
}

/** A sheet with precedence is one of tasks, whatever else it has. */
function holdsAlternatives(grid: Grid): boolean {
  const has = (...meanings: Meaning[]): boolean => grid.columnsMeaning(...meanings).length > 0;
  return has("alternative") && has("task", "id") && has("time") && !has("predecessors", "successors");
}

function keyColumns(grid: Grid): Column[] {
  return grid.columnsMeaning("id", "task", "sequence", "name", "description", "predecessors", "successors");
}

/** Such a sheet is told by its name, and such a file by a word in its name. */
function groupRuleOf(grid: Grid): "together" | "apart" | undefined {
  const { meaning } = understandHeader(grid.sheet.name);
  if (meaning === "together" || meaning === "apart") return meaning;
  if (grid.file.sheets.length > 1 || readMatrix(grid) || grid.columnsMeaning("together", "apart").length > 0)
    return undefined;
  return (["together", "apart"] as const).find((rule) => grid.isTitled(rule));
}

/** A list of parts has costs too, so a header or the title has to speak of resources or prices. */
function holdsPrices(grid: Grid): boolean {
  const { meaning } = understandHeader(grid.sheet.name);
  const isTitled =
    grid.file.sheets.length === 1 ? grid.isTitled("resource", "cost") : meaning === "resources" || meaning === "cost";
  const isAboutResources = isTitled || grid.columnsMeaning("resources", "resourceName").length > 0;
  return isAboutResources && grid.columnsMeaning("cost", "available").length > 0;
}
