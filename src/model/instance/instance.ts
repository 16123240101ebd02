import { listAt, type Lists } from "../basics/lists.js";
import type { Budgets } from "./budgets.js";
import type { Rules } from "./rules.js";
import { type CompiledWay, firstTypePool, type PoolLayout, typePools } from "./ways.js";

/** The pool that every task draws on. */
export const WORKERS = 0;

/**
 * A problem in the form that the solvers use. Tasks are numbered from 0 so that predecessors come first. Times and
 * costs are whole numbers, kept in doubles because they can pass 2³².
 *
 * Workers, each resource and each zone are the same thing here: a pool of interchangeable units at a station. A schedule that
 * never exceeds a pool can always be dealt out to its units afterwards.
 */
export interface Instance extends PoolLayout {
  readonly size: number;
  readonly cycle: number;
  /** By task. `time`, `pools` and the budgets' rows are the least that all of a task's ways have in common. */
  readonly ways: readonly (readonly CompiledWay[])[];
  /** Whether there is anything to choose besides the order and the worker: an alternative, a team, a type or a side. */
  readonly hasChoices: boolean;
  /** With models or margins, times with which any valid line still fits. They are then no plan's times. */
  readonly time: Float64Array;
  readonly predecessors: Lists;
  readonly successors: Lists;
  /** The arcs have been turned round, so that the product passes the tasks from the last to the first. */
  readonly isReversed: boolean;
  /**
   * On a U, precedence is here and the two lists above are empty, since any task may be at any station. All that takes no notice
   * of this then works on a relaxation. A view with a choice of legs is a straight line again.
   */
  readonly uArcs: Arcs | undefined;
  /** The pools that each task holds a unit of, `WORKERS` first. */
  readonly pools: Lists;
  readonly unitCost: Float64Array;
  /** The most units of each pool that a station may have. */
  readonly unitLimit: Int32Array;
  readonly stationCost: number;
  /** The most copies of a station, side by side. Each of k copies has a span of k cycles. */
  readonly maxCopies: number;
  /** What a station with copies adds to a line's cost: 0, or so little that all of them together only break ties. */
  readonly copyCost: number;
  /** The resources are the pools from 1 to this. */
  readonly resourceCount: number;
  /** The most of them that one worker may use. It is infinite unless that forbids something. */
  readonly resourcesPerWorker: number;
  readonly budgets: Budgets | undefined;
  readonly rules: Rules | undefined;
}

export type Arcs = Pick<Instance, "predecessors" | "successors">;

/** An instance with models or margins, whose stations have a start for each task in each model. */
export interface TimedInstance extends Instance {
  readonly budgets: Budgets;
}

export function isTimed(instance: Instance): instance is TimedInstance {
  return instance.budgets !== undefined && instance.budgets.weights.length > 0;
}

/** How many starts each job has. */
export function modelCount({ budgets }: Instance): number {
  return budgets?.weights.length || 1;
}

/** The cost of a station whose copies each have this outfit, which is a number of units of each pool. */
export function outfitCost(instance: Instance, outfit: ArrayLike<number>, copies = 1): number {
  const { stationCost, unitCost, poolCount, copyCost } = instance;
  let cost = stationCost;
  for (let pool = 0; pool < poolCount; pool++) cost += unitCost[pool] * outfit[pool];
  return copies > 1 ? copies * cost + copyCost : cost;
}

/** With copies, all else in a line's value is a multiple of this, which is more than `copyCost` can add up to. */
export function stepAboveCopies(taskCount: number): number {
  return taskCount + 1;
}

/** The most time that any station has for a product. */
export function longestSpan({ cycle, maxCopies }: Instance): number {
  return cycle * maxCopies;
}

/** The fewest copies whose span holds so much time. */
export function copiesFor({ cycle }: Instance, time: number): number {
  return Math.max(1, Math.ceil(time / cycle));
}

/** Whether it matters who does a task, or how. Otherwise the pools say all that there is to a station's schedule. */
export function tellsWorkersApart(instance: Instance): boolean {
  const { hasChoices, unitLimit, resourcesPerWorker, budgets } = instance;
  const limitsEachWorker = resourcesPerWorker < Infinity || budgets?.perWorker.some((most) => most < Infinity);
  return hasChoices || (unitLimit[WORKERS] > 1 && (limitsEachWorker || isTimed(instance)));
}

/**
 * The least that a task costs in any of its ways, if nothing that it holds were ever idle.
 * @param shares How much of the cost of stations, and of tools, is to count. Wages always do.
 */
export function leastCostOf(instance: Instance, task: number, shares = { stations: 1, tools: 1 }): number {
  const { ways, unitCost, unitLimit, stationCost, typeCount, cycle } = instance;
  const place = (shares.stations * stationCost) / unitLimit[WORKERS] + unitCost[WORKERS];
  let least = Infinity;
  for (const way of ways[task]) {
    let rate =
      way.team * (place + (typeCount > 0 ? Math.min(...typePools(instance, way).map((pool) => unitCost[pool])) : 0));
    for (const pool of way.pools) rate += shares.tools * unitCost[pool];
    least = Math.min(least, rate * way.time);
  }
  return least / cycle;
}

export function resourcesOf({ pools, resourceCount }: Instance, task: number): Int32Array {
  return listAt(pools, task).filter((pool) => pool !== WORKERS && pool <= resourceCount);
}

/** The time that all the tasks hold each pool for. */
export function poolWork({ size, time, pools, poolCount }: Instance): Float64Array {
  const work = new Float64Array(poolCount);
  for (let task = 0; task < size; task++) {
    for (let k = pools.from[task]; k < pools.from[task + 1]; k++) work[pools.items[k]] += time[task];
  }
  return work;
}

type Graph = Pick<Instance, "size" | "time" | "cycle" | "maxCopies" | "predecessors" | "successors">;

/**
 * For each task, the least time from its start to the end of the line, with unlimited workers. Stations lie end to end
 * on one time axis, and a task that would straddle two is pushed whole into the earlier one. With copies each counts as a
 * station here, and a task may straddle them.
 */
export function tails(graph: Graph): Float64Array {
  return chainLengths(graph, true);
}

/** The mirror of `tails`: the least time from the start of the line to each task's end. */
export function heads(graph: Graph): Float64Array {
  return chainLengths(graph, false);
}

function chainLengths(
  { size, time, cycle, maxCopies, predecessors, successors }: Graph,
  fromEnd: boolean,
): Float64Array {
  const { from, items } = fromEnd ? successors : predecessors;
  const length = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    const task = fromEnd ? size - 1 - i : i;
    let beyond = 0;
    for (let k = from[task]; k < from[task + 1]; k++) beyond = Math.max(beyond, length[items[k]]);
    const room = cycle - (beyond % cycle);
    length[task] = beyond + time[task] + (time[task] > room && maxCopies === 1 ? room : 0);
  }
  return length;
}

/** Whether this is the classic problem (SALBP-1): one worker a station, no resources, choices or rules. It may have copies. */
export function isClassic({ unitLimit, poolCount, hasChoices, rules }: Instance): boolean {
  return unitLimit[WORKERS] === 1 && poolCount === 1 && !hasChoices && !rules;
}

/** Whether some type of worker is limited on the whole line. */
export function hasScarceTypes(instance: Instance): boolean {
  return instance.rules?.available.subarray(firstTypePool(instance)).some((units) => units < Infinity) ?? false;
}
