import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem/problem.js";
import { drawEquipmentList, drawGantt, drawLoadChart, drawPrecedenceGraph } from "../../report/charts/drawings.js";

export function ViewSwitch({ chosen }: { chosen: Signal<View> }): JSX.Element {
  return (
    <div class="view-switch" role="group" aria-label="Drawing">
      {VIEWS.map((view) => (
        <button
          key={view.name}
          type="button"
          aria-pressed={view === chosen.value}
          onClick={() => (chosen.value = view)}
        >
          {view.name}
        </button>
      ))}
    </div>
  );
}

/** A plan with the problem that it was made for. */
export interface Design {
  readonly problem: Problem;
  readonly plan: Plan;
}

export interface View {
  readonly name: string;
  readonly draw: (problem: Problem, plan: Plan) => string;
}

export const VIEWS: readonly View[] = [
  { name: "Gantt", draw: drawGantt },
  { name: "Load chart", draw: drawLoadChart },
  { name: "Equipment", draw: drawEquipmentList },
  { name: "Precedence", draw: drawPrecedenceGraph },
];
