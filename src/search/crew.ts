import { type Instance, isTimed, type TimedInstance, WORKERS } from "../model/instance/instance.js";
import { equip, spanNeededAt, startedEarly, type Station } from "../model/instance/line.js";
import { type Runs, takeUnit } from "../model/instance/timetable.js";
import { listAt } from "../model/basics/lists.js";
import type { Staffing } from "../model/instance/ways.js";

/** A task with its worker and start. */
export interface Job {
  readonly task: number;
  readonly worker: number;
  readonly start: number;
  /** With models or margins. */
  readonly runs?: Runs;
}

/** A station whose tasks have been dealt out to its workers. */
export interface Crew {
  /** By rising start, predecessors first. With models or margins, in each worker's order. */
  readonly jobs: readonly Job[];
  readonly outfit: readonly number[];
  readonly copies: number;
  /** With ways, by job. It says more than a job's `worker`. */
  readonly staffing?: Staffing;
}

/** Gives each task to the free worker who has done least, unless the station says who does it. */
export function deal(instance: Instance, given: Station): Crew {
  const station = startedEarly(instance, given);
  const { tasks, starts, workers, staffing, runs, outfit, copies } = station;
  if (runs || staffing) return { jobs: jobsOf(station), outfit, copies, staffing };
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

/**
 * Starts each job in turn as early as its worker, predecessors and units allow. Nothing if one overruns the span. This is the
 * final pass's inner loop: with the general `timetable` here, a short solve of a plain problem takes a third longer.
 */
export function startEarly(
  instance: Instance,
  jobs: readonly Job[],
  outfit: readonly number[],
  copies = 1,
): Job[] | undefined {
  if (isTimed(instance)) return timeInModels(instance, jobs, outfit, copies);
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
      for (const pool of pools) takeUnit(unitFree[pool], start, start + time);
    }
    ends.set(task, start + time);
    timed.push({ task, worker, start });
  }
  return timed.sort(byStart);
}

/** The station that runs these jobs with no unit to spare, nor a copy unless their number is given. */
export function stationOf(instance: Instance, jobs: readonly Job[], copies?: number): Station {
  const [tasks, starts] = [jobs.map(({ task }) => task), jobs.map(({ start }) => start)];
  const runs = isTimed(instance) ? jobs.map((job) => job.runs!) : undefined;
  return equip(instance, tasks, starts, { workers: jobs.map(({ worker }) => worker), runs, copies });
}

function timeInModels(
  instance: TimedInstance,
  jobs: readonly Job[],
  outfit: readonly number[],
  copies: number,
): Job[] | undefined {
  const [tasks, workers] = [jobs.map(({ task }) => task), jobs.map(({ worker }) => worker)];
  const isAstray = (task: number, i: number): boolean =>
    listAt(instance.pools, task).some((pool) => outfit[pool] === 0) ||
    listAt(instance.predecessors, task).some((before) => tasks.includes(before, i));
  if (tasks.some(isAstray)) return undefined;
  const station = equip(instance, tasks, [], { workers, outfit, copies: 1 });
  return spanNeededAt(instance, station) > copies * instance.cycle ? undefined : jobsOf({ ...station, workers });
}

function jobsOf({ tasks, starts, workers, runs }: Omit<Station, "outfit" | "copies" | "cost">): Job[] {
  return tasks.map((task, i) => ({ task, worker: workers?.[i] ?? 0, start: starts[i], runs: runs?.[i] }));
}

function byStart(a: Omit<Job, "worker">, b: Omit<Job, "worker">): number {
  return a.start - b.start || a.task - b.task;
}
