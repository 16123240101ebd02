// Puts what was typed or pasted into cells of tasks and other items into the draft.
import { sideReader } from "../../../formats/values/sides.js";
import { isLeftOpen } from "../../../formats/values/station-labels.js";
import { meansByHand, meansForAll, plain } from "../../../formats/values/words.js";
import { type FieldColumn, isNumeric } from "../../../model/problem/fields.js";
import { listOf } from "../../../model/unchecked.js";
import { listed, quote } from "../../../model/wording.js";
import type { Draft, Written } from "../../state/work.js";
import { idSpeller } from "../grid/pasting.js";
import type { CellEdit } from "../grid/sheet.js";
import { withNumbersRead } from "../numbers/numbers.js";
import { type CellValue, idReader, typedText } from "./cell-text.js";
import {
  insertItems,
  isUntouched,
  type ItemList,
  itemsOf,
  renameItems,
  unlessEmpty,
  withField,
  withValue,
} from "./changes.js";
import { columnsByName } from "./places.js";
import { typedStation, withStationsFound } from "./stations.js";

/** An id that is taken is refused outright, since references to the two could not be told apart again. */
export function writeItems(before: Draft, list: ItemList, edits: readonly CellEdit[]): Written {
  const { length } = itemsOf(before, list);
  const longer = insertItems(
    before,
    list,
    length,
    edits.reduce((most, { row }) => Math.max(most, row + 1 - length), 0),
  );
  const ids = itemsOf(longer, list).map(({ id }) => id);
  const values = edits.filter(({ field }) => field !== "id");
  const given = edits.flatMap(({ row, field, text }) =>
    field === "id" && typedText(text) ? { row, id: typedText(text)! } : [],
  );
  // Alone, an id is a new name as it is spelt. The blank row of a new line is no task that a block could mean.
  const known = values.length === 0 || isUntouched(before, list) ? [] : ids.slice(0, length);
  const spell = idSpeller(
    known,
    given.map(({ id }) => id),
  );
  for (const { row, id } of given) ids[row] = spell(id);
  if (values.length === 0 && edits.every(({ text }) => text.trim() === ""))
    return { draft: before, news: ["An ID cannot be empty."] };
  const seen = new Set<string>();
  const taken = ids.find((id) => seen.size === seen.add(id).size);
  if (taken !== undefined)
    return { draft: before, news: [`The ID ${quote(taken)} is already in use. Choose another.`] };

  const named = withIds(values.length > 0 ? withRowsAtTheirIds(longer, list, ids) : longer, list, ids, before);
  const read = valueReader(named);
  const items = [...itemsOf(named, list)];
  const columns = Object.fromEntries(columnsByName(named, list));
  for (const { row, field, text } of values)
    items[row] = withValue(items[row], columns[field], read(columns[field], text));
  const cells = values.map(({ row, field, text }) => ({ column: columns[field], way: items[row], text }));
  return withCellsRead(withField(named, list, items), cells);
}

/** A cell that has just been written, and the item or alternative that has it. */
export interface WrittenCell {
  readonly column: FieldColumn;
  readonly way: object;
  readonly text: string;
}

/** Finishes the writing of some cells with what depends on the whole line: numbers, new tools and types, and stations. */
export function withCellsRead(draft: Draft, cells: readonly WrittenCell[]): Written {
  const figures = cells.flatMap(({ column, text }) => (isNumeric(column) || column.kind === "record" ? text : []));
  const counted = withNumbersRead(draft, figures);
  const equipped = withNewItems(counted.draft, cells);
  const hasStations = cells.some(({ column }) => column.kind === "station");
  const placed = hasStations ? withStationsFound(equipped.draft) : { ...equipped, news: [] };
  return { draft: placed.draft, news: [...counted.news, ...equipped.news, ...placed.news] };
}

/** Pasted alone, ids are new names for the rows. With other cells, an id that exists means that item, in a new place. */
function withRowsAtTheirIds(draft: Draft, list: ItemList, ids: readonly string[]): Draft {
  const items = itemsOf(draft, list);
  const [byId, wanted] = [new Map(items.map((item) => [item.id, item])), new Set(ids)];
  const spare = items.filter(({ id }) => !wanted.has(id)).reverse();
  return withField(
    draft,
    list,
    ids.map((id) => byId.get(id) ?? spare.pop()),
  );
}

/** References follow an item that was there `before`. Nothing refers to a new one by the id that it was first given. */
function withIds(draft: Draft, list: ItemList, ids: readonly string[], before: Draft): Draft {
  const old = new Set(itemsOf(before, list));
  const items = itemsOf(draft, list).map((item, row) => (old.has(item) ? item : { ...item, id: ids[row] }));
  return renameItems(withField(draft, list, items), list, ids);
}

/** A number comes back as text, for `withCellsRead`. */
export function valueReader({
  tasks,
  resources = [],
  workerTypes = [],
}: Draft): (field: FieldColumn, text: string) => CellValue {
  const [readTasks, readResources, readTypes] = [tasks, resources, workerTypes].map(idReader);
  const known = new Set(resources.map(({ id }) => id));
  const typeNamed = (text: string): string[] => {
    const type =
      workerTypes.find(({ id }) => id === text) ?? workerTypes.find(({ name = "" }) => plain(name) === plain(text));
    return type ? [type.id] : meansForAll(text) ? [] : [text];
  };
  return (field, text) => {
    if (field.kind === "taskIds") return unlessEmpty(readTasks(text));
    if (field.kind === "typeIds") return text.trim() === "[]" ? [] : unlessEmpty(readTypes(text).flatMap(typeNamed));
    if (field.kind === "side") return typedSide(text);
    if (field.kind === "resourceIds")
      return unlessEmpty(readResources(text).filter((id) => known.has(id) || !meansByHand(id)));
    if ((field.key === "stdDev" || field.keyedBy === "limits") && isLeftOpen(text)) return undefined;
    return field.kind === "station" ? typedStation(text) : typedText(text);
  };
}

/** Text that is no side is kept as typed, for validation to mark. */
function typedSide(text: string): string | undefined {
  const side = sideReader()(text) ?? text.trim();
  return side === "either" ? undefined : side;
}

const ADDED_TO = { resources: "the resources, with no price yet", workerTypes: "the worker types" };

/** A resource or a type is added by naming it in a task or an alternative. */
function withNewItems(given: Draft, cells: readonly WrittenCell[]): Written {
  let draft = given;
  const news: string[] = [];
  for (const list of ["resources", "workerTypes"] as const) {
    const known = new Set(itemsOf(draft, list).map(({ id }) => id));
    const typed = cells.flatMap(({ column, way }) => (column.key === list ? (listOf(way, list) as string[]) : []));
    const ids = [...new Set(typed)].filter((id) => !known.has(id));
    if (ids.length === 0) continue;
    news.push(`Added ${listed(ids.map(quote))} to ${ADDED_TO[list]}.`);
    draft = withField(draft, list, [...itemsOf(draft, list), ...ids.map((id) => ({ id }))]);
  }
  return { draft, news };
}
