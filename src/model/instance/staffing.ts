import { typePools, type CompiledWay } from "./ways.js";
import { copiesWithin, fitsStation, sumOfRows } from "./budgets.js";
import { type Instance, isTimed, resourcesOf, tellsWorkersApart, WORKERS } from "./instance.js";
import { equip, spanNeededAt, type Station } from "./line.js";

/** Choices tried for each task before giving up on a number of workers. */
const PATIENCE = 50;
/** Fewer where each means timing the station in every model. */
const TIMED_PATIENCE = 12;
/** The most tasks, each of which takes a call on the stack. */
const DEEPEST = 200;

/** Whether one worker who never waits may do all these tasks. */
export function isWithinBudget(instance: Instance, tasks: readonly number[], copies = instance.maxCopies): boolean {
  const { resourcesPerWorker, budgets, cycle } = instance;
  if (budgets && copiesWithin(budgets, cycle, sumOfRows(budgets, tasks)) > copies) return false;
  if (resourcesPerWorker === Infinity) return true;
  return new Set(tasks.flatMap((task) => [...resourcesOf(instance, task)])).size <= resourcesPerWorker;
}

/** Whether a task can be done in some way at a station of its own. */
export function fitsAlone(instance: Instance, task: number, copies = instance.maxCopies): boolean {
  const { time, ways, budgets, cycle, resourceCount, resourcesPerWorker, poolCount, unitLimit } = instance;
  if (!ways) return time[task] <= copies * cycle && isWithinBudget(instance, [task], copies);
  const roomFor = (way: CompiledWay): number =>
    Math.min(
      unitLimit[WORKERS],
      ways.types > 0 ? typePools(ways, poolCount, way).reduce((sum, pool) => sum + unitLimit[pool], 0) : Infinity,
    );
  return ways.of[task]
    .filter((way) => way.team <= roomFor(way))
    .some(
      ({ time, pools, row }) =>
        time <= copies * cycle &&
        (!budgets || copiesWithin(budgets, cycle, row!) <= copies) &&
        pools.filter((pool) => pool <= resourceCount).length <= resourcesPerWorker,
    );
}

/** Whether one station may hold all these tasks' amounts. */
export function isWithinLimits({ budgets }: Instance, tasks: readonly number[]): boolean {
  return !budgets || fitsStation(budgets, sumOfRows(budgets, tasks));
}

/**
 * A station that was scheduled by pools alone, with its tasks dealt out to as few workers as can be found. The tasks keep
 * their order, so that with several workers finding none proves nothing.
 * @param room The units and copies that it may have. Only the workers may come to more.
 */
export function staffed(
  instance: Instance,
  { tasks, starts, outfit }: Station,
  room: { readonly outfit: ArrayLike<number>; readonly copies: number },
): Station | undefined {
  const { time, unitLimit, budgets, cycle } = instance;
  const order = [...tasks.keys()].sort((a, b) => starts[a] - starts[b] || tasks[a] - tasks[b]);
  if (budgets?.isMirrored) order.reverse();
  const workers = tasks.map(() => 0);
  const stationOf = (count: number): Station => {
    const picked = (values: readonly number[]): number[] => order.slice(0, count).map((i) => values[i]);
    return equip(instance, picked(tasks), picked(starts), { workers: picked(workers), outfit: room.outfit });
  };
  if (!isWithinLimits(instance, tasks)) return undefined;
  if (unitLimit[WORKERS] === 1 && !isWithinBudget(instance, tasks, room.copies)) return undefined;
  if (!tellsWorkersApart(instance)) return budgets ? stationOf(tasks.length) : equip(instance, tasks, starts);

  const lists: number[][] = [];
  let left = 0;
  const overlaps = (a: number, b: number): boolean =>
    Math.max(starts[a], starts[b]) < Math.min(starts[a] + time[tasks[a]], starts[b] + time[tasks[b]]);
  // With models or margins the starts give only an order, and the tasks are timed afresh.
  const clashes = (i: number, list: readonly number[], count: number): boolean =>
    isTimed(instance)
      ? spanNeededAt(instance, stationOf(count)) > room.copies * cycle
      : list.some((other) => overlaps(i, other));

  function dealFrom(done: number, hired: number, most: number): boolean {
    const i = order[done];
    if (i === undefined) return true;
    const isFree = (worker: number): number => Number(!lists[worker]?.some((other) => overlaps(i, other)));
    const candidates = Array.from({ length: Math.min(most, hired + 1) }, (_, worker) => worker);
    for (const worker of isTimed(instance) ? candidates.sort((a, b) => isFree(b) - isFree(a)) : candidates) {
      if (left-- <= 0) break;
      const list = (lists[worker] ??= []);
      const own = [...list, i].map((k) => tasks[k]);
      workers[i] = worker;
      if (!isWithinBudget(instance, own, room.copies) || clashes(i, list, done + 1)) continue;
      list.push(i);
      if (dealFrom(done + 1, Math.max(hired, worker + 1), most)) return true;
      list.pop();
    }
    return false;
  }

  for (let most = outfit[WORKERS]; most <= unitLimit[WORKERS] && tasks.length <= DEEPEST; most++) {
    left = (isTimed(instance) ? TIMED_PATIENCE : PATIENCE) * tasks.length;
    if (dealFrom(0, 0, most)) return stationOf(tasks.length);
  }
  return undefined;
}
