import { beyond } from "../basics";
import {
  AT_OVERTIME,
  DRIFT,
  GATHERING,
  HEAVIEST,
  HOMEWARD,
  MOST_ANNEALING_WORK,
  MOVE_GROWTH,
  MOVE_WEIGHT,
  OUTFIT_MOVES,
  REORDERS,
  SWAPS,
  TRADES,
  VIOLATION_WEIGHT,
  WAY_CHANGES,
} from "../parameters";
import { anyPreference, below, chance, random } from "../random";
import { AnnealingRecord } from "../records";
import { spend, state } from "../state";
import { Pool } from "../station/pool";
import { Task } from "../task";
import { isFree, isMoved, RelaxedLine, violationsAt } from "./relaxed-line";
import { RelaxedStation } from "./relaxed-station";

/** Random changes to a relaxed line, each kept or undone by the Metropolis rule. */
export class Neighbourhood {
  /** In units of overtime. */
  temperature: f64 = 0;
  /** The cost of a unit of overtime. */
  overtimePrice: f64 = 1;
  /** The cost of each pool's units beyond those available. */
  private readonly excessPrice: StaticArray<f64> = new StaticArray<f64>(state.pools.length);
  /** These are in units of overtime. A move is a task away from today's station. */
  private violationPrice: f64 = VIOLATION_WEIGHT * f64(state.cycle);
  private movePrice: f64 = 0;
  private readonly maxMoves: f64 = state.rules ? beyond(state.rules!.limits.maxMoves, 0) : Infinity;
  /** The orders on trial. */
  private readonly sourceOrder: StaticArray<Task> = new StaticArray<Task>(state.tasks.length);
  private readonly targetOrder: StaticArray<Task> = new StaticArray<Task>(state.tasks.length);

  readonly relaxed: RelaxedLine;
  private headroom: f64;

  constructor(private readonly settings: AnnealingRecord) {
    this.relaxed = new RelaxedLine(settings.loadLimit);
    this.headroom = settings.headroom;
    this.excessPrice.fill(settings.excessPrice);
    if (this.maxMoves < Infinity) this.movePrice = MOVE_WEIGHT * f64(state.cycle);
  }

  /** Stops, with true, as soon as the line fits and its value is below `bar`. */
  tryMoves(count: i32, bar: f64): bool {
    if (this.fits() && this.value() < bar) return true;
    for (let i = 0; i < count && state.spent < MOST_ANNEALING_WORK; i++)
      if (this.tryMove() && this.fits() && this.value() < bar) return true;
    return false;
  }

  private fits(): bool {
    const relaxed = this.relaxed;
    return relaxed.lateStations === 0 && relaxed.violations === 0 && relaxed.moves <= this.maxMoves;
  }

  /** The cost of the units. */
  value(): f64 {
    let value: f64 = 0;
    for (let i = 0; i < state.pools.length; i++)
      value +=
        state.pools[i].cost * this.relaxed.used[i] + this.settings.excessValue * this.relaxed.excess(state.pools[i]);
    return value;
  }

  /**
   * Raises the penalty weight of each fault that the line still has, and lowers the others, which in time pushes the search
   * out of a local optimum. Gives how far the line is from fitting, in units of overtime.
   */
  updateWeights(growth: f64): f64 {
    const relaxed = this.relaxed;
    const span = f64(state.cycle);
    let faults = beyond(relaxed.moves, this.maxMoves);
    this.movePrice = grown(this.movePrice, faults > 0, MOVE_GROWTH, 0, HEAVIEST * span);
    this.violationPrice = grown(
      this.violationPrice,
      relaxed.violations > 0,
      growth,
      VIOLATION_WEIGHT * span,
      HEAVIEST * span,
    );
    for (let i = 0; i < state.pools.length; i++) {
      const excess = relaxed.excess(state.pools[i]);
      this.excessPrice[i] = grown(
        this.excessPrice[i],
        excess > 0,
        growth,
        this.settings.scale / 2,
        5 * HEAVIEST * this.settings.scale,
      );
      faults += excess;
    }
    let distance = (faults + relaxed.violations) * VIOLATION_WEIGHT * span;
    for (let at = 0; at < relaxed.stations.length; at++) {
      const station = relaxed.stations[at];
      station.weight = grown(station.weight, station.overtime > 0, growth, 1, HEAVIEST);
      distance += station.overtime;
    }
    return distance;
  }

  /** Whether the line changed. */
  private tryMove(): bool {
    const task = this.pickTask();
    const station = this.relaxed.stations[task.station];
    const kind = random();
    spend(3);
    if (kind < OUTFIT_MOVES) return !this.relaxed.isLevelling && this.changeOutfit(station);
    return kind < OUTFIT_MOVES + REORDERS ? this.reorder(task, station) : this.moveTask(task, station);
  }

  private pickTask(): Task {
    const stations = this.relaxed.stations;
    let task = state.tasks[below(state.tasks.length)];
    if (this.relaxed.lateStations === 0 || !chance(AT_OVERTIME)) return task;
    for (let tries = 0; tries < 8 && stations[task.station].overtime === 0; tries++)
      task = state.tasks[below(state.tasks.length)];
    return task;
  }

  /** How much worse the next move may make things, in units of overtime. */
  private leeway(): f64 {
    return -this.temperature * Math.log(1 - random());
  }

  private changeOutfit(station: RelaxedStation): bool {
    const pool = state.pools[below(state.pools.length)];
    if (state.firstType <= pool.number && pool.number < state.firstSide && chance(TRADES))
      return this.trade(station, pool);
    const change = chance(0.5) ? 1 : -1;
    const units = station.outfit[pool.number] + change;
    if (isFree(pool) || units < (pool === state.workers ? 1 : 0) || units > pool.limit) return false;
    const added = change * station.copies;
    if (change > 0 && pool.cost * added >= this.headroom) return false;

    // A unit is never added by chance, or cheap ones would pile up.
    const gain = (change < 0 ? this.leeway() : 0) - this.costOfUnits(pool, added) / this.overtimePrice;
    const most = station.overtime + gain / station.weight;
    if (most < 0 || most < station.work[pool.number] - f64(station.span * units)) return false;
    station.outfit[pool.number] = units;
    if (!this.refit(station, most)) {
      station.outfit[pool.number] -= change;
      return false;
    }
    this.relaxed.used[pool.number] += added;
    this.headroom -= pool.cost * added;
    return true;
  }

  /** Hires one of a type in place of one of another, or else as a further worker. */
  private trade(station: RelaxedStation, type: Pool): bool {
    const outfit = station.outfit;
    const all = state.types;
    let other = state.workers;
    for (let i = 0, seen = i32(outfit[0] < state.workers.limit); i < all.length; i++)
      if (all[i] !== type && outfit[all[i].number] > 0 && !isFree(all[i]) && below(++seen) === 0) other = all[i];
    const change = other === state.workers ? 1 : -1;
    if (outfit[type.number] === type.limit || outfit[other.number] + change > other.limit) return false;
    const copies = station.copies;
    const added = (type.cost + other.cost * change) * copies;
    if (added > 0 && added >= this.headroom) return false;
    const cost = this.costOfUnits(type, copies) + this.costOfUnits(other, change * copies);
    const most = station.overtime + ((change < 0 ? this.leeway() : 0) - cost / this.overtimePrice) / station.weight;
    if (most < 0) return false;
    outfit[type.number]++;
    outfit[other.number] += change;
    if (!this.refit(station, most)) {
      outfit[type.number]--;
      outfit[other.number] -= change;
      return false;
    }
    this.relaxed.used[type.number] += copies;
    this.relaxed.used[other.number] += change * copies;
    this.headroom -= added;
    return true;
  }

  /** Times a station with its new outfit, and keeps to that unless the overtime is more than `most`. */
  private refit(station: RelaxedStation, most: f64): bool {
    const count = this.relaxed.rewrite(station, this.sourceOrder, null, null);
    const overtime = station.time(this.sourceOrder, count, most);
    if (overtime <= most) this.adopt(station, this.sourceOrder, count, overtime);
    return overtime <= most;
  }

  private reorder(task: Task, station: RelaxedStation): bool {
    if ((station.outfit[0] === 1 && task.ways.length === 1) || (station.overtime === 0 && !chance(DRIFT))) return false;
    const count = this.relaxed.rewrite(station, this.sourceOrder, task, task);
    spend(2);
    const preferred = task.preferred;
    if (task.ways.length > 1 && chance(WAY_CHANGES)) task.preferred = anyPreference(task);
    if (this.relaxed.isUnchanged && task.preferred === preferred) return false;
    const most = station.overtime + this.leeway() / station.weight;
    const overtime = station.time(this.sourceOrder, count, most);
    if (overtime <= most) this.adopt(station, this.sourceOrder, count, overtime);
    else task.preferred = preferred;
    return overtime <= most;
  }

  /** Hands a task to another station, perhaps for one of that station's. */
  private moveTask(task: Task, source: RelaxedStation): bool {
    const relaxed = this.relaxed;
    const low = relaxed.lowest(task);
    const high = relaxed.highest(task);
    if (low === high) return false;
    let number = low + below(high - low);
    if (number >= source.number) number++;
    const isHomeward = this.movePrice > 0 && isMoved(task) && chance(HOMEWARD);
    if (isHomeward && low <= task.current && task.current <= high) number = task.current;
    const target = relaxed.stations[number];
    if (target.count === 0 || !chance(SWAPS)) return this.transfer(task, null, source, target);

    const other = target.order[below(target.count)];
    task.station = number;
    const canSwap = relaxed.lowest(other) <= source.number && source.number <= relaxed.highest(other);
    task.station = source.number;
    return canSwap && this.transfer(task, other, source, target);
  }

  private transfer(task: Task, other: Task | null, source: RelaxedStation, target: RelaxedStation): bool {
    const relaxed = this.relaxed;
    const violations = relaxed.violations;
    const moves = relaxed.moves;
    const gain = this.shift(task, source, target) + (other ? this.shift(other, target, source) : 0);
    /** The most that the two stations' weighted overtime may come to. */
    const room = this.leeway() + gain + target.weight * target.overtime + source.weight * source.overtime;
    const targetMost = (room - source.weight * source.leastOvertime(other ? other : task)) / target.weight;
    spend(5);
    if (target.leastOvertime(task) <= targetMost) {
      const targetCount = relaxed.rewrite(target, this.targetOrder, other, task);
      const targetOvertime = target.time(this.targetOrder, targetCount, targetMost);
      if (targetOvertime <= targetMost) {
        const sourceMost = (room - target.weight * targetOvertime) / source.weight;
        const sourceCount = relaxed.rewrite(source, this.sourceOrder, task, other);
        const sourceOvertime = source.time(this.sourceOrder, sourceCount, sourceMost);
        if (sourceOvertime <= sourceMost) {
          this.adopt(source, this.sourceOrder, sourceCount, sourceOvertime);
          this.adopt(target, this.targetOrder, targetCount, targetOvertime);
          return true;
        }
      }
    }
    carry(task, target, source);
    if (other) carry(other, source, target);
    relaxed.violations = violations;
    relaxed.moves = moves;
    return false;
  }

  /** Books a task to another station. Gives what that gains but for overtime, in units of overtime. */
  private shift(task: Task, source: RelaxedStation, target: RelaxedStation): f64 {
    const gain = this.relaxed.isLevelling ? 0 : (GATHERING * gathered(task, source, target)) / this.overtimePrice;
    if (!task.isSubject) {
      carry(task, source, target);
      return gain;
    }
    let violations = -violationsAt(task);
    let moves = -isMoved(task);
    carry(task, source, target);
    violations += violationsAt(task);
    moves += isMoved(task);
    this.relaxed.violations += violations;
    this.relaxed.moves += moves;
    spend(1);
    return gain - this.violationPrice * violations - this.movePrice * moves;
  }

  private adopt(station: RelaxedStation, order: StaticArray<Task>, count: i32, overtime: f64): void {
    station.count = 0;
    for (let i = 0; i < count; i++) station.add(order[i]);
    this.relaxed.settle(station, overtime);
  }

  /** What so many more units of a pool add to the cost. */
  private costOfUnits(pool: Pool, change: i32): f64 {
    const excess = beyond(this.relaxed.used[pool.number] + change, pool.available) - this.relaxed.excess(pool);
    return pool.cost * change + this.excessPrice[pool.number] * excess;
  }
}

function grown(price: f64, isWrong: bool, growth: f64, least: f64, most: f64): f64 {
  return isWrong ? min(most, price * growth) : max(least, price / growth);
}

function carry(task: Task, source: RelaxedStation, target: RelaxedStation): void {
  task.station = target.number;
  for (let k = task.pools.length - 1; k >= 0; k--) {
    source.work[task.pools[k].number] -= f64(task.time);
    target.work[task.pools[k].number] += f64(task.time);
  }
}

/** Idle time is worth more gathered at one station, where it may grow into a unit to spare, than spread over two. */
function gathered(task: Task, source: RelaxedStation, target: RelaxedStation): f64 {
  const time = f64(task.time);
  const span = f64(state.cycle);
  let gain: f64 = 0;
  for (let k = task.pools.length - 1; k >= 0; k--) {
    const pool = task.pools[k];
    const there = source.idleTime(pool.number);
    const here = target.idleTime(pool.number);
    const before = squared(there, span) + squared(here, span);
    gain += pool.cost * (squared(there + time, span) + squared(here - time, span) - before);
  }
  return gain / (span * span);
}

/** The square of an idle time. Overtime counts as none, and beyond one unit's time it grows in a straight line. */
function squared(idle: f64, span: f64): f64 {
  return idle <= 0 ? 0 : idle < span ? idle * idle : span * (2 * idle - span);
}
