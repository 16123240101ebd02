import { type Instance, WORKERS } from "../model/instance/instance.js";
import { invert, listAt } from "../model/basics/lists.js";

/**
 * A way to weigh tasks such that whatever one unit of a pool does in a cycle weighs at most `capacity`. Any set of tasks
 * then needs at least its weight over the capacity in units, rounded up. A unit at each of k copies is k units, and may do
 * what weighs k times the capacity.
 */
export interface Measure {
  readonly pool: number;
  readonly capacity: number;
  readonly weigh: (time: number) => number;
}

/** Packing measures kept for each pool. */
const KEPT = 2;
/** A packing measure is kept only if it is nearly as strong as plain work on the whole line; parts may then favour it. */
const WORTH_KEEPING = 0.9;
const MOST_SLICES = 8;
const MOST_THRESHOLDS = 24;

/** Plain work: the paper's bound. */
export function byWork(pool: number, cycle: number): Measure {
  return { pool, capacity: cycle, weigh: (time) => time };
}

/** A task of time 0 still needs a unit. */
export function byPresence(pool: number, size: number): Measure {
  return { pool, capacity: size, weigh: () => 1 };
}

/**
 * Fekete and Schepers: at most k tasks longer than 1/(k + 1) of the cycle share a unit, so each whole such slice that a
 * task exceeds counts 1/k. With k = 1 and 2 these are the classic bounds LB2 and LB3.
 */
export function bySlices(pool: number, cycle: number, k: number): Measure {
  const weigh = (time: number): number => {
    const slices = Math.floor(((k + 1) * time) / cycle);
    return slices * cycle === (k + 1) * time ? slices * k : slices * (k + 1);
  };
  return { pool, capacity: k * (k + 1), weigh };
}

/**
 * Martello and Toth: with tasks shorter than `threshold` left out, one that leaves less room than that fills its unit.
 * The threshold must be at most half the cycle.
 */
export function byThreshold(pool: number, cycle: number, threshold: number): Measure {
  return { pool, capacity: cycle, weigh: (time) => (time > cycle - threshold ? cycle : time < threshold ? 0 : time) };
}

/** With copies: no two tasks of over half the longest span share a unit, and each needs it at so many copies. */
export function byCopies(pool: number, cycle: number, maxCopies: number): Measure {
  return { pool, capacity: 1, weigh: (time) => (2 * time > maxCopies * cycle ? Math.ceil(time / cycle) : 0) };
}

/** The measures that say most about this instance. */
export function chooseMeasures({ size, time, cycle, maxCopies, pools, poolCount }: Instance): Measure[] {
  const users = invert(pools, poolCount);
  return Array.from({ length: poolCount }, (_, pool) => {
    const times = Array.from(listAt(users, pool), (task) => time[task]);
    const units = ({ weigh, capacity }: Measure): number => times.reduce((sum, t) => sum + weigh(t), 0) / capacity;
    const best = (measures: Measure[], count: number): Measure[] =>
      measures
        .map((measure) => ({ measure, units: units(measure) }))
        .filter((scored) => scored.units > WORTH_KEEPING * work && scored.units !== work)
        .sort((a, b) => b.units - a.units)
        .slice(0, count)
        .map(({ measure }) => measure);

    const work = units(byWork(pool, cycle));
    const slices = Array.from({ length: MOST_SLICES }, (_, k) => bySlices(pool, cycle, k + 1));
    const thresholds = thresholdsFor(times, cycle).map((threshold) => byThreshold(pool, cycle, threshold));
    return [
      byWork(pool, cycle),
      ...(pool !== WORKERS && times.includes(0) ? [byPresence(pool, size)] : []),
      // Slices and thresholds are false where a span is longer than the cycle.
      ...best(maxCopies > 1 ? [byCopies(pool, cycle, maxCopies)] : [...slices, ...best(thresholds, 1)], KEPT),
    ];
  }).flat();
}

/** A threshold gains only where it just covers the room that a long task leaves. */
function thresholdsFor(times: readonly number[], cycle: number): number[] {
  const all = [...new Set(times.map((time) => cycle - time + 1))].filter((room) => 2 * room <= cycle);
  const stride = Math.ceil(all.length / MOST_THRESHOLDS);
  return all.sort((a, b) => b - a).filter((_, i) => i % stride === 0);
}
