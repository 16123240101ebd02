import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { PlanDrawing, useScene } from "../plan/plan-drawing.js";
import { LOAD_CHART, VIEWS, ViewSwitch } from "../plan/view-switch.js";
import { type Scenario, scenarios } from "../state/store.js";
import { ComparisonTable } from "./comparison-table.js";

const SIDES = ["Compare", "with"];

/** The name chosen for each side. Until there is one, the two newest scenarios are compared. */
const chosen = signal<readonly (string | undefined)[]>([undefined, undefined]);
const view = signal(LOAD_CHART);

/** Two scenarios side by side. There must be at least two. */
export function Comparison(): JSX.Element {
  const all = scenarios.value;
  const pair = all.slice(-2).map((newest, side) => all.find(({ name }) => name === chosen.value[side]) ?? newest);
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
        <ViewSwitch views={VIEWS} shown={view.value} chosen={view} />
      </div>
      <div class="side-by-side">
        {pair.map((scenario, side) => (
          <Side key={side} scenario={scenario} />
        ))}
      </div>
      <ComparisonTable left={pair[0]} right={pair[1]} />
    </section>
  );
}

function Side({ scenario: { name, problem, outcome: plan } }: { scenario: Scenario }): JSX.Element {
  const design = { problem, plan };
  return (
    <div>
      <h3>{name}</h3>
      <PlanDrawing design={design} scene={useScene(design)} view={view.value} />
    </div>
  );
}
