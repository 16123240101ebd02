import type { Wording } from "../../model/cures.js";
import { isObject } from "../../model/unchecked.js";
import { listed, quote } from "../../model/wording.js";
import type { Draft } from "../draft.js";
import { Logbook } from "../logbook.js";
import type { Overrides } from "../overrides.js";
import { readSheets } from "../sheets/read-sheets.js";
import { Grid, isOwnWorkbook, listSheets, type SheetFile } from "../survey/grid.js";
import { Roster } from "../survey/roster.js";
import { isPlausible, type Setting, settingRows, settingsIn } from "../survey/setting-cells.js";
import { type Survey, surveySheets } from "../survey/survey.js";
import { continuesTask } from "../survey/tasks/task-rows.js";
import { OPTION_PLACES, type TableField, type TableOptions } from "../table-options.js";
import { type Content, stemOf } from "../text.js";
import { textOf } from "../values/cell.js";
import { layoutIn } from "../values/layouts.js";
import { AlternativeSheet } from "./alternatives.js";
import { readFigures, readSpreads } from "./figures.js";
import { readGroups } from "./groups.js";
import { readLimits, readModels } from "./keyed-items.js";
import { readPrecedence } from "./precedence.js";
import { type ResourceDraft, ResourceList } from "./resources.js";
import { Settings } from "./settings.js";
import { readStations } from "./stations.js";
import { readTaskRules } from "./task-rules.js";
import { TaskList } from "./tasks.js";
import { readTimes, withAssumedUnit } from "./times.js";
import { readSkills, TypeList, workersCalledFor } from "./worker-types.js";

interface Options
  extends TableOptions, Pick<Overrides, "resourceCosts" | "shares" | "maxWorkersPerStation" | "layout"> {
  readonly fileName?: string;
  readonly wording?: Wording;
  readonly onNote?: (note: string) => void;
}

/** Reads a task table from CSV, TSV or xlsx files, with the precedence, prices and settings that go with it. */
export async function readTable(content: Content, options: Options): Promise<Draft> {
  const log = new Logbook(options.onNote, options.wording);
  const open = async (file: Content, name?: string): Promise<SheetFile> => ({
    name,
    hasCompany: Boolean(options.with?.length),
    sheets: await readSheets(file, name, (note) => log.note(note)),
  });

  const added: unknown = options.with ?? [];
  if (!Array.isArray(added) || !added.every(isObject)) {
    log.refuse(OPTION_PLACES.with, "must be a list of files, each as { content, fileName }");
  }
  const files = [await open(content, options.fileName)];
  for (const { content: more, fileName = `file ${files.length + 1}` } of options.with ?? []) {
    files.push(await open(more, fileName));
  }
  const survey = surveySheets(files, options, log);
  const { grid, columns } = survey.table;
  log.trace([], options.fileName ?? "content");
  log.trace(["cycleTime"], `${options.fileName ?? "content"} (cycle time)`);
  if (columns.id.length === 0) log.note("No column was taken for ids, so the tasks are numbered from 1, in order.");

  const settings = new Settings(gatherSettings(survey, log), log);
  const list = new TaskList(survey.table, survey.details, log);
  const times = readFigures(list, "modelTimes", log);
  const skills = readSkills(list, log);
  const sheets = readAlternatives(survey, list, log);
  const ownUnits = readTimes(
    list,
    settings.text("timeUnit"),
    [...times, ...skills.times, ...sheets.flatMap((sheet) => sheet.times)],
    log,
  );
  const unitsSoFar = withAssumedUnit(ownUnits, settings.cycleTimeUnit(), "the cycle time is", log);
  const units = readSpreads(list, unitsSoFar, log);
  const models = readModels(list, survey.rosters.models, { times, units, shares: options.shares }, log);
  const limits = readLimits(list, survey.rosters.limits, log);
  readPrecedence(list, survey.arcs, options.inOrder ?? false, log);
  readTaskRules(list, log);
  const stationNames = readStations(list, settings.names("stationNames"), log);
  const currency = settings.text("currency");
  const together = readGroups("together", list, survey.together, log);
  const apart = readGroups("apart", list, survey.apart, log);

  const pricesName = options.pricesFileName ?? OPTION_PLACES.prices;
  const prices =
    options.prices === undefined ? survey.prices : findPriceList(await open(options.prices, pricesName), log);
  const resourceList = new ResourceList(log);
  if (prices) resourceList.readPrices(prices);
  resourceList.readUses(list);
  const types = new TypeList(list, survey.rosters.workerTypes, log);
  types.readTrades(list);
  for (const sheet of sheets) {
    resourceList.readUses(sheet.list);
    types.readTrades(sheet.list, sheet.log);
    sheet.attach(units);
  }
  types.applySkills(skills, units);
  const [{ resources }, workerTypes, numbers] = [resourceList, types.finish(), settings.numbers(units)];
  const layout = layoutIn(settings.text("layout") ?? "");
  const isCrewOpen =
    (options.layout ?? layout) !== "u" &&
    (numbers.maxWorkersPerStation ?? options.maxWorkersPerStation) === undefined &&
    !isOwnWorkbook(grid);
  const crew = isCrewOpen ? workersCalledFor(list.tasks) : undefined;
  if (crew)
    log.note([
      `A station may have ${crew} workers, as the sides or the crew sizes call for. Set another number `,
      { by: "maxWorkers" },
      ".",
    ]);
  noteMissingPrices(resources, options, log);

  // A workbook with a sheet of settings can name the line there, or leave it without a name.
  const hasOwnSettings = survey.settings.some(({ file }) => file === grid.file);
  const name = settings.text("name") ?? (hasOwnSettings ? undefined : stemOf(grid.file.name));
  log.trace(["tasks"], grid.place());
  log.trace(["resources"], (prices ?? grid).place());
  const draft = log.toDraft({
    version: 1,
    ...(name !== undefined && { name }),
    ...(units.label !== undefined && { timeUnit: units.label }),
    ...numbers,
    ...(crew && { maxWorkersPerStation: crew }),
    ...(layout && { layout }),
    ...(stationNames && { stationNames }),
    ...(currency !== undefined && { currency }),
    ...(resources.length > 0 && { resources }),
    ...(models && { models }),
    ...(limits && { limits }),
    ...(workerTypes && { workerTypes }),
    tasks: list.tasks,
    ...(together.length > 0 && { together }),
    ...(apart.length > 0 && { apart }),
  });
  return { ...draft, writtenUnit: units.written };
}

/** Their columns of models and limits are named after those that the tasks have. */
function readAlternatives({ alternatives, rosters }: Survey, list: TaskList, log: Logbook): AlternativeSheet[] {
  const known = (key: "models" | "limits", ...fields: TableField[]): Roster => {
    const ids = fields
      .flatMap((field) => list.columnsOf(field))
      .map(({ grid, column }) => rosters[key].match(grid, column).id);
    return rosters[key].items.length > 0
      ? rosters[key]
      : new Roster(
          key,
          undefined,
          ids.map((id) => ({ id })),
        );
  };
  const all = { ...rosters, models: known("models", "modelTimes", "modelMarks"), limits: known("limits", "amounts") };
  const counts = new Map<number, number>();
  return alternatives.map((grid) => new AlternativeSheet(grid, list, all, counts, log));
}

/** The settings on their own sheets and around the task table. Notes the rows that are neither settings nor tasks. */
function gatherSettings({ table, details, settings }: Survey, log: Logbook): Setting[] {
  // Without spreads, a "Safety factor" of 15% is some other allowance. A "Layout" may be a drawing.
  const hasSpreads = [table, ...details].some(({ columns }) => columns.stdDev.length + columns.variance.length > 0);
  const isOurs = (setting: Setting): boolean =>
    (setting.name !== "layout" && (setting.name !== "safetyFactor" || hasSpreads)) || isPlausible(setting);
  const taken = new Set([table.grid.headerRow, ...table.rows]);
  // In a title block, "Name" is as likely to be the author's.
  const around = readRows(
    table.grid,
    table.grid.rows.filter((row) => !taken.has(row) && !continuesTask(table, row)),
    (setting) => setting.name !== "name" && isOurs(setting),
    log,
  );
  for (const { place, name, value } of around) log.note(`${place}: ${quote(textOf(value))} was taken for ${name}.`);
  return [...settings.flatMap((grid) => readRows(grid, settingRows(grid), isOurs, log)), ...around];
}

function readRows(
  grid: Grid,
  rows: readonly number[],
  isWanted: (setting: Setting) => boolean,
  log: Logbook,
): Setting[] {
  const all = rows.map((row) => settingsIn(grid, row));
  const found = all.map((settings) => settings.filter(isWanted));
  for (const { name, value, place } of all.flat().filter((setting) => !isWanted(setting))) {
    if (name !== "layout" || textOf(value) === "") continue;
    const finding = `${quote(textOf(value))} is no layout of a line; give "straight" or "U"`;
    if (isOwnWorkbook(grid)) log.refuse(place, finding);
    else log.note(`${place}: ${finding}.`);
  }
  const skipped = rows
    .filter((_, at) => found[at].length === 0)
    .map((row) => `${row + 1} ${quote(textOf(grid.cell(row, grid.filledIn(row)[0])))}`);
  if (skipped.length > 0)
    log.note(`${grid.place()}: skipped ${skipped.length > 1 ? "rows" : "row"} ${listed(skipped)}.`);
  return found.flat();
}

function findPriceList(file: SheetFile, log: Logbook): Grid {
  const grids = file.sheets.map((sheet) => new Grid(sheet, file));
  const visible = grids.filter(({ sheet }) => !sheet.isHidden);
  const priced = visible.filter((grid) => grid.columnsMeaning("cost").length > 0);
  if (priced.length > 1)
    log.refuse(file.name ?? "", `the sheets ${listSheets(priced)} each hold prices; hide all but one`);
  const list = priced.at(0) ?? visible.at(0) ?? grids[0];
  for (const note of list.hiddenPartNotes()) log.note(note);
  return list;
}

function noteMissingPrices(resources: readonly ResourceDraft[], { resourceCosts = {} }: Options, log: Logbook): void {
  const free = resources.filter(({ id, cost }) => cost === undefined && !Object.hasOwn(resourceCosts, id));
  if (free.length === 0) return;
  const finding = `These resources have no price, and count as free: ${listed(free.map(({ id }) => quote(id)))}. `;
  log.note([finding, 'Give prices on a sheet with the headers "Resource" and "Cost", ', { by: "anyPrices" }, "."]);
}
