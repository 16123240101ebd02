import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { drawSweepChart } from "../../report/charts/drawings.js";
import { SWEEP_FORMATS } from "../../report/export-formats.js";
import { Drawing } from "../plan/drawing.js";
import { ExportButtons } from "../plan/export-buttons.js";
import { running } from "../solving/solver.js";
import { unpaced } from "../state/verdict.js";
import { lastSweep, openStep, type Sweep, sweepStaleness } from "./run-sweep.js";
import { StepTable } from "./step-table.js";
import { SweepForm } from "./sweep-form.js";
import "./sweep.css";

export function SweepTab(): JSX.Element {
  const sweep = lastSweep.value;
  const caveat = sweep && sweepStaleness(sweep);
  return (
    <div class="sweep-tab">
      {unpaced.value ? (
        <SweepForm problem={unpaced.value} />
      ) : (
        <p class="banner error">Mend the data to run a sweep.</p>
      )}
      {caveat && (
        <p class="banner warning" role="status">
          {caveat} Opening a step brings back the data that it was run on.
        </p>
      )}
      {sweep ? (
        <SweepView sweep={sweep} caveat={caveat} />
      ) : (
        <div class="empty">
          <h2>What does more output cost?</h2>
          <p>A sweep designs the cheapest line at each of a range of cycle times.</p>
        </div>
      )}
    </div>
  );
}

function SweepView({ sweep, caveat }: { sweep: Sweep; caveat?: string }): JSX.Element {
  const { problem, cycleTimes, steps } = sweep;
  const isRunning = running.value?.request.cycleTimes === cycleTimes;
  return (
    <section class="panel sweep-sheet" aria-label="Cost by cycle time">
      <div class="toolbar sheet-tools">
        <strong role="status">
          {steps.length} of {cycleTimes.length} steps done{isRunning && "…"}
        </strong>
        {steps.length > 0 && (
          <ExportButtons
            formats={SWEEP_FORMATS}
            subject={[problem, steps, { caveat }]}
            isStale={Boolean(caveat)}
            name={`${problem.name || "line"} sweep`}
          />
        )}
      </div>
      {steps.length > 0 && (
        <>
          <StepChart sweep={sweep} />
          <StepTable sweep={sweep} />
        </>
      )}
    </section>
  );
}

/** The report's step chart, with each step that has a plan made a button. */
function StepChart({ sweep }: { sweep: Sweep }): JSX.Element {
  const chart = useRef<HTMLDivElement>(null);
  const markup = useMemo(() => drawSweepChart(sweep.problem, sweep.steps), [sweep]);
  useLayoutEffect(() => {
    for (const step of chart.current!.querySelectorAll("[data-step]:has(circle)")) {
      step.setAttribute("role", "button");
      step.setAttribute("tabindex", "0");
    }
  }, [markup]);

  const open = (event: Event): void => {
    const step = (event.target as Element).closest<SVGElement>("[data-step]");
    if (!step) return;
    event.preventDefault();
    openStep(sweep, Number(step.dataset.step));
  };
  return (
    <div
      ref={chart}
      class="step-chart"
      onClick={open}
      onKeyDown={(event) => ["Enter", " "].includes(event.key) && open(event)}
    >
      <Drawing markup={markup} />
      <p class="muted">
        Click a step to open its plan. A filled dot is proved cheapest, an open one is not, and × has no plan. The
        dashed line is the lower bound.
      </p>
    </div>
  );
}
