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

/** The same stations, at another instance's costs. */
export function repriced(instance: Instance, line: Line): Line {
  return line.map((station) => ({ ...station, cost: outfitCost(instance, station.outfit) }));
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
