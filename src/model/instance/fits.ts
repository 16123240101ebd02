// What can be said of tasks without a schedule: whether a worker or a station has room for them, and how long they take.
import { spanNeeded } from "../pace.js";
import { copiesWithin, fitsStation, sumOfRows } from "./budgets.js";
import { type Instance, isTimed, resourcesOf, WORKERS } from "./instance.js";
import { type CompiledWay, typePools } from "./ways.js";

/** Whether one worker who never waits keeps their budgets with all these tasks, each in its least form. */
export function fitsOneWorker(instance: Instance, tasks: readonly number[], copies = instance.maxCopies): boolean {
  const { resourcesPerWorker, budgets, cycle } = instance;
  if (budgets && copiesWithin(budgets, cycle, sumOfRows(budgets, tasks)) > copies) return false;
  if (resourcesPerWorker === Infinity) return true;
  return new Set(tasks.flatMap((task) => [...resourcesOf(instance, task)])).size <= resourcesPerWorker;
}

/** Whether one station may hold all these tasks' amounts. */
export function fitsOneStation({ budgets }: Instance, tasks: readonly number[]): boolean {
  return !budgets || fitsStation(budgets, sumOfRows(budgets, tasks));
}

/** Whether a task can be done in some way at a station of its own. */
export function fitsAlone(instance: Instance, task: number, copies = instance.maxCopies): boolean {
  const { ways, budgets, cycle, resourceCount, resourcesPerWorker, typeCount, unitLimit } = instance;
  const ofTypes = (way: CompiledWay): number =>
    typeCount > 0 ? typePools(instance, way).reduce((sum, pool) => sum + unitLimit[pool], 0) : Infinity;
  return ways[task].some(
    (way) =>
      way.team <= Math.min(unitLimit[WORKERS], ofTypes(way)) &&
      way.time <= copies * cycle &&
      (!budgets || copiesWithin(budgets, cycle, way.row!) <= copies) &&
      way.pools.filter((pool) => pool <= resourceCount).length <= resourcesPerWorker,
  );
}

/** The shortest span that a task can be done in. */
export function leastSpan(instance: Instance, task: number): number {
  return Math.min(...instance.ways[task].map((way) => spanOf(instance, way)));
}

/** A span in which these tasks can be done one after another, in any of their ways. */
export function spanInTurn(instance: Instance, tasks: Iterable<number>): number {
  let span = 0;
  for (const task of tasks) span += Math.max(...instance.ways[task].map((way) => spanOf(instance, way)));
  // Each task's span forgives a little rounding, which adds up.
  return isTimed(instance) ? span + instance.size : span;
}

function spanOf(instance: Instance, { time, row }: CompiledWay): number {
  return isTimed(instance) ? spanNeeded(instance.budgets, row!) : time;
}
