import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { equipmentTable } from "./equipment.js";
import { chart } from "./figure.js";
import { ganttFigures } from "./gantt.js";
import { ganttLegend } from "./legend.js";
import { loadFigures } from "./load-chart.js";
import { precedenceFigures } from "./precedence-graph.js";
import { sceneOf } from "./scene.js";

// The report's drawings one by one, as HTML for a page that has DRAWING_STYLES. The plan must be valid for the problem.
// A task's element has `data-task`, a station's `data-station`, and an arrow's `data-from` and `data-to`.

export { DRAWING_STYLES } from "./styles.js";

export function drawLegend(problem: Problem, plan: Plan): string {
  return chart([ganttLegend(sceneOf(problem, plan))]).toString();
}

export function drawGantt(problem: Problem, plan: Plan): string {
  return chart(ganttFigures(sceneOf(problem, plan))).toString();
}

export function drawLoadChart(problem: Problem, plan: Plan): string {
  return chart(loadFigures(sceneOf(problem, plan))).toString();
}

export function drawPrecedenceGraph(problem: Problem, plan: Plan): string {
  return chart(precedenceFigures(sceneOf(problem, plan))).toString();
}

export function drawEquipmentList(problem: Problem, plan: Plan): string {
  return equipmentTable(sceneOf(problem, plan)).toString();
}
