import { beyond } from "../basics";
import { IN_PLACE } from "../parameters";
import { below, chance } from "../random";
import { FoundStation } from "../records";
import { spend, state } from "../state";
import { Pool } from "../station/pool";
import { NOWHERE, Task } from "../task";
import { RelaxedStation, SharedTiming } from "./relaxed-station";

/** A line that keeps precedence and station ranges, but may run overtime and violate together and apart lists. */
export class RelaxedLine {
  readonly stations: StaticArray<RelaxedStation> = new StaticArray<RelaxedStation>(state.line.length);
  /** Units of each pool on the whole line. */
  readonly used: StaticArray<i32> = new StaticArray<i32>(state.pools.length);
  /** The sum of `violationsAt`, with each pair counted once. */
  violations: i32 = 0;
  /** Tasks that are not where they are today. */
  moves: i32 = 0;
  lateStations: i32 = 0;
  /** Whether loads are limited to less than the cycle. */
  readonly isLevelling: bool;
  /** After `rewrite` within one station: whether the task landed where it was. */
  isUnchanged: bool = false;

  /** Starts as the host's line. Tasks are pulled into their ranges, which keeps precedence if those are tightened. */
  constructor(loadLimit: f64) {
    for (let i = 0; i < state.tasks.length; i++)
      state.tasks[i].station = max(state.tasks[i].earliest, min(state.tasks[i].latest, state.tasks[i].station));
    this.isLevelling = loadLimit < f64(state.cycle);
    const shared = new SharedTiming();
    for (let at = 0; at < state.line.length; at++) {
      const station = new RelaxedStation(at, state.line[at].copies, loadLimit, shared);
      for (let i = 0; i < state.pools.length; i++) {
        station.outfit[i] = isFree(state.pools[i]) ? state.pools[i].limit : state.line[at].outfit[i];
        this.used[i] += station.outfit[i] * station.copies;
      }
      this.stations[at] = station;
    }
    for (let at = 0; at < state.line.length; at++)
      for (let i = 0; i < state.line[at].tasks.length; i++) this.add(state.tasks[state.line[at].tasks[i]]);
    this.violations /= 2;
    for (let at = 0; at < state.line.length; at++) {
      const station = this.stations[at];
      this.settle(station, station.time(station.order, station.count, Infinity));
    }
  }

  private add(task: Task): void {
    const station = this.stations[task.station];
    station.add(task);
    for (let k = 0; k < task.pools.length; k++) station.work[task.pools[k].number] += f64(task.time);
    this.moves += isMoved(task);
    this.violations += violationsAt(task);
  }

  /** Units of a pool beyond those available. */
  excess(pool: Pool): f64 {
    return beyond(this.used[pool.number], pool.available);
  }

  /** Records the overtime of a station that has just been timed. */
  settle(station: RelaxedStation, overtime: f64): void {
    this.lateStations += i32(overtime > 0) - i32(station.overtime > 0);
    station.overtime = overtime;
    // With a crew the order decides who does what, and so has to stay as it is.
    if (!state.needsCrew) sortByStart(station.order, station.count);
  }

  /** The first station that a task could go to. */
  lowest(task: Task): i32 {
    let low = task.earliest;
    for (let k = task.predecessors.length - 1; k >= 0; k--) low = max(low, task.predecessors[k].station);
    return low;
  }

  highest(task: Task): i32 {
    let high = min(this.stations.length - 1, task.latest);
    for (let k = task.successors.length - 1; k >= 0; k--) high = min(high, task.successors[k].station);
    return high;
  }

  /** Copies a station's order without `out`, and with `into` at a random place that precedence allows. Gives the length. */
  rewrite(station: RelaxedStation, copy: StaticArray<Task>, out: Task | null, into: Task | null): i32 {
    const order = station.order;
    let length = 0;
    let was = -1;
    for (let i = 0, count = station.count; i < count; i++) {
      if (order[i] === out) was = i;
      else copy[length++] = order[i];
    }
    if (!into) return length;
    let first = 0;
    let last = length;
    for (let k = into.predecessors.length - 1; k >= 0; k--) {
      const before = into.predecessors[k];
      if (before.station === station.number) for (let i = first; i < length; i++) if (copy[i] === before) first = i + 1;
    }
    for (let k = into.successors.length - 1; k >= 0; k--) {
      const after = into.successors[k];
      if (after.station === station.number) for (let i = 0; i < last; i++) if (copy[i] === after) last = i;
    }
    const fillsIn = out !== into && first <= was && was <= last && chance(IN_PLACE);
    const place = fillsIn ? was : first + below(last - first + 1);
    this.isUnchanged = place === was;
    for (let i = length; i > place; i--) copy[i] = copy[i - 1];
    copy[place] = into;
    return length + 1;
  }

  /** There must be no overtime. */
  line(): FoundStation[] {
    const stations: FoundStation[] = [];
    for (let at = 0; at < this.stations.length; at++) stations.push(this.stations[at].toRecord());
    return stations;
  }
}

/** Puts tasks that have just been timed in order of start, so that nearby places in the order mean nearby times. */
function sortByStart(order: StaticArray<Task>, count: i32): void {
  for (let i = 1; i < count; i++) {
    const task = order[i];
    const start = task.end - task.time;
    let at = i;
    for (; at > 0 && order[at - 1].end - order[at - 1].time > start; at--) order[at] = order[at - 1];
    order[at] = task;
  }
}

/** Whether a station may as well have all that it can of a pool. */
export function isFree(pool: Pool): bool {
  return (pool.cost === 0 && pool.available === Infinity) || pool.number >= state.firstSide;
}

/** 1 if the task is not where it is today, or else 0. */
export function isMoved(task: Task): i32 {
  return i32(task.current !== NOWHERE && task.current !== task.station);
}

/** How far the task is from those that it must be with, and how many it is with that it must not be. */
export function violationsAt(task: Task): i32 {
  const group = task.group;
  let violations = 0;
  if (group) spend(group.members.length >> 2);
  if (group) for (let k = 0; k < group.members.length; k++) violations += abs(group.members[k].station - task.station);
  for (let list = 0; list < task.apart.length; list++) {
    const rivals = task.apart[list].members;
    spend(rivals.length >> 2);
    for (let k = 0; k < rivals.length; k++) violations += i32(rivals[k] !== task && rivals[k].station === task.station);
  }
  return violations;
}
