import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { drawEquipmentList, drawGantt, drawLoadChart, drawPrecedenceGraph } from "../../report/charts/drawings.js";
import { element } from "../../report/draw/markup.js";
import type { Scene, SceneOptions } from "../../report/draw/scene.js";
import { beforeAndAfter, movesTable } from "../../report/html/comparison.js";

export interface View {
  readonly name: string;
  /** `before` is today's line, once that is known. */
  readonly draw: (scene: Scene, before?: Scene) => string[];
  /** Which way time runs, in a chart on which tasks can be moved. */
  readonly time?: "up" | "across";
}

export const LOAD_CHART: View = { name: "Load chart", draw: (scene) => drawLoadChart(scene), time: "up" };

export const VIEWS: readonly View[] = [
  { name: "Gantt", draw: (scene) => drawGantt(scene), time: "across" },
  LOAD_CHART,
  { name: "Equipment", draw: drawEquipmentList },
  { name: "Precedence", draw: (scene) => drawPrecedenceGraph(scene) },
];

export const BEFORE_AND_AFTER: View = {
  name: "Before and after",
  draw: (scene, before) => [element("div", {}, before && beforeAndAfter(before, scene), movesTable(scene)).toString()],
};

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
