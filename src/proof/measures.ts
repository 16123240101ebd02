import { type Demand, demandsOf } from "../model/instance/demands.js";
import { type Instance, isTimed, WORKERS } from "../model/instance/instance.js";
import { invert, listAt } from "../model/basics/lists.js";

/**
 * A way to weigh tasks such that whatever one unit of a pool does in a cycle weighs at most `capacity`. Any set of tasks
 * then needs at least its weight over the capacity in units, rounded up. A unit at each of k copies is k units, and may do
 * what weighs k times the capacity.
 */
interface Weighing {
  readonly pool: number;
  readonly capacity: number;
  readonly weigh: (time: number) => number;
}

/** A weighing, and what it takes as each task's time: the real one, or what the task adds to some budget. */
export interface Measure extends Weighing {
  readonly sizes: Float64Array;
}

/** The budgets that are measured for the workers, and for each other pool. */
const WORKER_DEMANDS = 3;
const UNIT_DEMANDS = 1;
/** Packing measures kept for each pool. */
const KEPT = 2;
/** A packing measure is kept only if it is nearly as strong as plain work on the whole line; parts may then favour it. */
const WORTH_KEEPING = 0.9;
const MOST_SLICES = 8;
const MOST_THRESHOLDS = 24;

/** Plain work: the paper's bound. */
export function byWork(pool: number, cycle: number): Weighing {
  return { pool, capacity: cycle, weigh: (time) => time };
}

/** A task of time 0 still needs a unit. */
export function byPresence(pool: number, size: number): Weighing {
  return { pool, capacity: size, weigh: () => 1 };
}

/**
 * Fekete and Schepers: at most k tasks longer than 1/(k + 1) of the cycle share a unit, so each whole such slice that a
 * task exceeds counts 1/k. With k = 1 and 2 these are the classic bounds LB2 and LB3.
 */
export function bySlices(pool: number, cycle: number, k: number): Weighing {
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
export function byThreshold(pool: number, cycle: number, threshold: number): Weighing {
  return { pool, capacity: cycle, weigh: (time) => (time > cycle - threshold ? cycle : time < threshold ? 0 : time) };
}

/** With copies: no two tasks of over half the longest span share a unit, and each needs it at so many copies. */
export function byCopies(pool: number, cycle: number, maxCopies: number): Weighing {
  return { pool, capacity: 1, weigh: (time) => (2 * time > maxCopies * cycle ? Math.ceil(time / cycle) : 0) };
}

/** The measures that say most about this instance, by pool. The first is the workers' work. */
export function chooseMeasures(instance: Instance): Measure[] {
  const { size, time, cycle, maxCopies, pools, poolCount } = instance;
  const users = invert(pools, poolCount);
  const demands = demandsOf(instance).filter(({ sizes }) => sizes !== time);
  return Array.from({ length: poolCount }, (_, pool) => {
    const tasks = listAt(users, pool);
    const own = demands.filter(({ holder }) => holder === "unit" || pool === WORKERS);
    const [work, ...packings] = measuresOf(pool, { sizes: time, room: cycle }, tasks, maxCopies);
    const hasInstants = pool !== WORKERS && tasks.some((task) => time[task] === 0);
    return [
      work,
      ...(hasInstants ? [{ ...byPresence(pool, size), sizes: time }] : []),
      ...packings,
      ...(pool === WORKERS ? teamMeasures(instance) : []),
      ...tightest(own, tasks, pool === WORKERS ? WORKER_DEMANDS : UNIT_DEMANDS).flatMap((demand) =>
        measuresOf(pool, demand, tasks, demand.holder === "station" ? 1 : maxCopies),
      ),
    ];
  }).flat();
}

/** Each of a team works for all of its time. Their parts cannot be packed as one task, so only the sum counts. */
function teamMeasures(instance: Instance): Measure[] {
  const { ways, time, cycle } = instance;
  const least = (task: number): number =>
    Math.min(...ways[task].map((way) => way.team * (isTimed(instance) ? time[task] : way.time)));
  const sizes = time.map((_, task) => least(task));
  return sizes.some((size, task) => size > time[task]) ? [{ ...byWork(WORKERS, cycle), sizes }] : [];
}

/** The measures of what a station may hold. Each one's `pool` is the one past the last, which stands for the stations. */
export function stationMeasures(instance: Instance): Measure[] {
  const tasks = Int32Array.from(instance.time.keys());
  const demands = demandsOf(instance).filter(({ holder }) => holder === "station");
  return tightest(demands, tasks, WORKER_DEMANDS).flatMap((demand) => measuresOf(instance.poolCount, demand, tasks, 1));
}

function tightest(demands: readonly Demand[], tasks: Int32Array, count: number): Demand[] {
  return demands
    .map((demand) => ({ demand, units: tasks.reduce((sum, task) => sum + demand.sizes[task], 0) / demand.room }))
    .sort((a, b) => b.units - a.units)
    .slice(0, count)
    .map(({ demand }) => demand);
}

/** The plain sum of these tasks' sizes, and then the best ways to pack them. */
function measuresOf(
  pool: number,
  { sizes, room }: Omit<Demand, "holder">,
  tasks: Int32Array,
  maxCopies: number,
): Measure[] {
  const times = Array.from(tasks, (task) => sizes[task]);
  const units = ({ weigh, capacity }: Weighing): number => times.reduce((sum, t) => sum + weigh(t), 0) / capacity;
  const work = units(byWork(pool, room));
  const best = (ways: Weighing[], count: number): Weighing[] =>
    ways
      .map((way) => ({ way, units: units(way) }))
      .filter((scored) => scored.units > WORTH_KEEPING * work && scored.units !== work)
      .sort((a, b) => b.units - a.units)
      .slice(0, count)
      .map(({ way }) => way);
  const slices = Array.from({ length: MOST_SLICES }, (_, k) => bySlices(pool, room, k + 1));
  const thresholds = thresholdsFor(times, room).map((threshold) => byThreshold(pool, room, threshold));
  // Slices and thresholds are false where a span is longer than the cycle.
  const packings = best(maxCopies > 1 ? [byCopies(pool, room, maxCopies)] : [...slices, ...best(thresholds, 1)], KEPT);
  return [byWork(pool, room), ...packings].map((way) => ({ ...way, sizes }));
}

/** A threshold gains only where it just covers the room that a long task leaves. */
function thresholdsFor(times: readonly number[], cycle: number): number[] {
  const all = [...new Set(times.map((time) => cycle - time + 1))].filter((room) => 2 * room <= cycle);
  const stride = Math.ceil(all.length / MOST_THRESHOLDS);
  return all.sort((a, b) => b - a).filter((_, i) => i % stride === 0);
}
