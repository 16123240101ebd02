import { type Instance, poolWork, tails, WORKERS } from "../model/instance.js";

/** The paper's bound: each pool needs a unit for every cycle of its work, and a station holds only so many workers. */
export function workBound(instance: Instance): number {
  return costWithAtLeast(instance, 1);
}

/** The work bound, with at least the stations that the longest chain of tasks runs through. */
export function chainBound(instance: Instance): number {
  const longest = tails(instance).reduce((a, b) => Math.max(a, b));
  return costWithAtLeast(instance, Math.max(1, Math.ceil(longest / instance.cycle)));
}

function costWithAtLeast(instance: Instance, leastStations: number): number {
  const { cycle, unitCost, unitLimit, stationCost } = instance;
  const units = poolWork(instance).map((work) => Math.max(1, Math.ceil(work / cycle)));
  const stations = Math.max(leastStations, Math.ceil(units[WORKERS] / unitLimit[WORKERS]));
  units[WORKERS] = Math.max(units[WORKERS], stations);
  return units.reduce((cost, count, pool) => cost + count * unitCost[pool], stationCost * stations);
}
