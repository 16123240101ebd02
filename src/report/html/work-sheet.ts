import { taskRules } from "../../model/rules/rules.js";
import { unitChips } from "../charts/equipment.js";
import { chart, type Figure } from "../draw/figure.js";
import { element, type Markup } from "../draw/markup.js";
import { chip, looksOf } from "../draw/palette.js";
import { amount, duration, lineTitle } from "../draw/phrases.js";
import { type PlacedTask, type Scene, stepsOf, type Wait } from "../draw/scene.js";
import { type Column, type Row, table } from "../draw/table.js";
import type { StationSummary, WorkerSummary } from "../summary.js";
import { everyPiece } from "../wording.js";

const COLUMNS: readonly Column[] = [
  { heading: "Start", numeric: true, width: "7%" },
  { heading: "End", numeric: true, width: "7%" },
  { heading: "Time", numeric: true, width: "7%" },
  { heading: "Task" },
  { heading: "Equipment", width: "30%" },
  { heading: "After", width: "15%" },
];

/** A sheet with no more lines than this still fits a page in larger type. */
const MOST_ROOMY_LINES = 40;

/** The page to pin up at a station. It makes sense without the rest of the report. */
export function workSheet(scene: Scene, station: StationSummary, gantt: Figure): Markup {
  const { number, copies, span, each, workers } = station;
  const { problem, plan } = scene;
  return element(
    "article",
    { class: linesFor(workers) <= MOST_ROOMY_LINES ? "sheet roomy" : "sheet", "data-station": number },
    element(
      "header",
      {},
      element("h3", {}, `Station ${number} of ${plan.stations.length}`),
      element("p", {}, element("bdi", {}, lineTitle(problem)), ` · cycle time ${duration(problem, plan.cycleTime)}`),
    ),
    copies > 1 &&
      element(
        "p",
        {},
        element("strong", {}, `Take ${everyPiece(copies)}.`),
        ` This is one of ${copies} stations side by side, and has ${duration(problem, span)} for each piece that it takes.`,
      ),
    element("p", {}, element("span", { class: "key" }, "Equipment "), unitChips(scene, each)),
    workers.length > 0 ? chart([gantt]) : element("p", {}, "No work is done at this station."),
    workers.map((worker, index) => workerList(scene, worker, index + 1, number)),
  );
}

/** At most: a line for each resource of a task and for each wait, and five for a worker's lane and headings. */
function linesFor(workers: readonly WorkerSummary[]): number {
  const lines = workers.flatMap(stepsOf).map(({ wait, task }) => (wait ? 1 : 0) + (task.resources?.length || 1));
  return lines.reduce((sum, count) => sum + count, 5 * workers.length);
}

/** It names its station, since it may land on a second page. */
function workerList(scene: Scene, worker: WorkerSummary, number: number, station: number): Markup {
  const times = `at station ${station} · busy ${duration(scene.problem, worker.load)}, idle ${duration(scene.problem, worker.idle)}`;
  const rows = stepsOf(worker).flatMap(({ wait, task }) => [...(wait ? [waitRow(wait)] : []), taskRow(scene, task)]);
  const heading = element("h4", {}, `Worker ${number} `, element("span", {}, times));
  return element("div", { class: "worker" }, heading, table(COLUMNS, rows));
}

function taskRow({ palette }: Scene, task: PlacedTask): Row {
  const { id, name, resources, predecessors = [] } = task;
  const rules = taskRules(task);
  return {
    attributes: { "data-task": id },
    cells: [
      ...timeCells(task),
      [
        element("strong", {}, id),
        name && name !== id && [" ", element("bdi", {}, name)],
        rules && [" ", element("bdi", { class: "key" }, `(${rules})`)],
      ],
      looksOf(palette, resources).map((look) => [chip(look), " "]),
      predecessors.join(", "),
    ],
  };
}

function waitRow(wait: Wait): Row {
  return { attributes: { class: "wait" }, cells: [...timeCells(wait), "wait", "", ""] };
}

function timeCells({ start, end, time }: Wait | PlacedTask): string[] {
  return [start, end, time].map(amount);
}
