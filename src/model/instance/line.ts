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
import { firstTypePool } from "./ways.js";
import { type Dealt, timeAt, type Work, workAt } from "./work.js";

/** A scheduled station of an `Instance`. */
export interface Station extends Dealt {
  readonly starts: readonly number[];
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
  return line.map(({ tasks, starts, workers, staffing, runs }) =>
    equip(instance, tasks, starts, { workers, staffing, runs }),
  );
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
export function spanNeededAt(instance: Instance, schedule: Schedule): number {
  const [{ budgets }, { starts, runs }] = [instance, schedule];
  if (!budgets || !runs)
    return starts.reduce((end, start, i) => Math.max(end, start + timeAt(instance, schedule, i)), 0);
  // A task that a model skips is part of no finish, but may not stand beyond the span either.
  const lastStart = runs.reduce((latest, own) => Math.max(latest, ...own), 0);
  const spans = rowsByWorker(budgets, workAt(instance, schedule), runs).map((row) => spanNeeded(budgets, row));
  return Math.max(0, Math.ceil((lastStart - ROUNDING) / budgets.stretch), ...spans);
}

type Schedule = Dealt & Pick<Station, "starts" | "runs">;

interface Given extends Partial<Pick<Station, "workers" | "staffing" | "copies" | "runs">> {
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
  const outfit = new Array<number>(instance.poolCount).fill(0);
  let schedule: Schedule = { tasks, starts, ...hired(instance, given, outfit) };
  const work = workAt(instance, schedule);
  if (isTimed(instance)) {
    const { weights } = instance.budgets;
    const runs = given.runs ?? timetable(instance, work, given.outfit ?? instance.unitLimit);
    schedule = { ...schedule, starts: runs.map((own) => weightedMean(weights, own)), runs };
    for (const model of weights.keys())
      raiseToPeaks(
        outfit,
        work,
        runs.map((own) => own[model]),
        (i) => work[i].row![model],
      );
  } else raiseToPeaks(outfit, work, starts, (i) => work[i].time);
  const copies = given.copies ?? Math.min(instance.maxCopies, fewestCopies(instance, schedule, work));
  return { ...schedule, outfit, copies, cost: outfitCost(instance, outfit, copies) };
}

/** Numbers the workers who have work from 0, and enters them in an outfit, if it matters who does what. */
function hired(instance: Instance, { workers, staffing }: Given, outfit: number[]): Omit<Dealt, "tasks"> {
  const { ways, poolCount } = instance;
  const named = ways ? staffing?.teams.flat() : tellsWorkersApart(instance) && workers;
  if (!named) return {};
  const staff = [...new Set(named)];
  const renumbered = (team: readonly number[]): number[] => team.map((worker) => staff.indexOf(worker));
  outfit[WORKERS] = staff.length;
  if (!ways || !staffing) return { workers: renumbered(named) };
  const types = staff.map((worker) => staffing.types[worker]);
  for (const type of ways.types > 0 ? types : []) outfit[firstTypePool(poolCount, ways) + type]++;
  return { staffing: { ways: staffing.ways, teams: staffing.teams.map(renumbered), types } };
}

/** Gives an outfit as many units of each pool as are ever in use at once. */
function raiseToPeaks(
  outfit: number[],
  work: readonly Work[],
  starts: readonly number[],
  timeOf: (i: number) => number,
): void {
  const busyUntil: (number[] | undefined)[] = [];
  const take = (pool: number, start: number, time: number): void => {
    const units = (busyUntil[pool] ??= [0]);
    if (time > 0) {
      const free = units.findIndex((until) => until <= start);
      units[free < 0 ? units.length : free] = start + time;
    }
    outfit[pool] = Math.max(outfit[pool], units.length);
  };
  for (const i of work.map((_, i) => i).sort((a, b) => starts[a] - starts[b])) {
    const { pools } = work[i];
    take(WORKERS, starts[i], timeOf(i));
    for (let k = 0; k < pools.length; k++) take(pools[k], starts[i], timeOf(i));
  }
}

function fewestCopies(instance: Instance, schedule: Schedule, work: readonly Work[]): number {
  const { budgets, cycle, maxCopies } = instance;
  if (maxCopies === 1) return 1;
  const rows = budgets && limitsEachWorker(instance) ? rowsByWorker(budgets, work) : [];
  const byTime = copiesFor(instance, spanNeededAt(instance, schedule));
  return Math.max(byTime, ...rows.map((row) => copiesWithin(budgets!, cycle, row)));
}

/** A station that has a staffing, with its tasks in the order of work and each started as early as it can be. */
export function startedEarly(instance: Instance, station: Station): Station {
  const { tasks, starts, staffing, outfit, copies } = station;
  if (station.runs || !staffing) return station;
  const order = [...tasks.keys()].sort((a, b) => starts[a] - starts[b] || tasks[a] - tasks[b]);
  const sorted = <Item>(items: readonly Item[]): Item[] => order.map((i) => items[i]);
  const dealt = {
    tasks: sorted(tasks),
    staffing: { ...staffing, ways: sorted(staffing.ways), teams: sorted(staffing.teams) },
  };
  const early = timetable(instance, workAt(instance, dealt), outfit).map(([start]) => start);
  return equip(instance, dealt.tasks, early, { ...dealt, copies });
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
