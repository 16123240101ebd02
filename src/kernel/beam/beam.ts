import { mix, spend, spent } from "../basics";
import { budgets } from "../budgets";
import { Crew, newCrew } from "../crew";
import { cycle, pools, rules, stationCost, tasks, workers } from "../problem";
import { LoneWorker } from "../ways/lone-worker";
import { newScarcity, Scarcity } from "../ways/scarcity";
import { ways } from "../ways/ways";
import { Bucket, Spares, State } from "./bucket";
import { ClimbingLoader } from "./climbing-loader";
import { Frontier } from "./frontier";
import { Load, Loader, LoadJudge } from "./load";
import { canPack, PackingLoader } from "./packing-loader";
import { PartialPenalty, Penalties } from "./partial-penalty";
import { RuleFilter } from "./rule-filter";

/** Penalties and surcharges are not whole numbers, so equal values can differ by this. */
const ROUNDING = 1e-6;

/**
 * Beam search over sets of finished tasks. States compete with those that have done the same worth of work, not the
 * same number of stations, so that a light, cheap station is judged fairly against a full, dear one.
 * The host's `BeamSettings` say what the arguments are.
 */
export class Beam implements LoadJudge {
  private readonly frontier: Frontier;
  private readonly loader: Loader;
  private readonly filter: RuleFilter | null;
  private readonly penalty: PartialPenalty | null;
  private readonly scarcity: Scarcity | null;
  private readonly buckets: (Bucket | null)[] = [];
  private readonly spares: Spares = new Spares();
  private readonly forwardCrew: Crew | null = needsForwardCheck() ? newCrew() : null;
  private totalPrice: f64 = 0;
  private complete: State | null = null;

  // The state being expanded, and where the next one is.
  private state: State = new State();
  private bucket: i32 = 0;
  private place: i32 = 0;

  constructor(
    private readonly chainPrice: f64,
    private readonly bucketCount: f64,
    private readonly width: i32,
    private readonly effort: i32,
    private ceiling: f64,
    penalties: Penalties,
    packs: bool,
  ) {
    const own = rules;
    const frontier = new Frontier();
    const filter = own ? new RuleFilter(own, frontier) : null;
    this.frontier = frontier;
    this.filter = filter;
    this.penalty = own ? new PartialPenalty(own, penalties) : null;
    const scarcity = newScarcity(ways, penalties.violation);
    this.scarcity = scarcity;
    this.loader = loaderFor(frontier, filter, scarcity, packs);
    for (let i = 0; i < tasks.length; i++) {
      const task = tasks[i];
      this.totalPrice += task.price;
      for (let k = 0; k < task.pools.length; k++) this.state.workLeft[task.pools[k].number] += f64(task.time);
    }
    const first = this.bucketAt(0);
    first.states[first.count++] = this.state;
  }

  /** Expands states until it has done so much work. At the end it gives true, and tells the host of its line, if any. */
  advance(work: i32): bool {
    for (; this.bucket < this.buckets.length; this.bucket++) {
      const bucket = this.buckets[this.bucket];
      while (bucket && this.place < bucket.count) {
        if (spent() >= work) return false;
        this.expand(bucket.states[this.place++]);
      }
      this.place = 0;
    }
    const complete = this.complete;
    if (complete) complete.tell();
    return true;
  }

  private expand(state: State): void {
    const filter = this.filter;
    this.state = state;
    this.frontier.moveTo(state.unfold());
    if (filter) {
      filter.station = state.stations;
      this.penalty!.enter(state);
      spend(3 * rules!.subjects.length);
    }
    if (this.scarcity) this.scarcity!.enter(state.unitsSpent);
    spend(100 + (tasks.length >> 3));
    this.loader.propose(this, this.effort);
    this.spares.release(state);
  }

  judge(load: Load): f64 {
    const state = this.state;
    const penalty = this.penalty;
    const cost = state.cost + load.cost() + (penalty ? penalty.charge(load) : 0);
    if (state.finishedCount + load.count === tasks.length)
      return this.finish(load, penalty ? cost + penalty.overrun(load, 0) : cost);

    let earned = state.earned;
    let hash = state.hash;
    for (let i = load.count - 1; i >= 0; i--) {
      const task = load.tasks[i];
      earned += task.price;
      hash ^= task.code;
    }
    const chain = load.firstLeft < tasks.length ? tasks[load.firstLeft].tail : 0;
    const certain = penalty ? cost + penalty.overrun(load, this.leastStationsAfter(chain)) : cost;
    const scarcity = this.scarcity;
    const estimate =
      certain + this.totalPrice - earned + this.chainPrice * chain + (scarcity ? scarcity.after(load) : 0);

    const bucket = this.bucketAt(max(this.bucket + load.copies, i32((earned / this.totalPrice) * this.bucketCount)));
    if (!bucket.admits(estimate) || certain + this.leastCostAfter(chain) > this.ceiling + ROUNDING) return estimate;
    if (!this.holdsForwards(load)) return Infinity;
    const key = penalty && rules!.namesStations ? hash ^ mix(state.stations + 1) : hash;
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

  /** A load that was filled from its end keeps the workers' budgets in that direction, which is not yet the product's. */
  private holdsForwards(load: Load): bool {
    const crew = this.forwardCrew;
    if (!crew) return true;
    for (let i = 0; i < pools.length; i++) pools[i].allowed = pools[i].touched;
    return crew.excessOf(load.tasks, load.workers, load.count, load.copies) === 0;
  }

  private bucketAt(at: i32): Bucket {
    while (this.buckets.length <= at) this.buckets.push(null);
    if (!this.buckets[at]) this.buckets[at] = new Bucket(this.width);
    return this.buckets[at]!;
  }

  private adopt(child: State, load: Load): void {
    this.state.holders++;
    this.spares.release(child.parent);
    child.follow(this.state, load);
  }

  /** Of equal lines the last is kept. Its last station is the lightest, so idle time gathers there. */
  private finish(load: Load, cost: f64): f64 {
    if (cost <= this.ceiling + ROUNDING) {
      if (!this.holdsForwards(load)) return Infinity;
      if (!this.complete) this.complete = new State();
      this.adopt(this.complete!, load);
      this.ceiling = cost;
    }
    return cost;
  }

  private leastStationsAfter(chain: f64): f64 {
    const work = (this.state.workLeft[0] - f64(workers.work)) / workers.limit;
    return max(1, ceil(max(chain, work) / f64(cycle)));
  }

  /** A quick lower bound for the tasks that the load leaves. */
  private leastCostAfter(chain: f64): f64 {
    const stations = this.leastStationsAfter(chain);
    let cost = stationCost * stations;
    for (let i = 0; i < pools.length; i++) {
      const units = ceil((this.state.workLeft[i] - f64(pools[i].work)) / f64(cycle));
      cost += pools[i].cost * (i === 0 && stations > units ? stations : units);
    }
    return cost;
  }
}

function needsForwardCheck(): bool {
  const own = budgets;
  return own !== null && own.isMirrored && own.models > 0 && workers.limit > 1;
}

function loaderFor(frontier: Frontier, filter: RuleFilter | null, scarcity: Scarcity | null, packs: bool): Loader {
  if (packs && canPack()) return new PackingLoader(frontier, filter, ways ? new LoneWorker(ways!, scarcity) : null);
  return new ClimbingLoader(frontier, filter);
}
