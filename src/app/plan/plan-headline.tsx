import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { amount, duration } from "../../report/draw/phrases.js";
import { sceneOf } from "../../report/draw/scene.js";
import { headline } from "../../report/html/headline.js";
import { cycleVerdict, todayVerdict } from "../../report/wording.js";
import { Drawing } from "./drawing.js";
import type { Design } from "./view-switch.js";

/** The report's headline figures, and what it says of the cycle time and of today's line. */
export function PlanHeadline({ problem, plan }: Design): JSX.Element {
  const figures = useMemo(() => headline(sceneOf(problem, plan)).join(""), [problem, plan]);
  const remarks = [
    ...cycleVerdict(plan, (time) => duration(problem, time)),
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
