import { type Way, wayFinder } from "../model/problem/ways.js";
import { exactSum, fromMillionths, readable } from "../model/decimal.js";
import { Pacer, runIn } from "../model/pace.js";
import type { PlanWorker, ScheduledTask } from "../model/plan.js";
import { hasTimeBudgets, modelsOf, timeIn, weightedMean, weightsOf } from "../model/problem/models.js";
import type { Model, Task, UnpacedProblem } from "../model/problem/problem.js";

/** Which product's times are shown: one model's, the mean of the mix, or for each worker the model that takes them longest. */
export type Showing = Model | "mix" | "worst";

export interface WorkerSummary extends Pick<PlanWorker, "type" | "side"> {
  /** In the order of work, each with its time for the product shown. Those that a model skips are left out. */
  readonly tasks: readonly (Way & ScheduledTask)[];
  /** For one product, within the station's span. */
  readonly load: number;
  /** Never below 0. */
  readonly idle: number;
  /** When their last task ends, and the time that they leave free after it. */
  readonly finish: number;
  readonly margin: number;
  /** The one shown, unless it is the mix. */
  readonly model?: Model;
}

export function workerSummarizer(
  problem: UnpacedProblem,
  showing: Showing,
): (worker: PlanWorker, span: number) => WorkerSummary {
  const { models } = problem;
  const wayOf = wayFinder(problem);
  const [pacer, isTimed] = [new Pacer(problem), hasTimeBudgets(problem)];
  return (worker, span) => {
    const all = worker.tasks.flatMap((entry) => {
      const way = wayOf(entry);
      return way ? { ...(models ? withEveryTime(way, models) : way), ...entry } : [];
    });
    const stints = pacer.stintsOf(worker);
    const ends = stints.map(({ finish, margin }) => finish + margin);
    const at = typeof showing === "string" ? ends.indexOf(Math.max(...ends)) : models!.indexOf(showing);
    const model = showing === "mix" && models?.length !== 1 ? undefined : models?.[at];
    const summary = (tasks: WorkerSummary["tasks"], load: number, finish: number, margin: number): WorkerSummary => ({
      type: worker.type,
      side: worker.side,
      tasks,
      load,
      idle: Math.max(0, exactSum([span, -load])),
      finish,
      margin: readable(fromMillionths(Math.floor(margin))),
      model,
    });
    if (models && !model) {
      const [load, finish] = (["load", "finish"] as const).map((figure) =>
        readable(fromMillionths(pacer.meanOf(stints, figure))),
      );
      return summary(meanSchedule(problem, all), load, finish, 0);
    }
    const tasks = model
      ? all.flatMap((task) => inModel(problem, task, model))
      : all.sort((a, b) => a.start - b.start || a.end - b.end);
    const finish = tasks.reduce((latest, { end }) => Math.max(latest, end), 0);
    return summary(
      tasks,
      exactSum(tasks.map(({ time }) => time)),
      isTimed ? fromMillionths(stints[at].finish) : finish,
      stints[at].margin,
    );
  };
}

/** Each task takes its mean time, after its mean wait. The plan's own means would count the starts in models that skip it. */
function meanSchedule(problem: UnpacedProblem, tasks: readonly (Task & ScheduledTask)[]): (Task & ScheduledTask)[] {
  const [models, weights] = [modelsOf(problem), weightsOf(problem)];
  let finishes = models.map(() => 0);
  return tasks.map((task) => {
    const runs = models.map((model, at) =>
      timeIn(task, model) > 0 ? runIn(task, model) : { start: finishes[at], end: finishes[at] },
    );
    finishes = runs.map(({ end }) => end);
    const [start, end] = [runs.map((run) => run.start), finishes].map((times) => weightedMean(weights, times));
    return { ...task, time: readable(end - start), start: readable(start), end: readable(end) };
  });
}

/** So that it keeps its models' times when its own is replaced. */
function withEveryTime(task: Task, models: readonly Model[]): Task {
  return { ...task, modelTimes: Object.fromEntries(models.map((model) => [model.id, timeIn(task, model)])) };
}

/** A task that takes no time in any model is a step all the same. */
function inModel(problem: UnpacedProblem, task: Task & ScheduledTask, model: Model): (Task & ScheduledTask)[] {
  const time = timeIn(task, model);
  const { start, end } = runIn(task, model);
  return time === 0 && modelsOf(problem).some((other) => timeIn(task, other) > 0)
    ? []
    : [{ ...task, start, end, time }];
}
