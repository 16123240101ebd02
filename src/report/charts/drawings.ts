import type { Plan } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { SweepStep } from "../sweep-steps.js";
import { equipmentTable } from "./equipment.js";
import { chart } from "../draw/figure.js";
import { ganttFigures } from "./gantt.js";
import { ganttLegend } from "./legend.js";
import { loadFigures } from "./load-chart.js";
import { precedenceFigures } from "./precedence-graph.js";
import { sceneOf } from "../draw/scene.js";
import { sweepFigure } from "./sweep-chart.js";

// The report's drawings one by one, as HTML for a page that has DRAWING_STYLES. The plan must be valid for the problem.
// A task's element has `data-task`, a station's `data-station`, and an arrow's `data-from` and `data-to`.

export { DRAWING_STYLES } from "../draw/styles.js";

export function drawLegend(problem: UnpacedProblem, plan: Plan): string {
  return chart([ganttLegend(sceneOf(problem, plan))]).toString();
}

export function drawGantt(problem: UnpacedProblem, plan: Plan): string {
  return chart(ganttFigures(sceneOf(problem, plan))).toString();
}

export function drawLoadChart(problem: UnpacedProblem, plan: Plan): string {
  return chart(loadFigures(sceneOf(problem, plan))).toString();
}

export function drawPrecedenceGraph(problem: UnpacedProblem, plan: Plan): string {
  return chart(precedenceFigures(sceneOf(problem, plan))).toString();
}

export function drawEquipmentList(problem: UnpacedProblem, plan: Plan): string {
  return equipmentTable(sceneOf(problem, plan)).toString();
}

/** Each step's element has `data-step`, its index in `steps`. */
export function drawSweepChart(problem: UnpacedProblem, steps: readonly SweepStep[]): string {
  return chart([sweepFigure(problem, steps)]).toString();
}
