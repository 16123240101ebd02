import type { JSX } from "preact";
import { amount } from "../../report/draw/phrases.js";
import { ConvergenceChart, standingOf } from "./convergence-chart.js";
import { running, trace } from "./solver.js";

/** Where the running solve stands, or how the last one went. */
export function LiveFigures(): JSX.Element | null {
  const job = running.value?.job;
  const latest = trace.value.at(-1);
  if (!latest) return job ? <span class="muted">{job.cycleTimes ? "Sweeping…" : "Starting…"}</span> : null;

  const { isCycle, best, bound } = standingOf(latest);
  return (
    <div class={job ? "live-figures" : "live-figures ended"}>
      <ConvergenceChart trace={trace.value} seconds={job?.options.timeLimit ?? latest.seconds} />
      <dl>
        <div>
          <dt>{isCycle ? "Cycle time" : "Cost"}</dt>
          <dd class="best">{best === undefined ? "–" : amount(best)}</dd>
        </div>
        <div>
          <dt>Bound</dt>
          <dd>{amount(bound)}</dd>
        </div>
        <div>
          <dt>Time</dt>
          <dd>{latest.seconds.toFixed(1)} s</dd>
        </div>
      </dl>
    </div>
  );
}
