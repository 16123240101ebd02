import { type Instance, poolWork, WORKERS } from "../../model/instance/instance.js";
import { type Line, lineCost } from "../../model/instance/line.js";
import { RelaxedLine } from "./relaxed-line.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import type { RelaxedStation } from "./overtime.js";
import type { Random } from "../../model/basics/random.js";

/** What a cycle of overtime costs at the start and at the end, in costs of a worker's share of the line. */
const RATE_FROM = 1.2;
const RATE_TO = 12;
/** The temperature at the start and at the end, in mean task times. */
const TEMPERATURE_FROM = 0.17;
const TEMPERATURE_TO = 0.02;
/** The penalty for a unit beyond those available, in the same costs as the rate. */
const EXCESS = 2;
/** What each violation of a together or apart list counts as, in cycles of overtime. */
const VIOLATION = 0.15;
/** How fast the weight of lasting overtime grows in an iteration, and how far. */
const WEIGHT_GROWTH = 1.008;
const HEAVIEST = 30;

// Shares of the moves.
const OUTFIT_MOVES = 0.05;
const SWAPS = 0.15;
const AT_OVERTIME = 0.6;

/**
 * Simulated annealing on a line with a fixed number of stations, in which overtime is allowed at a rising price. While it
 * is cheap, idle units are dropped; as it gets dear, tasks shift to do without them, or the units come back. A beam sees
 * only whether a station fits, and so cannot feel its way into the tight corners that this can.
 */
export class Annealer {
  private readonly relaxed: RelaxedLine;
  private readonly spare: Int32Array[];
  /** The cost of the line for each of its workers. */
  private readonly scale: number;
  private readonly excessPenalty: number;
  /** The cost of a unit of overtime. */
  private rate = 0;
  private temperature = 0;
  private best: Line | undefined = undefined;
  private bestCost = Infinity;

  constructor(
    private readonly instance: Instance,
    line: Line,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.relaxed = new RelaxedLine(instance, line);
    this.spare = [new Int32Array(instance.size), new Int32Array(instance.size)];
    this.scale = Math.max(1, lineCost(line)) / line.reduce((workers, { outfit }) => workers + outfit[WORKERS], 0);
    this.excessPenalty = EXCESS * this.scale * random.between(0.3, 1.5);
  }

  /** The cheapest line without overtime or violations that the second half of the run passes through. */
  *run(iterations: number): Steps<Line | undefined> {
    const { instance, relaxed, random, meter } = this;
    const meanTime = poolWork(instance)[WORKERS] / instance.size;
    for (let done = 0; done < iterations; done++) {
      const progress = done / iterations;
      this.rate = (this.scale / instance.cycle) * RATE_FROM * (RATE_TO / RATE_FROM) ** progress;
      this.temperature = meanTime * TEMPERATURE_FROM * (TEMPERATURE_TO / TEMPERATURE_FROM) ** progress;
      while (!meter.due()) {
        const task = this.pickTask();
        if (random.chance(OUTFIT_MOVES)) this.changeOutfit(relaxed.stations[relaxed.stationOf[task]]);
        else this.moveTask(task);
        if (relaxed.lateStations === 0 && relaxed.violations === 0 && progress > 0.2) this.keepIfBest();
      }
      for (const station of relaxed.stations) {
        station.weight =
          station.overtime > 0
            ? Math.min(HEAVIEST, station.weight * WEIGHT_GROWTH)
            : Math.max(1, station.weight / WEIGHT_GROWTH ** 3);
      }
      yield;
    }
    return this.best;
  }

  private pickTask(): number {
    const { random, instance } = this;
    const { stations, stationOf, lateStations } = this.relaxed;
    let task = random.below(instance.size);
    if (lateStations === 0 || !random.chance(AT_OVERTIME)) return task;
    for (let tries = 0; tries < 8 && stations[stationOf[task]].overtime === 0; tries++)
      task = random.below(instance.size);
    return task;
  }

  /** How much worse the next move may make things, in units of overtime. */
  private leeway(): number {
    return -this.temperature * Math.log(1 - this.random.next());
  }

  private changeOutfit(station: RelaxedStation): void {
    const { instance, random, relaxed } = this;
    const pool = random.below(instance.poolCount);
    const change = random.chance(0.5) ? 1 : -1;
    const units = station.outfit[pool] + change;
    this.meter.add(4);
    if (relaxed.isFree(pool) || units < (pool === WORKERS ? 1 : 0) || units > instance.unitLimit[pool]) return;

    const cost = this.costOf(pool, relaxed.used[pool] + change) - this.costOf(pool, relaxed.used[pool]);
    station.outfit[pool] = units;
    const overtime = this.time(station, station.order, station.count);
    if (station.weight * (overtime - station.overtime) + cost / this.rate <= this.leeway()) {
      relaxed.used[pool] += change;
      relaxed.settle(station, overtime);
    } else {
      station.outfit[pool] -= change;
    }
  }

  private moveTask(task: number): void {
    const { random, relaxed } = this;
    const source = relaxed.stations[relaxed.stationOf[task]];
    relaxed.findRange(task);
    const target = relaxed.stations[relaxed.low + random.below(relaxed.high - relaxed.low + 1)];
    if (target !== source) return this.transfer(task, source, target);

    const count = relaxed.rewrite(source, this.spare[0], task, task, random);
    this.meter.add(4);
    if (relaxed.isUnchanged) return;
    const overtime = this.time(source, this.spare[0], count);
    if (source.weight * (overtime - source.overtime) <= this.leeway()) this.adopt(source, 0, count, overtime);
  }

  /** Hands a task to another station, perhaps for one of that station's. */
  private transfer(task: number, source: RelaxedStation, target: RelaxedStation): void {
    const { random, relaxed, spare } = this;
    let other = target.count > 0 && random.chance(SWAPS) ? target.order[random.below(target.count)] : -1;
    let violations = this.assign(task, target);
    if (other >= 0) relaxed.findRange(other);
    if (other >= 0 && relaxed.low <= source.number && source.number <= relaxed.high)
      violations += this.assign(other, source);
    else other = -1;

    const targetCount = relaxed.rewrite(target, spare[1], other, task, random);
    const targetOvertime = this.time(target, spare[1], targetCount);
    const leeway =
      this.leeway() - violations * VIOLATION * this.instance.cycle - target.weight * (targetOvertime - target.overtime);
    if (leeway >= -source.weight * source.overtime) {
      const sourceCount = relaxed.rewrite(source, spare[0], task, other, random);
      const sourceOvertime = this.time(source, spare[0], sourceCount);
      if (source.weight * (sourceOvertime - source.overtime) <= leeway) {
        this.adopt(source, 0, sourceCount, sourceOvertime);
        this.adopt(target, 1, targetCount, targetOvertime);
        relaxed.violations += violations;
        return;
      }
    }
    relaxed.stationOf[task] = source.number;
    if (other >= 0) relaxed.stationOf[other] = target.number;
  }

  /** Gives the change in violations. */
  private assign(task: number, station: RelaxedStation): number {
    const before = this.relaxed.violationsAt(task);
    this.relaxed.stationOf[task] = station.number;
    return this.relaxed.violationsAt(task) - before;
  }

  private time(station: RelaxedStation, order: Int32Array, count: number): number {
    this.meter.add(12 + 2 * count);
    return this.relaxed.scheduler.overtime(station, order, count);
  }

  private adopt(station: RelaxedStation, spare: number, count: number, overtime: number): void {
    const order = this.spare[spare];
    this.spare[spare] = station.order;
    station.order = order;
    station.count = count;
    this.relaxed.settle(station, overtime);
  }

  private costOf(pool: number, units: number): number {
    const { unitCost, rules } = this.instance;
    return (
      units * unitCost[pool] +
      (rules && units > rules.available[pool] ? this.excessPenalty * (units - rules.available[pool]) : 0)
    );
  }

  private keepIfBest(): void {
    const { used } = this.relaxed;
    const { unitCost, rules } = this.instance;
    let cost = 0;
    for (let pool = 0; pool < used.length; pool++) {
      cost +=
        used[pool] * unitCost[pool] + (rules ? 100 * this.scale * Math.max(0, used[pool] - rules.available[pool]) : 0);
    }
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.best = this.relaxed.toLine();
  }
}
