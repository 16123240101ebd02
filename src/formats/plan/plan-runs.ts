// The times of a plan's tasks in each model, as its table gives them or as they follow from the order.
import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { withMeans } from "../../model/evaluate/runs.js";
import { StationEvaluator } from "../../model/evaluate/station-evaluator.js";
import { stationName } from "../../model/labels.js";
import { runIn } from "../../model/pace.js";
import type { PlanStation, ScheduledTask, TaskRun } from "../../model/plan.js";
import { timeIn } from "../../model/problem/models.js";
import type { Model, Task, UnpacedProblem } from "../../model/problem/problem.js";
import { listed, quote } from "../../model/wording.js";
import { RUN_COLUMNS } from "./plan-layout.js";
import { PlanSheet } from "./plan-sheet.js";

/** A spreadsheet may save a mean as it shows it. */
const SHOWN_PRECISION = 0.005;

/** A row's start and end in every model. Nothing if a start is missing. */
export function runsAt(
  table: PlanSheet,
  row: number,
  models: readonly Model[],
  task: Task | undefined,
): Record<string, TaskRun> | undefined {
  if (models.some(({ id }) => table.isBlank(row, `start:${id}`))) return undefined;
  const runs = models.map((model) => {
    const start = table.time(row, `start:${model.id}`);
    const time = task ? timeIn(task, model) : 0;
    const end = table.isBlank(row, `end:${model.id}`)
      ? fromMillionths(toMillionths(start) + toMillionths(time))
      : table.time(row, `end:${model.id}`);
    return [model.id, { start, end }] as const;
  });
  return Object.fromEntries(runs);
}

/** Rows keep their order, which is the worker's, unless their times say that they have been sorted otherwise. */
export function inWorkingOrder<Entry extends { readonly task: ScheduledTask }>(
  entries: readonly Entry[],
  models: readonly Model[],
): readonly Entry[] {
  const isInOrder = (model: Model): boolean =>
    entries
      .map(({ task }) => runIn(task, model))
      .filter(({ start, end }) => end > start)
      .every(({ start }, at, runs) => at === 0 || start >= runs[at - 1].start);
  return entries.every(({ task }) => task.models) && models.every(isInOrder)
    ? entries
    : entries.toSorted((a, b) => a.task.start - b.task.start);
}

/**
 * The stations with times in every model, and with the means of those. A station that lacks some is scheduled anew.
 * @param isEquipped The stations' units are given.
 */
export function withAllRuns(
  problem: UnpacedProblem,
  stations: readonly PlanStation[],
  isEquipped: boolean,
  notes: string[],
): readonly PlanStation[] {
  const evaluator = new StationEvaluator(problem);
  const means = withMeans(problem, stations);
  const lacking = stations.map((station) => entriesOf(station).some(({ models }) => !models));
  const stale = stations.flatMap((station, at) => {
    const real = entriesOf(means[at]);
    const differs = (entry: ScheduledTask, i: number): boolean =>
      RUN_COLUMNS.some((key) => Math.abs(entry[key] - real[i][key]) > SHOWN_PRECISION);
    return lacking[at] ? [] : entriesOf(station).filter(differs);
  });
  const anew = lacking.flatMap((isLacking, at) => (isLacking ? stationName(problem, at + 1) : []));
  if (anew.length > 0)
    notes.push(
      `some tasks have no start for every model, so these stations were scheduled in the order of Start: ${listed(anew)}`,
    );
  if (stale.length > 0)
    notes.push(
      `Start and End are not the means of the models' times, which are the ones that count, for ${listed(stale.map(({ id }) => quote(id)))}; to move a task, clear its models' times`,
    );
  return stations.map(({ resources, ...station }, at) =>
    lacking[at] ? evaluator.time({ ...station, resources: isEquipped ? resources : undefined }).station : means[at],
  );
}

function entriesOf({ workers }: PlanStation): ScheduledTask[] {
  return workers.flatMap(({ tasks }) => tasks);
}
