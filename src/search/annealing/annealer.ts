import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import { type Instance, poolWork, WORKERS } from "../../model/instance/instance.js";
import { type Line, lineCost, unitsOn } from "../../model/station/line.js";
import { Kernel, lineFrom } from "../kernel.js";
import { ANNEALING } from "../parameters.js";

/** What a unit beyond those available adds to the value by which lines that fit are compared: more than any cost. */
const EXCESS_VALUE = 1e18;

/**
 * Simulated annealing on a line with a fixed number of stations, in which overtime is allowed at a price. A beam sees only
 * whether a station fits, while this also sees by how much it misses, and so finds tighter fits. Each annealer runs once.
 */
export class Annealer {
  private readonly kernel: Kernel;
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
      this.setHeat(along(ANNEALING.cooling.exploring, done / epochs), along(ANNEALING.exploringRate, done / epochs));
      while (yield* this.epoch(done > 0.2 * epochs ? bar : -Infinity)) bar = this.keepLine();
      this.kernel.exports.updateWeights(ANNEALING.exploringGrowth);
    }
    return this.end();
  }

  /** For a line that nearly fits: one that does and costs less than `ceiling`. `patience` is in epochs with no progress. */
  tighten(ceiling: number, patience: number): Steps<Line | undefined> {
    this.begin(ceiling - this.firstCost);
    return this.untilItFits(ANNEALING.cooling.tightening, patience);
  }

  /** For a line that may be far from fitting: one that does, at any cost. */
  repair(patience: number): Steps<Line | undefined> {
    this.begin();
    return this.untilItFits(ANNEALING.cooling.repairing, patience);
  }

  /** A line with the same outfits, in which no station has more work than `limit` for each of its workers. */
  level(limit: number, patience: number): Steps<Line | undefined> {
    this.begin(0, limit);
    return this.untilItFits(ANNEALING.cooling.levelling, patience);
  }

  private begin(headroom = Infinity, loadLimit = this.instance.cycle): void {
    const excessPrice = ANNEALING.excess * this.scale * this.random.between(0.3, 1.5);
    this.kernel.exports.startAnnealing({
      scale: this.scale,
      excessPrice,
      excessValue: EXCESS_VALUE,
      headroom,
      loadLimit,
    });
  }

  private end(): Line | undefined {
    this.kernel.giveBack();
    return this.found;
  }

  private *untilItFits(cooling: readonly number[], patience: number): Steps<Line | undefined> {
    const heat = this.random.between(0.5, 1.5);
    const near = ANNEALING.near * this.instance.cycle;
    for (
      let done = 0, waited = 0, nearest = Infinity;
      waited < patience * (nearest < near ? ANNEALING.nearPatience : 1);
      done++
    ) {
      this.setHeat(heat * along(cooling, Math.min(1, done / (1.5 * patience))), ANNEALING.rate);
      if (yield* this.epoch(EXCESS_VALUE)) {
        this.keepLine();
        break;
      }
      const distance = this.kernel.exports.updateWeights(ANNEALING.growth);
      if (distance < 0.9 * nearest) [nearest, waited] = [distance, 0];
      else waited++;
    }
    return this.end();
  }

  private setHeat(temperature: number, rate: number): void {
    this.kernel.exports.setHeat(temperature * this.meanTime, (rate * this.scale) / this.instance.cycle);
  }

  /** Whether it ended early, at a line that fits and whose value is below `bar`. */
  private *epoch(bar: number): Steps<boolean> {
    const { kernel } = this;
    for (let left = ANNEALING.epoch * this.instance.size; left > 0; left -= ANNEALING.batch) {
      const fits = kernel.exports.tryMoves(Math.min(left, ANNEALING.batch), bar);
      if (kernel.book(this.meter)) yield;
      if (fits) return true;
    }
    return false;
  }

  /** Gives its value. */
  private keepLine(): number {
    this.found = lineFrom(this.instance, this.kernel.exports.annealedLine());
    return this.kernel.exports.annealedValue();
  }
}

/** The annealer adds no station, so a line must have all that the tasks' ranges call for. */
export function hasRoomForRanges({ rules }: Instance, line: Line): boolean {
  return !rules || rules.earliest.every((station, task) => station < line.length && station <= rules.latest[task]);
}

/** From the first value to the second, by equal factors. */
function along([from, to]: readonly number[], progress: number): number {
  return from * (to / from) ** progress;
}
