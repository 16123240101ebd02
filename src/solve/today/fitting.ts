// Schedules for a station whose tasks are given: at once, at the least cost, and in the least time.
import { listAt } from "../../model/basics/lists.js";
import { Meter, type Steps } from "../../model/basics/meter.js";
import { Random } from "../../model/basics/random.js";
import { copiesFor, type Instance, isTimed, tellsWorkersApart, WORKERS } from "../../model/instance/instance.js";
import { equip, refitted, spanNeededAt, type Station, workOf } from "../../model/instance/line.js";
import { noRules } from "../../model/instance/rules.js";
import { fitsAlone, isWithinBudget, staffed } from "../../model/instance/staffing.js";
import { fromView, toView, type View, viewOf } from "../../model/instance/view.js";
import { sidePool } from "../../model/instance/ways.js";
import { spanAlone } from "../../model/instance/work.js";
import { OutfitSearch } from "../../proof/station/outfit-search.js";
import { StationScheduler } from "../../proof/station/station-scheduler.js";
import { searchWays } from "../../proof/station/way-search.js";
import { startEarly, stationOf } from "../../search/crew.js";
import { Probe } from "../../search/probe.js";
import { roughStaffing } from "./rough-staffing.js";

/** What the searches for one line may spend, and what they had to leave open. */
export class Effort {
  readonly meter = new Meter();
  /** Some station may have a better schedule than the one found. */
  hasDoubts = false;

  /** @param patience Nodes for one question about one station. */
  constructor(readonly patience = 20_000) {}
}

/** What a free worker or unit counts for, so that of equally cheap outfits the smallest is taken. */
const TRIFLE = 2 ** -20;

/** The most units that a station may have, for some of the pools. */
export type Caps = ReadonlyMap<number, number>;

/** Gives each task in turn to the worker who is free first. It has all the units that it can use, and may run late. */
export function roughSchedule(instance: Instance, load: readonly number[]): Station {
  if (instance.ways) return roughStaffing(instance, instance.ways, load);
  const crew = Array.from({ length: instance.unitLimit[WORKERS] }, () => ({ tasks: [] as number[], free: 0 }));
  const ends = new Map<number, number>();
  const jobs = load.map((task) => {
    const able = crew.filter(
      ({ tasks }) => instance.resourcesPerWorker === Infinity || isWithinBudget(instance, [...tasks, task]),
    );
    const worker = (able.length > 0 ? able : crew).reduce((a, b) => (b.free < a.free ? b : a));
    const start = listAt(instance.predecessors, task).reduce((at, other) => Math.max(at, ends.get(other) ?? 0), 0);
    ends.set(task, (worker.free = Math.max(start, worker.free) + instance.time[task]));
    worker.tasks.push(task);
    return { task, worker: crew.indexOf(worker), start };
  });
  return stationOf(instance, startEarly(instance, jobs, [...instance.unitLimit], Infinity)!);
}

/** Finds the cheapest stations of an instance. One that is too hard to settle gets generous equipment, or is not found. */
export class Fitter {
  private readonly searches: readonly OutfitSearch[];

  constructor(
    private readonly instance: Instance,
    private readonly effort: Effort,
  ) {
    const thrifty = { ...instance, unitCost: instance.unitCost.map((cost) => cost || TRIFLE) };
    const generous = { ...instance, unitCost: instance.unitCost.map(() => 0) };
    this.searches = [thrifty, instance, generous].map((priced) => new OutfitSearch(priced, effort.meter));
  }

  /** Of a pool that a station has used. With ways it may do without. */
  get fewestUnits(): number {
    return this.instance.ways ? 0 : 1;
  }

  /** Every number of copies that has room for the longest task. */
  copiesFor(load: readonly number[]): number[] {
    const { time, maxCopies } = this.instance;
    const least = copiesFor(
      this.instance,
      load.reduce((longest, task) => Math.max(longest, time[task]), 0),
    );
    return Array.from({ length: Math.max(0, maxCopies - least + 1) }, (_, i) => least + i);
  }

  /** @param load In rising order. */
  *cheapest(load: readonly number[]): Steps<Station | undefined> {
    const { instance, effort } = this;
    effort.meter.add(200 * load.length);
    if (effort.meter.due()) yield;
    if (load.length === 0) return equip(instance, [], []);
    let best: Station | undefined;
    for (const copies of this.copiesFor(load)) {
      const station = yield* this.cheapestWithin(load, copies, new Map());
      if (station && station.cost < (best?.cost ?? Infinity)) best = station;
    }
    return best;
  }

  *cheapestWithin(load: readonly number[], copies: number, caps: Caps): Steps<Station | undefined> {
    if (this.instance.ways) return yield* this.cheapestInWays(load, copies, caps);
    for (const search of this.searches) {
      const { least, most } = search;
      search.pose(load, load.length, copies);
      for (const [pool, cap] of caps)
        [least[pool], most[pool]] = [Math.min(least[pool], cap), Math.min(most[pool], cap)];
      if ((yield* search.cheapest(Infinity, this.effort.patience)) === Infinity) return undefined;
      const found = yield* search.station();
      const isSettled = found && search !== this.searches.at(-1) && found.outfit[WORKERS] <= search.workers;
      if (found && !isSettled) this.effort.hasDoubts = true;
      if (found) return equip(this.instance, found.tasks, found.starts, { workers: found.workers, runs: found.runs });
    }
    this.effort.hasDoubts ||= this.instance.unitLimit[WORKERS] > 1;
    return isTimed(this.instance) && tellsWorkersApart(this.instance)
      ? yield* this.searched(load, copies, caps)
      : undefined;
  }

  private *cheapestInWays(load: readonly number[], copies: number, caps: Caps): Steps<Station | undefined> {
    const { instance, effort } = this;
    const relaxed = this.searches[1];
    relaxed.pose(load, load.length, copies);
    const floor = yield* relaxed.cheapest(Infinity, effort.patience / 4);
    if (floor === Infinity) return undefined;
    const most = instance.unitLimit.map((units, pool) => Math.min(units, caps.get(pool) ?? units));
    const question = { copies, most, limited: [], floor, ceiling: Infinity, patience: effort.patience / 4 };
    const { stations, rest } = yield* searchWays(instance, load, question, effort.meter);
    let best = stations.at(0);
    if ((best?.cost ?? Infinity) > rest) {
      const other = yield* this.searched(load, copies, caps);
      if (other?.outfit.every((units, pool) => units <= most[pool]) && other.cost < (best?.cost ?? Infinity))
        best = other;
    }
    effort.hasDoubts ||= (best?.cost ?? Infinity) > rest;
    return best && refitted(instance, [best])[0];
  }

  /** Where the searches of one station find too little, the search for lines looks for a line of one station. */
  private *searched(load: readonly number[], copies: number, caps: Caps): Steps<Station | undefined> {
    const { instance } = this;
    const view = asOneCopy(instance, load, copies);
    const firstSide = view.ways ? sidePool(view.poolCount, view.ways, 0) : Infinity;
    const unitLimit = view.unitLimit.map((units, pool) =>
      pool < firstSide ? Math.min(units, Math.max(1, caps.get(pool) ?? units)) : units,
    );
    const available = Float64Array.from(unitLimit, () => Infinity);
    const rules = { ...noRules(view.size), available, maxStations: 1 };
    const probe = new Probe({ ...view, cycle: copies * instance.cycle, unitLimit, rules });
    const role = { random: new Random(1), ends: [] };
    if ((yield* probe.search(role, (done) => done < 2 + load.length)) !== "fits") return undefined;
    return refitted(instance, fromView(view, probe.line))[0];
  }
}

/** Some tasks for a station whose copies' cycles are taken as one, and so are a worker's limits for them. */
function asOneCopy(instance: Instance, tasks: readonly number[], copies: number): View {
  const { budgets } = instance;
  const pooled = budgets && { ...budgets, perWorker: budgets.perWorker.map((most) => most * copies) };
  return viewOf({ ...instance, maxCopies: 1, budgets: pooled, rules: undefined }, false, tasks);
}

/** The same tasks in the least time that is found with at most this outfit, and then at the least cost for that time. */
export function* hastened(
  instance: Instance,
  station: Station,
  outfit: ArrayLike<number>,
  effort: Effort,
): Steps<Station> {
  if (instance.ways) return yield* hastenedInWays(instance, station, outfit, effort);
  if (outfit[WORKERS] <= 1) return station;
  const view = asOneCopy(instance, station.tasks, station.copies);
  const load = [...view.time.keys()];
  let [best] = toView(view, [station]);
  let least = view.time.reduce((a, b) => Math.max(a, b, 1), Math.ceil(workOf(view, best) / outfit[WORKERS]));
  for (let finish; least < (finish = spanNeededAt(view, best)); yield) {
    const within = { ...view, cycle: Math.floor((least + finish - 1) / 2) };
    const scheduler = new StationScheduler(within, effort.meter);
    const verdict = yield* scheduler.decide(load, load.length, outfit, effort.patience / 4);
    const found = verdict === "fits" ? staffed(within, scheduler.station(), { outfit, copies: 1 }) : undefined;
    if (found && found.outfit[WORKERS] <= outfit[WORKERS]) best = found;
    else [least, effort.hasDoubts] = [within.cycle + 1, effort.hasDoubts || verdict !== "fails"];
  }
  const fitter = new Fitter({ ...view, cycle: Math.max(1, spanNeededAt(view, best)) }, effort);
  const lean = yield* fitter.cheapestWithin(load, 1, new Map(Array.from(outfit, (units, pool) => [pool, units])));
  const [{ tasks, starts, workers, runs }] = fromView(view, [
    lean && lean.outfit[WORKERS] <= outfit[WORKERS] ? lean : best,
  ]);
  return equip(instance, tasks, starts, { workers, runs, copies: station.copies });
}

function* hastenedInWays(
  instance: Instance,
  station: Station,
  outfit: ArrayLike<number>,
  effort: Effort,
): Steps<Station> {
  if (station.tasks.length === 0) return station;
  const view = asOneCopy(instance, station.tasks, station.copies);
  const load = [...view.time.keys()];
  const caps = new Map(Array.from(outfit, (units, pool) => [pool, units]));
  let [best] = toView(view, [station]);
  // The station may have more workers than it can, and is then the better for any schedule that has not.
  let high = best.outfit.every((units, pool) => units <= view.unitLimit[pool])
    ? spanNeededAt(view, best)
    : spanAlone(view, load);
  for (let low = 1, cycle = Math.max(1, high); low <= high; cycle = Math.floor((low + high) / 2)) {
    const isPossible = load.every((task) => fitsAlone({ ...view, cycle }, task));
    const found = isPossible ? yield* new Fitter({ ...view, cycle }, effort).cheapestWithin(load, 1, caps) : undefined;
    if (found) [best, high] = [found, spanNeededAt(view, found) - 1];
    else low = cycle + 1;
  }
  const [fastest] = fromView(view, [best]);
  return equip(instance, fastest.tasks, fastest.starts, { ...fastest, copies: station.copies });
}
