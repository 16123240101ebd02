import type { Instance } from "../../model/instance/instance.js";
import { equip, type Line } from "../../model/instance/line.js";
import { invert, listAt, type Lists, toLists } from "../../model/basics/lists.js";
import { NOWHERE } from "../../model/instance/rules.js";
import { type RelaxedStation, OvertimeScheduler } from "./overtime.js";
import type { Random } from "../../model/basics/random.js";

/** The share of swaps in which a task takes the other's place in the order. */
const IN_PLACE = 0.7;

/** A line that keeps precedence and station ranges, but may run overtime and violate together and apart lists. */
export class RelaxedLine {
  readonly stations: readonly RelaxedStation[];
  readonly stationOf: Int32Array;
  readonly scheduler: OvertimeScheduler;
  /** Units of each pool on the whole line. */
  readonly used: Int32Array;
  /** The sum of `violationsAt`, with each pair counted once. */
  violations = 0;
  /** Tasks that are not where they are today. */
  moves = 0;
  /** The most tasks that a station's order has room for. */
  readonly capacity: number;
  lateStations = 0;
  /** After `findRange`: the stations that a task could go to. */
  low = 0;
  high = 0;
  /** After `rewrite` within one station: whether the task landed where it was. */
  isUnchanged = false;
  private readonly mates: Lists;
  private readonly rivals: Lists;

  /** Tasks outside their ranges are pulled in, which keeps precedence if the ranges have been tightened. */
  constructor(
    private readonly instance: Instance,
    line: Line,
  ) {
    const { size, poolCount, rules, unitLimit } = instance;
    this.stationOf = new Int32Array(size);
    this.scheduler = new OvertimeScheduler(instance, this.stationOf);
    this.used = new Int32Array(poolCount);
    const orders: number[][] = line.map(() => []);
    line.forEach(({ tasks, starts }, at) => {
      for (const i of [...tasks.keys()].sort((a, b) => starts[a] - starts[b] || tasks[a] - tasks[b])) {
        const task = tasks[i];
        this.stationOf[task] = rules ? Math.max(rules.earliest[task], Math.min(rules.latest[task], at)) : at;
        orders[this.stationOf[task]].push(task);
        this.moves += this.isMoved(task);
      }
    });
    this.capacity = orders.reduce((most, { length }) => Math.max(most, 2 * length + 16), 0);
    this.stations = orders.map((tasks, number) => {
      const outfit = Int32Array.from(line[number].outfit, (units, pool) =>
        this.isFree(pool) ? unitLimit[pool] : units,
      );
      outfit.forEach((units, pool) => (this.used[pool] += units));
      const [order, work] = [new Int32Array(this.capacity), new Float64Array(poolCount)];
      order.set(tasks);
      for (const task of tasks) {
        for (const pool of listAt(instance.pools, task)) work[pool] += instance.time[task];
      }
      return { number, order, count: tasks.length, outfit, work, overtime: 0, weight: 1 };
    });
    this.limitLoads(instance.cycle);

    const groups = Array.from(rules?.group ?? [], (group) => (group < 0 ? [] : [group]));
    this.mates = invert(toLists(groups), rules?.groupCount ?? 0);
    this.rivals = invert(rules?.apart ?? toLists([]), rules?.apartCount ?? 0);
    for (let task = 0; task < size; task++) this.violations += this.violationsAt(task) / 2;
  }

  /** Makes a station's work beyond this for each worker count as overtime. */
  limitLoads(limit: number): void {
    this.scheduler.loadLimit = limit;
    for (const station of this.stations)
      this.settle(station, this.scheduler.overtime(station, station.order, station.count));
  }

  /** Whether a station may as well have all that it can of a pool. */
  isFree(pool: number): boolean {
    const { unitCost, rules } = this.instance;
    return unitCost[pool] === 0 && (!rules || rules.available[pool] === Infinity);
  }

  /** 1 if the task is not where it is today, or else 0. */
  isMoved(task: number): number {
    const today = this.instance.rules?.current[task] ?? NOWHERE;
    return today !== NOWHERE && today !== this.stationOf[task] ? 1 : 0;
  }

  /** Records the overtime of a station that has just been timed. */
  settle(station: RelaxedStation, overtime: number): void {
    this.lateStations += Number(overtime > 0) - Number(station.overtime > 0);
    station.overtime = overtime;
    this.scheduler.sortByStart(station);
  }

  findRange(task: number): void {
    const { stationOf } = this;
    const { predecessors, successors, rules } = this.instance;
    let low = rules ? rules.earliest[task] : 0;
    let high = rules ? Math.min(this.stations.length - 1, rules.latest[task]) : this.stations.length - 1;
    for (let k = predecessors.from[task]; k < predecessors.from[task + 1]; k++)
      low = Math.max(low, stationOf[predecessors.items[k]]);
    for (let k = successors.from[task]; k < successors.from[task + 1]; k++)
      high = Math.min(high, stationOf[successors.items[k]]);
    this.low = low;
    this.high = high;
  }

  /** How far the task is from those that it must be with, and how many it is with that it must not be. */
  violationsAt(task: number): number {
    const { mates, rivals, stationOf } = this;
    const { rules } = this.instance;
    if (!rules) return 0;
    const { group, apart } = rules;
    let violations = 0;
    if (group[task] >= 0) {
      for (let k = mates.from[group[task]]; k < mates.from[group[task] + 1]; k++)
        violations += Math.abs(stationOf[mates.items[k]] - stationOf[task]);
    }
    for (let list = apart.from[task]; list < apart.from[task + 1]; list++) {
      for (let k = rivals.from[apart.items[list]]; k < rivals.from[apart.items[list] + 1]; k++) {
        if (rivals.items[k] !== task && stationOf[rivals.items[k]] === stationOf[task]) violations++;
      }
    }
    return violations;
  }

  /** Copies a station's order without `out`, and with `into` at a random place that precedence allows. Either may be −1. */
  rewrite(
    { number, order, count }: RelaxedStation,
    copy: Int32Array,
    out: number,
    into: number,
    random: Random,
  ): number {
    let length = 0;
    let was = -1;
    for (let i = 0; i < count; i++) {
      if (order[i] === out) was = i;
      else copy[length++] = order[i];
    }
    if (into < 0) return length;
    const { predecessors, successors } = this.instance;
    let first = 0;
    let last = length;
    for (let k = predecessors.from[into]; k < predecessors.from[into + 1]; k++) {
      if (this.stationOf[predecessors.items[k]] !== number) continue;
      for (let i = first; i < length; i++) if (copy[i] === predecessors.items[k]) first = i + 1;
    }
    for (let k = successors.from[into]; k < successors.from[into + 1]; k++) {
      if (this.stationOf[successors.items[k]] !== number) continue;
      for (let i = 0; i < last; i++) if (copy[i] === successors.items[k]) last = i;
    }
    const fillsIn = out !== into && first <= was && was <= last && random.chance(IN_PLACE);
    const place = fillsIn ? was : first + random.below(last - first + 1);
    this.isUnchanged = place === was;
    for (let i = length; i > place; i--) copy[i] = copy[i - 1];
    copy[place] = into;
    return length + 1;
  }

  /** The real line, when there is no overtime. */
  toLine(): Line {
    const { instance, scheduler } = this;
    return this.stations.map((station) => {
      scheduler.overtime(station, station.order, station.count);
      const tasks = Array.from(station.order.subarray(0, station.count));
      const starts = tasks.map((task) => scheduler.end[task] - instance.time[task]);
      return equip(instance, tasks, starts);
    });
  }
}
