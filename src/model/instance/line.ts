import { copiesFor, type Instance, outfitCost, tellsWorkersApart, WORKERS } from "./instance.js";

/** A scheduled station of an `Instance`. */
export interface Station {
  readonly tasks: readonly number[];
  readonly starts: readonly number[];
  /** Each task's worker, if the instance tells workers apart. Otherwise that is left to the end. */
  readonly workers?: readonly number[];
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
  return line.map(({ tasks, starts, workers }) => equip(instance, tasks, starts, { workers }));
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

/** The station that runs this schedule with no unit to spare, nor a copy unless their number is given. */
export function equip(
  instance: Instance,
  tasks: readonly number[],
  starts: readonly number[],
  given: Partial<Pick<Station, "workers" | "copies">> = {},
): Station {
  const { time, pools, poolCount } = instance;
  const outfit = new Array<number>(poolCount).fill(0);
  const busyUntil: (number[] | undefined)[] = [];
  for (const i of tasks.map((_, i) => i).sort((a, b) => starts[a] - starts[b])) {
    const task = tasks[i];
    for (let k = pools.from[task]; k < pools.from[task + 1]; k++) {
      const pool = pools.items[k];
      const units = (busyUntil[pool] ??= [0]);
      if (time[task] > 0) {
        const free = units.findIndex((until) => until <= starts[i]);
        units[free < 0 ? units.length : free] = starts[i] + time[task];
      }
      outfit[pool] = units.length;
    }
  }
  const latest = tasks.reduce((end, task, i) => Math.max(end, starts[i] + time[task]), 0);
  const copies = given.copies ?? Math.min(instance.maxCopies, copiesFor(instance, latest));
  if (!given.workers || !tellsWorkersApart(instance))
    return { tasks, starts, outfit, copies, cost: outfitCost(instance, outfit, copies) };
  const staff = [...new Set(given.workers)];
  const workers = given.workers.map((worker) => staff.indexOf(worker));
  outfit[WORKERS] = staff.length;
  return { tasks, starts, workers, outfit, copies, cost: outfitCost(instance, outfit, copies) };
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
