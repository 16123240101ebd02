// Columns that are each for one model or one limit, and have its name in their header.
import type { Phrase } from "../../model/cures.js";
import { type KeyList, TASK_FIELDS } from "../../model/problem/fields.js";
import { listed } from "../../model/wording.js";
import { TABLE_FIELDS } from "../table-options.js";
import { textOf } from "../values/cell.js";
import { keyIn } from "../values/headers.js";
import { readTerm } from "../values/literal.js";
import type { Concept } from "../values/synonyms.js";
import { conceptsIn, conceptsOf, meansTotal, timeUnitOf, wordsOf } from "../values/words.js";
import { type Column, type Grid, labelOf } from "./grid.js";
import { asModels, type Assignment, type ColumnRequests, nameIn } from "./columns.js";
import type { ItemSheet } from "./item-sheets.js";
import { markIn } from "./matrix.js";
import { figureColumns, holdsTimes } from "./tasks/time-column.js";

/** A column that means one of these is no model's, whatever a model is called. */
const RESERVED: readonly (string | undefined)[] = [...TABLE_FIELDS, "task", "sequence", "description"];
/** Words that may stand beside a model's name. */
const AROUND_A_NAME: readonly Concept[] = ["time", "sam", "task", "product", "filler", "standard"];

interface Named {
  readonly id: string;
  readonly name?: string;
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

  /** The id of the item that a column is for, if it is known. */
  find(grid: Grid, column: Column): string | undefined {
    const own = keyIn(grid.cell(grid.headerRow, column.index), this.label)?.text;
    if (this.items.some(({ id }) => id === own)) return own;
    const wanted = wordsOf(column.header);
    const withoutRemark = wordsOf(column.header.replace(/[([].*[)\]]$/, ""));
    const fits = this.items.flatMap(({ id, name = id }) =>
      [id, name].flatMap((text) => {
        const rest = wordsBeside(wordsOf(text), withoutRemark) ?? wordsBeside(wordsOf(text), wanted);
        if (!rest || (rest.every(isUnit) && RESERVED.includes(column.meaning))) return [];
        return rest.every(isAroundAName) ? { id, others: rest.length } : [];
      }),
    );
    return fits.sort((a, b) => a.others - b.others).at(0)?.id;
  }

  /** The same, or else what the header calls it. */
  idOf(grid: Grid, column: Column): string {
    return (
      this.find(grid, column) ?? keyIn(grid.cell(grid.headerRow, column.index), this.label)?.text ?? nameIn(column)
    );
  }

  columnsIn(grid: Grid): Column[] {
    return this.items.length > 0 ? grid.columns.filter((column) => this.find(grid, column) !== undefined) : [];
  }
}

export type Rosters = Readonly<Record<KeyList, Roster>>;

/** The columns of models and limits that the user has not named. */
export function keyedColumns(grid: Grid, { models, limits }: Rosters, requests: ColumnRequests): Partial<Assignment> {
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
  const figures = figureColumns(grid).filter(({ header }) => conceptsIn(header).includes("product"));
  return figures.length > 1 ? figures : [];
}

/** Tells of columns that were not read, and could be those of models. */
export function doubtAboutModels(grid: Grid, unread: readonly Column[]): Phrase | undefined {
  const unknown = unread.filter(({ meaning, header }) => !meaning && header !== "");
  const marks = unknown.filter(
    (column) => holdsMarks(grid, column) && grid.body.some((row) => markIn(grid.cell(row, column.index))),
  );
  const times = figureColumns(grid).filter(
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
  return grid.body.every((row) => markIn(grid.cell(row, column.index)) !== undefined || isTotal(row));
}

function namedOn({ grid, rows, id, name }: ItemSheet): Named[] {
  return rows.flatMap((row) => {
    const [key, label] = [id, name].map((column) => column && readTerm(grid.cell(row, column.index))?.text);
    return key === undefined ? [] : { id: key, name: label };
  });
}

/** The words of a header before and after a name, if it has the name. */
function wordsBeside(name: readonly string[], header: readonly string[]): string[] | undefined {
  const at = header.findIndex((_, first) => name.length > 0 && name.every((word, i) => header[first + i] === word));
  return at < 0 ? undefined : header.toSpliced(at, name.length);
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
