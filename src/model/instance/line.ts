import { ROUNDING, spanNeeded } from "../pace.js";
import { weightedMean } from "../problem/models.js";
import { copiesWithin } from "./budgets.js";
import {
  copiesFor,
  type Instance,
  isTimed,
  limitsEachWorker,
  outfitCost,
  tellsWorkersApart,
  WORKERS,
} from "./instance.js";
import { rowsByWorker, type Runs, timetable } from "./timetable.js";

/** A scheduled station of an `Instance`. */
export interface Station {
  readonly tasks: readonly number[];
  readonly starts: readonly number[];
  /** Each task's worker, if the instance tells workers apart. Otherwise that is left to the end. */
  readonly workers?: readonly number[];
  /** With models or margins, each task's real starts. `tasks` are then in their workers' order, and `starts` are means. */
  readonly runs?: readonly Runs[];
  /** Units of each pool, at each copy. */
  readonly outfit: readonly number[];
  readonly copies: number;
  /** Of all its copies. */
  readonly cost: number;
  /** Higher than that of any station that it replaced, so that of two equal designs the newer can be told. */
  readonly generation?: number;
}

export type Line = readonly Station[];

export function lineCost(line: Line): number {
  let cost = 0;
  for (const station of line) cost += station.cost;
  return cost;
}

/** The units of one pool on the whole line. */
export function unitsOn(line: Line, pool: number): number {
  return line.reduce((units, { outfit, copies }) => units + copies * outfit[pool], 0);
}

/** The stations of a line, with every copy counted. */
export function stationsOn(line: Line): number {
  return line.reduce((count, { copies }) => count + copies, 0);
}

/** The same stations, at another instance's costs. */
export function repriced(instance: Instance, line: Line): Line {
  return line.map((station) => ({ ...station, cost: outfitCost(instance, station.outfit, station.copies) }));
}

/** The same schedules, equipped for another instance with the same tasks. */
export function refitted(instance: Instance, line: Line): Line {
  return line.map(({ tasks, starts, workers, runs }) => equip(instance, tasks, starts, { workers, runs }));
}

/** The sum of a station's task times. */
export function workOf({ time }: Instance, { tasks }: Station): number {
  return tasks.reduce((work, task) => work + time[task], 0);
}

export function tasksOf(line: Line): number[] {
  const tasks: number[] = [];
  for (const station of line) for (const task of station.tasks) tasks.push(task);
  return tasks;
}

/** The time that a station needs for a product. */
export function spanNeededAt(instance: Instance, { tasks, starts, workers, runs }: Schedule): number {
  const { time, budgets } = instance;
  if (!budgets || !runs) return tasks.reduce((end, task, i) => Math.max(end, starts[i] + time[task]), 0);
  // A task that a model skips is part of no finish, but may not stand beyond the span either.
  const lastStart = runs.reduce((latest, own) => Math.max(latest, ...own), 0);
  const spans = rowsByWorker({ budgets }, tasks, workers, runs).map((row) => spanNeeded(budgets, row));
  return Math.max(0, Math.ceil((lastStart - ROUNDING) / budgets.stretch), ...spans);
}

type Schedule = Pick<Station, "tasks" | "starts" | "workers" | "runs">;

interface Given extends Partial<Pick<Station, "workers" | "copies" | "runs">> {
  /** With models or margins and no `runs`, the units to time the tasks with, in their order. */
  readonly outfit?: ArrayLike<number>;
}

/** The station that runs this schedule with no unit to spare, nor a copy unless their number is given. */
export function equip(
  instance: Instance,
  tasks: readonly number[],
  starts: readonly number[],
  given: Given = {},
): Station {
  const staff = given.workers && tellsWorkersApart(instance) ? [...new Set(given.workers)] : undefined;
  const workers = staff && given.workers?.map((worker) => staff.indexOf(worker));
  const outfit = new Array<number>(instance.poolCount).fill(0);
  let schedule: Schedule = workers ? { tasks, starts, workers } : { tasks, starts };
  if (isTimed(instance)) {
    const { rows, width, weights } = instance.budgets;
    const runs =
      given.runs ?? timetable(instance, tasks, workers ?? tasks.map(() => 0), given.outfit ?? instance.unitLimit);
    schedule = { ...schedule, starts: runs.map((own) => weightedMean(weights, own)), runs };
    for (const model of weights.keys())
      raiseToPeaks(
        instance,
        outfit,
        tasks,
        runs.map((own) => own[model]),
        (task) => rows[task * width + model],
      );
  } else raiseToPeaks(instance, outfit, tasks, starts, (task) => instance.time[task]);
  if (staff) outfit[WORKERS] = staff.length;
  const copies = given.copies ?? Math.min(instance.maxCopies, fewestCopies(instance, schedule));
  return { ...schedule, outfit, copies, cost: outfitCost(instance, outfit, copies) };
}

/** Gives an outfit as many units of each pool as are ever in use at once. */
function raiseToPeaks(
  { pools }: Instance,
  outfit: number[],
  tasks: readonly number[],
  starts: readonly number[],
  timeOf: (task: number) => number,
): void {
  const busyUntil: (number[] | undefined)[] = [];
  for (const i of tasks.map((_, i) => i).sort((a, b) => starts[a] - starts[b])) {
    const [task, time] = [tasks[i], timeOf(tasks[i])];
    for (let k = pools.from[task]; k < pools.from[task + 1]; k++) {
      const pool = pools.items[k];
      const units = (busyUntil[pool] ??= [0]);
      if (time > 0) {
        const free = units.findIndex((until) => until <= starts[i]);
        units[free < 0 ? units.length : free] = starts[i] + time;
      }
      outfit[pool] = Math.max(outfit[pool], units.length);
    }
  }
}

function fewestCopies(instance: Instance, schedule: Schedule): number {
  const { budgets, cycle, maxCopies } = instance;
  if (maxCopies === 1) return 1;
  const rows = budgets && limitsEachWorker(instance) ? rowsByWorker({ budgets }, schedule.tasks, schedule.workers) : [];
  const byTime = copiesFor(instance, spanNeededAt(instance, schedule));
  return Math.max(byTime, ...rows.map((row) => copiesWithin(budgets!, cycle, row)));
}

/** The best line so far by some value to be minimised, and a value that no line is below. */
export abstract class Best {
  /** Empty until there is one. */
  line: Line = [];
  /** What to work on, and to tell other threads of: the best line or, until there is one, what comes nearest. */
  lead: Line = this.line;

  /** @param value What a first line has to beat. */
  constructor(
    readonly instance: Instance,
    public bound: number,
    public value = Infinity,
  ) {}

  /** Whether nothing better can exist. Without a line, that means that there is none. */
  get proved(): boolean {
    return this.bound >= this.value;
  }

  raise(bound: number): void {
    this.bound = Math.max(this.bound, bound);
  }

  abstract offer(line: Line): void;

  protected adopt(line: Line, value: number): void {
    this.lead = this.line = line;
    this.value = value;
  }
}
