// Times the tasks of one station whose workers and orders are given. Times are in millionths.
import { toMillionths } from "../decimal.js";
import { entryOf, timeIn } from "../problem/models.js";
import type { Model, Task } from "../problem/problem.js";
import { teamOf } from "../problem/ways.js";
import type { AssignedStation, AssignedTask } from "./assignment.js";

interface Run {
  readonly id: string;
  readonly start: number;
  readonly end: number;
}

export interface Schedule {
  /** By worker, in the order listed. */
  readonly runs: readonly (readonly Run[])[];
  /** The units that it uses, by resource id. */
  readonly units: ReadonlyMap<string, number>;
}

/** Interchangeable units, of which a further one is taken only when all others are busy. */
class Pool {
  /** When each unit that has been taken is free again. */
  readonly free: number[] = [0];

  constructor(private readonly limit: number) {}

  get earliest(): number {
    return this.free.length < this.limit ? 0 : Math.min(...this.free);
  }

  book(start: number, end: number): void {
    const unit = this.free.indexOf(Math.max(...this.free.filter((free) => free <= start)));
    this.free[unit < 0 ? this.free.length : unit] = end;
  }
}

/**
 * Starts each task as early as its worker, its predecessors at the station, its zone and the units allow. Where the orders
 * contradict precedence, a task starts before its predecessor, for the checker to find.
 * @param limitOf The most units of a resource.
 */
export function schedule(
  { workers }: AssignedStation,
  tasks: ReadonlyMap<string, Task>,
  limitOf: (resource: string) => number,
): Schedule {
  const runs = workers.map((): Run[] => []);
  const free = workers.map(() => 0);
  const [resources, zones] = [new Map<string, Pool>(), new Map<string, Pool>()];
  const ends = new Map<string, number>();
  /** The runs of teams' tasks, once one of the team has begun. */
  const shared = new Map<string, Run>();
  const isShared = (id: string): boolean => teamOf(tasks.get(id) ?? {}) > 1;
  const workerOf = new Map(workers.flatMap((list, worker) => list.tasks.map(({ id }) => [id, worker] as const)));

  const nextOf = (worker: number): AssignedTask => workers[worker].tasks[runs[worker].length];
  const predecessorsOf = (id: string): readonly string[] => tasks.get(id)?.predecessors ?? [];
  const timeOf = (id: string): number => toMillionths(tasks.get(id)?.time ?? 0);

  /** The workers who have yet to come to a worker's next task, and to do it with them. */
  function teamFor(worker: number): number[] {
    const { id } = nextOf(worker);
    const isAhead = (other: number): boolean =>
      workers[other].tasks.findIndex((task) => task.id === id) >= runs[other].length;
    return isShared(id) && timeOf(id) > 0 ? [...workers.keys()].filter(isAhead) : [worker];
  }

  /** The worker who has yet to do a predecessor of this one's next task, or to join them for it, if any. */
  function blockerOf(worker: number): number | undefined {
    const { id } = nextOf(worker);
    if (shared.has(id)) return undefined;
    const before = predecessorsOf(id).find((other) => workerOf.has(other) && !ends.has(other));
    return before === undefined ? teamFor(worker).find((mate) => nextOf(mate).id !== id) : workerOf.get(before);
  }

  function poolsOf(id: string): Pool[] {
    const { resources: needs, zone } = tasks.get(id) ?? {};
    const units = [...new Set(needs)].map((resource) => poolIn(resources, resource, limitOf(resource)));
    return zone ? [...units, poolIn(zones, zone, 1)] : units;
  }

  function startOf(worker: number): number {
    const { id, start } = nextOf(worker);
    const release = predecessorsOf(id).reduce((latest, before) => Math.max(latest, ends.get(before) ?? 0), 0);
    // A task of time 0 conflicts with nothing, and so may stay in the middle of another.
    if (timeOf(id) === 0) return Math.max(release, Math.min(free[worker], toMillionths(start ?? Infinity)));
    return Math.max(
      release,
      ...teamFor(worker).map((mate) => free[mate]),
      ...poolsOf(id).map(({ earliest }) => earliest),
    );
  }

  /** Of those who can go on, the one whose task is due first. If all wait, one of those who wait in a ring. */
  function choose(busy: readonly number[]): number {
    const ready = busy.filter((worker) => blockerOf(worker) === undefined);
    if (ready.length === 0) return busy.reduce((worker) => blockerOf(worker)!, busy[0]);
    const due = ready.map((worker) => {
      const { start } = nextOf(worker);
      return start === undefined ? startOf(worker) : toMillionths(start);
    });
    return ready[due.indexOf(due.reduce((a, b) => Math.min(a, b)))];
  }

  for (let busy = [...workers.keys()]; (busy = busy.filter(nextOf)).length > 0;) {
    const worker = choose(busy);
    const { id } = nextOf(worker);
    const start = shared.get(id)?.start ?? startOf(worker);
    const end = start + timeOf(id);
    if (!shared.has(id)) for (const pool of poolsOf(id)) if (end > start) pool.book(start, end);
    if (end > start) for (const mate of teamFor(worker)) free[mate] = Math.max(free[mate], end);
    if (isShared(id)) shared.set(id, { id, start, end });
    runs[worker].push({ id, start, end });
    ends.set(id, end);
  }
  return { runs, units: new Map(Array.from(resources, ([id, pool]) => [id, pool.free.length])) };
}

/** `schedule` for one of several models. A task that the model skips holds up its successors, but not its worker. */
export function scheduleIn(
  model: Model,
  { workers }: AssignedStation,
  tasks: ReadonlyMap<string, Task>,
  limitOf: (resource: string) => number,
): Schedule {
  const own = new Map<string, Task>();
  const lanes = workers.map(() => ({ tasks: [] as AssignedTask[] }));
  const places = workers.map((list, worker) =>
    list.tasks.map(({ id, start, models }) => {
      const task = tasks.get(id);
      if (task) own.set(id, { ...task, time: timeIn(task, model) });
      if (!own.get(id)?.time) return [lanes.push({ tasks: [{ id, start: 0 }] }) - 1, 0];
      return [worker, lanes[worker].tasks.push({ id, start: entryOf(models, model.id)?.start ?? start }) - 1];
    }),
  );
  const { runs, units } = schedule({ workers: lanes }, own, limitOf);
  return { runs: places.map((list) => list.map(([lane, i]) => runs[lane][i])), units };
}

function poolIn(pools: Map<string, Pool>, key: string, limit: number): Pool {
  if (!pools.has(key)) pools.set(key, new Pool(limit));
  return pools.get(key)!;
}
