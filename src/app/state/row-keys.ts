// Gives each row of a draft an identity that outlasts its edits, its moves and undo. An id cannot serve, since it is edited too.
// The key is stored under a symbol, which a copy by `...` takes along and which JSON and validation leave out.
import { ITEM_FIELDS } from "../../model/problem/fields.js";
import type { Task } from "../../model/problem/problem.js";
import { listOf } from "../../model/unchecked.js";
import type { Draft } from "./work.js";

const KEY = Symbol("row");
const LISTS = [...Object.keys(ITEM_FIELDS), "together", "apart"];

type Row = object & { readonly [KEY]?: number };

let lastKey = 0;

/** Above 0, for each row of a draft that has passed through `withRowKeys`. */
export function keyOf(row: Row): number {
  return row[KEY]!;
}

/** For a list of ids that takes another's place, since a list is not copied by `{ ...row }`. */
export function withKeyOf(old: Row | undefined, ids: readonly string[]): readonly string[] {
  return Object.assign([...ids], { [KEY]: old?.[KEY] });
}

/** The draft with a key on every row. What has them already stays the same object. */
export function withRowKeys(draft: Draft): Draft {
  return LISTS.reduce(withKeysIn, draft);
}

function withKeysIn<Owner extends object>(owner: Owner, list: string): Owner {
  const rows = listOf(owner, list) as readonly Row[];
  const keyed = rows.map((row) => (list === "tasks" ? withKeysIn(withKey(row) as Task, "alternatives") : withKey(row)));
  return keyed.every((row, at) => row === rows[at]) ? owner : { ...owner, [list]: keyed };
}

function withKey(row: Row): Row {
  return row[KEY] ? row : Object.assign(Array.isArray(row) ? [] : {}, row, { [KEY]: ++lastKey });
}
