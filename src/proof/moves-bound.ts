import { listAt } from "../model/basics/lists.js";
import { type Instance, longestSpan } from "../model/instance/instance.js";
import { NOWHERE } from "../model/instance/rules.js";

/**
 * The tasks that must leave today's stations: those that may not stay, and at each station as many of the longest others
 * as it takes for the rest to fit its busiest pool. Ranges should be tightened first.
 */
export function leastMoves(instance: Instance): number {
  const { rules, time, pools, unitLimit } = instance;
  if (!rules?.namesStations) return 0;
  const { current, earliest, latest, maxStations } = rules;
  const span = longestSpan(instance);
  /** For each station, the times of the tasks that may stay, by pool. */
  const stations = new Map<number, number[][]>();
  let moves = 0;
  current.forEach((station, task) => {
    if (station === NOWHERE) return;
    if (station < earliest[task] || station > latest[task] || station >= maxStations) return void moves++;
    const times = stations.get(station) ?? [];
    for (const pool of listAt(pools, task)) (times[pool] ??= []).push(time[task]);
    stations.set(station, times);
  });
  for (const times of stations.values())
    moves += times.reduce((most, own, pool) => Math.max(most, countBeyond(own, unitLimit[pool] * span)), 0);
  return moves;
}

/** How many of the times are left over when the shortest fill the room. */
function countBeyond(times: number[], room: number): number {
  return times.sort((a, b) => a - b).filter((time) => (room -= time) < 0).length;
}
