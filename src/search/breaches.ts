import type { Instance } from "../model/instance.js";
import { type Line, lineCost } from "../model/line.js";
import { NOWHERE, type Rules } from "../model/rules.js";

/**
 * How far a line is from keeping the rules that the search may bend on its way. Zones and apart lists are not among
 * them: no station is ever built against those.
 */
export interface Breaches {
  /** Stations by which tasks miss their range or groups are spread, and stations and moves beyond their limits. */
  readonly count: number;
  /** Units beyond those available, for each pool. */
  readonly excess: readonly number[];
  /** Stations at which something is wrong. */
  readonly places: readonly number[];
  readonly moves: number;
}

/** What the search charges for each breach, and for each excess unit of a pool. */
export interface Fines {
  readonly breach: number;
  readonly excess: readonly number[];
}

export function breachesOf(rules: Rules, line: Line): Breaches {
  const { earliest, latest, current, group, available } = rules;
  const lastSeen = new Int32Array(rules.groupCount).fill(-1);
  const used = Array.from(available, () => 0);
  const places: number[] = [];
  let count = 0;
  let moves = 0;
  line.forEach(({ tasks, outfit }, at) => {
    const before = count;
    for (const task of tasks) {
      count += Math.max(0, earliest[task] - at) + Math.max(0, at - latest[task]);
      if (current[task] !== NOWHERE && current[task] !== at) moves++;
      if (group[task] < 0) continue;
      if (lastSeen[group[task]] >= 0) count += at - lastSeen[group[task]];
      lastSeen[group[task]] = at;
    }
    outfit.forEach((units, pool) => (used[pool] += units));
    if (count > before) places.push(at);
  });
  count += Math.max(0, line.length - rules.maxStations) + Math.max(0, moves - rules.maxMoves);
  return { count, excess: used.map((units, pool) => Math.max(0, units - available[pool])), places, moves };
}

/** What the solver minimises: the cost, and then the moves. It is infinite for a line that breaks a rule. */
export function valueOf({ rules }: Instance, line: Line): number {
  if (!rules) return lineCost(line);
  const { count, excess, moves } = breachesOf(rules, line);
  return count > 0 || excess.some((units) => units > 0) ? Infinity : lineCost(line) + rules.moveCost * moves;
}

/** The value of a line with fines in place of infinity, so that the search can tell better from worse among the faulty. */
export function finedValue({ rules, stationCost }: Instance, line: Line, fines: Fines): number {
  if (!rules) return lineCost(line);
  const { count, excess, moves } = breachesOf(rules, line);
  const padding = stationCost * Math.max(0, rules.minStations - line.length);
  const base = lineCost(line) + padding + rules.moveCost * moves + fines.breach * count;
  return excess.reduce((sum, units, pool) => sum + units * fines.excess[pool], base);
}
