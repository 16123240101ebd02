// Puts what was typed or pasted into cells of tasks or resources into the draft.
import { readTerm, type Term } from "../../../formats/values/literal.js";
import { isLeftOpen, namesIn, stationFinder } from "../../../formats/values/station-labels.js";
import { meansByHand } from "../../../formats/values/words.js";
import { type Field, fieldsOf, isNumeric, ITEM_FIELDS, TASK_FIELDS } from "../../../model/problem/fields.js";
import { listed, quote } from "../../../model/wording.js";
import type { Draft } from "../../state/work.js";
import type { CellEdit } from "../grid/sheet.js";
import { type CellValue, idReader, typedNumber, typedText } from "./cell-text.js";
import { insertItems, type ItemList, itemsOf, renameItems, unlessEmpty, withField } from "./changes.js";

/** The draft afterwards, and what the user should hear of. */
export interface Written {
  readonly draft: Draft;
  readonly news?: string;
}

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
  for (const { row, field, text } of edits) if (field === "id" && text.trim() !== "") ids[row] = text.trim();
  if (edits.every(({ field, text }) => field === "id" && text.trim() === ""))
    return { draft: before, news: "An ID cannot be empty." };
  const seen = new Set<string>();
  const taken = ids.find((id) => seen.size === seen.add(id).size);
  if (taken !== undefined) return { draft: before, news: `The ID ${quote(taken)} is already in use. Choose another.` };

  // New rows get their ids directly, since nothing refers to them yet.
  const added = itemsOf(longer, list)
    .slice(length)
    .map((item, at) => ({ ...item, id: ids[length + at] }));
  const renamed = renameItems(before, list, ids);
  const named = withNames(withField(renamed, list, [...itemsOf(renamed, list), ...added]), edits);
  const read = valueReader(named);
  const items = [...itemsOf(named, list)];
  const catalogue: Record<string, Field> = ITEM_FIELDS[list];
  for (const { row, field, text } of edits)
    if (field !== "id") items[row] = withField(items[row], field, read(catalogue[field], text));
  return withNewResources(withField(named, list, items), edits);
}

function valueReader({ tasks, resources = [], stationNames }: Draft): (field: Field, text: string) => CellValue {
  const [readTasks, readResources, findStation] = [idReader(tasks), idReader(resources), stationFinder(stationNames)];
  const known = new Set(resources.map(({ id }) => id));
  return (field, text) => {
    if (field.kind === "taskIds") return unlessEmpty(readTasks(text));
    if (field.kind === "resourceIds")
      return unlessEmpty(readResources(text).filter((id) => known.has(id) || !meansByHand(id)));
    if (field.kind !== "station") return isNumeric(field) ? typedNumber(text) : typedText(text);
    const term = stationTerm(text);
    return term && (findStation(term) ?? term.text);
  };
}

function stationTerm(text: string): Term | undefined {
  const term = readTerm(text);
  return term && (term.isExact || !isLeftOpen(term.text)) ? term : undefined;
}

/** The first stations that a line gets may be names, as in a table. */
function withNames(draft: Draft, edits: readonly CellEdit[]): Draft {
  const keys = fieldsOf(TASK_FIELDS, "station").map(({ key }) => key);
  const written = new Set(edits.map(({ row, field }) => `${row} ${field}`));
  const hasOthers = draft.tasks.some((task, row) => keys.some((key) => key in task && !written.has(`${row} ${key}`)));
  if (draft.stationNames || hasOthers) return draft;
  const terms = (...fields: string[]): Term[] =>
    edits.flatMap(({ field, text }) => (fields.includes(field) && stationTerm(text)) || []);
  const bounds = terms("earliestStation", "latestStation");
  const stationNames = namesIn({ current: terms("currentStation"), fixed: [], bounds, taskCount: draft.tasks.length });
  return stationNames ? { ...draft, stationNames } : draft;
}

/** A resource is added by naming it in a task. */
function withNewResources(draft: Draft, edits: readonly CellEdit[]): Written {
  const { tasks, resources = [] } = draft;
  const known = new Set(resources.map(({ id }) => id));
  const typed = edits.flatMap(({ row, field }) => (field === "resources" && tasks[row].resources) || []);
  const ids = [...new Set(typed)].filter((id) => !known.has(id));
  if (ids.length === 0) return { draft };
  const news = `Added ${listed(ids.map(quote))} to the resources, with no price yet.`;
  return { draft: { ...draft, resources: [...resources, ...ids.map((id) => ({ id }))] }, news };
}
