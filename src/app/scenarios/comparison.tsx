import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { PlanDrawing } from "../plan/plan-drawing.js";
import { VIEWS, ViewSwitch } from "../plan/view-switch.js";
import { scenarios } from "../state/store.js";
import { ComparisonTable } from "./comparison-table.js";

const SIDES = ["Compare", "with"];

/** The name chosen for each side. Until there is one, the two newest scenarios are compared. */
const chosen = signal<readonly (string | undefined)[]>([undefined, undefined]);
const view = signal(VIEWS[1]);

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
        <ViewSwitch chosen={view} />
      </div>
      <div class="side-by-side">
        {pair.map(({ name, problem, outcome }, side) => (
          <div key={side}>
            <h3>{name}</h3>
            <PlanDrawing problem={problem} plan={outcome} view={view.value} />
          </div>
        ))}
      </div>
      <ComparisonTable left={pair[0]} right={pair[1]} />
    </section>
  );
}
