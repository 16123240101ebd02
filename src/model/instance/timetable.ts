// The times of a station in each model, given who does what and in which order.
import { listAt } from "../basics/lists.js";
import type { Budgets } from "./budgets.js";
import { type Instance, isTimed } from "./instance.js";
import type { Work } from "./work.js";

/** A task's start in each model. */
export type Runs = readonly number[];

/**
 * Starts each task in turn as early as its workers, its predecessors and the units allow, as src/kernel/timetable.ts does.
 * Without models or margins it gives each task one start.
 * @param work Predecessors first, as the product sees them.
 */
export function timetable(instance: Instance, work: readonly Work[], outfit: ArrayLike<number>): Runs[] {
  const { weights, isMirrored } = isTimed(instance) ? instance.budgets : { weights: [], isMirrored: false };
  const place = new Map(work.map(({ task }, i) => [task, i]));
  const before = work.map(({ task }) =>
    Array.from(listAt(isMirrored ? instance.successors : instance.predecessors, task)).flatMap(
      (other) => place.get(other) ?? [],
    ),
  );
  const runs = work.map((): number[] => []);
  for (let model = 0; model < Math.max(1, weights.length); model++) {
    const timeOf = (i: number): number => (weights.length > 0 ? work[i].row![model] : work[i].time);
    const workerFree: number[] = [];
    const unitFree: number[][] = [];
    work.forEach(({ pools, team }, i) => {
      let start = before[i].reduce((latest, other) => Math.max(latest, runs[other][model] + timeOf(other)), 0);
      if (timeOf(i) > 0) {
        const own = Array.from(
          pools,
          (pool) => (unitFree[pool] ??= new Array<number>(Math.max(1, outfit[pool])).fill(0)),
        );
        start = Math.max(
          start,
          ...team.map((worker) => workerFree[worker] ?? 0),
          ...own.map((units) => Math.min(...units)),
        );
        for (const worker of team) workerFree[worker] = start + timeOf(i);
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
export function rowsByWorker({ width }: Budgets, work: readonly Work[], runs?: readonly Runs[]): Float64Array[] {
  const byWorker = new Map<number, Float64Array>();
  work.forEach(({ team, row: own }, i) => {
    for (const worker of team) {
      const row = byWorker.get(worker) ?? new Float64Array(width);
      byWorker.set(worker, row);
      runs?.[i].forEach((start, model) => {
        if (own![model] > 0) row[model] = start;
      });
      for (let entry = 0; entry < width; entry++) row[entry] += own![entry];
    }
  });
  return [...byWorker.values()];
}
