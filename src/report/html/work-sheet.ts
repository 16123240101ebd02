import { stationPhrase, stationTitle } from "../../model/labels.js";
import { isU } from "../../model/legs.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { teamOf } from "../../model/problem/ways.js";
import { taskRules } from "../../model/rules/rules.js";
import { joined } from "../../model/wording.js";
import { unitChips } from "../charts/equipment.js";
import { chart, type Figure } from "../draw/figure.js";
import { element, type Markup } from "../draw/markup.js";
import { chip, looksOf } from "../draw/palette.js";
import { amount, duration, lineTitle, taskTitle } from "../draw/phrases.js";
import { type PlacedTask, type Scene, stepsOf, type Wait } from "../draw/scene.js";
import { type Column, type Row, table } from "../draw/table.js";
import { isAbridged, nameOf, timesByModel, usesText } from "../models.js";
import { roundedUpWithin, shownIdle, shownSpan } from "../rounding.js";
import { workerTitle } from "../staff.js";
import type { StationSummary } from "../summary.js";
import { copiesPhrase, everyPiece } from "../wording.js";
import type { WorkerSummary } from "../worker-summary.js";
import { signatures, warningBox } from "./frame.js";
import { PAGE_HEIGHT } from "./page-styles.js";

const MEANS =
  "This sheet is for all models, with mean times. Each model’s own are under the task; with 0 it is skipped.";

/** In millimetres: the tallest sheet that would fit a page in larger type. */
const ROOMY_HEIGHT = 195;

/** Printed heights in millimetres: of what every sheet has, of a worker's lane and headings, of a row's padding, and of a line. */
const HEIGHTS = { sheet: 38, worker: 19, row: 1.8, line: 3.9 };
/** The letters that fit a line of the sheet, of a warning, and of its columns for the task and its predecessors. */
const LETTERS = { sheet: 105, warning: 90, task: 34, after: 14 };

/** The sheets to pin up at the stations. As many share a printed page as fit, and stretch to fill it. An abridged report has no `gantts`. */
export function workSheets(byModel: readonly { scene: Scene; gantts: readonly Figure[] }[], date: string): Markup[] {
  const pages: { sheets: Markup[]; height: number }[] = [];
  for (const index of byModel[0].scene.summary.stations.keys()) {
    for (const { scene, gantts } of byModel) {
      const station = scene.summary.stations[index];
      const height = heightOf(scene, station);
      if ((pages.at(-1)?.height ?? Infinity) + height > PAGE_HEIGHT) pages.push({ sheets: [], height: 0 });
      const page = pages.at(-1)!;
      page.sheets.push(workSheet(scene, station, gantts.at(index), date));
      page.height += height;
    }
  }
  return pages.map(({ sheets, height }) =>
    element("div", { class: sheets.length === 1 && height <= ROOMY_HEIGHT ? "leaf roomy" : "leaf" }, sheets),
  );
}

/** It makes sense without the rest of the report. */
function workSheet(scene: Scene, station: StationSummary, gantt: Figure | undefined, date: string): Markup {
  const { number, copies, each, workers } = station;
  const { problem, plan, cycle, summary, showing } = scene;
  const place = !problem.stationNames && [
    ` of ${plan.stations.length}`,
    copiesPhrase(summary) && [" ", element("span", {}, "along the line")],
  ];
  return element(
    "article",
    { class: "sheet", "data-station": number },
    element(
      "header",
      {},
      element(
        "h3",
        {},
        stationTitle(problem, number),
        place,
        typeof showing !== "string" && [" · ", element("bdi", {}, nameOf(showing))],
      ),
      element(
        "p",
        {},
        element("bdi", {}, lineTitle(problem)),
        ` · cycle time ${duration(problem, cycle)} · `,
        element("time", {}, date),
      ),
    ),
    warningBox(scene.warnings),
    copies > 1 &&
      element(
        "p",
        {},
        element("strong", {}, `Take ${everyPiece(copies)}.`),
        ` This station is built ${copies} times side by side, and each has ${duration(problem, shownSpan(cycle, copies))} for a piece.`,
      ),
    isAbridged(problem) && element("p", {}, MEANS),
    element("p", {}, element("span", { class: "key" }, "Equipment "), unitChips(scene, each)),
    workers.length > 0 ? gantt && chart([gantt]) : element("p", {}, "No work is done at this station."),
    workers.map((worker, index) => workerList(scene, worker, index + 1, station)),
    element("div", { class: "remarks" }),
    signatures("Approved by", "Read by"),
  );
}

/** An estimate on the high side, since there is no font to measure. */
function heightOf({ problem, broken, warnings }: Scene, { workers, copies, each }: StationSummary): number {
  const linesIn = (text: string, letters: number): number => Math.ceil(text.length / letters);
  const rows = workers.flatMap(stepsOf).flatMap(({ wait, task }) => {
    const text = `${taskTitle(task)} ${taskRules(task, problem)} ${broken.get(task.id)?.join(", and ") ?? ""}`.trim();
    const after = task.predecessors?.join(", ") ?? "";
    return [
      ...(wait ? [1] : []),
      Math.max(
        linesIn(text, LETTERS.task) + linesIn(modelTimesOf(problem, task), LETTERS.task),
        linesIn(after, LETTERS.after),
        task.resources?.length ?? 1,
      ),
    ];
  });
  const equipment = each.resources.map(({ resource }) => `swatch 1 × ${resource.name || resource.id}`).join();
  const remarks =
    linesIn(`Equipment ${equipment}`, LETTERS.sheet) +
    Number(copies > 1) +
    Number(isAbridged(problem)) +
    (warnings.length > 0 ? 1 + linesIn(warnings.join(" "), LETTERS.warning) : 0);
  const lines = rows.reduce((sum, count) => sum + count, remarks);
  return HEIGHTS.sheet + HEIGHTS.worker * workers.length + HEIGHTS.row * rows.length + HEIGHTS.line * lines;
}

/** It names its station, since it may land on a second page. */
function workerList(scene: Scene, worker: WorkerSummary, number: number, station: StationSummary): Markup {
  const { problem } = scene;
  const { load, idle, margin } = worker;
  const times = [
    `at ${stationPhrase(problem, station.number)}`,
    `busy ${duration(problem, roundedUpWithin(load, shownSpan(scene.cycle, station.copies)))}, idle ${duration(problem, shownIdle(idle, station.copies))}`,
    ...(margin > 0 ? [`margin ${duration(problem, margin)}`] : []),
    ...usesText(station.gauges, number),
  ].join(" · ");
  const rows = stepsOf(worker).flatMap(({ wait, task }) => [
    ...(wait ? [waitRow(scene, wait)] : []),
    taskRow(scene, task, matesOf(station, task, number)),
  ]);
  const heading = element(
    "h4",
    {},
    element("bdi", {}, workerTitle(problem, worker, number)),
    " ",
    element("span", {}, times),
  );
  return element("div", { class: "worker" }, heading, table(columnsFor(problem), rows));
}

/** Where each model's times stand under a task, its column takes room from the equipment's. */
function columnsFor(problem: UnpacedProblem): Column[] {
  return [
    ...["Start", "End", "Time"].map((heading) => ({ heading, numeric: true, width: "7%" })),
    ...(isU(problem) ? [{ heading: "Leg", width: "8%" }] : []),
    { heading: "Task" },
    { heading: "Equipment", width: isAbridged(problem) ? "20%" : "30%" },
    { heading: "After", width: "15%" },
  ];
}

/** `with worker 2`, if others do a task too. */
function matesOf({ workers }: StationSummary, task: PlacedTask, number: number): string {
  const mates = workers.flatMap(({ tasks }, at) =>
    teamOf(task) > 1 && at + 1 !== number && tasks.some(({ id }) => id === task.id) ? `${at + 1}` : [],
  );
  return mates.length > 0 ? `with ${mates.length > 1 ? "workers" : "worker"} ${joined(mates)}` : "";
}

function taskRow({ problem, palette, broken }: Scene, task: PlacedTask, mates: string): Row {
  const { id, name, resources, predecessors = [] } = task;
  const modelTimes = modelTimesOf(problem, task);
  const rules = [taskRules({ ...task, workers: undefined, leg: undefined }, problem), mates].filter(Boolean).join(", ");
  return {
    attributes: { "data-task": id },
    cells: [
      ...timeCells(task),
      ...(isU(problem) ? [task.leg ? element("strong", {}, "back") : "out"] : []),
      [
        element("strong", {}, id),
        name && name !== id && [" ", element("bdi", {}, name)],
        rules && [" ", element("bdi", { class: "key" }, `(${rules})`)],
        broken.has(id) && [" ", element("bdi", { class: "fault" }, `It ${broken.get(id)!.join(", and ")}.`)],
        modelTimes && element("div", { class: "key" }, modelTimes),
      ],
      looksOf(palette, resources).map((look) => [chip(look), " "]),
      [...new Set(predecessors)].join(", "),
    ],
  };
}

/** Only for a sheet that stands for all models. */
function modelTimesOf(problem: UnpacedProblem, task: PlacedTask): string {
  return isAbridged(problem) ? timesByModel(problem, task) : "";
}

function waitRow({ problem }: Scene, wait: Wait): Row {
  return { attributes: { class: "wait" }, cells: [...timeCells(wait), ...(isU(problem) ? [""] : []), "wait", "", ""] };
}

function timeCells({ start, end, time }: Wait | PlacedTask): string[] {
  return [start, end, time].map(amount);
}
