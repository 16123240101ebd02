import { type Instance, WORKERS } from "../model/instance.js";
import { listAt } from "../model/lists.js";
import { NOWHERE, OPEN_END, type Rules } from "../model/rules.js";
import type { Needs } from "./bounds.js";

/** Whether the rules cannot be kept, for a reason that needs no search. */
export function isRefuted(instance: Instance, rules: Rules, needs: Needs): boolean {
  return (
    needs.stations > rules.maxStations ||
    needs.units.some((units, pool) => units > rules.available[pool]) ||
    rules.earliest.some((station, task) => station > rules.latest[task]) ||
    forcedMoves(rules) > rules.maxMoves ||
    isTooMuchDue(instance, rules) ||
    isAStationOverfull(instance, rules)
  );
}

function forcedMoves({ current, earliest, latest, maxStations }: Rules): number {
  const isBarred = (station: number, task: number): boolean =>
    station < earliest[task] || station > latest[task] || station >= maxStations;
  return current.filter((station, task) => station !== NOWHERE && isBarred(station, task)).length;
}

/** The tasks that are due by some station are more work than the stations up to it can do. */
function isTooMuchDue({ time, cycle, unitLimit }: Instance, { latest }: Rules): boolean {
  const due = [...latest.keys()].filter((task) => latest[task] < OPEN_END).sort((a, b) => latest[a] - latest[b]);
  let work = 0;
  return due.some((task) => (work += time[task]) > (latest[task] + 1) * unitLimit[WORKERS] * cycle);
}

/** The tasks of a group, or those pinned to one station, hold two to be kept apart, too much work or too long a chain. */
function isAStationOverfull(instance: Instance, { earliest, latest, group, apart }: Rules): boolean {
  const { size, time, cycle, pools, unitLimit, predecessors } = instance;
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
    if (end[task] > cycle) return true;
    if (listAt(apart, task).some((list) => take(`${station}, list ${list}`, 1) > 1)) return true;
    if (listAt(pools, task).some((pool) => take(`${station}, pool ${pool}`, time[task]) > unitLimit[pool] * cycle))
      return true;
  }
  return false;
}
