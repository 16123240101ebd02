import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { hasSpreads, modelsOf } from "../../model/problem/models.js";
import {
  drawEquipmentList,
  drawFloorPlan,
  drawGantt,
  drawLimits,
  drawLoadChart,
  drawPrecedenceGraph,
  drawWays,
} from "../../report/charts/drawings.js";
import { element } from "../../report/draw/markup.js";
import type { Scene, SceneOptions } from "../../report/draw/scene.js";
import { beforeAndAfter, movesTable } from "../../report/html/comparison.js";
import { simulationMarkup } from "../../report/html/simulation.js";
import type { Simulation } from "../../solve/simulate/simulation.js";

/** What a view needs that takes a while to work out, once it is known. */
interface Found {
  /** Today's line. */
  readonly before?: Scene;
  readonly simulation?: Simulation;
}

export interface View {
  readonly name: string;
  readonly draw: (scene: Scene, found: Found) => string[];
  /** Which way time runs, in a chart on which tasks can be moved. */
  readonly time?: "up" | "across";
  readonly hasNoLegend?: boolean;
}

export const LOAD_CHART: View = { name: "Load chart", draw: (scene) => drawLoadChart(scene), time: "up" };

export const VIEWS: readonly View[] = [
  { name: "Gantt", draw: (scene) => drawGantt(scene), time: "across" },
  LOAD_CHART,
  { name: "From above", hasNoLegend: true, draw: drawFloorPlan },
  { name: "Equipment", hasNoLegend: true, draw: drawEquipmentList },
  { name: "Precedence", draw: (scene) => drawPrecedenceGraph(scene) },
];

export const BEFORE_AND_AFTER: View = {
  name: "Before and after",
  draw: (scene, { before }) => [
    element("div", {}, before && beforeAndAfter(before, scene), movesTable(scene)).toString(),
  ],
};

export const SIMULATION: View = {
  name: "Simulation",
  hasNoLegend: true,
  draw: ({ problem }, { simulation }) => [
    (simulation ? simulationMarkup(problem, simulation) : element("p", { class: "empty" }, "Simulating…")).toString(),
  ],
};

const LIMIT_USE: View = { name: "Limits", hasNoLegend: true, draw: (scene) => drawLimits(scene) };

const ALTERNATIVES: View = { name: "Alternatives", draw: drawWays };

/** Those that have something to show of a plan. */
export function viewsOf({ problem, plan, summary }: Scene): View[] {
  const isRandom = modelsOf(problem).length > 1 || hasSpreads(problem);
  return [
    ...VIEWS,
    ...(problem.tasks.some(({ alternatives }) => alternatives?.length) ? [ALTERNATIVES] : []),
    ...(summary.stations.some(({ gauges }) => gauges.length > 0) ? [LIMIT_USE] : []),
    ...(isRandom ? [SIMULATION] : []),
    ...(plan.today ? [BEFORE_AND_AFTER] : []),
  ];
}

/** What the user has chosen, for every drawing and export. */
export const colorBy = signal<SceneOptions["colorBy"]>(undefined);

interface Props {
  readonly views: readonly View[];
  readonly shown: View;
  readonly chosen: Signal<View | undefined>;
}

export function ViewSwitch({ views, shown, chosen }: Props): JSX.Element {
  return (
    <div class="view-switch" role="group" aria-label="Drawing">
      {views.map((view) => (
        <button key={view.name} type="button" aria-pressed={view === shown} onClick={() => (chosen.value = view)}>
          {view.name}
        </button>
      ))}
    </div>
  );
}
