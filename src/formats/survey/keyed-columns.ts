// Columns that are each for one model or one limit, and have its name in their header.
import type { Phrase } from "../../model/cures.js";
import { type KeyList, TASK_FIELDS } from "../../model/problem/fields.js";
import { listed } from "../../model/wording.js";
import { Logbook } from "../logbook.js";
import { TABLE_FIELDS } from "../table-options.js";
import { textOf } from "../values/cell.js";
import { keyIn } from "../values/headers.js";
import { readTerm } from "../values/literal.js";
import type { Concept } from "../values/synonyms.js";
import { conceptsIn, conceptsOf, meansTotal, timeUnitOf, wordsOf } from "../values/words.js";
import { type Column, type Grid, labelOf } from "./grid.js";
import { asModels, assignColumns, type Assignment, type ColumnRequests, nameIn } from "./columns.js";
import type { ItemSheet } from "./item-sheets.js";
import { markIn } from "./matrix.js";
import { holdsTimes, modelLikeColumns } from "./tasks/time-column.js";

/** A column that means one of these is no model's, whatever a model is called. */
const RESERVED: readonly (string | undefined)[] = [...TABLE_FIELDS, "task", "sequence", "description"];
/** Words that may stand beside a model's name. */
const AROUND_A_NAME: readonly Concept[] = ["time", "sam", "task", "product", "filler", "standard"];

interface Named {
  readonly id: string;
  readonly name?: string;
}

interface Match {
  readonly id: string;
  /** The header's other words. */
  readonly rest: readonly string[];
}

/** The models, or the limits, that are known before the table of tasks is read. */
export class Roster {
  readonly items: readonly Named[];
  private readonly label: string;

  /** @param ids Those to go by if there is no sheet. */
  constructor(
    list: KeyList,
    readonly sheet?: ItemSheet,
    ids: readonly string[] = [],
  ) {
    this.label = (list === "models" ? TASK_FIELDS.modelTimes : TASK_FIELDS.amounts).header;
    this.items = sheet ? namedOn(sheet) : ids.map((id) => ({ id }));
  }

  /** The item that a column is for, if it is known. */
  private find(grid: Grid, column: Column): Match | undefined {
    const own = keyIn(grid.cell(grid.headerRow, column.index), this.label)?.text;
    if (own !== undefined && this.items.some(({ id }) => id === own)) return { id: own, rest: [] };
    const fits = this.items.flatMap(({ id, name = id }) =>
      [id, name].flatMap((text) => {
        const rest = wordsBeside(text, column.header);
        if (!rest || (rest.every(isUnit) && RESERVED.includes(column.meaning))) return [];
        return rest.every(isAroundAName) ? { id, rest } : [];
      }),
    );
    return fits.sort((a, b) => a.rest.length - b.rest.length).at(0);
  }

  /** The same, or else what the header calls it. */
  match(grid: Grid, column: Column): Match {
    const id = keyIn(grid.cell(grid.headerRow, column.index), this.label)?.text ?? nameIn(column);
    return this.find(grid, column) ?? { id, rest: wordsBeside(id, column.header) ?? [] };
  }

  columnsIn(grid: Grid): Column[] {
    return this.items.length > 0 ? grid.columns.filter((column) => this.find(grid, column) !== undefined) : [];
  }
}

export type Rosters = Readonly<Record<KeyList, Roster>>;

/** `assignColumns`, with the columns of models and limits. */
export function assignAllColumns(grid: Grid, rosters: Rosters, requests: ColumnRequests, log: Logbook): Assignment {
  const columns = assignColumns(grid, requests, keyedColumns(grid, rosters, requests), log);
  // The times of a model "H" are not in hours.
  for (const column of columns.modelTimes)
    column.unit = rosters.models.match(grid, column).rest.map(timeUnitOf).findLast(Boolean);
  return columns;
}

/** The columns of models and limits that the user has not named. */
function keyedColumns(grid: Grid, { models, limits }: Rosters, requests: ColumnRequests): Partial<Assignment> {
  const named = new Set([...requests.values()].flat().flatMap((name) => grid.columnsNamed(name)));
  const free = (roster: Roster): Column[] => roster.columnsIn(grid).filter((column) => !named.has(column));
  const isToldOfModels = requests.has("modelTimes") || requests.has("modelMarks");
  const ofModels = isToldOfModels
    ? []
    : models.items.length > 0
      ? free(models)
      : requests.has("time")
        ? []
        : plainlyModels(grid);
  const hasTime =
    requests.has("time") ||
    grid.columnsMeaning("time", "workContent", "cycleTime", "stage").some((column) => !ofModels.includes(column));
  const areMarks =
    (hasTime || ofModels.some((column) => !holdsTimes(grid, column))) &&
    ofModels.every((column) => holdsMarks(grid, column));
  return {
    [areMarks ? "modelMarks" : "modelTimes"]: ofModels,
    amounts: requests.has("amounts") ? [] : free(limits).filter((column) => !ofModels.includes(column)),
  };
}

/** "Model A" and "Model B" leave no doubt where there is no other time. */
function plainlyModels(grid: Grid): Column[] {
  if (grid.columnsMeaning("time", "workContent", "cycleTime", "stage").length > 0) return [];
  const figures = modelLikeColumns(grid).filter(({ header }) => conceptsIn(header).includes("product"));
  return figures.length > 1 ? figures : [];
}

/** Tells of columns that were not read, and could be those of models. */
export function doubtAboutModels(grid: Grid, unread: readonly Column[]): Phrase | undefined {
  const unknown = unread.filter(({ meaning, header }) => !meaning && header !== "");
  const marks = unknown.filter(
    (column) => holdsMarks(grid, column) && grid.body.some((row) => markIn(grid.cell(row, column.index))),
  );
  const times = modelLikeColumns(grid).filter(
    (column) =>
      unknown.includes(column) &&
      conceptsIn(column.header).some((concept) => concept === "product" || concept === "time"),
  );
  const [columns, what] =
    times.length > 1 ? [times, "are the times of models"] : [marks, "mark the models that need each task"];
  if (columns.length < 2) return undefined;
  return [
    `The columns ${listed(columns.map(labelOf))} were not read. If they ${what}, say so `,
    asModels(columns),
    ".",
  ];
}

function holdsMarks(grid: Grid, column: Column): boolean {
  const isTotal = (row: number): boolean => meansTotal(textOf(grid.cell(row, grid.filledIn(row)[0])));
  const saysTime = keyIn(column.header, TASK_FIELDS.modelTimes.header) !== undefined || column.meaning === "time";
  return !saysTime && grid.body.every((row) => markIn(grid.cell(row, column.index)) !== undefined || isTotal(row));
}

function namedOn({ grid, rows, id, name }: ItemSheet): Named[] {
  return rows.flatMap((row) => {
    const [key, label] = [id, name].map((column) => column && readTerm(grid.cell(row, column.index))?.text);
    return key === undefined ? [] : { id: key, name: label };
  });
}

/** The other words of a header, if it has this name. Of a remark in brackets only a unit counts, unless the name is in there. */
function wordsBeside(name: string, header: string): string[] | undefined {
  const [, front = header, remark = ""] = /^(.*)[([](.*)[)\]]$/.exec(header) ?? [];
  const wanted = wordsOf(name);
  const without = (words: readonly string[]): string[] | undefined => {
    const at = words.findIndex((_, first) => wanted.length > 0 && wanted.every((word, i) => words[first + i] === word));
    return at < 0 ? undefined : words.toSpliced(at, wanted.length);
  };
  const units = wordsOf(remark).filter(isUnit);
  return without(wordsOf(front))?.concat(units) ?? (isUnit(remark) ? undefined : without(wordsOf(header)));
}

function isUnit(word: string): boolean {
  return timeUnitOf(word) !== undefined;
}

function isAroundAName(word: string): boolean {
  return (
    isUnit(word) ||
    (word.length > 1 &&
      conceptsOf(word).length > 0 &&
      conceptsOf(word).every((concept) => AROUND_A_NAME.includes(concept)))
  );
}
