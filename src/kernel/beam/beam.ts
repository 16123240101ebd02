import { mix } from "../basics";
import { BeamRecord, FoundStation } from "../records";
import { spend, state } from "../state";
import { Load } from "../station/load";
import { canWaitInModels, Workloads } from "../station/workloads";
import { Bucket, PartialLine, Spares } from "./bucket";
import { ClimbingLoader } from "./climbing-loader";
import { Frontier } from "./frontier";
import { Loader, LoadJudge } from "./loader";
import { LoneWorker } from "./lone-worker";
import { canPack, PackingLoader } from "./packing-loader";
import { PartialPenalty } from "./partial-penalty";
import { RuleFilter } from "./rule-filter";
import { newScarcity, Scarcity } from "./scarcity";

/** Penalties and surcharges are not whole numbers, so equal values can differ by this. */
const ROUNDING = 1e-6;

/**
 * Beam search over sets of finished tasks. Partial lines compete with those that have done the same worth of work, not the
 * same number of stations, so that a light, cheap station is judged fairly against a full, dear one.
 */
export class Beam implements LoadJudge {
  private readonly frontier: Frontier;
  private readonly loader: Loader;
  private readonly filter: RuleFilter | null;
  private readonly penalty: PartialPenalty | null;
  private readonly scarcity: Scarcity | null;
  private readonly buckets: (Bucket | null)[] = [];
  private readonly spares: Spares = new Spares();
  private readonly forwardCheck: Workloads | null =
    state.isReversed && canWaitInModels() ? new Workloads(state.budgets!, true) : null;
  private ceiling: f64;
  private totalPrice: f64 = 0;
  private complete: PartialLine | null = null;

  // The partial line being expanded, and where the next one is.
  private partial: PartialLine = new PartialLine();
  private bucket: i32 = 0;
  private place: i32 = 0;

  constructor(private readonly settings: BeamRecord) {
    this.ceiling = settings.ceiling;
    for (let i = 0; i < state.tasks.length; i++) state.tasks[i].price = settings.price[i];
    const own = state.rules;
    const frontier = new Frontier();
    const filter = own ? new RuleFilter(own, frontier) : null;
    this.frontier = frontier;
    this.filter = filter;
    this.penalty = own ? new PartialPenalty(own, settings) : null;
    const scarcity = newScarcity(settings.violation);
    this.scarcity = scarcity;
    this.loader = loaderFor(frontier, filter, scarcity, settings.packs);
    for (let i = 0; i < state.tasks.length; i++) {
      const task = state.tasks[i];
      this.totalPrice += task.price;
      for (let k = 0; k < task.pools.length; k++) this.partial.workLeft[task.pools[k].number] += f64(task.time);
    }
    const first = this.bucketAt(0);
    first.partials[first.count++] = this.partial;
  }

  /** Expands partial lines until it has done so much work. It gives true once none is left. */
  advance(work: i32): bool {
    for (; this.bucket < this.buckets.length; this.bucket++) {
      const bucket = this.buckets[this.bucket];
      while (bucket && this.place < bucket.count) {
        if (state.spent >= work) return false;
        this.expand(bucket.partials[this.place++]);
      }
      this.place = 0;
    }
    return true;
  }

  line(): FoundStation[] {
    const complete = this.complete;
    return complete ? complete.line() : [];
  }

  private expand(partial: PartialLine): void {
    const filter = this.filter;
    this.partial = partial;
    this.frontier.moveTo(partial.unfold());
    if (filter) {
      filter.station = partial.stations;
      this.penalty!.enter(partial);
      spend(3 * state.rules!.subjects.length);
    }
    if (this.scarcity) this.scarcity!.enter(partial.unitsSpent);
    spend(100 + (state.tasks.length >> 3));
    this.loader.propose(this, this.settings.effort);
    this.spares.release(partial);
  }

  judge(load: Load): f64 {
    const partial = this.partial;
    const penalty = this.penalty;
    const cost = partial.cost + load.cost() + (penalty ? penalty.charge(load) : 0);
    if (partial.finishedCount + load.count === state.tasks.length)
      return this.finish(load, penalty ? cost + penalty.overrun(load, 0) : cost);

    let earned = partial.earned;
    let hash = partial.hash;
    for (let i = load.count - 1; i >= 0; i--) {
      const task = load.tasks[i];
      earned += task.price;
      hash ^= task.code;
    }
    const chain = load.firstLeft < state.tasks.length ? state.tasks[load.firstLeft].tail : 0;
    const certain = penalty ? cost + penalty.overrun(load, this.leastStationsAfter(chain)) : cost;
    const scarcity = this.scarcity;
    const estimate =
      certain + this.totalPrice - earned + this.settings.chainPrice * chain + (scarcity ? scarcity.after(load) : 0);

    const bucket = this.bucketAt(
      max(this.bucket + load.copies, i32((earned / this.totalPrice) * this.settings.buckets)),
    );
    if (!bucket.admits(estimate) || certain + this.leastCostAfter(chain) > this.ceiling + ROUNDING) return estimate;
    if (!this.holdsForwards(load)) return Infinity;
    const key = penalty && state.rules!.limits.namesStations ? hash ^ mix(partial.stations + 1) : hash;
    const child = bucket.claim(scarcity ? key ^ mix(scarcity.keyAfter(load)) : key, estimate, this.spares);
    if (child) {
      this.adopt(child, load);
      child.hash = hash;
      child.moves = penalty ? penalty.moves : 0;
      child.cost = cost;
      child.earned = earned;
    }
    return estimate;
  }

  /** A reversed schedule gives each worker another finish in each model, so such a load is timed again forwards. */
  private holdsForwards(load: Load): bool {
    const check = this.forwardCheck;
    if (!check) return true;
    for (let i = 0; i < state.pools.length; i++) state.pools[i].allowed = state.pools[i].touched;
    return check.excessOf(load) === 0;
  }

  private bucketAt(at: i32): Bucket {
    while (this.buckets.length <= at) this.buckets.push(null);
    if (!this.buckets[at]) this.buckets[at] = new Bucket(this.settings.width);
    return this.buckets[at]!;
  }

  private adopt(child: PartialLine, load: Load): void {
    this.partial.holders++;
    this.spares.release(child.parent);
    child.follow(this.partial, load);
  }

  /** Of equal lines the last is kept. Its last station is the lightest, so idle time gathers there. */
  private finish(load: Load, cost: f64): f64 {
    if (cost <= this.ceiling + ROUNDING) {
      if (!this.holdsForwards(load)) return Infinity;
      if (!this.complete) this.complete = new PartialLine();
      this.adopt(this.complete!, load);
      this.ceiling = cost;
    }
    return cost;
  }

  private leastStationsAfter(chain: f64): f64 {
    const work = (this.partial.workLeft[0] - f64(state.workers.work)) / state.workers.limit;
    return max(1, ceil(max(chain, work) / f64(state.cycle)));
  }

  /** A quick lower bound for the tasks that the load leaves. */
  private leastCostAfter(chain: f64): f64 {
    const stations = this.leastStationsAfter(chain);
    let cost = state.stationCost * stations;
    for (let i = 0; i < state.pools.length; i++) {
      const units = ceil((this.partial.workLeft[i] - f64(state.pools[i].work)) / f64(state.cycle));
      cost += state.pools[i].cost * (i === 0 && stations > units ? stations : units);
    }
    return cost;
  }
}

function loaderFor(frontier: Frontier, filter: RuleFilter | null, scarcity: Scarcity | null, packs: bool): Loader {
  if (packs && canPack())
    return new PackingLoader(frontier, filter, state.hasChoices ? new LoneWorker(scarcity) : null);
  return new ClimbingLoader(frontier, filter);
}
