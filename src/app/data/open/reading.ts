import { TABLE_FIELDS, type TableField, type TableLayout, takesSeveral } from "../../../formats/table-options.js";
import type { Findings, Source } from "./reading-worker.js";

export type { Source };

export interface Reading extends Findings {
  readonly source: Source;
}

/** Reads in a worker, so that a large file never holds up the page. An abort ends it, and it then resolves with nothing. */
export function read(source: Source, signal: AbortSignal): Promise<Reading | undefined> {
  return new Promise((resolve) => {
    const worker = new Worker(new URL("./reading-worker.ts", import.meta.url), { type: "module" });
    const end = (findings?: Findings): void => {
      worker.terminate();
      resolve(findings && { ...findings, source });
    };
    signal.addEventListener("abort", () => end());
    worker.onmessage = ({ data }: MessageEvent<Findings>) => end(data);
    worker.onerror = ({ message }) =>
      end({
        notes: [],
        faults: [{ place: titleOf(source), message: message || "could not be read; reload the page" }],
      });
    worker.postMessage(source);
  });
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
        return column.fields.includes(candidate) && (candidate !== field || takesSeveral(field));
      })
      .map((column) => {
        // Headers win over letters, so a letter serves only where the header does not tell columns apart.
        const isUnique = layout.columns.every((other) => other === column || other.header !== column.header);
        return (isUnique && column.header) || column.letter;
      });
  return Object.fromEntries(TABLE_FIELDS.map((candidate) => [candidate, namesFor(candidate)]));
}
