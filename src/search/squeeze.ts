import { type Instance, poolWork, WORKERS } from "../model/instance.js";
import { type Line, lineCost } from "../model/line.js";
import { LooseLine } from "./loose-line.js";
import type { Meter, Steps } from "./meter.js";
import type { Bay } from "./overtime.js";
import type { Random } from "./random.js";

/** What a cycle of overtime costs at the start and at the end, in costs of a worker's share of the line. */
const RATE_FROM = 1.2;
const RATE_TO = 12;
/** The temperature at the start and at the end, in mean task times. */
const HEAT_FROM = 0.17;
const HEAT_TO = 0.02;
/** The fine for a unit beyond those available, in the same costs as the rate. */
const EXCESS = 2;
/** What each step of discord counts as, in cycles of overtime. */
const DISCORD = 0.15;
/** How fast the weight of lasting overtime grows in an iteration, and how far. */
const NAGGING = 1.008;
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
export class Squeeze {
  private readonly loose: LooseLine;
  private readonly spare: Int32Array[];
  /** The cost of the line for each of its workers. */
  private readonly scale: number;
  private readonly excessFine: number;
  /** The cost of a unit of overtime. */
  private rate = 0;
  private heat = 0;
  private best: Line | undefined = undefined;
  private bestCost = Infinity;

  constructor(
    private readonly instance: Instance,
    line: Line,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.loose = new LooseLine(instance, line);
    this.spare = [new Int32Array(instance.size), new Int32Array(instance.size)];
    this.scale = Math.max(1, lineCost(line)) / line.reduce((workers, { outfit }) => workers + outfit[WORKERS], 0);
    this.excessFine = EXCESS * this.scale * random.between(0.3, 1.5);
  }

  /** The cheapest line without overtime or discord that the second half of the run passes through. */
  *run(iterations: number): Steps<Line | undefined> {
    const { instance, loose, random, meter } = this;
    const meanTime = poolWork(instance)[WORKERS] / instance.size;
    for (let done = 0; done < iterations; done++) {
      const progress = done / iterations;
      this.rate = (this.scale / instance.cycle) * RATE_FROM * (RATE_TO / RATE_FROM) ** progress;
      this.heat = meanTime * HEAT_FROM * (HEAT_TO / HEAT_FROM) ** progress;
      while (!meter.due()) {
        const task = this.pickTask();
        if (random.chance(OUTFIT_MOVES)) this.changeOutfit(loose.bays[loose.stationOf[task]]);
        else this.moveTask(task);
        if (loose.lateBays === 0 && loose.discord === 0 && progress > 0.2) this.keepIfBest();
      }
      for (const bay of loose.bays) {
        bay.weight =
          bay.overtime > 0 ? Math.min(HEAVIEST, bay.weight * NAGGING) : Math.max(1, bay.weight / NAGGING ** 3);
      }
      yield;
    }
    return this.best;
  }

  private pickTask(): number {
    const { random, instance } = this;
    const { bays, stationOf, lateBays } = this.loose;
    let task = random.below(instance.size);
    if (lateBays === 0 || !random.chance(AT_OVERTIME)) return task;
    for (let tries = 0; tries < 8 && bays[stationOf[task]].overtime === 0; tries++) task = random.below(instance.size);
    return task;
  }

  /** How much worse the next move may make things, in units of overtime. */
  private leeway(): number {
    return -this.heat * Math.log(1 - this.random.next());
  }

  private changeOutfit(bay: Bay): void {
    const { instance, random, loose } = this;
    const pool = random.below(instance.poolCount);
    const change = random.chance(0.5) ? 1 : -1;
    const units = bay.outfit[pool] + change;
    this.meter.add(4);
    if (loose.isFree(pool) || units < (pool === WORKERS ? 1 : 0) || units > instance.unitLimit[pool]) return;

    const cost = this.costOf(pool, loose.used[pool] + change) - this.costOf(pool, loose.used[pool]);
    bay.outfit[pool] = units;
    const overtime = this.time(bay, bay.order, bay.count);
    if (bay.weight * (overtime - bay.overtime) + cost / this.rate <= this.leeway()) {
      loose.used[pool] += change;
      loose.settle(bay, overtime);
    } else {
      bay.outfit[pool] -= change;
    }
  }

  private moveTask(task: number): void {
    const { random, loose } = this;
    const source = loose.bays[loose.stationOf[task]];
    loose.findRange(task);
    const target = loose.bays[loose.low + random.below(loose.high - loose.low + 1)];
    if (target !== source) return this.transfer(task, source, target);

    const count = loose.rewrite(source, this.spare[0], task, task, random);
    this.meter.add(4);
    if (loose.isUnchanged) return;
    const overtime = this.time(source, this.spare[0], count);
    if (source.weight * (overtime - source.overtime) <= this.leeway()) this.adopt(source, 0, count, overtime);
  }

  /** Hands a task to another station, perhaps for one of that station's. */
  private transfer(task: number, source: Bay, target: Bay): void {
    const { random, loose, spare } = this;
    let other = target.count > 0 && random.chance(SWAPS) ? target.order[random.below(target.count)] : -1;
    let discord = this.assign(task, target);
    if (other >= 0) loose.findRange(other);
    if (other >= 0 && loose.low <= source.number && source.number <= loose.high) discord += this.assign(other, source);
    else other = -1;

    const targetCount = loose.rewrite(target, spare[1], other, task, random);
    const targetOvertime = this.time(target, spare[1], targetCount);
    const leeway =
      this.leeway() - discord * DISCORD * this.instance.cycle - target.weight * (targetOvertime - target.overtime);
    if (leeway >= -source.weight * source.overtime) {
      const sourceCount = loose.rewrite(source, spare[0], task, other, random);
      const sourceOvertime = this.time(source, spare[0], sourceCount);
      if (source.weight * (sourceOvertime - source.overtime) <= leeway) {
        this.adopt(source, 0, sourceCount, sourceOvertime);
        this.adopt(target, 1, targetCount, targetOvertime);
        loose.discord += discord;
        return;
      }
    }
    loose.stationOf[task] = source.number;
    if (other >= 0) loose.stationOf[other] = target.number;
  }

  /** Gives the change in discord. */
  private assign(task: number, bay: Bay): number {
    const before = this.loose.discordOf(task);
    this.loose.stationOf[task] = bay.number;
    return this.loose.discordOf(task) - before;
  }

  private time(bay: Bay, order: Int32Array, count: number): number {
    this.meter.add(12 + 2 * count);
    return this.loose.timekeeper.overtime(bay, order, count);
  }

  private adopt(bay: Bay, spare: number, count: number, overtime: number): void {
    const order = this.spare[spare];
    this.spare[spare] = bay.order;
    bay.order = order;
    bay.count = count;
    this.loose.settle(bay, overtime);
  }

  private costOf(pool: number, units: number): number {
    const { unitCost, rules } = this.instance;
    return (
      units * unitCost[pool] +
      (rules && units > rules.available[pool] ? this.excessFine * (units - rules.available[pool]) : 0)
    );
  }

  private keepIfBest(): void {
    const { used } = this.loose;
    const { unitCost, rules } = this.instance;
    let cost = 0;
    for (let pool = 0; pool < used.length; pool++) {
      cost +=
        used[pool] * unitCost[pool] + (rules ? 100 * this.scale * Math.max(0, used[pool] - rules.available[pool]) : 0);
    }
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.best = this.loose.toLine();
  }
}
