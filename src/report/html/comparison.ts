// The parts of a report that compare a plan with today's line.
import { stationName } from "../../model/labels.js";
import { hasToday } from "../../model/moves.js";
import type { Answer, Evaluation } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { today } from "../../solve/today/today.js";
import { colourLegend } from "../charts/legend.js";
import { loadFigures, loadScale } from "../charts/load-chart.js";
import { chart } from "../draw/figure.js";
import { type Content, element } from "../draw/markup.js";
import { duration, money, taskTitle } from "../draw/phrases.js";
import type { Scene } from "../draw/scene.js";
import { table } from "../draw/table.js";
import { isAbridged, meanTime } from "../models.js";
import { lineVerdict, todayVerdict } from "../wording.js";
import type { Section } from "./frame.js";

/** Seconds that a report, or the app, spends on scheduling today's line, at most. */
export const TODAY_SECONDS = 2;
/** So low that two charts fit on the first page. */
export const CHART_HEIGHT = 145;

const NOT_DRAWN = "Today’s loads are not drawn here: see the app’s Today tab, or the report of linewright today.";

/** Today's line at the plan's cycle time, if the plan is compared with it. An abridged report spares the time that takes. */
export async function lineBefore(problem: UnpacedProblem, answer: Answer): Promise<Evaluation | undefined> {
  if (!answer.stations || !answer.today || !hasToday(problem) || isAbridged(problem)) return undefined;
  return today({ ...problem, cycleTime: answer.cycleTime }, { timeLimit: TODAY_SECONDS });
}

/** @param before Today's line, with the tasks marked that the plan moves. */
export function todaySection(scene: Scene, before: Scene | undefined): Section[] {
  const { problem, plan } = scene;
  if (!plan.today) return [];
  const caption = [
    ...todayVerdict(problem, plan.today, (sum) => money(problem, sum)),
    ...(!before && isAbridged(problem) ? [NOT_DRAWN] : []),
  ].join(" ");
  const key = before && chart([colourLegend({ ...scene, broken: before.broken })]);
  const content = [before && beforeAndAfter(before, scene), key, movesTable(scene)];
  return [{ id: "today", title: "Compared with today", caption, content }];
}

/** Two load charts on one scale. */
export function beforeAndAfter(before: Scene, after: Scene): Content {
  const scale = loadScale(after.plan.cycleTime, [...before.summary.stations, ...after.summary.stations]);
  const pace = lineVerdict(before.problem, before.plan, (time) => duration(before.problem, time), after.cycle);
  return [
    element("h3", { class: "lw-caption" }, "Before ", element("span", {}, pace.join(" "))),
    chart(loadFigures({ ...before, cycle: after.cycle }, scale, CHART_HEIGHT)),
    element("h3", { class: "lw-caption" }, "After"),
    chart(loadFigures(after, scale, CHART_HEIGHT)),
  ];
}

export function movesTable({ problem, plan }: Scene): Content {
  if (!plan.today?.moves.length) return undefined;
  const tasks = new Map(problem.tasks.map((task) => [task.id, task]));
  const name = (station: number): Content => element("bdi", {}, stationName(problem, station));
  return table(
    [{ heading: "Task" }, ...["Time", "From station", "To station"].map((heading) => ({ heading, numeric: true }))],
    plan.today.moves.flatMap(({ id, from, to }) => {
      const task = tasks.get(id);
      return task
        ? {
            cells: [
              element("bdi", {}, taskTitle(task)),
              duration(problem, meanTime(problem, task)),
              name(from),
              name(to),
            ],
          }
        : [];
    }),
  );
}
