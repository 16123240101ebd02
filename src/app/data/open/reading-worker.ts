import { readProblemFile } from "../../../formats/read-problem.js";
import type { TableFile, TableLayout, TableOptions } from "../../../formats/table-options.js";
import { type Fault, InputError } from "../../../model/input-error.js";
import type { Draft } from "../../state/work.js";
import { inAppTerms } from "../terms.js";

/** A file or pasted cells, and what the user has said about where its data is. */
export type Source = TableFile & Omit<TableOptions, "onLayout">;

/** How a source was understood. There is a draft exactly when there are no faults. */
export interface Findings {
  readonly draft?: Draft;
  readonly layout?: TableLayout;
  readonly notes: readonly string[];
  readonly faults: readonly Fault[];
}

self.onmessage = ({ data: source }: MessageEvent<Source>) => {
  read(source).then((findings) => self.postMessage(findings), reportError);
};

async function read({ content, ...options }: Source): Promise<Findings> {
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
    return { draft, layout, notes, faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { layout, notes, faults: error.faults };
  }
}
