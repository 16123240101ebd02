// Whether a worker keeps pace with the line, given several models and uncertain times. Times are in millionths.
import { toMillionths } from "./decimal.js";
import type { PlanStation, PlanWorker, ScheduledTask, TaskRun } from "./plan.js";
import { entryOf, modelsOf, timeIn, weightedMean, weightsOf } from "./problem/models.js";
import type { Model, Task, UnpacedProblem } from "./problem/problem.js";
import { usableWays, wayFinder, type WayFinder } from "./problem/ways.js";

/** Means and margins are not whole numbers, and what only rounding puts over a span still fits. */
export const ROUNDING = 0.01;

export interface Pace {
  /** Of each model. They add up to 1. */
  readonly weights: readonly number[];
  /** How many spans one product may take: 1 + `maxOverload`. */
  readonly overloadFactor: number;
  readonly safetyFactor: number;
}

export function paceOf(problem: UnpacedProblem): Pace {
  const { maxOverload = 0, safetyFactor = 0 } = problem;
  return { weights: weightsOf(problem), overloadFactor: 1 + maxOverload, safetyFactor };
}

/**
 * The shortest span that a worker can do with. src/kernel/station/budgets.ts takes the same steps.
 * @param row From `at` on, their finish in each model, and then the variance of their work in each.
 */
export function spanNeeded({ weights, overloadFactor, safetyFactor }: Pace, row: ArrayLike<number>, at = 0): number {
  let [mean, latest] = [0, 0];
  for (let model = 0; model < weights.length; model++) {
    mean += weights[model] * row[at + model];
    latest = Math.max(latest, row[at + model] + safetyFactor * Math.sqrt(row[at + weights.length + model]));
  }
  return Math.max(0, Math.ceil(Math.max(mean - ROUNDING, (latest - ROUNDING) / overloadFactor)));
}

/** The row for `spanNeeded` of a worker who does only this task. */
export function rowOf(problem: UnpacedProblem, task: Task): number[] {
  const times = modelsOf(problem).map((model) => toMillionths(timeIn(task, model)));
  return [...times, ...times.map((time) => (time > 0 ? toMillionths(task.stdDev ?? 0) ** 2 : 0))];
}

/** For each task, the way that needs the shortest span, and that span. A task that nobody can do needs none. */
export function quickestWays(problem: UnpacedProblem): { task: Task; span: number }[] {
  const pace = paceOf(problem);
  return usableWays(problem).map(
    (ways, at) =>
      ways
        .map((task) => ({ task, span: spanNeeded(pace, rowOf(problem, task)) }))
        .sort((a, b) => a.span - b.span)
        .at(0) ?? { task: problem.tasks[at], span: 0 },
  );
}

/** The one of those that needs the longest span. */
export function longestTask(problem: UnpacedProblem): { task: Task; span: number } {
  return quickestWays(problem).reduce((a, b) => (b.span > a.span ? b : a));
}

export function runIn(entry: ScheduledTask, { id }: Model): TaskRun {
  return entryOf(entry.models, id) ?? entry;
}

/** What a worker's list comes to in one model. Only tasks that take time in it count. */
export interface Stint {
  readonly load: number;
  readonly finish: number;
  readonly variance: number;
  readonly margin: number;
}

/** Judges the workers of a plan. */
export class Pacer {
  readonly pace: Pace;
  private readonly wayOf: WayFinder;

  constructor(private readonly problem: UnpacedProblem) {
    this.pace = paceOf(problem);
    this.wayOf = wayFinder(problem);
  }

  /** By model. */
  stintsOf({ tasks }: PlanWorker): Stint[] {
    const variances = tasks.map((entry) => toMillionths(this.wayOf(entry)?.stdDev ?? 0) ** 2);
    return modelsOf(this.problem).map((model) => {
      let [load, finish, variance] = [0, 0, 0];
      for (let at = 0; at < tasks.length; at++) {
        const { start, end } = runIn(tasks[at], model);
        if (end <= start) continue;
        load += toMillionths(end) - toMillionths(start);
        finish = Math.max(finish, toMillionths(end));
        variance += variances[at];
      }
      return { load, finish, variance, margin: this.pace.safetyFactor * Math.sqrt(variance) };
    });
  }

  /** Over the models, by their shares. */
  meanOf(stints: readonly Stint[], figure: keyof Stint): number {
    return weightedMean(
      this.pace.weights,
      stints.map((stint) => stint[figure]),
    );
  }

  spanNeededAt({ workers }: Pick<PlanStation, "workers">): number {
    return workers.reduce((longest, worker) => {
      const stints = this.stintsOf(worker);
      const row = [...stints.map(({ finish }) => finish), ...stints.map(({ variance }) => variance)];
      return Math.max(longest, spanNeeded(this.pace, row));
    }, 0);
  }
}
