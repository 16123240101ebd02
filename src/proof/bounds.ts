import { type Instance, tails, WORKERS } from "../model/instance.js";
import { invert, listAt } from "../model/lists.js";
import { chooseMeasures, type Measure } from "./measures.js";

/** A bound that needs no search: the fewest stations and the fewest units of each pool, each taken on its own. */
export function staticBound(instance: Instance): number {
  const { unitCost, unitLimit, stationCost } = instance;
  const units = fewestUnits(instance, chooseMeasures(instance));
  const stations = units.reduce(
    (most, count, pool) => Math.max(most, Math.ceil(count / unitLimit[pool])),
    stationsByChain(instance),
  );
  units[WORKERS] = Math.max(...units, stations);
  return units.reduce((cost, count, pool) => cost + count * unitCost[pool], stationCost * stations);
}

/** For each pool, the most units that any of the measures calls for. */
export function fewestUnits({ time, pools, poolCount }: Instance, measures: readonly Measure[]): number[] {
  const users = invert(pools, poolCount);
  const units = new Array<number>(poolCount).fill(0);
  for (const { pool, capacity, weigh } of measures) {
    const weight = listAt(users, pool).reduce((sum, task) => sum + weigh(time[task]), 0);
    units[pool] = Math.max(units[pool], Math.ceil(weight / capacity));
  }
  return units;
}

/** The stations that the longest chain of tasks runs through. */
export function stationsByChain(instance: Instance): number {
  return tails(instance).reduce((most, tail) => Math.max(most, Math.ceil(tail / instance.cycle)), 1);
}
