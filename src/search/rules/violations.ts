import type { Instance } from "../../model/instance/instance.js";
import { type Line, lineCost, stationsOn } from "../../model/station/line.js";
import { NOWHERE, type Rules, type Stretch } from "../../model/instance/rules.js";

/**
 * How far a line is from keeping the rules that the search may bend on its way. Zones and apart lists are not among
 * them: no line that breaks those leaves the beam or the annealer.
 */
export interface Violations {
  /** Stations by which tasks miss their range or groups are spread, and stations and moves beyond their limits. */
  readonly count: number;
  /** Units beyond those available, for each pool. */
  readonly excess: readonly number[];
  /** Stations at which something is wrong. */
  readonly places: readonly number[];
  readonly moves: number;
}

/** What the search charges for each violation, and for each excess unit of a pool. */
export interface Penalties {
  readonly violation: number;
  readonly excess: readonly number[];
}

export function violationsOf(rules: Rules, line: Line): Violations {
  const { earliest, latest, current, group, available } = rules;
  const lastSeen = new Int32Array(rules.groupCount).fill(-1);
  const used = Array.from(available, () => 0);
  const places: number[] = [];
  let count = 0;
  let moves = 0;
  line.forEach(({ jobs, outfit, copies }, at) => {
    const before = count;
    for (const { task } of jobs) {
      count += Math.max(0, earliest[task] - at) + Math.max(0, at - latest[task]);
      if (current[task] !== NOWHERE && current[task] !== at) moves++;
      if (group[task] < 0) continue;
      if (lastSeen[group[task]] >= 0) count += at - lastSeen[group[task]];
      lastSeen[group[task]] = at;
    }
    outfit.forEach((units, pool) => (used[pool] += copies * units));
    if (count > before) places.push(at);
  });
  count +=
    Math.max(0, stationsOn(line) - rules.maxStations, line.length - rules.maxPlaces) +
    Math.max(0, moves - rules.maxMoves);
  return { count, excess: used.map((units, pool) => Math.max(0, units - available[pool])), places, moves };
}

/** What the solver minimises: the cost, and then the moves. It is infinite for a line that breaks a rule. */
export function valueOf({ rules }: Instance, line: Line): number {
  if (!rules) return lineCost(line);
  const { count, excess, moves } = violationsOf(rules, line);
  return count > 0 || excess.some((units) => units > 0) ? Infinity : lineCost(line) + rules.moveCost * moves;
}

/** The value of a line with penalties in place of infinity, so that the search can tell better from worse among the faulty. */
export function penalisedValue({ rules, stationCost }: Instance, line: Line, penalties: Penalties): number {
  if (!rules) return lineCost(line);
  const { count, excess, moves } = violationsOf(rules, line);
  const padding = stationCost * Math.max(0, rules.minPlaces - line.length);
  const base = lineCost(line) + padding + rules.moveCost * moves + penalties.violation * count;
  return excess.reduce((sum, units, pool) => sum + units * penalties.excess[pool], base);
}

type Limits = Pick<Rules, "available" | "minPlaces" | "maxPlaces" | "maxStations" | "maxMoves">;

/** What the line-wide limits leave for a stretch, when the stations around it stay as they are. */
export function limitsLeftFor(rules: Rules, line: Line, { first, count }: Stretch, reversed: boolean): Limits {
  const { earliest, latest, current } = rules;
  const available = rules.available.slice();
  let { maxMoves, maxStations } = rules;
  /** How many stations the later ones can shift, and how many of their tasks that would move. */
  let [back, ahead, settled] = [count, Infinity, 0];
  line.forEach(({ jobs, outfit, copies }, at) => {
    if (at >= first && at < first + count) return;
    maxStations -= copies;
    outfit.forEach((units, pool) => (available[pool] -= copies * units));
    if (!rules.namesStations) return;
    for (const { task } of jobs) {
      if (current[task] !== NOWHERE && current[task] !== at) maxMoves--;
      if (at < first) continue;
      back = Math.min(back, at - earliest[task]);
      ahead = Math.min(ahead, latest[task] - at);
      if (current[task] === at) settled++;
    }
  });
  // Counting from the far end needs to know where that is.
  if ((reversed && rules.namesStations) || (settled > 0 && settled > maxMoves)) [back, ahead] = [0, 0];
  const maxPlaces = count + ahead;
  if (back === 0 && ahead === 0) maxStations = Math.max(maxStations, count);
  return { available, maxMoves, maxStations, minPlaces: Math.min(count - back, maxPlaces, maxStations), maxPlaces };
}
