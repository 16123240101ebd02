// How reports speak of models and limits.
import { readable, toSixPlaces } from "../model/decimal.js";
import type { AnyPlan } from "../model/plan.js";
import { modelsOf, timeIn, weightedMean, weightsOf } from "../model/problem/models.js";
import type { Limit, Model, Task, UnpacedProblem } from "../model/problem/problem.js";
import { usesOf } from "../model/rules/limits.js";
import { percentage, shortList } from "../model/wording.js";
import type { Showing } from "./worker-summary.js";

/** A report has a chart and a sheet for each model until they come to so many rows. */
const MOST_ROWS = 50_000;

export function nameOf({ id, name }: Pick<Model, "id" | "name">): string {
  return name || id;
}

/** `nutrunner [NR]` */
export function nameWithId({ id, name }: Pick<Model, "id" | "name">): string {
  return name && name !== id ? `${name} [${id}]` : id;
}

/** The models that get drawings of their own: all or, on a very long line, the commonest. */
export function modelsDrawn({ models = [], tasks }: UnpacedProblem): readonly Model[] {
  const commonest = models.toSorted((a, b) => b.share - a.share).slice(0, Math.floor(MOST_ROWS / tasks.length));
  return models.length > 1 ? models.filter((model) => commonest.includes(model)) : [];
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

/** `sedan 12, estate 34`, if the task's time depends on the model. */
export function timesByModel({ models = [] }: UnpacedProblem, task: Task): string {
  const times = models.map((model) => timeIn(task, model));
  return new Set(times).size > 1
    ? shortList(
        models.map((model, at) => `${nameOf(model)} ${times[at]}`),
        ", ",
      )
    : "";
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
