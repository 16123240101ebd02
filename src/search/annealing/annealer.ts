import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import { type Instance, poolWork, WORKERS } from "../../model/instance/instance.js";
import { type Line, lineCost, unitsOn } from "../../model/instance/line.js";
import { Kernel } from "../kernel.js";

/** Moves tried for each task between two changes of the prices, and in one call of the kernel. */
const EPOCH = 60;
const BATCH = 240;

/** Temperatures at the start and at the end, in mean task times. */
type Cooling = readonly [number, number];
const EXPLORING: Cooling = [0.17, 0.02];
const TIGHTENING: Cooling = [0.027, 0.018];
const REPAIRING: Cooling = [0.3, 0.05];
const LEVELLING: Cooling = [0.1, 0.005];

/** What a cycle of overtime costs, in costs of a worker's share of the line: as exploring goes on, and otherwise. */
const EXPLORING_RATE = [1.2, 12];
const RATE = 15;
/** The first penalty for a unit beyond those available, in the same costs. */
const EXCESS = 2;
/** What such a unit adds to the value by which lines that fit are compared: more than any cost. */
const EXCESS_VALUE = 1e18;

/** How fast the weight of whatever stays wrong grows in an epoch. It fades as fast. */
const EXPLORING_GROWTH = 1.008;
const GROWTH = 1.4;

/** A line within this many cycles of overtime of fitting gets so many times the patience. */
const NEAR = 0.03;
const NEAR_PATIENCE = 3;

/**
 * Simulated annealing on a line with a fixed number of stations, in which overtime is allowed at a price. A beam sees only
 * whether a station fits, and so cannot feel its way into the tight corners that this can. Each annealer runs once.
 */
export class Annealer {
  private readonly kernel: Kernel;
  /** The kernel's side of it. */
  private annealing = 0;
  private readonly firstCost: number;
  /** The cost of the line for each of its workers. */
  private readonly scale: number;
  private readonly meanTime: number;
  /** The last line that fitted. */
  private found: Line | undefined = undefined;

  constructor(
    private readonly instance: Instance,
    line: Line,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.firstCost = lineCost(line);
    this.scale = Math.max(1, this.firstCost) / unitsOn(line, WORKERS);
    this.meanTime = Math.max(1, poolWork(instance)[WORKERS]) / instance.size;
    this.kernel = Kernel.borrow(instance, line, random);
    meter.add(40 * instance.size);
  }

  /**
   * The cheapest line that fits, on the way through a rising price of overtime. While that is cheap, idle units are dropped;
   * as it gets dear, tasks shift to do without them, or the units come back. It may have more units than are available.
   */
  *explore(epochs: number): Steps<Line | undefined> {
    this.begin();
    let bar = Infinity;
    for (let done = 0; done < epochs; done++) {
      this.setHeat(along(EXPLORING, done / epochs), along(EXPLORING_RATE, done / epochs));
      while (yield* this.epoch(done > 0.2 * epochs ? bar : -Infinity)) bar = this.keepLine();
      this.kernel.exports.reweigh(this.annealing, EXPLORING_GROWTH);
    }
    return this.end();
  }

  /** For a line that nearly fits: one that does and costs less than `ceiling`. `patience` is in epochs with no progress. */
  tighten(ceiling: number, patience: number): Steps<Line | undefined> {
    this.begin(ceiling - this.firstCost);
    return this.untilItFits(TIGHTENING, patience);
  }

  /** For a line that may be far from fitting: one that does, at any cost. */
  repair(patience: number): Steps<Line | undefined> {
    this.begin();
    return this.untilItFits(REPAIRING, patience);
  }

  /** A line with the same outfits, in which no station has more work than `limit` for each of its workers. */
  level(limit: number, patience: number): Steps<Line | undefined> {
    this.begin(0, limit);
    return this.untilItFits(LEVELLING, patience);
  }

  private begin(headroom = Infinity, loadLimit = this.instance.cycle): void {
    const excessPrice = EXCESS * this.scale * this.random.between(0.3, 1.5);
    this.annealing = this.kernel.exports.newAnnealing(this.scale, excessPrice, EXCESS_VALUE, headroom, loadLimit);
  }

  private end(): Line | undefined {
    this.kernel.giveBack();
    return this.found;
  }

  private *untilItFits(cooling: Cooling, patience: number): Steps<Line | undefined> {
    const heat = this.random.between(0.5, 1.5);
    const near = NEAR * this.instance.cycle;
    for (
      let done = 0, waited = 0, nearest = Infinity;
      waited < patience * (nearest < near ? NEAR_PATIENCE : 1);
      done++
    ) {
      this.setHeat(heat * along(cooling, Math.min(1, done / (1.5 * patience))), RATE);
      if (yield* this.epoch(EXCESS_VALUE)) {
        this.keepLine();
        break;
      }
      const distance = this.kernel.exports.reweigh(this.annealing, GROWTH);
      if (distance < 0.9 * nearest) [nearest, waited] = [distance, 0];
      else waited++;
    }
    return this.end();
  }

  private setHeat(temperature: number, rate: number): void {
    this.kernel.exports.setHeat(this.annealing, temperature * this.meanTime, (rate * this.scale) / this.instance.cycle);
  }

  /** Whether it ended early, at a line that fits and whose value is below `bar`. */
  private *epoch(bar: number): Steps<boolean> {
    const { kernel } = this;
    for (let left = EPOCH * this.instance.size; left > 0; left -= BATCH) {
      const fits = kernel.exports.tryMoves(this.annealing, Math.min(left, BATCH), bar);
      if (kernel.book(this.meter)) yield;
      if (fits) return true;
    }
    return false;
  }

  /** Gives its value. */
  private keepLine(): number {
    const value = this.kernel.exports.tellAnnealed(this.annealing);
    this.found = this.kernel.takeLine(this.instance);
    return value;
  }
}

/** From the first value to the second, by equal factors. */
function along([from, to]: readonly number[], progress: number): number {
  return from * (to / from) ** progress;
}
