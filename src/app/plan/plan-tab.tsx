import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { NoPlan } from "../../model/plan.js";
import { drawLegend } from "../../report/charts/drawings.js";
import { amount, duration, noPlanVerdict } from "../../report/draw/phrases.js";
import { sceneOf } from "../../report/draw/scene.js";
import { PLAN_FORMATS } from "../../report/export-formats.js";
import { headline } from "../../report/html/headline.js";
import { cycleVerdict, todayVerdict } from "../../report/wording.js";
import { running } from "../solving/solver.js";
import { problem as currentProblem, result } from "../state/store.js";
import { Drawing } from "./drawing.js";
import { ExportButtons } from "./export-buttons.js";
import { changePin } from "./pins/pinning.js";
import { PlanBanner } from "./pins/plan-banner.js";
import { PlanDrawing } from "./plan-drawing.js";
import { TaskPanel } from "./task-panel.js";
import { type Design, VIEWS, ViewSwitch } from "./view-switch.js";
import "./plan.css";

const view = signal(VIEWS[0]);

export function PlanTab(): JSX.Element {
  if (!result.value) return <NothingYet />;
  const { problem, outcome } = result.value;
  return (
    <div class="plan-tab">
      <PlanBanner />
      {outcome.stations ? <PlanView problem={problem} plan={outcome} /> : <NoPlanView outcome={outcome} />}
    </div>
  );
}

function PlanView({ problem, plan }: Design): JSX.Element {
  const legend = useMemo(() => drawLegend(problem, plan), [problem, plan]);
  const onMove = currentProblem.value && ((id: string, station: number): void => void changePin(id, station));
  return (
    <>
      <PlanHeadline problem={problem} plan={plan} />
      <div class="plan-body">
        <section class="panel plan-sheet">
          <div class="toolbar sheet-tools">
            <ViewSwitch chosen={view} />
            <ExportButtons formats={PLAN_FORMATS} subject={[problem, plan]} name={`${problem.name || "line"} plan`} />
          </div>
          <PlanDrawing problem={problem} plan={plan} view={view.value} onMove={onMove} />
          <div class="plan-legend">
            <Drawing markup={legend} />
          </div>
        </section>
        <TaskPanel problem={problem} plan={plan} />
      </div>
    </>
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

function NothingYet(): JSX.Element {
  return (
    <div class="empty">
      <h2>{running.value ? "Searching…" : "No plan yet"}</h2>
      <p>{running.value ? "Press Stop at any time to keep the best so far." : "Press Solve to design the line."}</p>
    </div>
  );
}

/** The report's headline figures, and what it says of the cycle time and of today's line. */
function PlanHeadline({ problem, plan }: Design): JSX.Element {
  const figures = useMemo(() => headline(sceneOf(problem, plan)).join(""), [problem, plan]);
  const remarks = [
    ...cycleVerdict(problem, plan, (time) => duration(problem, time)),
    ...(plan.today ? todayVerdict(plan.today, amount) : []),
    ...(plan.notes ?? []),
  ];
  return (
    <section class="panel plan-headline" aria-label="Figures">
      <Drawing markup={figures} />
      {remarks.length > 0 && <p>{remarks.join(" ")}</p>}
    </section>
  );
}
