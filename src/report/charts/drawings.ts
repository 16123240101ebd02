import type { UnpacedProblem } from "../../model/problem/problem.js";
import { chart, drawingOf, type Figure } from "../draw/figure.js";
import { element } from "../draw/markup.js";
import type { Canvas, Scene } from "../draw/scene.js";
import type { SweepStep } from "../sweep-steps.js";
import { equipmentTable, waysTable } from "./equipment.js";
import { floorCaption, floorFigures } from "./floor-plan.js";
import { ganttFigures } from "./gantt.js";
import { colourLegend, ganttLegend } from "./legend.js";
import { limitFigures } from "./limit-chart.js";
import { loadFigures } from "./load-chart.js";
import { bareGraph, precedenceFigures } from "./precedence-graph.js";
import { sweepFigure } from "./sweep-chart.js";

// The report's drawings one by one, as pieces of HTML for a page that has DRAWING_STYLES. A task's element has `data-task`,
// a worker's `data-worker`, a station's `data-station`, and an arrow's `data-from` and `data-to`, with `data-loop` in a loop.

function piecesOf<Subject>(figures: (subject: Subject) => Figure[]): (subject: Subject) => string[] {
  return (subject) => figures(subject).map((figure) => drawingOf(figure).toString());
}

export const drawLegend = piecesOf((canvas: Canvas) => [ganttLegend(canvas)]);
export const drawGantt = piecesOf(ganttFigures);
export const drawLoadChart = piecesOf((scene: Scene) => loadFigures(scene));
export const drawFloorPlan = (scene: Scene): string[] => [
  ...piecesOf(floorFigures)(scene),
  element("p", { class: "muted" }, floorCaption(scene)).toString(),
];
export const drawLimits = piecesOf(limitFigures);
export const drawPrecedenceGraph = piecesOf(precedenceFigures);
export const drawBareGraph = piecesOf((canvas: Canvas) => [colourLegend(canvas), bareGraph(canvas)]);
export const drawEquipmentList = (scene: Scene): string[] => [equipmentTable(scene).toString()];

export const drawWays = (scene: Scene): string[] => [waysTable(scene)?.toString() ?? ""];

/** Each step's element has `data-step`, its index in `steps`. */
export function drawSweepChart(problem: UnpacedProblem, steps: readonly SweepStep[]): string {
  return chart([sweepFigure(problem, steps)]).toString();
}
