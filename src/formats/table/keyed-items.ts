// A line's models, limits and types, with the tasks' numbers for each.
import type { KeyList } from "../../model/problem/fields.js";
import { listed, quote } from "../../model/wording.js";
import type { Logbook } from "../logbook.js";
import { SHARES_PLACE } from "../overrides.js";
import { byColumn } from "../survey/columns.js";
import { type Column, labelOf, listHeaders } from "../survey/grid.js";
import type { ItemSheet } from "../survey/item-sheets.js";
import { markIn } from "../survey/matrix.js";
import type { Roster } from "../survey/roster.js";
import { checkRowLengths } from "../survey/tasks/task-rows.js";
import { TABLE_COLUMNS } from "../table-options.js";
import { type Amount, type DecimalMark, readNumber, readShare } from "../values/amounts.js";
import { type Cell, textOf } from "../values/cell.js";
import { readTerm } from "../values/literal.js";
import { MIXED_SHARES, onOneScale } from "../values/shares.js";
import { isLeftOpen } from "../values/station-labels.js";
import { type ListCell, TaskList } from "./tasks.js";
import { chooseDecimalMark, type Units } from "./times.js";
import { type Figure, inUnits, readFigures } from "./figures.js";

const NO_SHARE = "is 0; give a share above 0, or remove the row if the line does not build this model";
const SMALL_SHARE =
  "a share below 1 stands beside larger ones, and was taken as it is. If it is a percentage, write all in the same way.";
const RESCALED = "all shares were read as percentages, since they then add up to 100.";

/** A number that could not be read stays text, for validation to report unless an option replaces it. */
export type ItemDraft = { readonly id?: string } & Record<string, string | number | undefined>;

/** The models, limits or types of a table: those that are listed, and then any others that have a column. */
export class ItemList {
  readonly items: ItemDraft[];
  /** Of the columns that are for an item. */
  readonly ids = new Map<Column, string>();

  constructor(
    private readonly tasks: TaskList,
    private readonly list: KeyList,
    roster: Roster,
    private readonly log: Logbook,
  ) {
    this.items = roster.sheet ? this.readSheet(roster.sheet) : roster.items.map(({ id }) => ({ id }));
    const fields = TABLE_COLUMNS.filter(({ keyedBy }) => keyedBy === list);
    const places = new Map<string, string>();
    for (const { grid, column } of fields.flatMap(({ key }) => tasks.columnsOf(key))) {
      const [id, place] = [roster.match(grid, column).id, grid.place(grid.headerRow, column)];
      if (places.has(id)) log.fault(place, `is for ${quote(id)}, and so is ${places.get(id)}; rename one of them`);
      places.set(id, place);
      this.ids.set(column, id);
      if (this.items.every((item) => item.id !== id)) log.trace([list, this.items.push({ id }) - 1], place);
    }
    log.trace([list], roster.sheet?.grid.place() ?? tasks.table.grid.place());
  }

  get withoutColumn(): string[] {
    const found = new Set(this.ids.values());
    return this.items.flatMap(({ id }) => (id === undefined || found.has(id) ? [] : id));
  }

  enter(key: "modelTimes" | "amounts", { position, column, place }: Omit<ListCell, "cell">, value: number): void {
    const [task, id] = [this.tasks.tasks[position], this.ids.get(column)!];
    task[key] = { ...task[key], [id]: value };
    this.log.trace(["tasks", position, key, id], place);
  }

  private readSheet({ grid, rows, id, name, figures }: ItemSheet): ItemDraft[] {
    const { list, log } = this;
    checkRowLengths(grid, rows, log);
    const unread = grid.columns.filter(
      (column) => column !== id && column !== name && !Object.values(figures).flat().includes(column),
    );
    if (unread.length > 0) log.note(`${grid.place()}: not used: ${listed(unread.map(labelOf))}.`);
    const columns = Object.entries(figures).flatMap(([key, [column, ...rivals]]) => {
      if (rivals.length > 0)
        log.note(`${grid.place(grid.headerRow, column)} was taken for ${key}, and not ${listed(rivals.map(labelOf))}.`);
      if (!column) return [];
      const cells = rows.map((row) => grid.cell(row, column.index));
      const mark = chooseDecimalMark(grid, cells, log);
      const onNote = (note: string): void => log.note(`${grid.place(grid.headerRow, column)}: ${note}`);
      const amounts = key === "share" ? readShares(cells, mark, onNote) : cells.map((cell) => readNumber(cell, mark));
      return { key, column, cells, amounts };
    });
    return rows.map((row, at) => {
      const [own, label] = [id, name].map((column) => column && readTerm(grid.cell(row, column.index))?.text);
      const item: ItemDraft = { id: own, ...(label !== undefined && { name: label }) };
      log.trace([list, at], grid.place(row, id));
      for (const { key, column, cells, amounts } of columns) {
        const text = textOf(cells[at]);
        const { value = text, fault } = amounts[at];
        if (!isLeftOpen(text)) item[key] = value;
        log.trace([list, at, key], grid.place(row, column), key === "share" && value === 0 ? NO_SHARE : fault);
      }
      return item;
    });
  }
}

function readShares(cells: readonly Cell[], mark: DecimalMark | undefined, onNote: (note: string) => void): Amount[] {
  const amounts = cells.map((cell) => readShare(cell, mark));
  const shares = amounts.filter((amount) => amount.fault === undefined);
  const weights = onOneScale(shares);
  const differ = (others?: readonly number[]): boolean => others?.some((own, at) => own !== shares[at].value) ?? false;
  if (differ(weights)) onNote(RESCALED);
  // A workbook stores 60% as 0.6, which cannot be told from the weight of a rare model.
  else if (differ(onOneScale(shares.map(({ value }) => ({ value, isPercentage: value < 1 }))))) onNote(SMALL_SHARE);
  return amounts.map((amount) => {
    if (amount.fault !== undefined) return amount;
    if (weights) return { value: weights[shares.indexOf(amount)] };
    return amount.isPercentage ? { fault: MIXED_SHARES } : amount;
  });
}

/**
 * Gives the tasks their times in each model, and returns the models, if there are any.
 * @param shares Those that an option gives.
 */
export function readModels(
  list: TaskList,
  roster: Roster,
  { times, units, shares = {} }: { times: readonly Figure[]; units: Units; shares?: object },
  log: Logbook,
): ItemDraft[] | undefined {
  const models = new ItemList(list, "models", roster, log);
  const { grid, columns } = list.table;
  if (models.ids.size === 0) {
    const cure = `name them as their columns are headed; ${listHeaders(grid)}`;
    if (Object.keys(shares).length > 0)
      log.refuse(SHARES_PLACE, `no column is named after ${listed(Object.keys(shares).map(quote))}; ${cure}`);
    return undefined;
  }
  for (const figure of times) models.enter("modelTimes", figure, inUnits(figure, units));
  if (list.columnsOf("modelMarks").length > 0) readMarks(list, models, log);

  const unseen = listed(models.withoutColumn.map(quote));
  if (columns.modelTimes.includes(columns.time[0])) {
    if (unseen)
      log.fault(
        grid.place(grid.headerRow),
        `has no column of times for ${unseen}; add it, or correct the name; ${listHeaders(grid)}`,
      );
    fillBlanks(list, models, log);
  } else {
    const time = `the time in column ${labelOf(columns.time[0])}`;
    if (unseen) log.note(`No column is named after ${unseen}, so every task takes ${time} there.`);
    if (times.length < list.columnsOf("modelTimes").length * list.tasks.length)
      log.note(`A blank under a model stands for ${time}. Write 0 where a model does not need the task.`);
  }
  if (roster.sheet || Object.keys(shares).length > 0) return models.items;
  const ids = [...models.ids.values()];
  if (ids.length > 1)
    log.note([
      'The models have no shares, so they count alike. Give them on a sheet with the headers "Model" and "Share", or ',
      { by: "shares", ids },
      ".",
    ]);
  return models.items.map((model) => ({ ...model, share: 1 }));
}

/** A model without a mark does not need the task. */
function readMarks(list: TaskList, models: ItemList, log: Logbook): void {
  const marked = list.tasks.map(() => new Set<Column>());
  for (const { position, column, cell, place } of list.listCells("modelMarks")) {
    const mark = markIn(cell);
    if (mark === undefined)
      log.fault(place, [
        `expected a mark such as x or 1, or a blank, but found ${quote(textOf(cell))}; if the column holds times, say so `,
        byColumn(list.table.grid, ["modelTimes"], [column]),
      ]);
    if (mark !== false) marked[position].add(column);
  }
  const columns = list.columnsOf("modelMarks").map(({ column }) => column);
  for (const [position, own] of marked.entries()) {
    const place = list.place(position);
    if (own.size === 0 && columns.length === models.items.length)
      log.fault(place, "is marked for no model; mark those that need it, or remove the row");
    for (const column of columns.filter((other) => !own.has(other)))
      models.enter("modelTimes", { position, column, place }, 0);
  }
}

/** Where tasks have no time but the models', a blank is 0, and the longest stands as the task's own. */
function fillBlanks(list: TaskList, models: ItemList, log: Logbook): void {
  const zeros = Object.fromEntries(Array.from(models.ids.values(), (id) => [id, 0]));
  for (const [position, task] of list.tasks.entries()) {
    if (!task.modelTimes && !log.hasFaults)
      log.fault(list.place(position), "has no time in any model; give one, or remove the row");
    if (Object.keys(task.modelTimes ?? {}).length < models.ids.size)
      log.note("A blank under a model means that it does not need the task.");
    task.modelTimes = { ...zeros, ...task.modelTimes };
    task.time = Math.max(...Object.values(task.modelTimes));
  }
}

/** Gives the tasks their amounts, and returns the limits, if there are any. */
export function readLimits(list: TaskList, roster: Roster, log: Logbook): ItemDraft[] | undefined {
  const limits = new ItemList(list, "limits", roster, log);
  const { grid } = list.table;
  for (const figure of readFigures(list, "amounts", log)) limits.enter("amounts", figure, figure.value);
  for (const id of limits.withoutColumn)
    log.fault(
      grid.place(grid.headerRow),
      `has no column for the limit ${quote(id)}; head the tasks' amounts with that name; ${listHeaders(grid)}`,
    );
  const unset = limits.items.slice(roster.sheet?.rows.length).map(({ id = "" }) => quote(id));
  if (unset.length > 0)
    log.note(
      `No limit is set on ${listed(unset)}. Give it on a sheet with the headers "Limit" and "Per worker" or "Per station".`,
    );
  return limits.items.length > 0 ? limits.items : undefined;
}
