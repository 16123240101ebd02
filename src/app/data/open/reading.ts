import { readProblemFile } from "../../../formats/read-problem.js";
import {
  TABLE_FIELDS,
  type TableField,
  type TableFile,
  type TableLayout,
  type TableOptions,
} from "../../../formats/table-options.js";
import { isListed } from "../../../formats/values/headers.js";
import { type Fault, InputError } from "../../../model/input-error.js";
import { messageOf } from "../../state/notices.js";
import type { Draft } from "../../state/work.js";
import { inAppTerms } from "../terms.js";

/** A file or pasted cells, and what the user has said about where its data is. */
export type Source = TableFile & Omit<TableOptions, "onLayout">;

/** How a source was understood. There is a draft exactly when there are no faults. */
export interface Reading {
  readonly source: Source;
  readonly draft?: Draft;
  readonly layout?: TableLayout;
  readonly notes: readonly string[];
  readonly faults: readonly Fault[];
}

export async function read(source: Source): Promise<Reading> {
  const { content, ...options } = source;
  const notes: string[] = [];
  let layout: TableLayout | undefined;
  try {
    const { problem: draft } = await readProblemFile(content, {
      ...options,
      cycleTimeOptional: true,
      wording: inAppTerms,
      onLayout: (found) => (layout = found),
      onNote: (note) => notes.push(note),
    });
    return { source, draft, layout, notes, faults: [] };
  } catch (error) {
    const faults = error instanceof InputError ? error.faults : [{ place: titleOf(source), message: messageOf(error) }];
    return { source, layout, notes, faults };
  }
}

export function titleOf(source: Source): string {
  return [source, ...(source.with ?? [])].map(({ fileName }) => fileName ?? "Pasted cells").join(", ");
}

/** The columns to ask for so that one is taken for `field`, or for nothing, and the others stay as they are shown. */
export function withColumnAs(layout: TableLayout, letter: string, field: TableField | undefined): Source["columns"] {
  const namesFor = (candidate: TableField): string[] =>
    layout.columns
      .filter((column) => {
        if (column.letter === letter) return candidate === field;
        return column.fields.includes(candidate) && (candidate !== field || isListed(field));
      })
      .map((column) => {
        // Headers win over letters, so a letter serves only where the header does not tell columns apart.
        const isUnique = layout.columns.every((other) => other === column || other.header !== column.header);
        return (isUnique && column.header) || column.letter;
      });
  return Object.fromEntries(TABLE_FIELDS.map((candidate) => [candidate, namesFor(candidate)]));
}
