// Schedules for a station whose tasks are given: at the least cost, and in the least time.
import { Meter, type Steps } from "../../model/basics/meter.js";
import { Random } from "../../model/basics/random.js";
import { fitsAlone, leastSpan, spanInTurn } from "../../model/instance/fits.js";
import { copiesFor, type Instance, isTimed, WORKERS } from "../../model/instance/instance.js";
import { noRules } from "../../model/instance/rules.js";
import { firstSidePool, firstTypePool } from "../../model/instance/ways.js";
import { emptyStation, equipped, spanNeededBy, type Station, tasksAt } from "../../model/station/station.js";
import { fromView, toView, type View, viewOf } from "../../model/station/view.js";
import { type Patience, StationSolver } from "../../proof/station/station-solver.js";
import { Incumbent } from "../../search/incumbent.js";
import { portfolioFor } from "../../search/portfolio.js";

/** Where the exact searches cannot tell, the fastest schedule is sought to within this share of its time. */
const PRECISION = 0.002;

/** Once the heuristic has a station, it looks for a cheaper one for one iteration for so many nodes of patience. */
const NODES_AN_ITERATION = 2000;

/** What the searches for one line may spend, and what they had to leave open. */
export class Effort {
  readonly meter = new Meter();
  /** Some station may have a better schedule than the one found. */
  hasDoubts = false;

  /** @param patience Nodes for one question about one station. */
  constructor(readonly patience = 20_000) {}

  /** A node of the search over ways takes longer, above all with models, where it can seldom prove anything. */
  patienceFor(instance: Instance): Patience {
    return {
      pools: this.patience,
      ways: this.patience / (isTimed(instance) && instance.unitLimit[WORKERS] > 1 ? 400 : 4),
    };
  }
}

/** The most units that a station may have, for some of the pools. */
export type Caps = ReadonlyMap<number, number>;

/** Finds the cheapest stations of an instance. One that is too hard to settle gets the best that the heuristic finds. */
export class Fitter {
  private readonly frugal: Instance;
  private readonly solvers: readonly StationSolver[];

  constructor(
    private readonly instance: Instance,
    private readonly effort: Effort,
  ) {
    this.frugal = withTiesBroken(instance);
    // Breaking ties can be what makes a station too hard, so the real costs get a try of their own.
    const hasTies = this.frugal.unitCost.some((cost, pool) => cost !== instance.unitCost[pool]);
    this.solvers = (hasTies ? [this.frugal, instance] : [instance]).map(
      (priced) => new StationSolver(priced, effort.meter),
    );
  }

  /** Of a pool that a station has used. With choices it may do without. */
  get fewestUnits(): number {
    return this.instance.hasChoices ? 0 : 1;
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
    if (load.length === 0) return emptyStation(instance);
    let best: Station | undefined;
    for (const copies of this.copiesFor(load))
      best = cheaperOf(best, yield* this.cheapestWithin(load, copies, new Map()));
    return best;
  }

  *cheapestWithin(tasks: readonly number[], copies: number, caps: Caps): Steps<Station | undefined> {
    const { instance, effort } = this;
    const most = capped(instance, (pool) => caps.get(pool) ?? Infinity);
    const atRealCost = (station?: Station): Station | undefined =>
      station && equipped(instance, station.jobs, { types: station.types });
    let [best, least]: [Station | undefined, number] = [undefined, 0];
    const isSettled = (): boolean => (best?.cost ?? Infinity) <= least;
    for (const solver of this.solvers) {
      const { stations, bound } = yield* solver.cheapest({
        tasks,
        copies,
        most,
        patience: effort.patienceFor(instance),
      });
      [best, least] = [cheaperOf(best, atRealCost(stations.at(0))), Math.max(least, Math.floor(bound))];
      if (isSettled()) return best;
    }
    // Without choices, the order that suits the pools is seldom beaten.
    if (!best || instance.hasChoices)
      best = cheaperOf(best, atRealCost(yield* searched(this.frugal, tasks, copies, most, effort)));
    effort.hasDoubts ||= !isSettled();
    return best;
  }
}

/** The same tasks in the least time that is found with at most this outfit, and then at the least cost for that time. */
export function* fastestVersion(
  instance: Instance,
  station: Station,
  outfit: ArrayLike<number>,
  effort: Effort,
): Steps<Station> {
  if (station.jobs.length === 0 || (outfit[WORKERS] === 1 && !instance.hasChoices)) return station;
  const view = asOneCopy(instance, tasksAt(station), station.copies);
  const [tasks, most] = [[...view.time.keys()], capped(view, (pool) => outfit[pool])];
  let [best] = toView(view, [station]);
  // If a rough station has more workers than it may, any schedule within the limits replaces it.
  const isAllowed = best.outfit.every((units, pool) => units <= most[pool]);
  let high = isAllowed ? spanNeededBy(view, best.jobs) : spanInTurn(view, tasks) + 1;
  let low = tasks.reduce((longest, task) => Math.max(longest, leastSpan(view, task)), 1);
  for (let precision = 0; low < high * (1 - precision); yield) {
    const cycle = Math.floor((low + high - 1) / 2);
    let found = yield* fitted({ ...view, cycle }, tasks, most, effort);
    if (found === "open" && view.hasChoices)
      found = (yield* searched(withoutPrices({ ...view, cycle }), tasks, 1, most, effort)) ?? found;
    if (found === "open") [effort.hasDoubts, precision] = [true, PRECISION];
    if (typeof found === "string") low = cycle + 1;
    else [best, high] = [found, spanNeededBy(view, found.jobs)];
  }
  const cycle = Math.max(1, spanNeededBy(view, best.jobs));
  const lean = yield* new Fitter({ ...view, cycle }, effort).cheapestWithin(tasks, 1, new Map(most.entries()));
  const [{ jobs, types }] = fromView(view, [lean ?? best]);
  return equipped(instance, jobs, { types, copies: station.copies });
}

function* fitted(
  view: View,
  tasks: readonly number[],
  most: Int32Array,
  effort: Effort,
): ReturnType<StationSolver["fit"]> {
  if (!tasks.every((task) => fitsAlone(view, task))) return "fails";
  return yield* new StationSolver(view, effort.meter).fit({
    tasks,
    copies: 1,
    most,
    patience: effort.patienceFor(view),
  });
}

/** The cheapest station that the search for lines finds, as a line of one station. */
function* searched(
  instance: Instance,
  tasks: readonly number[],
  copies: number,
  most: Int32Array,
  effort: Effort,
): Steps<Station | undefined> {
  const view = asOneCopy(instance, tasks, copies);
  // A pool that the station may not have is limited on the line, since the search always allows a station one unit.
  const available = Float64Array.from(most, (units) => (units === 0 ? 0 : Infinity));
  const rules = { ...noRules(view.size), available, maxStations: 1 };
  const alone = { ...view, cycle: copies * instance.cycle, unitLimit: most.map((units) => Math.max(1, units)), rules };
  if (!tasks.every((_, task) => fitsAlone(alone, task))) return undefined;
  const best = new Incumbent(alone, view.stationCost);
  const portfolio = portfolioFor(best, { random: new Random(1), ends: [] });
  for (let left = 2 + tasks.length; left > 0 && !best.proved; left--, yield) {
    portfolio.step();
    if (best.line.length > 0) left = Math.min(left, effort.patience / NODES_AN_ITERATION);
  }
  return fromView(view, best.line).at(0);
}

/** Some tasks for a station whose copies' cycles are taken as one, and so are a worker's limits for them. */
function asOneCopy(instance: Instance, tasks: readonly number[], copies: number): View {
  const { budgets } = instance;
  const pooled = budgets && { ...budgets, perWorker: budgets.perWorker.map((most) => most * copies) };
  return viewOf({ ...instance, maxCopies: 1, budgets: pooled, rules: undefined }, false, tasks);
}

/** An outfit does not count the workers on each side, so those keep the instance's own limits. */
function capped(instance: Instance, capOf: (pool: number) => number): Int32Array {
  return instance.unitLimit.map((units, pool) =>
    pool < firstSidePool(instance) ? Math.min(units, capOf(pool)) : units,
  );
}

/** Free workers and units cost a little, and less than 1 all together, so that of equally cheap outfits the smallest is taken. */
function withTiesBroken(instance: Instance): Instance {
  const { unitCost, unitLimit, maxCopies } = instance;
  const little = 2 ** -Math.ceil(Math.log2(1 + maxCopies * unitLimit.reduce((a, b) => a + b)));
  return { ...instance, unitCost: unitCost.map((cost, pool) => cost || (pool < firstTypePool(instance) ? little : 0)) };
}

function withoutPrices(instance: Instance): Instance {
  return { ...instance, stationCost: 1, unitCost: instance.unitCost.map(() => 0) };
}

function cheaperOf(first: Station | undefined, second: Station | undefined): Station | undefined {
  return second && second.cost < (first?.cost ?? Infinity) ? second : first;
}
