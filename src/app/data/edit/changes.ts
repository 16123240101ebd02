// Changes to a draft. Each returns a new draft, and keeps the references between its parts whole.
import { type FieldColumn, ITEM_FIELDS, storedFields, TASK_FIELDS } from "../../../model/problem/fields.js";
import { fieldOf } from "../../../model/unchecked.js";
import { BLANK_LINE } from "../../state/recent.js";
import { withKeyOf } from "../../state/row-keys.js";
import { isSame } from "../../state/sameness.js";
import type { Draft } from "../../state/work.js";

export type ItemList = keyof typeof ITEM_FIELDS;
export type RuleList = "together" | "apart";

type Item = { readonly id: string };

/** What a new item has besides its id, and what comes before the number in that. */
const BLANKS = {
  tasks: { prefix: "", fields: { time: 0 } },
  resources: { prefix: "R", fields: {} },
  models: { prefix: "M", fields: { share: 1 } },
  limits: { prefix: "L", fields: {} },
  workerTypes: { prefix: "W", fields: {} },
};

/** A copy with one field set, or left out if the value is undefined. */
export function withField<Owner extends object>(owner: Owner, field: string, value: unknown): Owner {
  const copy = { ...owner, [field]: value } as Record<string, unknown>;
  if (value === undefined) delete copy[field];
  return copy as Owner;
}

/** The same for a column, which may be one entry of a record. */
export function withValue<Owner extends object>(owner: Owner, { key, entry }: FieldColumn, value: unknown): Owner {
  if (entry === undefined) return withField(owner, key, value);
  return withRecord(owner, key, Object.entries(withField(fieldOf(owner, key) ?? {}, entry, value)));
}

function withRecord<Owner extends object>(
  owner: Owner,
  key: string,
  entries: readonly (readonly [string, unknown])[],
): Owner {
  return withField(owner, key, entries.length > 0 ? Object.fromEntries(entries) : undefined);
}

export function itemsOf(draft: Draft, list: ItemList): readonly Item[] {
  return draft[list] ?? [];
}

/** Whether a list has only the blank row of a new line. */
export function isUntouched(draft: Draft, list: ItemList): boolean {
  return list === "tasks" && isSame(draft.tasks, BLANK_LINE.tasks);
}

/** All at once, so that two items can trade ids. */
export function renameItems(draft: Draft, list: ItemList, ids: readonly string[]): Draft {
  const items = itemsOf(draft, list);
  const changes = new Map(items.flatMap(({ id }, row) => (id === ids[row] ? [] : [[id, [ids[row]]] as const])));
  const renamed = items.map((item, row) => (item.id === ids[row] ? item : { ...item, id: ids[row] }));
  return changes.size > 0 ? replaceReferences(withField(draft, list, renamed), list, changes) : draft;
}

/** @param linking Each task that waited for a deleted one then waits for what that one waited for. */
export function deleteItems(draft: Draft, list: ItemList, rows: readonly number[], linking = false): Draft {
  const [items, gone] = [itemsOf(draft, list), new Set(rows)];
  const dropped = new Map(rows.map((row) => [items[row].id, []]));
  const rest = withField(
    draft,
    list,
    items.filter((_, row) => !gone.has(row)),
  );
  if (!linking) return replaceReferences(rest, list, dropped);

  const before = new Map(rows.map((row) => [draft.tasks[row].id, draft.tasks[row].predecessors ?? []]));
  const tasks = rest.tasks.map((task) => {
    if (!task.predecessors?.some((id) => before.has(id))) return task;
    // The loop takes in what it adds.
    const reached = new Set(task.predecessors);
    for (const id of reached) for (const earlier of before.get(id) ?? []) reached.add(earlier);
    return { ...task, predecessors: [...reached] };
  });
  return replaceReferences({ ...rest, tasks }, list, dropped);
}

/** Blank items with ids of their own. */
export function insertItems(draft: Draft, list: ItemList, row: number, count: number): Draft {
  const items = itemsOf(draft, list);
  const taken = new Set(items.map(({ id }) => id));
  const added: Item[] = [];
  for (let number = items.length + 1; added.length < count; number++) {
    const id = BLANKS[list].prefix + number;
    if (!taken.has(id)) added.push({ id, ...BLANKS[list].fields });
  }
  return count > 0 ? withField(draft, list, [...items.slice(0, row), ...added, ...items.slice(row)]) : draft;
}

/** A run of rows one place further up or down. */
export function shifted<Row>(all: readonly Row[], rows: readonly number[], step: -1 | 1): Row[] {
  const [from, to] = step < 0 ? [rows[0] - 1, rows.at(-1)!] : [rows.at(-1)! + 1, rows[0]];
  return all.toSpliced(from, 1).toSpliced(to, 0, all[from]);
}

export function changeRules(
  draft: Draft,
  list: RuleList,
  change: (rules: readonly (readonly string[])[]) => readonly (readonly string[])[],
): Draft {
  return withField(draft, list, unlessEmpty(change(draft[list] ?? [])));
}

export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

function replaceReferences(draft: Draft, list: ItemList, changes: ReadonlyMap<string, readonly string[]>): Draft {
  const replace = (ids: readonly string[]): string[] => ids.flatMap((id) => changes.get(id) ?? id);
  const record = storedFields(TASK_FIELDS).find(({ keyedBy }) => keyedBy === list)?.key;
  const field = list === "tasks" ? "predecessors" : list;
  const inWay = <Way extends object>(way: Way, keepsEmpty: boolean): Way => {
    if (record) {
      const entries = Object.entries(fieldOf(way, record) ?? {});
      return withRecord(
        way,
        record,
        entries.flatMap(([id, value]) => replace([id]).map((heir): [string, unknown] => [heir, value])),
      );
    }
    const ids = fieldOf(way, field) as readonly string[] | undefined;
    if (!ids?.some((id) => changes.has(id))) return way;
    return withField(way, field, keepsEmpty ? replace(ids) : unlessEmpty(replace(ids)));
  };
  // An alternative without a list would inherit its task's. One that has lost its only type is left for nobody, and not for anyone.
  const keepsEmpty = list !== "workerTypes" || itemsOf(draft, list).length > 0;
  const tasks = draft.tasks.map((task) => {
    const own = inWay(task, list === "workerTypes" && keepsEmpty);
    return task.alternatives ? { ...own, alternatives: task.alternatives.map((way) => inWay(way, keepsEmpty)) } : own;
  });
  let changed: Draft = { ...draft, tasks };
  if (list === "resources") return changed;
  if (list !== "tasks") return withField(changed, list, unlessEmpty(itemsOf(draft, list)));
  for (const rules of ["together", "apart"] as const)
    changed = changeRules(changed, rules, (lists) => lists.map((ids) => withKeyOf(ids, replace(ids))));
  return changed;
}
