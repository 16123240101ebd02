import { type Instance, WORKERS } from "../model/instance/instance.js";
import { equip, type Station } from "../model/instance/line.js";
import { listAt } from "../model/basics/lists.js";

/** A task with its worker and start. */
export interface Job {
  readonly task: number;
  readonly worker: number;
  readonly start: number;
}

/** A station whose tasks have been dealt out to its workers. */
export interface Crew {
  /** By rising start, predecessors first. */
  readonly jobs: readonly Job[];
  readonly outfit: readonly number[];
  readonly copies: number;
}

/** Gives each task to the free worker who has done least, unless the station says who does it. */
export function deal(instance: Instance, { tasks, starts, workers, outfit, copies }: Station): Crew {
  const free = new Array<number>(outfit[WORKERS]).fill(0);
  const done = [...free];
  const inOrder = tasks.map((task, i) => ({ task, start: starts[i], given: workers?.[i] })).sort(byStart);
  const jobs = inOrder.map(({ task, start, given }): Job => {
    if (given !== undefined) return { task, worker: given, start };
    const time = instance.time[task];
    let worker = -1;
    for (let other = 0; other < free.length; other++) {
      if ((time === 0 || free[other] <= start) && (worker < 0 || done[other] < done[worker])) worker = other;
    }
    free[worker] = Math.max(free[worker], time > 0 ? start + time : 0);
    done[worker] += time;
    return { task, worker, start };
  });
  return { jobs: startEarly(instance, jobs, outfit, copies) ?? jobs, outfit, copies };
}

/** Starts each job in turn as early as its worker, predecessors and units allow. Nothing if one overruns the span. */
export function startEarly(
  instance: Instance,
  jobs: readonly Job[],
  outfit: readonly number[],
  copies = 1,
): Job[] | undefined {
  const ends = new Map<number, number>();
  const unitFree = outfit.map((units) => new Array<number>(units).fill(0));
  const timed: Job[] = [];
  for (const { task, worker } of jobs) {
    const time = instance.time[task];
    const pools = listAt(instance.pools, task).subarray(1);
    let start = 0;
    for (const before of listAt(instance.predecessors, task)) start = Math.max(start, ends.get(before) ?? 0);
    if (pools.some((pool) => outfit[pool] === 0)) return undefined;
    if (time > 0) {
      start = Math.max(start, unitFree[WORKERS][worker]);
      for (const pool of pools) start = Math.max(start, Math.min(...unitFree[pool]));
      if (start + time > copies * instance.cycle) return undefined;
      unitFree[WORKERS][worker] = start + time;
      for (const pool of pools) {
        const units = unitFree[pool];
        units[units.indexOf(Math.max(...units.filter((free) => free <= start)))] = start + time;
      }
    }
    ends.set(task, start + time);
    timed.push({ task, worker, start });
  }
  return timed.sort(byStart);
}

/** The station that runs these jobs with no unit to spare, nor a copy unless their number is given. */
export function stationOf(instance: Instance, jobs: readonly Job[], copies?: number): Station {
  const [tasks, starts] = [jobs.map(({ task }) => task), jobs.map(({ start }) => start)];
  return equip(instance, tasks, starts, { workers: jobs.map(({ worker }) => worker), copies });
}

function byStart(a: Omit<Job, "worker">, b: Omit<Job, "worker">): number {
  return a.start - b.start || a.task - b.task;
}
