import { keyedHeader } from "../../formats/values/headers.js";
import { cellText, listText } from "../../formats/values/literal.js";
import { namesText, stationText } from "../../formats/values/station-labels.js";
import { plain } from "../../formats/values/words.js";
import {
  columnsOf,
  type Field,
  type FieldColumn,
  fieldsOf,
  isNumeric,
  isOffered,
  ITEM_FIELDS,
  type KeyedField,
  LINE_FIELDS,
  SETTINGS,
  TASK_FIELDS,
  valueIn,
} from "../../model/problem/fields.js";
import type { Problem } from "../../model/problem/problem.js";
import { fieldOf } from "../../model/unchecked.js";
import { type Column, labelledTable, numberColumn, type Table, textColumn, type Value } from "./table.js";
import { LONGEST_CELL, workbook } from "./workbook.js";

const LISTS = Object.keys(ITEM_FIELDS) as (keyof typeof ITEM_FIELDS)[];

/** A problem as xlsx, which reads back to the same problem. What the problem leaves out is left blank. */
export async function problemWorkbook(problem: Problem): Promise<Uint8Array> {
  return workbook([
    labelledTable(
      "Line",
      "Setting",
      SETTINGS.filter((field) => isOffered(field, problem)).map((field) => [headerOf(field), valueOf(problem, field)]),
    ),
    ...LISTS.filter((list) => isOffered(LINE_FIELDS[list], problem)).map((list) =>
      itemsTable(LINE_FIELDS[list].label, problem[list] ?? [], columnsOf(problem, list), problem),
    ),
    ...alternativesTables(problem),
    ...fieldsOf(LINE_FIELDS, "groups").flatMap(({ key, label }) => groupTables(label, problem[key])),
  ]);
}

/** One row for each, which names its task. */
function alternativesTables(problem: Problem): Table[] {
  const rows = problem.tasks.flatMap(({ id, alternatives = [] }) => alternatives.map((way) => ({ ...way, task: id })));
  const [id, ...rest] = columnsOf(problem, "alternatives");
  const columns = [{ ...id, key: "task", header: "Task" }, { ...id, header: "Alternative" }, ...rest];
  return rows.length > 0 ? [itemsTable(TASK_FIELDS.alternatives.label, rows, columns, problem)] : [];
}

function itemsTable(name: string, items: readonly object[], fields: readonly FieldColumn[], problem: Problem): Table {
  const parts = fields.filter((field) => isOffered(field, problem)).map((field) => columnsFor(field, items, problem));
  return {
    name,
    columns: parts.flatMap(({ columns }) => columns),
    rows: items.map((_, index) => parts.flatMap(({ cells }) => cells[index])),
  };
}

function columnsFor(
  field: FieldColumn,
  items: readonly object[],
  problem: Problem,
): { columns: Column[]; cells: Value[][] } {
  const values = items.map((item) => valueIn(item, field));
  if (field.entry !== undefined)
    return {
      columns: [numberColumn(keyedHeader(headerOf(field), field.entry))],
      cells: values.map((value, at) => [(value as Value) ?? (isEmptied(items[at], field) ? "-" : undefined)]),
    };
  if (field.kind.endsWith("Ids")) {
    const { columns, cells } = listColumns(
      headerOf(field),
      values.map((ids) => (ids ?? []) as string[]),
    );
    const none = field.kind === "typeIds" ? "[]" : "none";
    return { columns, cells: cells.map((row, at) => (isEmptied(items[at], field) ? row.with(0, none) : row)) };
  }
  if (field.kind === "station" && problem.stationNames?.length) {
    const cells = (values as (number | undefined)[]).map((station) => [station && stationText(problem, station)]);
    return { columns: [textColumn(headerOf(field))], cells };
  }
  const cells =
    field.kind === "label" ? labelTexts(values as (string | undefined)[]) : items.map((item) => valueOf(item, field));
  return {
    columns: [(isNumeric(field) ? numberColumn : textColumn)(headerOf(field))],
    cells: cells.map((cell) => [cell]),
  };
}

/** Whether a value is given as empty, where a blank would mean something else: what the task has, or anyone. */
function isEmptied(item: object, { key }: KeyedField): boolean {
  const value = fieldOf(item, key);
  const matters = key === "workerTypes" || ("task" in item && key !== "modelTimes");
  return matters && value !== undefined && Object.keys(value as object).length === 0;
}

function headerOf({ label, header = label }: Field): string {
  return header;
}

function valueOf(owner: object, { key, kind }: KeyedField): Value {
  const value = fieldOf(owner, key) as string | number | string[] | undefined;
  if (Array.isArray(value)) return namesText(value);
  return typeof value !== "string" ? value : kind === "id" ? cellText(value) : nameText(value);
}

/** A sheet with one list a row, if there are any. */
function groupTables(name: string, groups: readonly (readonly string[])[] = []): Table[] {
  const lists = groups.filter(({ length }) => length > 0);
  const { columns, cells } = listColumns("Tasks", lists);
  return cells.length > 0 ? [{ name, columns, rows: cells }] : [];
}

/** Labels that differ only by case or accents are read as one, unless they are in quotes. */
function labelTexts(labels: readonly (string | undefined)[]): (string | undefined)[] {
  const spellings = new Map(labels.flatMap((label) => (label === undefined ? [] : [[plain(label), label] as const])));
  return labels.map((label) => {
    if (label === undefined) return undefined;
    const text = listText([label]);
    return text === label && spellings.get(plain(label)) !== label ? JSON.stringify(label) : text;
  });
}

/** A column of lists. A list too long for its cell goes on under "Predecessors 2", and so on. */
function listColumns(header: string, lists: readonly (readonly string[])[]): { columns: Column[]; cells: string[][] } {
  const parts = lists.map(cellsOfList);
  const count = parts.reduce((most, { length }) => Math.max(most, length), 1);
  const columns = Array.from({ length: count }, (_, index) => textColumn(index ? `${header} ${index + 1}` : header));
  return { columns, cells: parts.map((texts) => columns.map((_, index) => texts[index] ?? "")) };
}

function cellsOfList(ids: readonly string[]): string[] {
  const text = listText(ids);
  if (text.length <= LONGEST_CELL || ids.length === 1) return [text];
  const middle = Math.ceil(ids.length / 2);
  return [...cellsOfList(ids.slice(0, middle)), ...cellsOfList(ids.slice(middle))];
}

/** Unlike an id, a name is never part of a list, so its commas are no reason for quotes. */
function nameText(name: string): string {
  const withoutSeparators = name.replace(/[,;|]/g, ".");
  return cellText(withoutSeparators) === withoutSeparators ? name : cellText(name);
}
