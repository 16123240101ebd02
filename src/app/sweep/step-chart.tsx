import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { drawSweepChart } from "../../report/charts/drawings.js";
import { Drawing } from "../plan/drawing.js";
import { openStep, type Sweep } from "./run-sweep.js";

/** The report's step chart, with each step that has a plan made a button. */
export function StepChart({ sweep }: { sweep: Sweep }): JSX.Element {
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
