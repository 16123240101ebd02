import type { VNode } from "preact";
import { totalOn } from "../../../model/plan.js";
import { hasPrices } from "../../../model/problem/problem.js";
import { counted } from "../../../model/wording.js";
import { duration, invalidVerdict, money } from "../../../report/draw/phrases.js";
import { shownCycle } from "../../../report/rounding.js";
import { designOf } from "../../plan/design.js";
import { forgetRecent, recentLines, titleOfLine } from "../../state/recent.js";
import { changesBetween } from "../../state/sameness.js";
import type { LineWork, RecentLine } from "../../state/work.js";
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
  return (
    <li>
      <button onClick={() => reopenLine({ draft, goal, result })}>
        <strong>{title}</strong>
        <span class="muted">{[...factsOf(line), WHEN.format(new Date(closedAt))].join(" · ")}</span>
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

/** What tells lines of one name apart. The figures of a stale plan are not those of the line. */
export function factsOf({ draft, result }: LineWork): string[] {
  const tasks = counted(draft.tasks.length, "task");
  const given = typeof draft.cycleTime === "number" ? [`cycle ${duration(draft, draft.cycleTime)}`] : [];
  if (!result?.outcome.stations) return [tasks, ...given];
  const { problem, goal, outcome } = result;
  if (changesBetween(problem, draft, goal).length > 0) return [tasks, ...given, "a stale plan"];
  return [
    tasks,
    `cycle ${duration(problem, shownCycle(problem, outcome, designOf(result, outcome)))}`,
    counted(totalOn(outcome.stations), "station"),
    hasPrices(problem) && `cost ${money(problem, outcome.cost)}`,
    invalidVerdict(outcome),
  ].filter((fact) => typeof fact === "string");
}
