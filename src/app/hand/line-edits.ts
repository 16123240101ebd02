// Changes to who does what. Each returns new stations. One that it touches gets its units anew, and the others stay.
import type { AssignedStation, AssignedTask, AssignedWorker } from "../../model/evaluate/assignment.js";
import { type AnyPlan, type PlanStation, type TaskRun, tasksById } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { wayFinder } from "../../model/problem/ways.js";

export type Stations = readonly AssignedStation[];

/** A place in a worker's order. All three count from 0. */
export interface Spot {
  readonly station: number;
  readonly worker: number;
  readonly position: number;
}

const IDLE: AssignedWorker = { tasks: [] };

/** A plan's stations with each worker's tasks in the order in which they are drawn, and none that the problem lacks. */
export function stationsOf(problem: UnpacedProblem, { stations }: AnyPlan): PlanStation[] {
  const [{ models }, wayOf] = [problem, wayFinder(problem)];
  // With models the list itself is the order.
  const byTurn = (a: TaskRun, b: TaskRun): number => (models ? 0 : a.start - b.start || a.end - b.end);
  return stations.map((station) => ({
    ...station,
    workers: station.workers.map((worker) => ({
      ...worker,
      tasks: worker.tasks.filter((entry) => wayOf(entry)).sort(byTurn),
    })),
  }));
}

/** One for each of the task's workers. */
export function spotsOf(stations: Stations, id: string): Spot[] {
  return stations.flatMap(({ workers }, station) =>
    workers.flatMap(({ tasks }, worker) => {
      const position = tasks.findIndex((task) => task.id === id);
      return position < 0 ? [] : { station, worker, position };
    }),
  );
}

export function withoutTask(stations: Stations, id: string): Stations {
  const [from] = spotsOf(stations, id);
  if (!from) return stations;
  return withWorkers(stations, from.station, (workers) =>
    workers.map((worker) => ({ ...worker, tasks: worker.tasks.filter((task) => task.id !== id) })),
  );
}

/**
 * The position counts without the task itself. A station gets the workers that it lacks.
 * @param mates The rest of its team. They turn to it once they are done with what they begin before it can.
 */
export function withTaskAt(
  stations: Stations,
  entry: AssignedTask,
  { station, worker, position }: Spot,
  mates: readonly number[] = [],
): Stations {
  return withWorkers(withoutTask(stations, entry.id), station, (given) => {
    const workers = Array.from(
      { length: Math.max(given.length, worker + 1, ...mates.map((mate) => mate + 1)) },
      (_, at) => given[at] ?? IDLE,
    );
    const { start = -Infinity, end = start } = (workers[worker].tasks[position - 1] ?? {}) as Partial<TaskRun>;
    return workers.map((own, at) => {
      const place = at === worker ? position : own.tasks.findLastIndex((task) => (task.start ?? 0) < end) + 1;
      return at === worker || mates.includes(at) ? { ...own, tasks: own.tasks.toSpliced(place, 0, entry) } : own;
    });
  });
}

/** Gives a worker another type or side. */
export function withKind(
  stations: Stations,
  { station, worker }: Omit<Spot, "position">,
  kind: Pick<AssignedWorker, "type" | "side">,
): Stations {
  const { workers } = stations[station];
  return stations.with(station, {
    ...stations[station],
    workers: workers.with(worker, { ...workers[worker], ...kind }),
  });
}

export function withWorkerAdded(stations: Stations, station: number): Stations {
  return stations.with(station, { ...stations[station], workers: [...stations[station].workers, IDLE] });
}

/** Their tasks go to the worker before them, or else after them. Only an idle worker can be the last to go. */
export function withoutWorker(stations: Stations, station: number, worker: number): Stations {
  return withWorkers(stations, station, (workers) => {
    const [rest, heir] = [workers.toSpliced(worker, 1), Math.max(0, worker - 1)];
    if (workers[worker].tasks.length === 0) return rest;
    return rest.with(heir, { ...rest[heir], tasks: inTurn([rest[heir], workers[worker]]) });
  });
}

export function withStationAdded(stations: Stations, station: number): Stations {
  return stations.toSpliced(station, 0, { workers: [IDLE] });
}

/** Its tasks go to the first worker, or workers, of the station before it, or else after it. There must be another. */
export function withoutStation(stations: Stations, station: number): Stations {
  const gone = stations[station].workers;
  const teamOf = ({ id }: AssignedTask): number =>
    gone.filter(({ tasks }) => tasks.some((task) => task.id === id)).length;
  const orphans = inTurn(gone).map(({ id, alternative }) => ({ id, alternative }));
  const rest = stations.toSpliced(station, 1);
  if (orphans.length === 0) return rest;
  return withWorkers(rest, Math.max(0, station - 1), (workers) =>
    (workers.length > 0 ? workers : [IDLE]).map((worker, at) => {
      const taken = orphans.filter((orphan) => at < teamOf(orphan));
      return { ...worker, tasks: station > 0 ? [...worker.tasks, ...taken] : [...taken, ...worker.tasks] };
    }),
  );
}

/** Some workers' tasks by start, each once. */
function inTurn(workers: readonly AssignedWorker[]): AssignedTask[] {
  return [...tasksById(workers).values()].sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

export function withCopies(stations: Stations, station: number, copies: number): Stations {
  return stations.with(station, { copies, workers: stations[station].workers });
}

/** The ids of a worker's tasks, in order. */
export function idsAt(stations: Stations, { station, worker }: Omit<Spot, "position">): string[] {
  return stations[station].workers[worker]?.tasks.map(({ id }) => id) ?? [];
}

function withWorkers(
  stations: Stations,
  station: number,
  change: (workers: AssignedStation["workers"]) => AssignedStation["workers"],
): Stations {
  const { copies, workers } = stations[station];
  return stations.with(station, { copies, workers: change(workers) });
}
