import { below, beyond, chance, spend, NEVER } from "../basics";
import { budgets } from "../budgets";
import { Crew } from "../crew";
import { beginStation, grantUnits, placeTask } from "../host";
import { Pool } from "../pool";
import { cycle, limitsEachWorker, line, NOWHERE, pools, Task, tasks } from "../problem";
import { WayCrew } from "../ways/way-crew";
import { ways } from "../ways/ways";
import { Auditor, RelaxedStation, sortByStart } from "./overtime";

/** The share of swaps in which a task takes the other's place in the order. */
const IN_PLACE = 0.7;

/** A line that keeps precedence and station ranges, but may run overtime and violate together and apart lists. */
export class RelaxedLine {
  readonly stations: StaticArray<RelaxedStation> = new StaticArray<RelaxedStation>(line.length);
  readonly crew: Crew | null = limitsEachWorker && !ways ? new Crew(null) : null;
  private readonly auditor: Auditor | null = budgets && !ways ? new Auditor() : null;
  private readonly wayCrew: WayCrew | null = ways ? new WayCrew(ways!) : null;
  /** Units of each pool on the whole line. */
  readonly used: StaticArray<i32> = new StaticArray<i32>(pools.length);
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
    for (let i = 0; i < tasks.length; i++)
      tasks[i].station = max(tasks[i].earliest, min(tasks[i].latest, tasks[i].station));
    this.isLevelling = loadLimit < f64(cycle);
    for (let at = 0; at < line.length; at++) {
      const station = new RelaxedStation(at, line[at].copies, loadLimit, this.crew, this.auditor, this.wayCrew);
      for (let i = 0; i < pools.length; i++) {
        station.outfit[i] = isFree(pools[i]) ? pools[i].limit : i32(line[at].outfit[i]);
        this.used[i] += station.outfit[i] * station.copies;
      }
      this.stations[at] = station;
    }
    for (let at = 0; at < line.length; at++)
      for (let i = 0; i < line[at].tasks.length; i++) this.add(line[at].tasks[i]);
    this.violations /= 2;
    for (let at = 0; at < line.length; at++) {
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
    // With ways the order decides who does what, and so has to stay as it is.
    if (!ways) sortByStart(station.order, station.count);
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

  /** Tells the host of the stations, the last first. There must be no overtime. */
  tell(): void {
    const isTimed = budgets !== null && budgets!.models > 0;
    for (let at = this.stations.length - 1; at >= 0; at--) {
      const station = this.stations[at];
      const order = station.order;
      beginStation();
      for (let i = 0; isTimed && i < pools.length; i++) grantUnits(i, station.outfit[i]);
      if (ways) {
        station.timeInWays(order, station.count, NEVER, true);
        continue;
      }
      // With models or margins the order itself is what fitted, and timing it again could change it.
      if (isTimed) station.audit(order, station.count);
      else station.time(order, station.count, Infinity);
      for (let i = 0; i < station.count; i++) {
        const worker = isTimed ? this.auditor!.staff[i] : station.workerOf(order[i]);
        placeTask(order[i].number, f64(order[i].end - order[i].time), worker, 0);
      }
    }
  }
}

/** Whether a station may as well have all that it can of a pool. */
export function isFree(pool: Pool): bool {
  return (pool.cost === 0 && pool.available === Infinity) || (ways !== null && pool.number >= ways!.firstSide);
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
