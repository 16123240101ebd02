// Changes to a draft. Each returns a new draft, and keeps the references between its parts whole.
import type { Task } from "../../../model/problem/problem.js";
import type { Draft } from "../../state/work.js";

export type ItemList = "tasks" | "resources";
export type RuleList = "together" | "apart";

/** A copy with one field set, or left out if the value is undefined. */
export function withField<Owner extends object>(owner: Owner, field: string, value: unknown): Owner {
  const copy = { ...owner, [field]: value } as Record<string, unknown>;
  if (value === undefined) delete copy[field];
  return copy as Owner;
}

export function itemsOf(draft: Draft, list: ItemList): readonly { readonly id: string }[] {
  return draft[list] ?? [];
}

export function setItemField(draft: Draft, list: ItemList, row: number, field: string, value: unknown): Draft {
  const items = itemsOf(draft, list);
  return withField(draft, list, items.with(row, withField(items[row], field, value)));
}

export function renameItem(draft: Draft, list: ItemList, row: number, id: string): Draft {
  return replaceReferences(setItemField(draft, list, row, "id", id), list, itemsOf(draft, list)[row].id, [id]);
}

export function deleteItem(draft: Draft, list: ItemList, row: number): Draft {
  const items = itemsOf(draft, list);
  return replaceReferences(withField(draft, list, items.toSpliced(row, 1)), list, items[row].id, []);
}

export function addItem(draft: Draft, list: ItemList): Draft {
  const items = itemsOf(draft, list);
  const taken = new Set(items.map(({ id }) => id));
  const prefix = list === "tasks" ? "" : "R";
  let number = items.length + 1;
  while (taken.has(prefix + number)) number++;
  const id = prefix + number;
  return withField(draft, list, [...items, list === "tasks" ? { id, time: 0 } : { id }]);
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

function replaceReferences(draft: Draft, list: ItemList, oldId: string, newIds: readonly string[]): Draft {
  const replace = (ids: readonly string[]): string[] => ids.flatMap((id) => (id === oldId ? newIds : id));
  const field = list === "tasks" ? "predecessors" : "resources";
  const inTask = (task: Task): Task =>
    task[field]?.includes(oldId) ? withField(task, field, unlessEmpty(replace(task[field]))) : task;

  let changed: Draft = { ...draft, tasks: draft.tasks.map(inTask) };
  if (list === "resources") return changed;
  for (const rules of ["together", "apart"] as const)
    changed = changeRules(changed, rules, (lists) => lists.map(replace));
  return changed;
}
