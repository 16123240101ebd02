import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isEvaluation } from "../../model/plan.js";
import { hasToday } from "../../model/moves.js";
import { drawLegend } from "../../report/charts/drawings.js";
import { duration, money } from "../../report/draw/phrases.js";
import type { Scene, SceneOptions } from "../../report/draw/scene.js";
import { PLAN_FORMATS } from "../../report/export-formats.js";
import { headline } from "../../report/html/headline.js";
import { lineVerdict, todayVerdict } from "../../report/wording.js";
import { messageOf, notify } from "../state/notices.js";
import type { Design } from "./design.js";
import { Drawing } from "./drawing.js";
import { ExportButtons } from "./export-buttons.js";
import { ModelChoice, type ModelChosen, showingFor } from "./model-choice.js";
import { PlanDrawing, useScene } from "./plan-drawing.js";
import { SidePanel } from "./side/side-panel.js";
import { colorBy, LOAD_CHART, type View, VIEWS, viewsOf, ViewSwitch } from "./view-switch.js";
import "./plan.css";

const chosen = signal<View | undefined>(undefined);
const chosenModel = signal<ModelChosen>("mix");

/** A line with its figures, drawings and exports, to look at and to change. A caveat goes into every export. */
export function PlanView({ design, caveat }: { design: Design; caveat?: string }): JSX.Element {
  const { problem, plan } = design;
  const scene = useScene(design);
  const legend = useMemo(() => drawLegend(scene), [scene]);
  const views = viewsOf(scene);
  const view = views.find((view) => view === chosen.value) ?? (hasToday(problem) ? LOAD_CHART : VIEWS[0]);
  const name = `${problem.name || "line"} ${isEvaluation(plan) && plan.isToday ? "today" : "plan"}`;
  const options = { colorBy: colorBy.value, caveat, isCycleFound: design.isCycleFound };
  return (
    <>
      <PlanHeadline scene={scene} />
      <div class="plan-body">
        <section class="panel plan-sheet">
          <div class="toolbar sheet-tools">
            <ViewSwitch views={views} shown={view} chosen={chosen} />
            {view.time && <ModelChoice problem={problem} chosen={chosenModel} />}
            <div class="toolbar">
              <ExportButtons
                formats={PLAN_FORMATS}
                subject={[problem, plan, options]}
                name={name}
                isStale={Boolean(caveat)}
              />
              <button type="button" onClick={() => void print(design, options)}>
                Print
              </button>
            </div>
          </div>
          <PlanDrawing
            design={design}
            scene={scene}
            view={view}
            showing={showingFor(problem, chosenModel.value)}
            isEditable
          />
          {!view.hasNoLegend && (
            <div class="row plan-legend">
              <Drawing markup={legend} />
              <ColourChoice scene={scene} />
            </div>
          )}
        </section>
        <SidePanel design={design} />
      </div>
    </>
  );
}

async function print(design: Design, options: SceneOptions): Promise<void> {
  try {
    await (await import("./print.js")).printReport(design, options);
  } catch (error) {
    notify(`The report could not be printed. ${messageOf(error)}`, "error");
  }
}

function ColourChoice({ scene: { problem, colouring } }: { scene: Scene }): JSX.Element | null {
  if (!problem.tasks.some(({ category }) => category)) return null;
  return (
    <label class="row muted">
      Colour by
      <select
        value={colouring.by}
        onChange={({ currentTarget }) => (colorBy.value = currentTarget.value as typeof colouring.by)}
      >
        <option value="resource">Resource</option>
        <option value="category">Category</option>
      </select>
    </label>
  );
}

/** The report's headline figures, and what it says of the cycle time and of today's line. */
function PlanHeadline({ scene }: { scene: Scene }): JSX.Element {
  const { problem, plan } = scene;
  const figures = useMemo(() => headline(scene).join(""), [scene]);
  // Why today's line does not fit is on its own tab.
  const remarks = [
    ...lineVerdict(problem, plan, (time) => duration(problem, time), scene.cycle),
    ...(plan.today ? todayVerdict(problem, { ...plan.today, reason: undefined }, (sum) => money(problem, sum)) : []),
    ...(plan.notes ?? []),
  ];
  return (
    <section class="panel plan-headline" aria-label="Figures">
      <Drawing markup={figures} />
      {remarks.length > 0 && <p>{remarks.join(" ")}</p>}
    </section>
  );
}
