import { type Instance, outfitCost, tails, WORKERS } from "../model/instance.js";
import { invert, listAt } from "../model/lists.js";
import { isRefuted } from "./clashes.js";
import { chooseMeasures, type Measure } from "./measures.js";

/** What any line needs at least, each taken on its own. */
export interface Needs {
  readonly stations: number;
  /** For each pool. */
  readonly units: readonly number[];
}

/** A bound that needs no search. It is infinite if the rules plainly cannot be kept. Ranges should be tightened first. */
export function staticBound(instance: Instance): number {
  const needs = needsOf(instance);
  return instance.rules && isRefuted(instance, instance.rules, needs)
    ? Infinity
    : outfitCost(instance, needs.units) + (needs.stations - 1) * instance.stationCost;
}

export function needsOf(instance: Instance): Needs {
  const { unitLimit, rules } = instance;
  const units = fewestUnits(instance, chooseMeasures(instance));
  let manned = units.reduce(
    (most, count, pool) => Math.max(most, Math.ceil(count / unitLimit[pool])),
    stationsByChain(instance),
  );
  if (rules) {
    const members = invert(rules.apart, rules.apartCount);
    for (let list = 0; list < rules.apartCount; list++) manned = Math.max(manned, listAt(members, list).length);
  }
  units[WORKERS] = Math.max(...units, manned);
  // A station that is only there to be counted has no worker.
  return { stations: rules?.earliest.reduce((most, station) => Math.max(most, station + 1), manned) ?? manned, units };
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
