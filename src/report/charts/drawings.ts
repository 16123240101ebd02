import type { Plan } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { chart, type Figure } from "../draw/figure.js";
import { type Scene, sceneOf } from "../draw/scene.js";
import type { SweepStep } from "../sweep-steps.js";
import { equipmentTable } from "./equipment.js";
import { ganttFigures } from "./gantt.js";
import { ganttLegend } from "./legend.js";
import { loadFigures } from "./load-chart.js";
import { precedenceFigures } from "./precedence-graph.js";
import { sweepFigure } from "./sweep-chart.js";

// The report's drawings one by one, as HTML for a page that has DRAWING_STYLES. The plan must be valid for the problem.
// A task's element has `data-task`, a station's `data-station`, and an arrow's `data-from` and `data-to`.

type Draw = (problem: UnpacedProblem, plan: Plan) => string;

function chartOf(figures: (scene: Scene) => Figure[]): Draw {
  return (problem, plan) => chart(figures(sceneOf(problem, plan))).toString();
}

export const drawLegend = chartOf((scene) => [ganttLegend(scene)]);
export const drawGantt = chartOf(ganttFigures);
export const drawLoadChart = chartOf(loadFigures);
export const drawPrecedenceGraph = chartOf(precedenceFigures);
export const drawEquipmentList: Draw = (problem, plan) => equipmentTable(sceneOf(problem, plan)).toString();

/** Each step's element has `data-step`, its index in `steps`. */
export function drawSweepChart(problem: UnpacedProblem, steps: readonly SweepStep[]): string {
  return chart([sweepFigure(problem, steps)]).toString();
}
