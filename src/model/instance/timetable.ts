// The times of a station in each model, given who does what and in which order.
import { listAt } from "../basics/lists.js";
import { addRow } from "./budgets.js";
import type { TimedInstance } from "./instance.js";

/** A task's start in each model. */
export type Runs = readonly number[];

/**
 * Starts each task in turn as early as its worker, its predecessors and the units allow, as src/kernel/timetable.ts does.
 * @param tasks Predecessors first, as the product sees them.
 */
export function timetable(
  instance: TimedInstance,
  tasks: readonly number[],
  workers: readonly number[],
  outfit: ArrayLike<number>,
): Runs[] {
  const { budgets, pools } = instance;
  const { rows, width, weights, isMirrored } = budgets;
  const place = new Map(tasks.map((task, i) => [task, i]));
  const before = tasks.map((task) =>
    Array.from(listAt(isMirrored ? instance.successors : instance.predecessors, task)).flatMap(
      (other) => place.get(other) ?? [],
    ),
  );
  const runs = tasks.map(() => weights.map(() => 0));
  for (let model = 0; model < weights.length; model++) {
    const timeOf = (i: number): number => rows[tasks[i] * width + model];
    const workerFree: number[] = [];
    const unitFree: number[][] = [];
    tasks.forEach((task, i) => {
      let start = before[i].reduce((latest, other) => Math.max(latest, runs[other][model] + timeOf(other)), 0);
      if (timeOf(i) > 0) {
        const own = Array.from(
          listAt(pools, task).subarray(1),
          (pool) => (unitFree[pool] ??= new Array<number>(Math.max(1, outfit[pool])).fill(0)),
        );
        start = own.reduce(
          (at, units) => Math.max(at, Math.min(...units)),
          Math.max(start, workerFree[workers[i]] ?? 0),
        );
        workerFree[workers[i]] = start + timeOf(i);
        for (const units of own) takeUnit(units, start, start + timeOf(i));
      }
      runs[i][model] = start;
    });
  }
  return runs;
}

/** Takes the unit that came free last before `start`, so that a new one is touched only when all others are busy. */
export function takeUnit(freeAt: number[], start: number, end: number): void {
  freeAt[freeAt.indexOf(Math.max(...freeAt.filter((free) => free <= start)))] = end;
}

/** Each worker's row, with their finish in each model in place of their work. */
export function rowsByWorker(
  { budgets }: Pick<TimedInstance, "budgets">,
  tasks: readonly number[],
  workers: readonly number[] | undefined,
  runs?: readonly Runs[],
): Float64Array[] {
  const byWorker = new Map<number, Float64Array>();
  tasks.forEach((task, i) => {
    const row = byWorker.get(workers?.[i] ?? 0) ?? new Float64Array(budgets.width);
    byWorker.set(workers?.[i] ?? 0, row);
    runs?.[i].forEach((start, model) => {
      const time = budgets.rows[task * budgets.width + model];
      if (time > 0) row[model] = Math.max(row[model] - time, start);
    });
    addRow(budgets, task, row);
  });
  return [...byWorker.values()];
}
