import { outfitCost, poolWork, WORKERS } from "../../model/instance/instance.js";
import type { Line } from "../../model/instance/line.js";
import type { View } from "../../model/instance/view.js";
import type { Penalties } from "../rules/violations.js";
import { Bucket, lineTo, State } from "./bucket.js";
import { ClimbingLoader } from "../station/climbing-loader.js";
import { Frontier } from "../station/frontier.js";
import { RuleFilter } from "../rules/rule-filter.js";
import type { Load, Loader, LoadJudge } from "../station/load.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import { canPack, PackingLoader } from "../station/packing-loader.js";
import { mix, type Random, taskCode } from "../../model/basics/random.js";
import { PartialPenalty } from "../rules/partial-penalty.js";

/** Penalties and surcharges are not whole numbers, so equal values can differ by this. */
const ROUNDING = 1e-6;

/** What the rest of a line is expected to cost. */
export interface Forecast {
  /** For each unfinished task. */
  readonly price: Float64Array;
  /** For each unit of time in the longest unfinished chain. */
  readonly chainPrice: number;
}

export interface BeamSettings {
  readonly forecast: Forecast;
  /** A good line of the view, whose stations the loader may start from. It can be empty. */
  readonly guide: Line;
  /** How many groups states are sorted into, by the price of their finished tasks. */
  readonly buckets: number;
  /** States expanded from each group. */
  readonly width: number;
  /** Loads tried from each state. */
  readonly effort: number;
  readonly penalties: Penalties;
  /** The highest value of interest, penalties included. */
  readonly ceiling: number;
}

/**
 * Beam search over sets of finished tasks. States compete with those that have done the same worth of work, not the
 * same number of stations, so that a light, cheap station is judged fairly against a full, dear one.
 */
export class Beam implements LoadJudge {
  private readonly frontier: Frontier;
  private readonly loader: Loader;
  private readonly filter: RuleFilter | undefined = undefined;
  private readonly penalty: PartialPenalty | undefined = undefined;
  private readonly buckets: (Bucket | undefined)[];
  private readonly codes: Int32Array;
  private readonly totalPrice: number;
  private ceiling: number;
  private complete: State | undefined = undefined;

  // The state being expanded.
  private state = new State();
  private bucket = 0;

  constructor(
    private readonly view: View,
    private readonly settings: BeamSettings,
    random: Random,
    private readonly meter: Meter,
  ) {
    this.frontier = new Frontier(view);
    if (view.rules) {
      this.filter = new RuleFilter(view, view.rules, this.frontier, random);
      this.penalty = new PartialPenalty(view, view.rules, this.filter.subjects, settings.penalties);
    }
    this.loader = canPack(view)
      ? new PackingLoader(view, this.frontier, random, meter)
      : new ClimbingLoader(view, this.frontier, this.filter, settings.guide, random, meter);
    this.buckets = [];
    this.codes = view.origin.map(taskCode);
    this.totalPrice = settings.forecast.price.reduce((sum, price) => sum + price, 0);
    this.ceiling = settings.ceiling;
    this.state.finished = this.frontier.finished.slice();
    this.state.workLeft = poolWork(view);
    this.state.unitsSpent = new Float64Array(view.poolCount);
    meter.add(100 * view.size + 2000);
  }

  /** The cheapest line of the view that the beam finds at or under its ceiling. */
  *run(): Steps<Line | undefined> {
    this.expand(this.state);
    for (this.bucket = 1; this.bucket < this.buckets.length; this.bucket++) {
      for (const state of this.buckets[this.bucket]?.states ?? []) {
        this.expand(state);
        if (this.meter.due()) yield;
      }
      this.buckets[this.bucket] = undefined;
    }
    if (this.meter.due()) yield;
    return this.complete && lineTo(this.complete, this.view);
  }

  private expand(state: State): void {
    const { time, pools } = this.view;
    const { frontier, filter } = this;
    const parent = state.parent ?? state;
    const finished = (state.finished = parent.finished.slice());
    const workLeft = (state.workLeft = parent.workLeft.slice());
    for (let i = 0; i < state.count; i++) {
      const task = state.tasks[i];
      finished[task >> 5] |= 1 << task;
      for (let k = pools.from[task]; k < pools.from[task + 1]; k++) workLeft[pools.items[k]] -= time[task];
    }
    this.state = state;
    frontier.moveTo(finished);
    if (filter) {
      state.unitsSpent = parent.unitsSpent.map((units, pool) => units + (state.outfit[pool] ?? 0));
      filter.station = state.stations;
      this.penalty?.enter(state, frontier);
      this.meter.add(3 * filter.subjects.length);
    }
    this.meter.add(100 + 4 * finished.length);
    this.loader.propose(this, this.settings.effort);
  }

  judge(load: Load): number {
    const { state, view, codes, settings, penalty } = this;
    const { price, chainPrice } = settings.forecast;
    const cost = state.cost + outfitCost(view, load.outfit) + (penalty ? penalty.charge(load) : 0);
    if (state.finishedCount + load.count === view.size)
      return this.finish(load, penalty ? cost + penalty.overrun(load, 0) : cost);

    let earned = state.earned;
    let hash = state.hash;
    for (let i = 0; i < load.count; i++) {
      earned += price[load.tasks[i]];
      hash ^= codes[load.tasks[i]];
    }
    const chain = load.firstLeft < view.size ? view.tail[load.firstLeft] : 0;
    const stationsAfter = this.leastStationsAfter(load, chain);
    const certain = penalty ? cost + penalty.overrun(load, stationsAfter) : cost;
    const estimate = certain + this.totalPrice - earned + chainPrice * chain;

    const at = Math.max(this.bucket + 1, Math.floor((earned / this.totalPrice) * settings.buckets));
    while (this.buckets.length <= at) this.buckets.push(undefined);
    const bucket = (this.buckets[at] ??= new Bucket(settings.width));
    if (bucket.admits(estimate) && certain + this.leastCostAfter(load, stationsAfter) <= this.ceiling + ROUNDING) {
      const child = bucket.claim(view.rules?.namesStations ? hash ^ (mix(state.stations + 1) >>> 2) : hash, estimate);
      if (child) {
        child.follow(state, load);
        child.hash = hash;
        child.moves = penalty ? penalty.moves : 0;
        child.cost = cost;
        child.earned = earned;
      }
    }
    return estimate;
  }

  private finish(load: Load, cost: number): number {
    if (cost <= this.ceiling + ROUNDING) {
      this.complete ??= new State();
      this.complete.follow(this.state, load);
      this.ceiling = cost - 1;
    }
    return cost;
  }

  private leastStationsAfter(load: Load, chain: number): number {
    const { cycle, unitLimit } = this.view;
    const work = this.state.workLeft[WORKERS] - load.work[WORKERS];
    return Math.max(1, Math.ceil(Math.max(chain, work / unitLimit[WORKERS]) / cycle));
  }

  /** A quick lower bound for the tasks that `load` leaves. */
  private leastCostAfter(load: Load, stations: number): number {
    const { cycle, unitCost, poolCount, stationCost } = this.view;
    const { workLeft } = this.state;
    let cost = stationCost * stations;
    for (let pool = 0; pool < poolCount; pool++) {
      const units = Math.ceil((workLeft[pool] - load.work[pool]) / cycle);
      cost += unitCost[pool] * (pool === WORKERS && stations > units ? stations : units);
    }
    return cost;
  }
}
