// A station's tasks as they are done, whether or not there are ways to choose from.
import { listAt } from "../basics/lists.js";
import { spanNeeded } from "../pace.js";
import { rowAt, sumOfRows } from "./budgets.js";
import { type Instance, isTimed } from "./instance.js";
import type { Staffing } from "./ways.js";

export interface Work {
  readonly task: number;
  readonly time: number;
  /** All but those of its workers. */
  readonly pools: ArrayLike<number> & Iterable<number>;
  readonly team: readonly number[];
  readonly row?: Float64Array;
}

/** Who does a station's tasks. Without either, one worker does them all, or it is left open. */
export interface Dealt {
  readonly tasks: readonly number[];
  /** Each task's worker, if the instance tells workers apart and has no ways. */
  readonly workers?: readonly number[];
  /** If it has ways. */
  readonly staffing?: Staffing;
}

export function workAt({ time, pools, budgets, ways }: Instance, { tasks, workers, staffing }: Dealt): Work[] {
  return tasks.map((task, i) =>
    ways && staffing
      ? { ...ways.of[task][staffing.ways[i]], task, team: staffing.teams[i] }
      : {
          task,
          time: time[task],
          pools: listAt(pools, task).subarray(1),
          team: [workers?.[i] ?? 0],
          row: budgets && rowAt(budgets, task),
        },
  );
}

/** The time of a station's `i`-th task. */
export function timeAt({ time, ways }: Instance, { tasks, staffing }: Dealt, i: number): number {
  return ways && staffing ? ways.of[tasks[i]][staffing.ways[i]].time : time[tasks[i]];
}

/** A span in which these tasks can be done one after another, in any of their ways. */
export function spanAlone(instance: Instance, tasks: Iterable<number>): number {
  const { time, ways } = instance;
  if (!isTimed(instance))
    return [...tasks].reduce(
      (work, task) => work + Math.max(time[task], ...(ways?.of[task].map((way) => way.time) ?? [])),
      0,
    );
  const { budgets } = instance;
  if (!ways) return spanNeeded(budgets, sumOfRows(budgets, tasks));
  return [...tasks].reduce(
    (span, task) => span + Math.max(...ways.of[task].map(({ row }) => spanNeeded(budgets, row!))) + 1,
    0,
  );
}

/** The shortest span that a task can be done in. */
export function leastSpan(instance: Instance, task: number): number {
  if (!isTimed(instance)) return instance.time[task];
  const { budgets, ways } = instance;
  return Math.min(
    ...(ways?.of[task].map(({ row }) => row!) ?? [rowAt(budgets, task)]).map((row) => spanNeeded(budgets, row)),
  );
}
