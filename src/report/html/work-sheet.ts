import { stationPhrase, stationTitle } from "../../model/labels.js";
import { taskRules } from "../../model/rules/rules.js";
import { unitChips } from "../charts/equipment.js";
import { chart, type Figure } from "../draw/figure.js";
import { element, type Markup } from "../draw/markup.js";
import { chip, looksOf } from "../draw/palette.js";
import { amount, duration, invalidVerdict, lineTitle } from "../draw/phrases.js";
import { type PlacedTask, type Scene, stepsOf, type Wait } from "../draw/scene.js";
import { type Column, type Row, table } from "../draw/table.js";
import type { StationSummary, WorkerSummary } from "../summary.js";
import { everyPiece } from "../wording.js";
import { signatures } from "./frame.js";

const COLUMNS: readonly Column[] = [
  { heading: "Start", numeric: true, width: "7%" },
  { heading: "End", numeric: true, width: "7%" },
  { heading: "Time", numeric: true, width: "7%" },
  { heading: "Task" },
  { heading: "Equipment", width: "30%" },
  { heading: "After", width: "15%" },
];

/** The most lines that a sheet may have for three to fit a page, for two, and for one in larger type. */
const LAYOUTS = [
  ["thirds", 10],
  ["halves", 20],
  ["roomy", 38],
] as const;

/** The sheets to pin up at the stations. All are of one size, so that they fill their pages. */
export function workSheets(scene: Scene, gantts: readonly Figure[], date: string): Markup {
  const { stations } = scene.summary;
  const longest = stations.reduce((most, station) => Math.max(most, linesFor(station)), 0);
  const [layout] = LAYOUTS.find(([, most]) => longest <= most) ?? ["long"];
  return element(
    "div",
    { class: layout },
    stations.map((station, index) => workSheet(scene, station, gantts[index], date)),
  );
}

/** It makes sense without the rest of the report. */
function workSheet(scene: Scene, station: StationSummary, gantt: Figure, date: string): Markup {
  const { number, copies, span, each, workers } = station;
  const { problem, plan } = scene;
  const title = stationTitle(problem, number) + (problem.stationNames ? "" : ` of ${plan.stations.length}`);
  const warning = invalidVerdict(plan);
  return element(
    "article",
    { class: "sheet", "data-station": number },
    element(
      "header",
      {},
      element("h3", {}, title),
      element(
        "p",
        {},
        element("bdi", {}, lineTitle(problem)),
        ` · cycle time ${duration(problem, plan.cycleTime)} · ${date}`,
      ),
    ),
    warning && element("p", { class: "fault" }, element("strong", {}, `${warning} on this line.`)),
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
    element("div", { class: "remarks" }),
    signatures("Approved by", "Read by"),
  );
}

/** At most: a line for each resource of a task and for each wait, and five for a worker's lane and headings. */
function linesFor({ workers, copies }: StationSummary): number {
  const lines = workers.flatMap(stepsOf).map(({ wait, task }) => (wait ? 1 : 0) + (task.resources?.length || 1));
  return lines.reduce((sum, count) => sum + count, 5 * workers.length + Number(copies > 1));
}

/** It names its station, since it may land on a second page. */
function workerList(scene: Scene, worker: WorkerSummary, number: number, station: number): Markup {
  const times = `at ${stationPhrase(scene.problem, station)} · busy ${duration(scene.problem, worker.load)}, idle ${duration(scene.problem, worker.idle)}`;
  const rows = stepsOf(worker).flatMap(({ wait, task }) => [...(wait ? [waitRow(wait)] : []), taskRow(scene, task)]);
  const heading = element("h4", {}, `Worker ${number} `, element("span", {}, times));
  return element("div", { class: "worker" }, heading, table(COLUMNS, rows));
}

function taskRow({ problem, palette, broken }: Scene, task: PlacedTask): Row {
  const { id, name, resources, predecessors = [] } = task;
  const rules = taskRules(task, problem);
  return {
    attributes: { "data-task": id },
    cells: [
      ...timeCells(task),
      [
        element("strong", {}, id),
        name && name !== id && [" ", element("bdi", {}, name)],
        rules && [" ", element("bdi", { class: "key" }, `(${rules})`)],
        broken.has(id) && [" ", element("bdi", { class: "fault" }, `It ${broken.get(id)!.join(", and ")}.`)],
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
