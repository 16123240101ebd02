import { NOWHERE, type Rules } from "../../model/instance/rules.js";
import type { View } from "../../model/instance/view.js";
import type { Penalties } from "./violations.js";
import type { State } from "../line/bucket.js";
import type { Frontier } from "../station/frontier.js";
import type { Load } from "../station/load.js";

/** Works out `penalisedValue` station by station, for a beam. Each violation and move is counted as soon as it is certain. */
export class PartialPenalty {
  /** After `charge`: the moves so far, with the load's. */
  moves = 0;

  private state: State | undefined = undefined;
  /** Of the state's unfinished tasks: those that are late after this station, and those that are here today. */
  private due = 0;
  private settled = 0;
  private splitGroups = 0;
  private readonly groupSize: Int32Array;
  private readonly groupDone: Int32Array;
  private readonly limited: readonly number[];

  constructor(
    private readonly view: View,
    private readonly rules: Rules,
    private readonly subjects: readonly number[],
    private readonly penalties: Penalties,
  ) {
    this.groupSize = new Int32Array(rules.groupCount);
    this.groupDone = new Int32Array(rules.groupCount);
    for (const group of rules.group) if (group >= 0) this.groupSize[group]++;
    this.limited = [...rules.available.keys()].filter((pool) => rules.available[pool] < Infinity);
  }

  enter(state: State, frontier: Frontier): void {
    const { latest, current, group } = this.rules;
    this.state = state;
    this.due = this.settled = this.splitGroups = 0;
    this.groupDone.fill(0);
    for (const task of this.subjects) {
      if (frontier.isFinished(task)) {
        if (group[task] >= 0) this.splitGroups += this.complete(group[task]);
      } else {
        if (latest[task] <= state.stations) this.due++;
        if (current[task] === state.stations) this.settled++;
      }
    }
  }

  /** What the load adds to the line's value, beyond its outfit. */
  charge({ tasks, count }: Load): number {
    const { latest, current, group, moveCost } = this.rules;
    const { stations, moves } = this.state as State;
    let violations = this.due + this.splitGroups;
    let moved = this.settled;
    for (let i = 0; i < count; i++) {
      const task = tasks[i];
      if (latest[task] <= stations) violations--;
      if (current[task] === stations) moved--;
      else if (current[task] > stations || (current[task] < 0 && current[task] !== NOWHERE)) moved++;
      if (group[task] >= 0) violations += this.complete(group[task]);
    }
    for (let i = 0; i < count; i++) if (group[tasks[i]] >= 0) this.groupDone[group[tasks[i]]]--;
    this.moves = moves + moved;
    return this.penalties.violation * violations + moveCost * moved;
  }

  /** The least that the line-wide limits will add in the end, with at least `stationsAfter` stations to follow. */
  overrun(load: Load, stationsAfter: number): number {
    const { available, minStations, maxStations, maxMoves } = this.rules;
    const { cycle, stationCost } = this.view;
    const { stations, workLeft, unitsSpent } = this.state as State;
    const length = stations + 1 + stationsAfter;
    let cost = this.penalties.violation * (Math.max(0, length - maxStations) + Math.max(0, this.moves - maxMoves));
    if (stationsAfter === 0) cost += stationCost * Math.max(0, minStations - length);
    for (const pool of this.limited) {
      const units = unitsSpent[pool] + load.outfit[pool] + Math.ceil((workLeft[pool] - load.work[pool]) / cycle);
      if (units > available[pool]) cost += this.penalties.excess[pool] * (units - available[pool]);
    }
    return cost;
  }

  /** Counts one more of a group's tasks as done, and gives the change in the number of split groups. */
  private complete(group: number): number {
    const done = ++this.groupDone[group];
    return (done === 1 ? 1 : 0) - (done === this.groupSize[group] ? 1 : 0);
  }
}
