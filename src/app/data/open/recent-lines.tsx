import type { VNode } from "preact";
import { counted } from "../../../model/wording.js";
import { forgetRecent, recentLines, titleOfLine } from "../../state/recent.js";
import type { RecentLine } from "../../state/work.js";
import { reopenLine } from "./opening.js";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** The lines that were open before, each as it was left. */
export function RecentLines(): VNode | null {
  if (recentLines.value.length === 0) return null;
  return (
    <section aria-label="Recent lines">
      <h2>Recent lines</h2>
      <ul class="examples recent-lines">
        {recentLines.value.map((line, at) => (
          <Recent key={at} line={line} />
        ))}
      </ul>
    </section>
  );
}

function Recent({ line }: { readonly line: RecentLine }): VNode {
  const { draft, goal, result, closedAt } = line;
  const title = titleOfLine(draft);
  const facts = [
    counted(draft.tasks.length, "task"),
    result?.outcome.stations && "a plan",
    WHEN.format(new Date(closedAt)),
  ];
  return (
    <li>
      <button onClick={() => reopenLine({ draft, goal, result })}>
        <strong>{title}</strong>
        <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
      </button>
      <button
        class="quiet forget"
        aria-label={`Delete ${title}`}
        onClick={() => confirm(`Delete the line “${title}”? This cannot be undone.`) && forgetRecent(line)}
      >
        ×
      </button>
    </li>
  );
}
