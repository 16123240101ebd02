import type { VNode } from "preact";
import type { Problem } from "../../../model/problem/problem.js";
import { type ExportFormat, PROBLEM_FORMATS } from "../../../report/export-formats.js";
import { download } from "../../download.js";
import { messageOf } from "../../state/notices.js";
import { notify, problem } from "../../state/store.js";
import type { Draft } from "../../state/work.js";

export function ProblemDownloads({ draft }: { readonly draft: Draft }): VNode {
  return (
    <section class="panel problem-downloads">
      <h2>Download the data</h2>
      <div class="toolbar">
        {PROBLEM_FORMATS.map((format) => {
          const isJson = format.extension === ".json";
          // JSON can hold a draft with faults too, so that unfinished work is never trapped in the page.
          const subject = problem.value ?? (isJson ? (draft as Problem) : undefined);
          const name = isJson ? "JSON" : "Excel";
          return (
            <button
              key={name}
              aria-label={`Download the data as ${name}`}
              disabled={!subject}
              onClick={() => subject && void save(subject, format)}
            >
              {name}
            </button>
          );
        })}
      </div>
    </section>
  );
}

async function save(subject: Problem, { extension, mediaType, render }: ExportFormat<[Problem]>): Promise<void> {
  try {
    download((subject.name || "line") + extension, await render(subject), mediaType);
  } catch (error) {
    notify(`The file could not be made: ${messageOf(error)}`, "error");
  }
}
