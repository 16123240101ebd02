import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { showingTitle } from "../../report/models.js";
import { designOf } from "../plan/design.js";
import { ModelChoice, type ModelChosen, showingFor } from "../plan/model-choice.js";
import { PlanDrawing, useScene } from "../plan/plan-drawing.js";
import { LOAD_CHART, VIEWS, ViewSwitch } from "../plan/view-switch.js";
import { scenarios } from "../state/scenarios.js";
import type { Scenario } from "../state/work.js";
import { ComparisonTable } from "./comparison-table.js";

const SIDES = ["Compare", "with"];

/** The name chosen for each side. Until there is one, the two newest scenarios are compared. */
const chosen = signal<readonly (string | undefined)[]>([undefined, undefined]);
const view = signal(LOAD_CHART);
const chosenModel = signal<ModelChosen>("mix");

/** Two scenarios side by side. There must be at least two. */
export function Comparison(): JSX.Element {
  const all = scenarios.value;
  const pair = all.slice(-2).map((newest, side) => all.find(({ name }) => name === chosen.value[side]) ?? newest);
  const [withModels] = pair
    .map(({ problem }) => problem)
    .sort((a, b) => (b.models?.length ?? 0) - (a.models?.length ?? 0));
  const showing = showingFor(withModels, chosenModel.value);
  return (
    <section class="panel comparison" aria-label="Comparison">
      <div class="toolbar sheet-tools">
        {pair.map((scenario, side) => (
          <label key={side}>
            {SIDES[side]}
            <select
              value={scenario.name}
              onChange={({ currentTarget }) => (chosen.value = chosen.value.with(side, currentTarget.value))}
            >
              {all.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <ComparisonTable left={pair[0]} right={pair[1]} />
      <div class="toolbar sheet-tools">
        <ViewSwitch views={VIEWS} shown={view.value} chosen={view} />
        {view.value.time && <ModelChoice problem={withModels} chosen={chosenModel} />}
      </div>
      <div class="side-by-side">
        {pair.map((scenario, side) => (
          <Side key={side} scenario={scenario} wanted={showing} />
        ))}
      </div>
    </section>
  );
}

/** Its heading says whose times it has, since it may lack the model that the other shows. */
function Side({ scenario, wanted }: { scenario: Scenario; wanted: ModelChosen }): JSX.Element {
  const design = useMemo(() => designOf(scenario, scenario.outcome), [scenario]);
  const { problem } = design;
  const showing = showingFor(problem, wanted);
  const hasChoice = view.value.time && (problem.models?.length ?? 0) > 1;
  return (
    <div>
      <h3>
        {scenario.name} {hasChoice && <span class="muted">· {showingTitle(problem, showing)}</span>}
      </h3>
      <PlanDrawing design={design} scene={useScene(design)} view={view.value} showing={showing} />
    </div>
  );
}
