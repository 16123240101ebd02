// How reports speak of models and limits.
import { readable, toSixPlaces } from "../model/decimal.js";
import type { AnyPlan } from "../model/plan.js";
import { modelsOf, timeIn, weightedMean, weightsOf } from "../model/problem/models.js";
import type { Limit, Model, Task, UnpacedProblem } from "../model/problem/problem.js";
import { usesOf } from "../model/rules/limits.js";
import { counted, percentage } from "../model/wording.js";
import type { Showing } from "./worker-summary.js";

/** Tasks × models. Each takes about 3 kB in a report that draws every model. */
const MOST_TASKS_DRAWN = 2000;
/** With more models than this, a task's times are listed by time, and not model by model. */
const MOST_LISTED = 12;

export function nameOf({ id, name }: Pick<Model, "id" | "name">): string {
  return name || id;
}

/** `nutrunner [NR]` */
export function nameWithId({ id, name }: Pick<Model, "id" | "name">): string {
  return name && name !== id ? `${name} [${id}]` : id;
}

/** Whether drawing each model would make a report too long to read, so that it draws the mix in their place. */
export function isAbridged({ models = [], tasks }: UnpacedProblem): boolean {
  return models.length > 1 && models.length * tasks.length > MOST_TASKS_DRAWN;
}

/** What such a report leaves out, and where that is to be found. */
export function abridgedNote({ models = [], tasks }: UnpacedProblem): string {
  return (
    `With ${counted(tasks.length, "task")} and ${models.length} models, no model has charts or work sheets of its own, and times are means unless a model is named. ` +
    "Every start and end in each model is in the plan’s xlsx, CSV and JSON files, and the app draws any one model."
  );
}

export function showingTitle(problem: UnpacedProblem, showing: Showing): string {
  if (showing === "mix") return "The mix";
  if (showing === "worst") return "Each worker’s slowest model";
  return `${nameOf(showing)} (${percentage(weightsOf(problem)[modelsOf(problem).indexOf(showing)])})`;
}

/** Over the models, for show. */
export function meanTime(problem: UnpacedProblem, task: Task): number {
  const { models } = problem;
  return models
    ? readable(
        weightedMean(
          weightsOf(problem),
          models.map((model) => timeIn(task, model)),
        ),
      )
    : task.time;
}

/** If the task's time depends on the model: `sedan 12, estate 34`, or among many `34 for estate, van; 12 for the rest`. */
export function timesByModel({ models = [] }: UnpacedProblem, task: Task): string {
  const namesByTime = new Map<number, string[]>();
  for (const model of models) {
    const time = timeIn(task, model);
    if (!namesByTime.has(time)) namesByTime.set(time, []);
    namesByTime.get(time)!.push(nameOf(model));
  }
  if (namesByTime.size < 2) return "";
  if (models.length <= MOST_LISTED) return models.map((model) => `${nameOf(model)} ${timeIn(task, model)}`).join(", ");
  const [[usual], ...others] = [...namesByTime].sort(([, a], [, b]) => b.length - a.length);
  const exceptions = others.sort(([a], [b]) => a - b).map(([time, names]) => `${time} for ${names.join(", ")}`);
  return [...exceptions, `${usual} for the rest`].join("; ");
}

/** How much of one limit is used at a station. */
export interface Gauge {
  readonly limit: Limit;
  /** Counted from 1, unless it is for the whole station. */
  readonly worker?: number;
  readonly used: number;
  readonly most: number;
}

/** By station. */
export function gaugesOf(problem: UnpacedProblem, { stations }: Pick<AnyPlan, "stations">): Gauge[][] {
  const gauges = stations.map((): Gauge[] => []);
  for (const limit of problem.limits ?? []) {
    const { perWorker, perStation } = limit;
    for (const [at, { station, workers }] of usesOf(problem, limit, stations).entries()) {
      if (perStation !== undefined) gauges[at].push({ limit, used: station, most: perStation });
      if (perWorker === undefined) continue;
      const most = toSixPlaces(perWorker * (stations[at].copies ?? 1));
      gauges[at].push(...workers.map((used, worker) => ({ limit, worker: worker + 1, used, most })));
    }
  }
  return gauges;
}

/** `strain 12 of 25`, for each limit on a worker or, without one, on the station. */
export function usesText(gauges: readonly Gauge[], worker?: number): string[] {
  return gauges
    .filter((gauge) => gauge.worker === worker)
    .map(({ limit, used, most }) => `${nameOf(limit)} ${used} of ${most}`);
}
