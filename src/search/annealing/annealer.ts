import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import { type Instance, poolWork, WORKERS } from "../../model/instance/instance.js";
import { type Line, lineCost, unitsOn } from "../../model/instance/line.js";
import { type AnnealingPrices, Neighbourhood } from "./neighbourhood.js";
import { RelaxedLine } from "./relaxed-line.js";

/** Moves tried for each task between two changes of the prices. */
const EPOCH = 60;

/** Temperatures at the start and at the end, in mean task times. */
type Cooling = readonly [number, number];
const EXPLORING: Cooling = [0.17, 0.02];
const TIGHTENING: Cooling = [0.05, 0.035];
const REPAIRING: Cooling = [0.3, 0.05];
const LEVELLING: Cooling = [0.1, 0.005];

/** What a cycle of overtime costs, in costs of a worker's share of the line: as exploring goes on, and otherwise. */
const EXPLORING_RATE = [1.2, 12];
const RATE = 5;
/** The first penalty for a unit beyond those available, in the same costs. */
const EXCESS = 2;
/** What a violation of a together or apart list, and a move from today's station, first count as in cycles of overtime. */
const VIOLATION = 0.3;
const MOVE = 0.1;

/** How fast the weight of whatever stays wrong grows in an epoch, and how far. It fades as fast. */
const EXPLORING_GROWTH = 1.008;
const GROWTH = 1.2;
const MOVE_GROWTH = 1.05;
const HEAVIEST = 30;

/** A line within this many cycles of overtime of fitting gets so many times the patience. */
const NEAR = 0.03;
const NEAR_PATIENCE = 3;

/**
 * Simulated annealing on a line with a fixed number of stations, in which overtime is allowed at a price. A beam sees only
 * whether a station fits, and so cannot feel its way into the tight corners that this can. Each annealer runs once.
 */
export class Annealer {
  private readonly relaxed: RelaxedLine;
  private readonly neighbourhood: Neighbourhood;
  private readonly prices: AnnealingPrices;
  private readonly firstCost: number;
  /** The cost of the line for each of its workers. */
  private readonly scale: number;
  private readonly meanTime: number;
  private readonly maxMoves: number;

  constructor(
    private readonly instance: Instance,
    line: Line,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    const { cycle, poolCount, size, rules } = instance;
    this.firstCost = lineCost(line);
    this.scale = Math.max(1, this.firstCost) / unitsOn(line, WORKERS);
    this.meanTime = Math.max(1, poolWork(instance)[WORKERS]) / size;
    this.maxMoves = Math.max(0, rules?.maxMoves ?? Infinity);
    this.prices = {
      overtime: (RATE * this.scale) / cycle,
      excess: new Float64Array(poolCount).fill(EXCESS * this.scale * random.between(0.3, 1.5)),
      violation: VIOLATION * cycle,
      move: this.maxMoves < Infinity ? MOVE * cycle : 0,
      temperature: this.meanTime,
    };
    this.relaxed = new RelaxedLine(instance, line);
    this.neighbourhood = new Neighbourhood(instance, this.relaxed, this.prices, random, meter);
    meter.add(40 * size);
  }

  /**
   * The cheapest line that fits, on the way through a rising price of overtime. While that is cheap, idle units are dropped;
   * as it gets dear, tasks shift to do without them, or the units come back. It may have more units than are available.
   */
  *explore(epochs: number): Steps<Line | undefined> {
    const { instance, relaxed, prices } = this;
    let best: Line | undefined;
    let bestCost = Infinity;
    const keepIfBest = (): boolean => {
      let cost = 100 * this.scale * this.excess();
      for (let pool = 0; pool < instance.poolCount; pool++) cost += relaxed.used[pool] * instance.unitCost[pool];
      if (cost < bestCost) [best, bestCost] = [relaxed.toLine(), cost];
      return false;
    };
    for (let done = 0; done < epochs; done++) {
      prices.overtime = (this.scale / instance.cycle) * along(EXPLORING_RATE, done / epochs);
      prices.temperature = this.meanTime * along(EXPLORING, done / epochs);
      yield* this.epoch(done > 0.2 * epochs ? keepIfBest : () => false);
      this.reweigh(EXPLORING_GROWTH);
    }
    return best;
  }

  /** For a line that nearly fits: one that does and costs less than `ceiling`. `patience` is in epochs with no progress. */
  tighten(ceiling: number, patience: number): Steps<Line | undefined> {
    this.neighbourhood.headroom = ceiling - this.firstCost;
    return this.untilItFits(TIGHTENING, patience);
  }

  /** For a line that may be far from fitting: one that does, at any cost. */
  repair(patience: number): Steps<Line | undefined> {
    return this.untilItFits(REPAIRING, patience);
  }

  /** A line with the same outfits, in which no station has more work than `limit` for each of its workers. */
  level(limit: number, patience: number): Steps<Line | undefined> {
    this.neighbourhood.keepsOutfits = true;
    this.relaxed.limitLoads(limit);
    return this.untilItFits(LEVELLING, patience);
  }

  private *untilItFits(cooling: Cooling, patience: number): Steps<Line | undefined> {
    const { instance, relaxed, prices } = this;
    const heat = this.meanTime * this.random.between(0.5, 1.5);
    let nearest = Infinity;
    for (let done = 0, waited = 0; waited < patience * (nearest < NEAR * instance.cycle ? NEAR_PATIENCE : 1); done++) {
      prices.temperature = heat * along(cooling, Math.min(1, done / (1.5 * patience)));
      if (yield* this.epoch(() => this.excess() === 0)) return relaxed.toLine();
      this.reweigh(GROWTH);
      const faults = this.excess() + relaxed.violations + Math.max(0, relaxed.moves - this.maxMoves);
      const distance = relaxed.stations.reduce(
        (sum, { overtime }) => sum + overtime,
        faults * VIOLATION * instance.cycle,
      );
      if (distance < 0.9 * nearest) [nearest, waited] = [distance, 0];
      else waited++;
    }
    return undefined;
  }

  /** Whether it ended early, because `onFit` was content with the line. */
  private *epoch(onFit: () => boolean): Steps<boolean> {
    if (this.fits() && onFit()) return true;
    for (let left = EPOCH * this.instance.size; left > 0; left -= EPOCH) {
      if (this.tryMoves(onFit)) return true;
      if (this.meter.due()) yield;
    }
    return false;
  }

  private tryMoves(onFit: () => boolean): boolean {
    for (let i = 0; i < EPOCH; i++) if (this.neighbourhood.tryMove() && this.fits() && onFit()) return true;
    return false;
  }

  private fits(): boolean {
    const { relaxed } = this;
    return relaxed.lateStations === 0 && relaxed.violations === 0 && relaxed.moves <= this.maxMoves;
  }

  /** Units beyond those available. */
  private excess(): number {
    const { used } = this.relaxed;
    return this.instance.rules?.available.reduce((sum, units, pool) => sum + Math.max(0, used[pool] - units), 0) ?? 0;
  }

  /** Whatever stays wrong counts for ever more, which in time pushes the search out of where it is stuck. */
  private reweigh(growth: number): void {
    const { relaxed, prices, scale } = this;
    const { cycle, rules } = this.instance;
    const next = (price: number, isWrong: boolean, least: number, most: number): number =>
      isWrong ? Math.min(most, price * growth) : Math.max(least, price / growth);
    for (const station of relaxed.stations) station.weight = next(station.weight, station.overtime > 0, 1, HEAVIEST);
    prices.violation = next(prices.violation, relaxed.violations > 0, VIOLATION * cycle, HEAVIEST * cycle);
    rules?.available.forEach((units, pool) => {
      prices.excess[pool] = next(prices.excess[pool], relaxed.used[pool] > units, scale / 2, RATE * HEAVIEST * scale);
    });
    const move = relaxed.moves > this.maxMoves ? prices.move * MOVE_GROWTH : prices.move / MOVE_GROWTH;
    prices.move = Math.min(move, HEAVIEST * cycle);
  }
}

/** From the first value to the second, by equal factors. */
function along([from, to]: readonly number[], progress: number): number {
  return from * (to / from) ** progress;
}
