import { quote } from "../../model/wording.js";
import type { Draft } from "../draft.js";
import type { Overrides } from "../overrides.js";
import { type Content, stemOf } from "../text.js";
import { Grid } from "../survey/grid.js";
import { readGroups } from "./groups.js";
import { textOf } from "../values/literal.js";
import { Logbook } from "../logbook.js";
import { OPTION_PLACES, type TableOptions } from "../table-options.js";
import { readPrecedence } from "./precedence.js";
import { type ResourceDraft, ResourceList } from "./resources.js";
import { type Setting, settingRows, Settings, settingsIn } from "./settings.js";
import { listSheets } from "../survey/sheet-roles.js";
import { readAllSheets, type Sheet } from "../sheets/sheets.js";
import { type Survey, surveySheets } from "../survey/survey.js";
import { readTaskRules } from "./task-rules.js";
import { TaskList } from "./tasks.js";
import { readTimes } from "./times.js";
import { listed } from "./wording.js";

interface Options extends TableOptions, Overrides {
  readonly fileName?: string;
  readonly onNote?: (note: string) => void;
}

/** Reads a task table from a CSV, TSV or xlsx file, with the precedence, prices and settings that go with it. */
export async function readTable(content: Content, options: Options): Promise<Draft> {
  const log = new Logbook(options.onNote);
  const open = (file: Content, name?: string): Promise<Sheet[]> => readAllSheets(file, name, (note) => log.note(note));

  const survey = surveySheets(await open(content, options.fileName), options, log);
  const { grid, columns } = survey.table;
  log.trace([], options.fileName ?? "content");
  log.trace(["cycleTime"], `${options.fileName ?? "content"} (cycle time)`);
  if (columns.id.length === 0) log.note("No column was taken for ids, so the tasks are numbered from 1, in order.");

  const settings = new Settings(gatherSettings(survey, log), log);
  const list = new TaskList(survey.table, log);
  const timeUnit = readTimes(list, settings.text("timeUnit"), log);
  readPrecedence(list, survey.arcRows, log);
  readTaskRules(list, log);
  const together = readGroups("together", list, survey.together, log);
  const apart = readGroups("apart", list, survey.apart, log);

  const pricesName = options.pricesFileName ?? OPTION_PLACES.prices;
  const prices =
    options.prices === undefined
      ? survey.prices
      : findPriceList(await open(options.prices, pricesName), pricesName, log);
  const resourceList = new ResourceList(log);
  if (prices) resourceList.readPrices(prices);
  resourceList.readUses(list);
  const { resources } = resourceList;
  noteMissingPrices(resources, options, log);

  // A workbook with a sheet of settings can name the line there, or leave it without a name.
  const name = survey.settings.length > 0 ? settings.text("name") : stemOf(options.fileName);
  log.trace(["tasks"], grid.place());
  return log.toDraft({
    version: 1,
    ...(name !== undefined && { name }),
    ...(timeUnit !== undefined && { timeUnit }),
    ...settings.numbers(timeUnit),
    ...(resources.length > 0 && { resources }),
    tasks: list.tasks,
    ...(together.length > 0 && { together }),
    ...(apart.length > 0 && { apart }),
  });
}

/** The settings on their own sheets and around the task table. Notes the rows that are neither settings nor tasks. */
function gatherSettings({ table, settings }: Survey, log: Logbook): Setting[] {
  const taken = new Set([table.grid.headerRow, ...table.rows]);
  // In a title block, "Name" is as likely to be the author's.
  const around = readRows(
    table.grid,
    table.grid.rows.filter((row) => !taken.has(row)),
    ({ name }) => name !== "name",
    log,
  );
  for (const { place, name, value } of around) log.note(`${place}: ${quote(textOf(value))} was taken for ${name}.`);
  return [...settings.flatMap((grid) => readRows(grid, settingRows(grid), () => true, log)), ...around];
}

function readRows(
  grid: Grid,
  rows: readonly number[],
  isWanted: (setting: Setting) => boolean,
  log: Logbook,
): Setting[] {
  const found = rows.map((row) => settingsIn(grid, row).filter(isWanted));
  const skipped = rows
    .filter((_, at) => found[at].length === 0)
    .map((row) => `${row + 1} ${quote(textOf(grid.cell(row, grid.filledIn(row)[0])))}`);
  if (skipped.length > 0)
    log.note(`${grid.place()}: skipped ${skipped.length > 1 ? "rows" : "row"} ${listed(skipped)}.`);
  return found.flat();
}

function findPriceList(sheets: readonly Sheet[], fileName: string, log: Logbook): Grid {
  const grids = sheets.map((sheet) => new Grid(sheet, fileName));
  const visible = grids.filter(({ sheet }) => !sheet.isHidden);
  const priced = visible.filter((grid) => grid.columnsMeaning("cost").length > 0);
  if (priced.length > 1) log.refuse(fileName, `the sheets ${listSheets(priced)} each hold prices; hide all but one`);
  return priced.at(0) ?? visible.at(0) ?? grids[0];
}

function noteMissingPrices(resources: readonly ResourceDraft[], { resourceCosts = {} }: Overrides, log: Logbook): void {
  const free = resources.filter(({ id, cost }) => cost === undefined && !Object.hasOwn(resourceCosts, id));
  if (free.length === 0) return;
  log.note(
    `These resources have no price, and count as free: ${listed(free.map(({ id }) => quote(id)))}. ` +
      'Give prices on a sheet with the headers "Resource" and "Cost", with --prices FILE or with --resource-cost ID=COST.',
  );
}
