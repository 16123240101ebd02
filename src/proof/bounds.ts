import { greatestCommonDivisor } from "../model/decimal.js";
import {
  type Instance,
  longestSpan,
  leastCostOf,
  outfitCost,
  poolWork,
  tails,
  WORKERS,
} from "../model/instance/instance.js";
import { invert, listAt } from "../model/basics/lists.js";
import { OPEN_END, type Rules } from "../model/instance/rules.js";
import { fitsAlone } from "../model/instance/fits.js";
import { firstTypePool } from "../model/instance/ways.js";
import { chooseMeasures, type Measure, stationMeasures } from "./measures.js";
import { leastMoves } from "./moves-bound.js";
import { needsByRange } from "./range-bound.js";

/** What any line needs at least, each taken on its own. Every copy of a station counts. */
export interface Needs {
  readonly stations: number;
  /** For each pool. */
  readonly units: readonly number[];
}

/** A bound that needs no search. It is infinite if the rules plainly cannot be kept. Ranges should be tightened first. */
export function staticBound(instance: Instance): number {
  const needs = needsOf(instance);
  const isTooMuch = (_: number, task: number): boolean => !fitsAlone(instance, task);
  return instance.time.some(isTooMuch) || (instance.rules && isRefuted(instance, instance.rules, needs))
    ? Infinity
    : Math.max(
        outfitCost(instance, needs.units) + (needs.stations - 1) * instance.stationCost,
        wayBound(instance, needs),
      );
}

/** Each task pays for the time of its cheapest way. Stations and tools are either part of that, or counted by what is needed. */
function wayBound(instance: Instance, needs: Needs): number {
  const { hasChoices, time, stationCost, unitCost, resourceCount, budgets, cycle } = instance;
  const step = unitCost.reduce(greatestCommonDivisor, stationCost);
  if (!hasChoices || step === 0) return 0;
  const toolsNeeded = needs.units
    .slice(1, 1 + resourceCount)
    .reduce((sum, units, at) => sum + units * unitCost[at + 1], 0);
  // Only workers keep to the cycle on average. A tool may be in use for all of the overload.
  const toolShare = budgets ? cycle / (cycle * budgets.overloadFactor + 1) : 1;
  const bounds = [0, 1].flatMap((stations) =>
    [0, toolShare].map((tools) => {
      const counted = (stations ? 0 : needs.stations * stationCost) + (tools ? 0 : toolsNeeded);
      return time.reduce((sum, _, task) => sum + leastCostOf(instance, task, { stations, tools }), counted);
    }),
  );
  return step * Math.ceil((Math.max(...bounds) / step) * (1 - 1e-9));
}

/** The quickest bound: by each pool's work, and the longest chain. */
export function workBound(instance: Instance): number {
  const units = poolWork(instance).map((work) => Math.ceil(work / instance.cycle));
  const stations = Math.max(Math.ceil(units[WORKERS] / instance.unitLimit[WORKERS]), stationsByChain(instance));
  return outfitCost(instance, units) + (stations - 1) * instance.stationCost;
}

export function needsOf(instance: Instance): Needs {
  const { unitLimit, ways, typeCount, rules } = instance;
  const measures = chooseMeasures(instance);
  const ranged = rules?.namesStations ? needsByRange(instance, rules, measures) : undefined;
  const units = ranged?.units ?? fewestUnits(instance, measures);
  const sum = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);
  const resources = sum(units.slice(1, 1 + instance.resourceCount));
  units[WORKERS] = Math.max(units[WORKERS], Math.ceil(resources / instance.resourcesPerWorker));
  // No worker is of two types, or on two sides.
  const kinds = units.slice(firstTypePool(instance));
  units[WORKERS] = Math.max(units[WORKERS], sum(kinds.slice(0, typeCount)), sum(kinds.slice(typeCount)));
  for (const own of ways) units[WORKERS] = Math.max(units[WORKERS], Math.min(...own.map(({ team }) => team)));
  let manned = units.reduce(
    (most, count, pool) => Math.max(most, Math.ceil(count / unitLimit[pool])),
    stationsByChain(instance),
  );
  for (const { capacity, weigh, sizes } of instance.budgets ? stationMeasures(instance) : [])
    manned = Math.max(manned, Math.ceil(sizes.reduce((weight, size) => weight + weigh(size), 0) / capacity));
  if (rules) {
    const members = invert(rules.apart, rules.apartCount);
    for (let list = 0; list < rules.apartCount; list++) manned = Math.max(manned, listAt(members, list).length);
  }
  units[WORKERS] = Math.max(...units, manned);
  // A station that is only there to be counted has no worker.
  const named = rules?.earliest.reduce((most, station) => Math.max(most, station + 1), 0) ?? 0;
  return { stations: Math.max(manned, named, ranged?.stations ?? 0), units };
}

/** For each pool, the most units that any of the measures calls for. */
export function fewestUnits({ pools, poolCount }: Instance, measures: readonly Measure[]): number[] {
  const users = invert(pools, poolCount);
  const units = new Array<number>(poolCount).fill(0);
  for (const { pool, capacity, weigh, sizes } of measures) {
    const weight = listAt(users, pool).reduce((sum, task) => sum + weigh(sizes[task]), 0);
    units[pool] = Math.max(units[pool], Math.ceil(weight / capacity));
  }
  return units;
}

/** The stations that the longest chain of tasks runs through. */
export function stationsByChain(instance: Instance): number {
  return tails(instance).reduce((most, tail) => Math.max(most, Math.ceil(tail / instance.cycle)), 1);
}

/** Whether the rules cannot be kept, for a reason that needs no search. */
function isRefuted(instance: Instance, rules: Rules, needs: Needs): boolean {
  return (
    needs.stations === Infinity ||
    needs.stations > rules.maxStations ||
    needs.units.some((units, pool) => units > rules.available[pool]) ||
    rules.earliest.some((station, task) => station > rules.latest[task]) ||
    (rules.maxMoves < Infinity && leastMoves(instance) > rules.maxMoves) ||
    isTooMuchDue(instance, rules) ||
    isAStationOverfull(instance, rules)
  );
}

/** The tasks that are due by some station are more work than the stations up to it can do. */
function isTooMuchDue(instance: Instance, { latest }: Rules): boolean {
  const { time, unitLimit } = instance;
  const due = [...latest.keys()].filter((task) => latest[task] < OPEN_END).sort((a, b) => latest[a] - latest[b]);
  let work = 0;
  return due.some((task) => (work += time[task]) > (latest[task] + 1) * unitLimit[WORKERS] * longestSpan(instance));
}

/** The tasks of a group, or those pinned to one station, hold two to be kept apart, too much work or too long a chain. */
function isAStationOverfull(instance: Instance, { earliest, latest, group, apart }: Rules): boolean {
  const { size, time, pools, unitLimit, predecessors } = instance;
  const span = longestSpan(instance);
  const stationOf = (task: number): string | undefined =>
    earliest[task] === latest[task] ? `pin ${earliest[task]}` : group[task] >= 0 ? `group ${group[task]}` : undefined;
  const taken = new Map<string, number>();
  const take = (key: string, amount: number): number => taken.set(key, (taken.get(key) ?? 0) + amount).get(key) ?? 0;
  const end = new Float64Array(size);
  for (let task = 0; task < size; task++) {
    const station = stationOf(task);
    if (!station) continue;
    const before = listAt(predecessors, task).filter((other) => stationOf(other) === station);
    end[task] = time[task] + before.reduce((start, other) => Math.max(start, end[other]), 0);
    if (end[task] > span) return true;
    if (listAt(apart, task).some((list) => take(`${station}, list ${list}`, 1) > 1)) return true;
    if (listAt(pools, task).some((pool) => take(`${station}, pool ${pool}`, time[task]) > unitLimit[pool] * span))
      return true;
  }
  return false;
}
