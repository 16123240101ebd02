import { type Instance, outfitCost, WORKERS } from "../../model/instance/instance.js";
import type { Station } from "../../model/instance/line.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import { staffed } from "../../model/instance/staffing.js";
import { StationScheduler } from "./station-scheduler.js";

/** What a station is known to need at least: copies, and units at all of them together. */
export interface Least {
  readonly copies: number;
  readonly outfit: ArrayLike<number>;
}

/** Finds the cheapest outfit that a set of tasks can be scheduled with. */
export class OutfitSearch {
  /** The range of units to choose from, for each pool. `pose` sets them, and the caller may then narrow them. */
  readonly least: Int32Array;
  readonly most: Int32Array;

  private readonly scheduler: StationScheduler;
  private readonly dearestFirst: number[];
  private tasks: ArrayLike<number> = [];
  private count = 0;
  private copies = 1;
  private patience = 0;
  private readonly trial: Int32Array;
  private readonly best: Int32Array;
  private bestCost = 0;

  constructor(
    private readonly instance: Instance,
    meter: Meter,
  ) {
    const { unitCost, poolCount } = instance;
    this.scheduler = new StationScheduler(instance, meter);
    this.dearestFirst = [...unitCost.keys()].sort((a, b) => unitCost[b] - unitCost[a]);
    [this.least, this.most, this.trial, this.best] = [0, 1, 2, 3].map(() => new Int32Array(poolCount));
  }

  /** Takes the first `count` of `tasks`, in rising order, for so many copies, and the units that those need at least. */
  pose(tasks: ArrayLike<number>, count: number, copies: number, floor?: ArrayLike<number>): void {
    const { least, most } = this;
    const { pools, unitLimit, unitCost } = this.instance;
    this.tasks = tasks;
    this.count = count;
    this.copies = copies;
    most.fill(0);
    for (let i = 0; i < count; i++) {
      for (let k = pools.from[tasks[i]]; k < pools.from[tasks[i] + 1]; k++) most[pools.items[k]]++;
    }
    for (let pool = 0; pool < most.length; pool++) {
      most[pool] = Math.min(most[pool], unitLimit[pool], unitLimit[WORKERS]);
      least[pool] =
        unitCost[pool] === 0 ? most[pool] : floor ? Math.ceil(floor[pool] / copies) : Math.min(1, most[pool]);
    }
  }

  /**
   * A lower bound on the station's cost. Unless it is above `ceiling`, it is the cost of an outfit that fits, or that
   * was still open after `patience` nodes.
   */
  *cheapest(ceiling: number, patience: number): Steps<number> {
    const { least, most, trial } = this;
    this.patience = patience;
    this.best.set(least);
    if (!(yield* this.fails(least))) return this.leastCost;
    const choices = this.dearestFirst.filter((pool) => least[pool] < most[pool]);
    if (choices.length === 0 || (yield* this.fails(most))) return Infinity;

    // What each pool needs even when the others have all that they can use.
    trial.set(most);
    for (const pool of choices) {
      for (trial[pool] = least[pool]; trial[pool] < most[pool] && (yield* this.fails(trial));) trial[pool]++;
      least[pool] = trial[pool];
      trial[pool] = most[pool];
      if (this.leastCost > ceiling) return this.leastCost;
    }
    this.bestCost = ceiling + 1;
    yield* this.choose(choices, 0, this.leastCost);
    return this.bestCost;
  }

  /** After `cheapest`, the workers of the outfit that it found. */
  get workers(): number {
    return this.best[WORKERS];
  }

  /** What the station costs at least, by its range of units. */
  get leastCost(): number {
    return outfitCost(this.instance, this.least, this.copies);
  }

  /** A schedule for the outfit that `cheapest` found, unless that outfit is open. It may need more workers than that. */
  *station(): Steps<Station | undefined> {
    const verdict = yield* this.scheduler.decide(this.tasks, this.count, this.best, this.patience, this.copies);
    const room = { outfit: this.best, copies: this.copies };
    return verdict === "fits" ? staffed(this.instance, this.scheduler.station(), room) : undefined;
  }

  /** Branch and bound on the units of each pool in turn. Pools still to come have their most, and cost their least. */
  private *choose(choices: readonly number[], index: number, cost: number): Steps<void> {
    const { least, most, trial } = this;
    if (index === choices.length) {
      this.bestCost = cost;
      this.best.set(trial);
      return;
    }
    const pool = choices[index];
    for (let units = least[pool]; units <= most[pool] && cost < this.bestCost; units++) {
      trial[pool] = units;
      const isKnown = index === 0 || units === most[pool];
      if (isKnown || !(yield* this.fails(trial))) yield* this.choose(choices, index + 1, cost);
      cost += this.copies * this.instance.unitCost[pool];
    }
    trial[pool] = most[pool];
  }

  private *fails(outfit: Int32Array): Steps<boolean> {
    return (yield* this.scheduler.decide(this.tasks, this.count, outfit, this.patience, this.copies)) === "fails";
  }
}
