import { invert, listAt } from "../model/basics/lists.js";
import type { Instance } from "../model/instance/instance.js";
import { OPEN_END, type Rules } from "../model/instance/rules.js";
import type { Measure } from "./measures.js";

/** The most places at which the line is cut. Leaving some out only weakens the bound. */
const MOST_CUTS = 48;

/**
 * Cuts the line where station ranges begin and end. The tasks whose ranges lie between two cuts need their units there,
 * so stretches that do not overlap add up. `stations` is infinite if a stretch cannot hold its units.
 */
export function needsByRange(
  { pools, poolCount, unitLimit, maxCopies }: Instance,
  { earliest, latest }: Rules,
  measures: readonly Measure[],
): { stations: number; units: number[] } {
  const named = [...new Set([0, ...earliest, ...latest.map((station) => station + 1)])].sort((a, b) => a - b);
  const stride = Math.ceil(named.length / MOST_CUTS);
  const cuts = [...named.filter((station, i) => i % stride === 0 && station >= 0 && station < OPEN_END), Infinity];
  const opens = earliest.map((station) => cuts.findLastIndex((cut) => cut <= station));
  const closes = latest.map((station, task) => cuts.findIndex((cut) => cut > Math.max(station, earliest[task])));
  const users = invert(pools, poolCount);

  /** For each pool, the units that lie between cuts `from` and `to`, at `from * cuts.length + to`. */
  const within = Array.from(unitLimit, () => new Float64Array(cuts.length ** 2));
  for (const { pool, capacity, weigh, sizes } of measures) {
    const weights = new Float64Array(cuts.length ** 2);
    for (const task of listAt(users, pool)) weights[opens[task] * cuts.length + closes[task]] += weigh(sizes[task]);
    const closingAt = new Float64Array(cuts.length);
    for (let from = cuts.length - 2; from >= 0; from--) {
      for (let to = from + 1, weight = 0; to < cuts.length; to++) {
        const at = from * cuts.length + to;
        weight += closingAt[to] += weights[at];
        within[pool][at] = Math.max(within[pool][at], Math.ceil(weight / capacity));
      }
    }
  }

  let stations = 0;
  const units = within.map((needed, pool) => {
    const before = cuts.map(() => 0);
    for (let to = 1; to < cuts.length; to++) {
      for (let from = 0; from < to; from++) {
        const count = needed[from * cuts.length + to];
        const end = count > 0 ? cuts[from] + Math.ceil(count / unitLimit[pool]) : 0;
        stations = Math.max(stations, count > (cuts[to] - cuts[from]) * maxCopies * unitLimit[pool] ? Infinity : end);
        before[to] = Math.max(before[to], before[from] + count);
      }
    }
    return before[cuts.length - 1];
  });
  return { stations, units };
}
