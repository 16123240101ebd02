// Who does a task, and how. A task's ways are its own and its alternatives.
import { counted, joined, quote } from "../wording.js";
import { DEFAULTS, type Side, type Task, type UnpacedProblem, type WorkerType } from "./problem.js";

/** A task as one of its ways leaves it. */
export interface Way extends Task {
  /** Its id, unless it is the task's own. */
  readonly alternative?: string;
  /** Its name, or else that id. */
  readonly alternativeName?: string;
  /** As a plan has it. */
  readonly leg?: "back";
}

/** The task's own comes first. */
export function waysOf(task: Task): Way[] {
  const { alternatives, ...own } = task;
  if (!alternatives?.length) return [task];
  const others = alternatives.map(({ id, name, time, modelTimes, stdDev, ...rest }) => ({
    ...own,
    time,
    modelTimes,
    stdDev,
    resources: rest.resources ?? own.resources,
    workerTypes: rest.workerTypes ?? own.workerTypes,
    workers: rest.workers ?? own.workers,
    amounts: rest.amounts ?? own.amounts,
    alternative: id,
    alternativeName: name || id,
  }));
  return [own, ...others];
}

/** Every way of every task. */
export function allWays({ tasks }: Pick<UnpacedProblem, "tasks">): Way[] {
  return tasks.flatMap(waysOf);
}

export type WayFinder = (entry: { readonly id: string; readonly alternative?: string }) => Way | undefined;

/** A function from an entry of a plan to the way that it names. */
export function wayFinder({ tasks }: Pick<UnpacedProblem, "tasks">): WayFinder {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const known = new Map<Task, Way[]>();
  return ({ id, alternative }) => {
    const task = byId.get(id);
    if (!task?.alternatives) return alternative === undefined ? task : undefined;
    if (!known.has(task)) known.set(task, waysOf(task));
    return known.get(task)!.find((way) => way.alternative === alternative);
  };
}

export function teamOf({ workers = 1 }: Pick<Task, "workers">): number {
  return workers;
}

export function hasSides({ tasks }: Pick<UnpacedProblem, "tasks">): boolean {
  return tasks.some(({ side }) => side !== undefined);
}

/** Whether there is more to a task than one time and any one worker. */
export function hasWays({ tasks, workerTypes }: UnpacedProblem): boolean {
  return workerTypes !== undefined || tasks.some((task) => task.side || task.alternatives?.length || teamOf(task) > 1);
}

export function workersPerSide({
  maxWorkersPerSide,
  maxWorkersPerStation = DEFAULTS.maxWorkersPerStation,
}: UnpacedProblem): number {
  return maxWorkersPerSide ?? Math.ceil(maxWorkersPerStation / 2);
}

/** The most that a station can have, with its sides. */
export function workersPerStation(problem: UnpacedProblem): number {
  const { maxWorkersPerStation = DEFAULTS.maxWorkersPerStation } = problem;
  return hasSides(problem) ? Math.min(maxWorkersPerStation, 2 * workersPerSide(problem)) : maxWorkersPerStation;
}

/** The most of a type that one station can have. */
export function mostOf({ available = Infinity, maxPerStation = Infinity }: WorkerType): number {
  return Math.min(available, maxPerStation);
}

export function typeOf({ workerTypes }: UnpacedProblem, { type }: { readonly type?: string }): WorkerType | undefined {
  return workerTypes?.find(({ id }) => id === type);
}

export function mayDo({ workerTypes }: Task, type: string | undefined): boolean {
  return !workerTypes || workerTypes.includes(type!);
}

/** A function that says why no worker or team can be had for a way, if none can. It fits after "it". */
export function obstacleFinder(problem: UnpacedProblem): (way: Task) => string | undefined {
  const { workerTypes, workersAvailable = Infinity } = problem;
  const [perStation, perSide] = [workersPerStation(problem), workersPerSide(problem)];
  return (way) => {
    const [team, allowed] = [teamOf(way), workerTypes?.filter(({ id }) => mayDo(way, id))];
    const needs = `needs ${counted(team, "worker")}`;
    if (way.workerTypes?.length === 0) return "allows no type of worker; list one, or leave the list out";
    if (problem.layout === "u" && team > 1)
      return `${needs}, and a station of a U has only one; give it an alternative for one worker, or make the line straight`;
    if (way.side && team > perSide)
      return `${needs} on the ${way.side}, and a side has at most ${perSide}; allow more workers a side`;
    if (team > perStation) return `${needs}, and a station has at most ${perStation}; allow more workers a station`;
    if (team > workersAvailable) return `${needs}, and the line has at most ${workersAvailable}; make more available`;
    const most = allowed?.reduce((sum, type) => sum + mostOf(type), 0) ?? Infinity;
    if (!allowed?.length || team <= most) return undefined;
    const types = `${allowed.length > 1 ? "the types" : "the type"} ${joined(allowed.map(({ id }) => quote(id)))}`;
    return `${needs} of ${types}, and a station can have ${most || "none"}; allow more of them, or another type`;
  };
}

/** For each task, the ways for which workers can be had. */
export function usableWays(problem: UnpacedProblem, tasks = problem.tasks): Way[][] {
  const obstacleTo = obstacleFinder(problem);
  return tasks.map((task) => waysOf(task).filter((way) => obstacleTo(way) === undefined));
}

/** Gives the workers who have none the side with fewer. */
export function withAllSides(sides: readonly (Side | undefined)[]): Side[] {
  const given = [...sides];
  const countOf = (side: Side): number => given.filter((own) => own === side).length;
  return given.map((side, at) => (given[at] = side ?? (countOf("right") < countOf("left") ? "right" : "left")));
}
