// Between a cell's text and its value, by the same rules as in a task table.
import { IdIndex } from "../../../formats/values/id-index.js";
import { readList } from "../../../formats/values/lists.js";
import { listText } from "../../../formats/values/literal.js";
import type { Field } from "../../../model/problem/fields.js";

export type CellValue = string | number | readonly string[] | undefined;

/** Lists are slow to spell, and an edit leaves nearly all of them as they were. */
const spelt = new WeakMap<readonly string[], string>();

export function textFor(value: CellValue): string {
  if (typeof value !== "object") return String(value ?? "");
  if (!spelt.has(value)) spelt.set(value, listText(value));
  return spelt.get(value)!;
}

/** A pasted cell may hold line breaks, which no cell here can show. */
export function typedText(text: string): string | undefined {
  return text.replace(/\s*[\t\r\n]\s*/g, " ").trim() || undefined;
}

/** A reader of the ids in a list, each spelt as the item that it names. Unknown ones are kept, for validation to mark. */
export function idReader(items: readonly { readonly id: string }[]): (text: string) => string[] {
  const index = new IdIndex();
  items.forEach(({ id }, position) => index.add({ text: id, isExact: false }, position));
  return (text) =>
    readList(text, index).map((term) => {
      const matches = index.find(term);
      return matches.length === 1 ? items[matches[0]].id : term.text;
    });
}

export function meaningOfBlank(field: Field): string | undefined {
  if (field.kind === "side" || field.kind === "typeIds") return field.kind === "side" ? "either" : "any";
  return field.default?.toString() ?? (field.kind === "count" ? "no limit" : undefined);
}
