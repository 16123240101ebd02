import { type Instance, outfitCost, WORKERS } from "../../model/instance/instance.js";
import type { Steps } from "../../model/basics/meter.js";
import type { StationScheduler } from "./station-scheduler.js";

/** Finds the cheapest outfit that a set of tasks can be scheduled with, by pools. */
export class OutfitSearch {
  /** After `cheapest`, the outfit that it found. */
  readonly best: Int32Array;
  /** The range of units to choose from, for each pool. */
  private readonly least: Int32Array;
  private readonly most: Int32Array;
  private readonly dearestFirst: number[];
  private tasks: readonly number[] = [];
  private copies = 1;
  private lacksUnits = false;
  private patience = 0;
  private readonly trial: Int32Array;
  private bestCost = 0;

  constructor(
    private readonly instance: Instance,
    private readonly scheduler: StationScheduler,
  ) {
    const { unitCost, poolCount } = instance;
    this.dearestFirst = [...unitCost.keys()].sort((a, b) => unitCost[b] - unitCost[a]);
    [this.least, this.most, this.trial, this.best] = [0, 1, 2, 3].map(() => new Int32Array(poolCount));
  }

  /**
   * @param tasks In rising order.
   * @param needed The units that all the copies together are known to need.
   * @param allowed The most units at each copy.
   */
  pose(tasks: readonly number[], copies: number, needed?: ArrayLike<number>, allowed?: ArrayLike<number>): void {
    const { least, most } = this;
    this.tasks = tasks;
    this.copies = copies;
    this.lacksUnits = false;
    this.usefulUnits(tasks, most);
    for (let pool = 0; pool < most.length; pool++) {
      const fewest = needed ? Math.ceil(needed[pool] / copies) : Math.min(1, most[pool]);
      const cap = allowed?.[pool] ?? Infinity;
      most[pool] = Math.min(most[pool], cap);
      least[pool] = this.instance.unitCost[pool] === 0 ? most[pool] : fewest;
      if (fewest > cap) this.lacksUnits = true;
    }
  }

  /** The most units of each pool that these tasks could use at once. */
  usefulUnits(tasks: readonly number[], units: Int32Array = new Int32Array(this.most.length)): Int32Array {
    const { pools, unitLimit } = this.instance;
    units.fill(0);
    for (const task of tasks) for (let k = pools.from[task]; k < pools.from[task + 1]; k++) units[pools.items[k]]++;
    for (let pool = 0; pool < units.length; pool++)
      units[pool] = Math.min(units[pool], unitLimit[pool], unitLimit[WORKERS]);
    return units;
  }

  /**
   * A lower bound on the station's cost. Unless it is above `ceiling`, it is the cost of an outfit that fits, or that
   * was still open after `patience` nodes.
   */
  *cheapest(ceiling: number, patience: number): Steps<number> {
    const { least, most, trial } = this;
    this.patience = patience;
    this.best.set(least);
    if (this.lacksUnits) return Infinity;
    if (this.leastCost > ceiling) return this.leastCost;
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

  /** What the station costs at least, by its range of units. */
  private get leastCost(): number {
    return outfitCost(this.instance, this.least, this.copies);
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
    return (yield* this.scheduler.decide(this.tasks, outfit, this.patience, this.copies)) === "fails";
  }
}
