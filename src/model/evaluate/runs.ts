// From the starts of a station's tasks in each model to the lists of a plan.
import { fromMillionths, toMillionths } from "../decimal.js";
import { runIn } from "../pace.js";
import type { PlanStation, PlanWorker, ScheduledTask, TaskRun } from "../plan.js";
import { modelsOf, timeIn, weightedMean, weightsOf } from "../problem/models.js";
import type { UnpacedProblem } from "../problem/problem.js";
import { teamOf, type Way } from "../problem/ways.js";

export interface TimedTask {
  readonly task: Way;
  /** By model, in millionths. */
  readonly starts: readonly number[];
}

/** @param lists By worker. */
export function toPlanWorkers(problem: UnpacedProblem, lists: readonly (readonly TimedTask[])[]): PlanWorker[] {
  const weights = weightsOf(problem);
  const byModel = modelsOf(problem).map((model, at) => {
    const ofTeams = new Map<string, { task: Way; start: number; end: number }>();
    const runs = lists.map((list) =>
      list.map(({ task, starts }) => {
        const run = ofTeams.get(task.id) ?? {
          task,
          start: starts[at],
          end: starts[at] + toMillionths(timeIn(task, model)),
        };
        if (teamOf(task) > 1) ofTeams.set(task.id, run);
        return run;
      }),
    );
    if (problem.models) keepSkippedInTurn(runs);
    return runs;
  });
  return lists.map((list, worker) => ({
    tasks: list.map(({ task }, i) => {
      const runs = byModel.map((own) => own[worker][i]);
      const exact = runs.map(({ start, end }) => ({ start: fromMillionths(start), end: fromMillionths(end) }));
      return entryFor(problem, weights, task, exact);
    }),
  }));
}

/** The same stations, with each task's own start and end worked out anew for the problem's shares. */
export function withMeans(problem: UnpacedProblem, stations: readonly PlanStation[]): readonly PlanStation[] {
  const { models } = problem;
  if (!models) return stations;
  const weights = weightsOf(problem);
  const anew = (entry: ScheduledTask): ScheduledTask => {
    const runs = models.map((model) => runIn(entry, model));
    return { ...entry, ...meanRun(weights, runs) };
  };
  return stations.map((station) => ({
    ...station,
    workers: station.workers.map((worker) => ({ ...worker, tasks: worker.tasks.map(anew) })),
  }));
}

function meanRun(weights: readonly number[], runs: readonly TaskRun[]): TaskRun {
  const mean = (key: keyof TaskRun): number => {
    const times = runs.map((run) => toMillionths(run[key]));
    return fromMillionths(Math.round(weightedMean(weights, times)));
  };
  return { start: mean("start"), end: mean("end") };
}

function entryFor(
  { models }: UnpacedProblem,
  weights: number[],
  { id, alternative, leg }: Way,
  runs: TaskRun[],
): ScheduledTask {
  const named = { id, ...(alternative !== undefined && { alternative }), ...(leg && { leg }) };
  if (!models) return { ...named, ...runs[0] };
  return {
    ...named,
    ...meanRun(weights, runs),
    models: Object.fromEntries(models.map(({ id }, at) => [id, runs[at]])),
  };
}

/** Moves each task that a model skips to where its worker comes to it, unless a successor has to start before that. */
function keepSkippedInTurn(lists: readonly { readonly task: Way; start: number; end: number }[][]): void {
  const runs = new Map(lists.flat().map((run) => [run.task.id, run]));
  const earliest = new Map(Array.from(runs.values(), (run) => [run, run.start]));
  for (const list of lists) {
    let clock = 0;
    for (const run of list) {
      if (run.end > run.start) clock = run.end;
      else run.start = run.end = Math.max(run.start, clock);
    }
  }
  for (const open = [...runs.values()]; open.length > 0;) {
    const { task, start } = open.pop()!;
    for (const before of task.predecessors?.flatMap((id) => runs.get(id) ?? []) ?? []) {
      if (before.task.leg !== task.leg) continue;
      const latest = Math.max(start, earliest.get(before)!);
      if (before.start <= latest) continue;
      before.start = before.end = latest;
      open.push(before);
    }
  }
}
