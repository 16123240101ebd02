import { listAt } from "../../model/basics/lists.js";
import type { Random } from "../../model/basics/random.js";
import { copiesWithin, sumOfRows } from "../../model/instance/budgets.js";
import { copiesFor, type Instance, outfitCost, WORKERS } from "../../model/instance/instance.js";
import { type Line, stationsOn, tasksOf, workOf } from "../../model/station/line.js";
import { roughStation } from "../../model/station/rough.js";
import type { Station } from "../../model/station/station.js";
import { NOWHERE, OPEN_END } from "../../model/instance/rules.js";
import { fromView } from "../../model/station/view.js";
import { EITHER, typePools } from "../../model/instance/ways.js";
import { needsOf } from "../../proof/bounds.js";
import { drawLegs, straightView } from "../line/legs.js";

/** Today's assignment as a start for repair, if there is one. */
export function todaysLine(instance: Instance, random: Random): Line | undefined {
  const { rules } = instance;
  const today = rules?.current.reduce((count, station) => Math.max(count, station + 1), 0);
  if (!rules || !today) return undefined;
  const count = Math.min(rules.maxStations, Math.max(today, needsOf(instance).stations) + extraStations(random));
  if (!instance.uArcs) return asToday(instance, count, random);
  const [earliest, latest] = [0, OPEN_END].map((open) =>
    rules.current.map((station) => (station === NOWHERE ? open : station)),
  );
  const view = straightView(instance, drawLegs(instance, random, { earliest, latest }) ?? drawLegs(instance, random));
  return fromView(view, asToday(view, count, random));
}

/**
 * So many stations, with tasks pushed from today's to where precedence and ranges allow, from a random end of the line. It is
 * no valid line: outfits are only what the work calls for. The instance must have rules.
 */
export function asToday(instance: Instance, count: number, random: Random): Line {
  const [rules, size] = [instance.rules!, instance.size];
  const isBackward = random.chance(0.5);
  const stationOf = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const task = isBackward ? size - 1 - i : i;
    let station = rules.current[task] === NOWHERE ? (isBackward ? count : 0) : rules.current[task];
    for (const other of listAt(isBackward ? instance.successors : instance.predecessors, task))
      station = (isBackward ? Math.min : Math.max)(station, stationOf[other]);
    stationOf[task] = Math.min(count - 1, Math.max(0, rules.latest[task]), Math.max(station, rules.earliest[task]));
  }
  const loads = Array.from({ length: count }, (): number[] => []);
  stationOf.forEach((station, task) => loads[station].push(task));
  return loads.map((tasks) => equippedForWork(instance, tasks));
}

/** Mostly none, but a new task or a shorter cycle may need a longer line. */
function extraStations(random: Random): number {
  return Math.floor(-Math.log2(1 - random.next()));
}

function equippedForWork(instance: Instance, tasks: readonly number[]): Station {
  const { pools, time, cycle, unitLimit } = instance;
  const work = new Map([[WORKERS, 0]]);
  for (const task of tasks) for (const pool of listAt(pools, task)) work.set(pool, (work.get(pool) ?? 0) + time[task]);
  const longest = tasks.reduce((most, task) => Math.max(most, time[task]), work.get(WORKERS)! / unitLimit[WORKERS]);
  const copies = Math.min(instance.maxCopies, Math.max(copiesFor(instance, longest), copiesByBudget(instance, tasks)));
  const outfit = Array.from(unitLimit, (limit, pool) =>
    work.has(pool) ? Math.max(1, Math.min(limit, Math.ceil(work.get(pool)! / (copies * cycle)))) : 0,
  );
  allowWays(instance, tasks, outfit);
  return { ...roughStation(instance, tasks), outfit, copies, cost: outfitCost(instance, outfit, copies) };
}

/** Adds to an outfit until each task has what one of its ways needs. */
function allowWays(instance: Instance, tasks: readonly number[], outfit: number[]): void {
  const { ways, unitLimit } = instance;
  const sides = new Set(tasks.map((task) => ways[task][0].side).filter((side) => side !== EITHER));
  for (const task of tasks) {
    const way = ways[task].reduce((a, b) => (b.time < a.time ? b : a));
    const types = typePools(instance, way).sort((a, b) => outfit[b] - outfit[a]);
    for (const pool of way.pools) outfit[pool] = Math.max(1, outfit[pool]);
    for (const pool of [WORKERS, ...types.slice(0, 1)])
      outfit[pool] = Math.min(unitLimit[pool], Math.max(way.team, outfit[pool], sides.size));
  }
}

/** The copies that the budgets call for, if the tasks could be shared out evenly. */
function copiesByBudget({ budgets, cycle, unitLimit }: Instance, tasks: readonly number[]): number {
  if (!budgets) return 1;
  const copies = (load: readonly number[]): number => copiesWithin(budgets, cycle, sumOfRows(budgets, load));
  const alone = copies(tasks);
  const shared = alone < Infinity ? Math.ceil(alone / unitLimit[WORKERS]) : 1;
  return tasks.reduce((most, task) => Math.max(most, copies([task])), shared);
}

/** The line within its limit on stations, by joining lightly loaded neighbours. Joined stations need not fit the cycle. */
export function shortened(instance: Instance, line: Line, random: Random): Line {
  const stations = [...line];
  while (stations.length > 1 && stationsOn(stations) > (instance.rules?.maxStations ?? Infinity)) {
    const works = stations.map((station) => workOf(instance, station));
    const joint = works.slice(1).map((work, at) => (work + works[at]) * random.between(1, 1.5));
    const at = joint.indexOf(joint.reduce((a, b) => Math.min(a, b)));
    const tasks = tasksOf(stations.slice(at, at + 2)).sort((a, b) => a - b);
    stations.splice(at, 2, equippedForWork(instance, tasks));
  }
  return stations;
}
