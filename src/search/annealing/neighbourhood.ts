import type { Meter } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import { type Instance, WORKERS } from "../../model/instance/instance.js";
import type { RelaxedStation } from "./overtime.js";
import type { RelaxedLine } from "./relaxed-line.js";

// Shares of the moves.
const OUTFIT_MOVES = 0.06;
const REORDERS = 0.2;
/** Of those between stations. */
const SWAPS = 0.5;
/** Of those of a task that is not where it is today. */
const HOMEWARD = 0.5;
/** Of the reorders in a station with no overtime, which can gain nothing at once. */
const DRIFT = 0.2;
const AT_OVERTIME = 0.7;

/** The share of a unit's cost that a station is credited with for leaving it wholly idle. */
const GATHERING = 0.5;

/** What moves are judged by. */
export interface AnnealingPrices {
  /** The cost of a unit of overtime, and of each pool's units beyond those available. */
  overtime: number;
  readonly excess: Float64Array;
  /** These are in units of overtime. A `move` is a task away from today's station. */
  violation: number;
  move: number;
  temperature: number;
}

/** Random changes to a relaxed line, each kept or undone by the Metropolis rule. */
export class Neighbourhood {
  /** Units are added only while they cost less than this in all. */
  headroom = Infinity;
  keepsOutfits = false;
  private readonly spare: Int32Array[];

  constructor(
    private readonly instance: Instance,
    private readonly relaxed: RelaxedLine,
    private readonly prices: AnnealingPrices,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.spare = [new Int32Array(relaxed.capacity), new Int32Array(relaxed.capacity)];
  }

  /** Whether the line changed. */
  tryMove(): boolean {
    const task = this.pickTask();
    const station = this.relaxed.stations[this.relaxed.stationOf[task]];
    const kind = this.random.next();
    this.meter.add(3);
    if (kind < OUTFIT_MOVES) return !this.keepsOutfits && this.changeOutfit(station);
    return kind < OUTFIT_MOVES + REORDERS ? this.reorder(task, station) : this.moveTask(task, station);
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
    return -this.prices.temperature * Math.log(1 - this.random.next());
  }

  private changeOutfit(station: RelaxedStation): boolean {
    const { instance, random, relaxed } = this;
    const pool = random.below(instance.poolCount);
    const change = random.chance(0.5) ? 1 : -1;
    const units = station.outfit[pool] + change;
    if (relaxed.isFree(pool) || units < (pool === WORKERS ? 1 : 0) || units > instance.unitLimit[pool]) return false;
    if (change > 0 && instance.unitCost[pool] >= this.headroom) return false;

    // A unit is never added by chance, or cheap ones would pile up.
    const gain = (change < 0 ? this.leeway() : 0) - this.costOfUnits(pool, change) / this.prices.overtime;
    const most = station.overtime + gain / station.weight;
    if (most < 0 || most < station.work[pool] - units * instance.cycle) return false;
    station.outfit[pool] = units;
    const overtime = this.time(station, station.order, station.count, most);
    if (overtime > most) {
      station.outfit[pool] -= change;
      return false;
    }
    relaxed.used[pool] += change;
    this.headroom -= change * instance.unitCost[pool];
    relaxed.settle(station, overtime);
    return true;
  }

  private reorder(task: number, station: RelaxedStation): boolean {
    if (station.outfit[WORKERS] === 1 || (station.overtime === 0 && !this.random.chance(DRIFT))) return false;
    const count = this.relaxed.rewrite(station, this.spare[0], task, task, this.random);
    this.meter.add(2);
    if (this.relaxed.isUnchanged) return false;
    const most = station.overtime + this.leeway() / station.weight;
    const overtime = this.time(station, this.spare[0], count, most);
    if (overtime <= most) this.adopt(station, 0, count, overtime);
    return overtime <= most;
  }

  /** Hands a task to another station, perhaps for one of that station's. */
  private moveTask(task: number, source: RelaxedStation): boolean {
    const { random, relaxed } = this;
    relaxed.findRange(task);
    const { low, high } = relaxed;
    if (low === high) return false;
    let number = low + random.below(high - low);
    if (number >= source.number) number++;
    if (this.prices.move > 0 && relaxed.isMoved(task) && random.chance(HOMEWARD)) {
      const today = this.instance.rules!.current[task];
      if (low <= today && today <= high) number = today;
    }
    const target = relaxed.stations[number];
    if (target.count === 0 || !random.chance(SWAPS))
      return target.count < relaxed.capacity && this.transfer(task, -1, source, target);

    const other = target.order[random.below(target.count)];
    relaxed.stationOf[task] = number;
    relaxed.findRange(other);
    relaxed.stationOf[task] = source.number;
    return relaxed.low <= source.number && source.number <= relaxed.high && this.transfer(task, other, source, target);
  }

  private transfer(task: number, other: number, source: RelaxedStation, target: RelaxedStation): boolean {
    const { random, relaxed, spare } = this;
    const { scheduler, violations, moves } = relaxed;
    const gain = this.shift(task, source, target) + (other < 0 ? 0 : this.shift(other, target, source));
    /** The most that the two stations' weighted overtime may come to. */
    const room = this.leeway() + gain + target.weight * target.overtime + source.weight * source.overtime;
    const sourceLeast = source.weight * scheduler.leastOvertime(source, other < 0 ? task : other);
    const targetMost = (room - sourceLeast) / target.weight;
    this.meter.add(5);
    if (scheduler.leastOvertime(target, task) <= targetMost) {
      const targetCount = relaxed.rewrite(target, spare[1], other, task, random);
      const targetOvertime = this.time(target, spare[1], targetCount, targetMost);
      if (targetOvertime <= targetMost) {
        const sourceMost = (room - target.weight * targetOvertime) / source.weight;
        const sourceCount = relaxed.rewrite(source, spare[0], task, other, random);
        const sourceOvertime = this.time(source, spare[0], sourceCount, sourceMost);
        if (sourceOvertime <= sourceMost) {
          this.adopt(source, 0, sourceCount, sourceOvertime);
          this.adopt(target, 1, targetCount, targetOvertime);
          return true;
        }
      }
    }
    this.carry(task, target, source);
    if (other >= 0) this.carry(other, source, target);
    relaxed.violations = violations;
    relaxed.moves = moves;
    return false;
  }

  /** Books a task to another station. Gives what that gains but for overtime, in units of overtime. */
  private shift(task: number, source: RelaxedStation, target: RelaxedStation): number {
    const { relaxed, prices } = this;
    if (!this.instance.rules) return this.carry(task, source, target);
    let violations = -relaxed.violationsAt(task);
    let moves = -relaxed.isMoved(task);
    const gain = this.carry(task, source, target);
    violations += relaxed.violationsAt(task);
    moves += relaxed.isMoved(task);
    relaxed.violations += violations;
    relaxed.moves += moves;
    this.meter.add(1);
    return gain - violations * prices.violation - moves * prices.move;
  }

  /** Idle time is worth more gathered at one station, where it may grow into a unit to spare, than spread over two. */
  private carry(task: number, source: RelaxedStation, target: RelaxedStation): number {
    const { pools, cycle, unitCost } = this.instance;
    const time = this.instance.time[task];
    let gain = 0;
    this.relaxed.stationOf[task] = target.number;
    for (let k = pools.from[task]; k < pools.from[task + 1]; k++) {
      const pool = pools.items[k];
      const idleThere = source.outfit[pool] * cycle - source.work[pool];
      const idleHere = target.outfit[pool] * cycle - target.work[pool];
      const before = squared(idleThere, cycle) + squared(idleHere, cycle);
      gain += unitCost[pool] * (squared(idleThere + time, cycle) + squared(idleHere - time, cycle) - before);
      source.work[pool] -= time;
      target.work[pool] += time;
    }
    return this.keepsOutfits ? 0 : (gain * GATHERING) / (cycle * cycle * this.prices.overtime);
  }

  private time(station: RelaxedStation, order: Int32Array, count: number, most: number): number {
    const overtime = this.relaxed.scheduler.overtime(station, order, count, most);
    this.meter.add(12 + 2 * this.relaxed.scheduler.steps + (count >> 1));
    return overtime;
  }

  private adopt(station: RelaxedStation, spare: number, count: number, overtime: number): void {
    const order = this.spare[spare];
    this.spare[spare] = station.order;
    station.order = order;
    station.count = count;
    this.relaxed.settle(station, overtime);
  }

  /** What so many more units of a pool add to the cost. */
  private costOfUnits(pool: number, change: number): number {
    const { unitCost, rules } = this.instance;
    const over = this.relaxed.used[pool] - (rules?.available[pool] ?? Infinity);
    return change * unitCost[pool] + this.prices.excess[pool] * (Math.max(0, over + change) - Math.max(0, over));
  }
}

/** The square of an idle time. Overtime counts as none, and beyond one unit's time it grows in a straight line. */
function squared(idle: number, cycle: number): number {
  return idle <= 0 ? 0 : idle < cycle ? idle * idle : cycle * (2 * idle - cycle);
}
