// Changes to who does what. Each returns new stations. One that it touches gets its units anew, and the others stay.
import type { AssignedStation } from "../../model/evaluate/assignment.js";
import type { AnyPlan, PlanStation, TaskRun } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";

export type Stations = readonly AssignedStation[];

/** A place in a worker's order. All three count from 0. */
export interface Spot {
  readonly station: number;
  readonly worker: number;
  readonly position: number;
}

const IDLE = { tasks: [] };

/** A plan's stations with each worker's tasks in the order in which they are drawn, and none that the problem lacks. */
export function stationsOf({ tasks, models }: UnpacedProblem, { stations }: AnyPlan): PlanStation[] {
  const ids = new Set(tasks.map(({ id }) => id));
  // With models the list itself is the order.
  const byTurn = (a: TaskRun, b: TaskRun): number => (models ? 0 : a.start - b.start || a.end - b.end);
  return stations.map((station) => ({
    ...station,
    workers: station.workers.map((worker) => ({
      tasks: worker.tasks.filter(({ id }) => ids.has(id)).sort(byTurn),
    })),
  }));
}

export function spotOf(stations: Stations, id: string): Spot | undefined {
  for (const [station, { workers }] of stations.entries()) {
    for (const [worker, { tasks }] of workers.entries()) {
      const position = tasks.findIndex((task) => task.id === id);
      if (position >= 0) return { station, worker, position };
    }
  }
  return undefined;
}

export function withoutTask(stations: Stations, id: string): Stations {
  const from = spotOf(stations, id);
  if (!from) return stations;
  return withWorkers(stations, from.station, (workers) =>
    workers.with(from.worker, { tasks: workers[from.worker].tasks.toSpliced(from.position, 1) }),
  );
}

/** The position counts without the task itself. A station that has no worker gets one. */
export function withTaskAt(stations: Stations, id: string, { station, worker, position }: Spot): Stations {
  return withWorkers(withoutTask(stations, id), station, (workers) =>
    workers.toSpliced(worker, 1, { tasks: (workers[worker] ?? IDLE).tasks.toSpliced(position, 0, { id }) }),
  );
}

export function withWorkerAdded(stations: Stations, station: number): Stations {
  return stations.with(station, { ...stations[station], workers: [...stations[station].workers, IDLE] });
}

/** Their tasks go to the worker before them, or else after them. Only an idle worker can be the last to go. */
export function withoutWorker(stations: Stations, station: number, worker: number): Stations {
  return withWorkers(stations, station, (workers) => {
    const [rest, heir] = [workers.toSpliced(worker, 1), Math.max(0, worker - 1)];
    if (workers[worker].tasks.length === 0) return rest;
    const tasks = [...rest[heir].tasks, ...workers[worker].tasks].sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
    return rest.with(heir, { tasks });
  });
}

export function withStationAdded(stations: Stations, station: number): Stations {
  return stations.toSpliced(station, 0, { workers: [IDLE] });
}

/** Its tasks go to the first worker of the station before it, or else after it. There must be another. */
export function withoutStation(stations: Stations, station: number): Stations {
  const orphans = stations[station].workers
    .flatMap(({ tasks }) => tasks)
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
    .map(({ id }) => ({ id }));
  const rest = stations.toSpliced(station, 1);
  if (orphans.length === 0) return rest;
  return withWorkers(rest, Math.max(0, station - 1), ([{ tasks } = IDLE, ...others]) => [
    { tasks: station > 0 ? [...tasks, ...orphans] : [...orphans, ...tasks] },
    ...others,
  ]);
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
