import { beyond } from "../basics";
import { BeamRecord } from "../records";
import { state } from "../state";
import { Load } from "../station/load";
import { Pool } from "../station/pool";
import { Group, NOWHERE, Rules } from "../task";
import { PartialLine } from "./bucket";

/** Works out the host's `penalisedValue` station by station. Each violation and move is counted as soon as it is certain. */
export class PartialPenalty {
  /** After `charge`: the moves so far, with the load's. */
  moves: i32 = 0;

  private partial: PartialLine = changetype<PartialLine>(0);
  /** Of the partial line's unfinished tasks: those that are late after this station, and those that are here today. */
  private due: i32 = 0;
  private settled: i32 = 0;
  private splitGroups: i32 = 0;
  private readonly limited: Pool[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly penalties: BeamRecord,
  ) {
    for (let i = 0; i < state.pools.length; i++)
      if (state.pools[i].available < Infinity) this.limited.push(state.pools[i]);
  }

  /** The frontier must be at the partial line. */
  enter(partial: PartialLine): void {
    const rules = this.rules;
    this.partial = partial;
    this.due = this.settled = this.splitGroups = 0;
    for (let i = 0; i < rules.groups.length; i++) rules.groups[i].tally = 0;
    for (let i = 0; i < rules.subjects.length; i++) {
      const task = rules.subjects[i];
      if (task.isFinished) {
        this.splitGroups += complete(task.group);
      } else {
        if (task.latest <= partial.stations) this.due++;
        if (task.current === partial.stations) this.settled++;
      }
    }
  }

  /** What the load adds to the line's value, beyond its outfit. */
  charge(load: Load): f64 {
    const station = this.partial.stations;
    let violations = this.due + this.splitGroups;
    let moved = this.settled;
    for (let i = 0; i < load.count; i++) {
      const task = load.tasks[i];
      if (!task.isSubject) continue;
      if (task.latest <= station) violations--;
      if (task.current === station) moved--;
      else if (task.current > station || (task.current < 0 && task.current !== NOWHERE)) moved++;
      violations += complete(task.group);
    }
    for (let i = 0; i < load.count; i++) {
      const group = load.tasks[i].group;
      if (group) group.tally--;
    }
    this.moves = this.partial.moves + moved;
    return this.penalties.violation * violations + this.rules.limits.moveCost * moved;
  }

  /** The least that the line-wide limits will add in the end, with at least `stationsAfter` stations after the load. */
  overrun(load: Load, stationsAfter: f64): f64 {
    const rules = this.rules.limits;
    const partial = this.partial;
    const places = f64(partial.stations + 1) + ceil(stationsAfter / state.maxCopies);
    const built = f64(partial.built + load.copies) + stationsAfter;
    const tooMany = max(beyond(places, rules.maxPlaces), beyond(built, rules.maxStations));
    let cost = this.penalties.violation * (tooMany + beyond(this.moves, rules.maxMoves));
    if (stationsAfter === 0) cost += state.stationCost * beyond(rules.minPlaces, places);
    for (let i = 0; i < this.limited.length; i++) {
      const pool = this.limited[i];
      const toCome = ceil((partial.workLeft[pool.number] - f64(pool.work)) / f64(state.cycle));
      const units = f64(partial.unitsSpent[pool.number] + pool.touched * load.copies) + toCome;
      cost += this.penalties.excess[pool.number] * beyond(units, pool.available);
    }
    return cost;
  }
}

/** Counts one more of a group's tasks as done, and gives the change in the number of split groups. */
function complete(group: Group | null): i32 {
  if (!group) return 0;
  const done = ++group.tally;
  return i32(done === 1) - i32(done === group.members.length);
}
