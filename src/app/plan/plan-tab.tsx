import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { hasToday } from "../../model/moves.js";
import type { NoPlan } from "../../model/plan.js";
import { noPlanVerdict } from "../../report/draw/phrases.js";
import { applyData } from "../hand/editing.js";
import { running } from "../solving/solver.js";
import { result, tab } from "../state/store.js";
import { solvable, staleness, unpaced } from "../state/verdict.js";
import { type Design, designOf } from "./design.js";
import { PlanView } from "./plan-view.js";
import { useTodaysLine } from "./todays-line.js";

/** The Plan tab and the Today tab. They are one view, so that a change to today's line goes on as a plan without a break. */
export function PlanTab(): JSX.Element {
  const isToday = tab.value === "today";
  const [today, shown] = [useToday(isToday), result.value];
  const planned = useMemo(() => shown?.outcome.stations && designOf(shown, shown.outcome), [shown]);
  const caveat = isToday ? undefined : staleness.value;
  const design = isToday ? today : planned;
  return (
    <div class="plan-tab">
      {caveat && <StaleBanner caveat={caveat} design={design} />}
      {design ? (
        <PlanView design={design} caveat={caveat} />
      ) : isToday ? (
        <NoToday />
      ) : shown && !shown.outcome.stations ? (
        <NoPlanView outcome={shown.outcome} />
      ) : (
        <NothingYet />
      )}
    </div>
  );
}

function useToday(isWanted: boolean): Design | undefined {
  const problem = isWanted && unpaced.value && hasToday(unpaced.value) ? unpaced.value : undefined;
  const plan = useTodaysLine(problem, problem?.cycleTime);
  return useMemo(() => problem && plan && designOf({ problem, goal: "cost", outcome: plan }, plan), [problem, plan]);
}

function StaleBanner({ caveat, design }: { caveat: string; design?: Design }): JSX.Element {
  const cure = running.value ? "" : solvable.value ? "Solve again to update it." : "Mend the data, then solve again.";
  return (
    <p class="banner warning" role="status">
      <span>
        <strong>{caveat}</strong> {cure}
      </span>
      {design && unpaced.value && (
        <button type="button" onClick={() => void applyData(design)}>
          Keep this line, with the new data
        </button>
      )}
    </p>
  );
}

function NoPlanView({ outcome }: { outcome: NoPlan }): JSX.Element {
  return (
    <div class="empty" role="status">
      <h2>{noPlanVerdict(outcome)}</h2>
      <p>{[outcome.reason, ...(outcome.notes ?? [])].join(" ")}</p>
      <p>{outcome.status === "unknown" ? "Try a longer time limit." : "Change the data, then solve again."}</p>
    </div>
  );
}

function NoToday(): JSX.Element {
  const data = unpaced.value;
  const text = !data
    ? "Mend the data to see today's line."
    : hasToday(data)
      ? "Scheduling today's line…"
      : "No task has a station today.";
  return <p class="empty">{text}</p>;
}

function NothingYet(): JSX.Element {
  const alternative =
    unpaced.value && hasToday(unpaced.value) ? " Or start from the Today tab, and move tasks by hand." : "";
  return (
    <div class="empty">
      <h2>{running.value ? "Searching…" : "No plan yet"}</h2>
      <p>
        {running.value
          ? "Press Stop at any time to keep the best so far."
          : `Press Solve to design the line.${alternative}`}
      </p>
    </div>
  );
}
