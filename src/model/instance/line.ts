import { type Instance, outfitCost } from "./instance.js";

/** A scheduled station of an `Instance`. Which worker takes which task is left to the end. */
export interface Station {
  readonly tasks: readonly number[];
  readonly starts: readonly number[];
  /** Units of each pool. */
  readonly outfit: readonly number[];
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
  return line.reduce((units, { outfit }) => units + outfit[pool], 0);
}

/** The same stations, at another instance's costs. */
export function repriced(instance: Instance, line: Line): Line {
  return line.map((station) => ({ ...station, cost: outfitCost(instance, station.outfit) }));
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

/** The station that runs this schedule with no unit to spare. */
export function equip(instance: Instance, tasks: readonly number[], starts: readonly number[]): Station {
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
  return { tasks, starts, outfit, cost: outfitCost(instance, outfit) };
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
