import { outfitCost, poolWork, WORKERS } from "../model/instance.js";
import type { Line } from "../model/line.js";
import type { View } from "../model/view.js";
import { Bucket, lineTo, State } from "./bucket.js";
import { ClimbingLoader } from "./climbing-loader.js";
import { Frontier } from "./frontier.js";
import type { Load, Loader, LoadJudge } from "./load.js";
import type { Meter, Steps } from "./meter.js";
import { canPack, PackingLoader } from "./packing-loader.js";
import { type Random, taskCode } from "./random.js";

/** The most ready tasks that a station chooses from: those with the longest tails. */
const MOST_READY = 192;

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
  /** The highest cost of interest. */
  readonly ceiling: number;
}

/**
 * Beam search over sets of finished tasks. States compete with those that have done the same worth of work, not the
 * same number of stations, so that a light, cheap station is judged fairly against a full, dear one.
 */
export class Beam implements LoadJudge {
  private readonly frontier: Frontier;
  private readonly loader: Loader;
  private readonly buckets: (Bucket | undefined)[];
  private readonly codes: Int32Array;
  private readonly totalPrice: number;
  private ceiling: number;
  private complete: State | undefined = undefined;

  // The state being expanded.
  private state = new State();
  private bucket = 0;
  private workLeft: Float64Array;

  constructor(
    private readonly view: View,
    private readonly settings: BeamSettings,
    random: Random,
    private readonly meter: Meter,
  ) {
    this.frontier = new Frontier(view);
    this.loader = canPack(view)
      ? new PackingLoader(view, this.frontier, random, meter)
      : new ClimbingLoader(view, this.frontier, settings.guide, random, meter);
    this.buckets = [];
    this.codes = view.origin.map(taskCode);
    this.totalPrice = settings.forecast.price.reduce((sum, price) => sum + price, 0);
    this.ceiling = settings.ceiling;
    this.workLeft = poolWork(view);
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
    const finished = (state.finished = (state.parent?.finished ?? this.frontier.finished).slice());
    const workLeft = (state.workLeft = (state.parent?.workLeft ?? this.workLeft).slice());
    for (let i = 0; i < state.count; i++) {
      const task = state.tasks[i];
      finished[task >> 5] |= 1 << task;
      for (let k = pools.from[task]; k < pools.from[task + 1]; k++) workLeft[pools.items[k]] -= time[task];
    }
    this.state = state;
    this.workLeft = workLeft;
    this.frontier.moveTo(finished, MOST_READY);
    this.meter.add(100 + 4 * finished.length);
    this.loader.propose(this, this.settings.effort);
  }

  judge(load: Load): number {
    const { state, view, codes, settings } = this;
    const { price, chainPrice } = settings.forecast;
    const cost = state.cost + outfitCost(view, load.outfit);
    if (state.finishedCount + load.count === view.size) return this.finish(load, cost);

    let earned = state.earned;
    let hash = state.hash;
    for (let i = 0; i < load.count; i++) {
      earned += price[load.tasks[i]];
      hash ^= codes[load.tasks[i]];
    }
    const chain = load.firstLeft < view.size ? view.tail[load.firstLeft] : 0;
    const estimate = cost + this.totalPrice - earned + chainPrice * chain;

    const at = Math.max(this.bucket + 1, Math.floor((earned / this.totalPrice) * settings.buckets));
    while (this.buckets.length <= at) this.buckets.push(undefined);
    const bucket = (this.buckets[at] ??= new Bucket(settings.width));
    if (bucket.admits(estimate) && cost + this.leastCostAfter(load, chain) <= this.ceiling) {
      const child = bucket.claim(hash, estimate);
      if (child) {
        child.follow(state, load);
        child.cost = cost;
        child.earned = earned;
      }
    }
    return estimate;
  }

  private finish(load: Load, cost: number): number {
    if (cost <= this.ceiling) {
      this.complete ??= new State();
      this.complete.follow(this.state, load);
      this.ceiling = cost - 1;
    }
    return cost;
  }

  /** A quick lower bound for the tasks that `load` leaves. */
  private leastCostAfter(load: Load, chain: number): number {
    const { cycle, unitCost, unitLimit, poolCount, stationCost } = this.view;
    const workers = Math.ceil((this.workLeft[WORKERS] - load.work[WORKERS]) / cycle);
    const stations = Math.max(1, Math.ceil(chain / cycle), Math.ceil(workers / unitLimit[WORKERS]));
    let cost = stationCost * stations + unitCost[WORKERS] * Math.max(workers, stations);
    for (let pool = 1; pool < poolCount; pool++) {
      cost += unitCost[pool] * Math.ceil((this.workLeft[pool] - load.work[pool]) / cycle);
    }
    return cost;
  }
}
