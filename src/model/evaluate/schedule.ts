// Merges the lists of a station's workers into one order for the timer. Times are in millionths.
import { toMillionths } from "../decimal.js";
import { entryOf, timeIn } from "../problem/models.js";
import type { Model, Task } from "../problem/problem.js";
import { teamOf } from "../problem/ways.js";
import { type Operation, Timer } from "../station/timer.js";
import type { AssignedStation, AssignedTask } from "./assignment.js";
import { PlanOperations } from "./operations.js";

interface Interval {
  readonly id: string;
  readonly start: number;
  readonly end: number;
}

export interface Schedule {
  /** By worker, in the order listed. */
  readonly runs: readonly (readonly Interval[])[];
  /** The units that it uses, by resource id. */
  readonly units: ReadonlyMap<string, number>;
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
  const runs = workers.map((): Interval[] => []);
  const timer = new Timer();
  const done = new Set<string>();
  /** The runs of teams' tasks, once one of the team has begun. */
  const shared = new Map<string, Interval>();
  const isShared = (id: string): boolean => teamOf(tasks.get(id) ?? {}) > 1;
  const workerOf = new Map(workers.flatMap((list, worker) => list.tasks.map(({ id }) => [id, worker] as const)));
  const operations = new PlanOperations(workerOf.keys(), limitOf);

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
    const before = predecessorsOf(id).find((other) => workerOf.has(other) && !done.has(other));
    return before === undefined ? teamFor(worker).find((mate) => nextOf(mate).id !== id) : workerOf.get(before);
  }

  function operationOf(worker: number): Operation {
    const { id } = nextOf(worker);
    return operations.operationFor(tasks.get(id) ?? { id, time: 0 }, teamFor(worker));
  }

  function startOf(worker: number, operation = operationOf(worker)): number {
    const { id, start = Infinity } = nextOf(worker);
    const earliest = timer.earliestStart(operation, timeOf(id), operations.units);
    // A task of time 0 is shown where its worker comes to it, unless the plan has it earlier.
    return timeOf(id) > 0 ? earliest : Math.max(earliest, Math.min(timer.workerFreeAt(worker), toMillionths(start)));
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
    let run = shared.get(id);
    if (!run) {
      const operation = operationOf(worker);
      const start = startOf(worker, operation);
      timer.place(operation, timeOf(id), start);
      run = { id, start, end: start + timeOf(id) };
    }
    if (isShared(id)) shared.set(id, run);
    runs[worker].push(run);
    done.add(id);
  }
  return { runs, units: new Map(Array.from(operations.resources, ([id, pool]) => [id, timer.unitsTaken(pool)])) };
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
