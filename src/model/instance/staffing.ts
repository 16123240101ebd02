import { type Instance, resourcesOf, tellsWorkersApart, WORKERS } from "./instance.js";
import { equip, type Station } from "./line.js";

/** Choices tried for each task before giving up on a number of workers. */
const PATIENCE = 50;
/** The most tasks, each of which takes a call on the stack. */
const DEEPEST = 200;

/** Whether one worker may do all these tasks. */
export function isWithinBudget(instance: Instance, tasks: readonly number[]): boolean {
  const { resourcesPerWorker } = instance;
  if (resourcesPerWorker === Infinity) return true;
  return new Set(tasks.flatMap((task) => [...resourcesOf(instance, task)])).size <= resourcesPerWorker;
}

/**
 * A station that was scheduled by pools alone, with its tasks dealt out to as few workers as can be found. The times
 * stay as they are, so that finding none proves nothing.
 */
export function staffed(instance: Instance, station: Station): Station | undefined {
  const { tasks, starts, outfit, copies } = station;
  const { time, unitLimit } = instance;
  if (!tellsWorkersApart(instance)) return isWithinBudget(instance, tasks) ? station : undefined;
  const order = [...tasks.keys()].sort((a, b) => starts[a] - starts[b]);
  const workers = tasks.map(() => 0);
  const lists: number[][] = [];
  let left = 0;

  const overlaps = (a: number, b: number): boolean =>
    Math.max(starts[a], starts[b]) < Math.min(starts[a] + time[tasks[a]], starts[b] + time[tasks[b]]);
  function dealFrom(done: number, hired: number, most: number): boolean {
    const i = order[done];
    if (i === undefined) return true;
    for (let worker = 0; worker < Math.min(most, hired + 1) && left-- > 0; worker++) {
      const list = (lists[worker] ??= []);
      const own = [...list, i].map((k) => tasks[k]);
      if (list.some((other) => overlaps(i, other)) || !isWithinBudget(instance, own)) continue;
      list.push(i);
      workers[i] = worker;
      if (dealFrom(done + 1, Math.max(hired, worker + 1), most)) return true;
      list.pop();
    }
    return false;
  }

  for (let most = outfit[WORKERS]; most <= unitLimit[WORKERS] && tasks.length <= DEEPEST; most++) {
    left = PATIENCE * tasks.length;
    if (dealFrom(0, 0, most)) return equip(instance, tasks, starts, { workers, copies });
  }
  return undefined;
}
