// The engine's one form of a station: when its jobs start, what it needs for them, and what it costs.
import { copiesWithin } from "../instance/budgets.js";
import { copiesFor, type Instance, isTimed, modelCount, outfitCost, WORKERS } from "../instance/instance.js";
import { type CompiledWay, firstTypePool } from "../instance/ways.js";
import { ROUNDING, spanNeeded } from "../pace.js";
import { weightedMean } from "../problem/models.js";
import { type Operation, Timer, type Units } from "./timer.js";

/** A task, the number of the way that it is done in, and its workers. */
export interface Job {
  readonly task: number;
  readonly way: number;
  readonly team: readonly number[];
}

export interface TimedJob extends Job {
  /** By model. An instance without models or margins has one. */
  readonly starts: readonly number[];
}

/** The team of a job that any worker may do. It is for instances that do not tell workers apart. */
export const ANYONE: readonly number[] = [];

export interface Station {
  /** In the order of work as the product sees it, even in a reversed instance. Workers count from 0, and all have a job. */
  readonly jobs: readonly TimedJob[];
  /** Each worker's type. */
  readonly types: readonly number[];
  /** The units of each pool, at each copy. */
  readonly outfit: readonly number[];
  readonly copies: number;
  /** Of all its copies. */
  readonly cost: number;
  /** Higher than that of any station that it replaced, so that of two equal designs the newer can be told. */
  readonly generation?: number;
}

/** What a station keeps of an earlier one. Without `copies` it gets the fewest that hold its schedule. */
type Kept = Partial<Pick<Station, "types" | "copies">>;

export function wayOf({ ways }: Instance, { task, way }: Job): CompiledWay {
  return ways[task][way];
}

export function tasksAt({ jobs }: Station): number[] {
  return jobs.map(({ task }) => task);
}

/** The station that does these jobs in this order with at most these units. It may take longer than its span. */
export function stationOf(instance: Instance, jobs: readonly Job[], units: Units, kept?: Kept): Station {
  return equipped(instance, timed(instance, jobs, units), kept);
}

/** Starts each job in turn as early as it can be, in every model. Predecessors must come first. */
export function timed(instance: Instance, jobs: readonly Job[], units: Units): TimedJob[] {
  const { from, items } = instance.isReversed ? instance.successors : instance.predecessors;
  const timers = Array.from({ length: modelCount(instance) }, () => new Timer());
  const numbers = new Map<number, number>();
  return jobs.map(({ task, way, team }, number) => {
    const { pools, times } = instance.ways[task][way];
    const after: number[] = [];
    for (let k = from[task]; k < from[task + 1]; k++) if (numbers.has(items[k])) after.push(numbers.get(items[k])!);
    numbers.set(task, number);
    const operation: Operation = { number, after, pools, team };
    return { task, way, team, starts: timers.map((timer, model) => timer.placeEarly(operation, times[model], units)) };
  });
}

/** The station that keeps to these starts, with no worker or unit to spare. */
export function equipped(instance: Instance, given: readonly TimedJob[], kept: Kept = {}): Station {
  const inOrder = inOrderOfWork(instance, given);
  const outfit = peaksOf(instance, inOrder);
  const dealt = inOrder[0]?.team.length === 0 ? dealtEvenly(instance, inOrder, outfit[WORKERS]) : inOrder;
  const { jobs, workers } = withWorkersRenumbered(dealt);
  const types = workers.map((worker) => kept.types?.[worker] ?? 0);
  outfit[WORKERS] = workers.length;
  if (instance.typeCount > 0) for (const type of types) outfit[firstTypePool(instance) + type]++;
  const copies = kept.copies ?? fewestCopies(instance, jobs);
  return { jobs, types, outfit, copies, cost: outfitCost(instance, outfit, copies) };
}

export function emptyStation(instance: Instance): Station {
  return equipped(instance, []);
}

/** The same station without any wait that can be spared. With models or margins it stays as it is, since a given plan may have an order of its own in each model. */
export function startedEarly(instance: Instance, station: Station): Station {
  return isTimed(instance) ? station : stationOf(instance, station.jobs, station.outfit, station);
}

/** With one start for each job, that is the order of the starts. With several, it is the order given. */
export function inOrderOfWork(instance: Instance, jobs: readonly TimedJob[]): readonly TimedJob[] {
  const direction = instance.isReversed ? -1 : 1;
  return isTimed(instance) ? jobs : jobs.toSorted((a, b) => a.starts[0] - b.starts[0] || direction * (a.task - b.task));
}

/**
 * Turns the order of a schedule that was made from the end of the cycle into one that fits from its start.
 * With models the order is only reversed, since that is how the kernel has checked it.
 */
export function turnedRound<Item>(instance: Instance, items: readonly Item[], ends: ArrayLike<number>): Item[] {
  const places = items.map((_, place) => place).reverse();
  if (!isTimed(instance)) places.sort((a, b) => ends[b] - ends[a]);
  return places.map((place) => items[place]);
}

/** The mean of a figure that has a value for each model. */
export function meanOverModels(instance: Instance, values: readonly number[]): number {
  return isTimed(instance) ? weightedMean(instance.budgets.weights, values) : values[0];
}

/** The time that a station needs for a product. */
export function spanNeededBy(instance: Instance, jobs: readonly TimedJob[]): number {
  if (!isTimed(instance)) return jobs.reduce((end, job) => Math.max(end, job.starts[0] + wayOf(instance, job).time), 0);
  const { budgets } = instance;
  // A task that a model skips is part of no finish, but may not stand beyond the span either.
  const lastStart = jobs.reduce((latest, { starts }) => Math.max(latest, ...starts), 0);
  const spans = rowsByWorker(instance, jobs).map((row) => spanNeeded(budgets, row));
  return Math.max(0, Math.ceil((lastStart - ROUNDING) / budgets.overloadFactor), ...spans);
}

/** A worker's row with one more job. It holds their finish in each model, in place of the sum of their times. */
export function rowWith(instance: Instance, row: Float64Array | undefined, job: TimedJob): Float64Array {
  const { times, row: own } = wayOf(instance, job);
  const sum = own!.map((entry, at) => entry + (row?.[at] ?? 0));
  for (let model = 0; isTimed(instance) && model < times.length; model++)
    if (times[model] > 0) sum[model] = Math.max(sum[model], job.starts[model] + times[model]);
  return sum;
}

function rowsByWorker(instance: Instance, jobs: readonly TimedJob[]): Float64Array[] {
  const rows = new Map<number, Float64Array>();
  for (const job of jobs) for (const worker of job.team) rows.set(worker, rowWith(instance, rows.get(worker), job));
  return [...rows.values()];
}

function fewestCopies(instance: Instance, jobs: readonly TimedJob[]): number {
  const { budgets, cycle, maxCopies } = instance;
  if (maxCopies === 1) return 1;
  const byBudget = budgets ? rowsByWorker(instance, jobs).map((row) => copiesWithin(budgets, cycle, row)) : [];
  return Math.min(maxCopies, Math.max(copiesFor(instance, spanNeededBy(instance, jobs)), ...byBudget));
}

/** The most units of each pool that are in use at once, in any model. */
function peaksOf(instance: Instance, jobs: readonly TimedJob[]): number[] {
  const outfit = new Array<number>(instance.poolCount).fill(0);
  for (let model = 0; model < modelCount(instance); model++) {
    const timer = new Timer();
    for (const job of isTimed(instance) ? jobs.toSorted((a, b) => a.starts[model] - b.starts[model]) : jobs) {
      const { pools, times } = wayOf(instance, job);
      timer.place({ number: 0, after: [], pools, team: ANYONE }, times[model], job.starts[model]);
    }
    for (let pool = 0; pool < outfit.length; pool++) outfit[pool] = Math.max(outfit[pool], timer.unitsTaken(pool));
  }
  return outfit;
}

/** Gives each job to the worker who has done least, of those who are free when it starts. */
function dealtEvenly(instance: Instance, jobs: readonly TimedJob[], count: number): TimedJob[] {
  const workers = Array.from({ length: count }, (_, worker) => ({ team: [worker], free: 0, load: 0 }));
  return jobs.map((job) => {
    const [{ task, way, starts }, time] = [job, wayOf(instance, job).times[0]];
    let best: (typeof workers)[number] | undefined;
    for (const worker of workers)
      if ((time === 0 || worker.free <= starts[0]) && worker.load < (best?.load ?? Infinity)) best = worker;
    if (time > 0) best!.free = starts[0] + time;
    best!.load += time;
    return { task, way, team: best!.team, starts };
  });
}

/** Numbers the workers in the order of their first jobs. `workers` are their old numbers. */
function withWorkersRenumbered(jobs: readonly TimedJob[]): { jobs: readonly TimedJob[]; workers: number[] } {
  const workers: number[] = [];
  for (const { team } of jobs) for (const worker of team) if (!workers.includes(worker)) workers.push(worker);
  if (workers.every((worker, at) => worker === at)) return { jobs, workers };
  return { jobs: jobs.map((job) => ({ ...job, team: job.team.map((worker) => workers.indexOf(worker)) })), workers };
}
