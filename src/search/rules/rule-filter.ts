import { WORKERS } from "../../model/instance/instance.js";
import type { Station } from "../../model/instance/line.js";
import { NOWHERE, OPEN_END, type Rules } from "../../model/instance/rules.js";
import type { View } from "../../model/instance/view.js";
import type { Frontier } from "../station/frontier.js";
import type { Random } from "../../model/basics/random.js";

/** How often a station keeps to today's tasks: when moves are limited, and when they only break ties. */
const STAY_IF_LIMITED = 0.9;
const STAY = 0.3;

/** Tells a loader what the rules mean for the station in hand: which tasks may not enter, and which had better. */
export class RuleFilter {
  /** The tasks that some rule is about. */
  readonly subjects: readonly number[];
  readonly isSubject: Uint8Array;
  /** Tasks kept out by choice, not by rule. A loader may change its mind about any subject. */
  readonly held: Uint8Array;
  /** The tasks to get into this station, with those that they wait for. */
  readonly urgent: number[] = [];
  station = 0;

  private readonly members: number[][];
  private readonly groups: readonly number[];
  private readonly isUrgent: Uint8Array;
  /** For each apart list, the last fill that took one of its tasks. */
  private readonly takenIn: Float64Array;
  private fill = 0;

  constructor(
    private readonly view: View,
    private readonly rules: Rules,
    private readonly frontier: Frontier,
    private readonly random: Random,
  ) {
    const { earliest, latest, current, group, apart } = rules;
    this.isSubject = Uint8Array.from(group, (own, task) =>
      Number(
        earliest[task] > 0 ||
          latest[task] < OPEN_END ||
          current[task] !== NOWHERE ||
          own >= 0 ||
          apart.from[task + 1] > apart.from[task],
      ),
    );
    this.subjects = [...group.keys()].filter((task) => this.isSubject[task]);
    this.held = new Uint8Array(view.size);
    this.isUrgent = new Uint8Array(view.size);
    this.takenIn = new Float64Array(rules.apartCount);
    this.members = [];
    for (const task of this.subjects) if (group[task] >= 0) (this.members[group[task]] ??= []).push(task);
    this.groups = Object.keys(this.members).map(Number);
  }

  /** Makes a random set of choices for one climb, which are those of `followed` if it copies a station. */
  choose(followed: Station | undefined): void {
    const { frontier, random, held, urgent, station } = this;
    const { latest, current, maxMoves } = this.rules;
    this.dropUrgent(0);
    const stay = random.chance(maxMoves < Infinity ? STAY_IF_LIMITED : STAY);
    for (const task of this.subjects) {
      if (frontier.isFinished(task)) continue;
      held[task] = Number(stay && current[task] > station && !followed?.tasks.includes(task));
      if (latest[task] <= station || (stay && current[task] === station)) this.urge(task);
    }
    for (const group of this.groups) {
      const left = this.members[group].filter((task) => !frontier.isFinished(task));
      if (left.length === 0) continue;
      const isForced = left.length < this.members[group].length || left.some((task) => this.isUrgent[task]);
      const isWanted = isForced || (followed ? followed.tasks.includes(left[0]) : random.chance(0.6));
      const before = urgent.length;
      if (isWanted) for (const task of left) this.urge(task);
      if (isForced || (isWanted && this.urgentFits())) continue;
      this.dropUrgent(before);
      for (const task of left) held[task] = 1;
    }
    for (const task of urgent) {
      held[task] = 0;
      frontier.offer(task);
    }
  }

  /** Holds back each group that these tasks begin and do not complete. False if there is none. */
  holdSplitGroups(tasks: Int32Array): boolean {
    if (this.groups.length === 0) return false;
    const loaded = new Set(tasks);
    const split = [...new Set(tasks.map((task) => this.rules.group[task]))]
      .map((group) => this.members[group] ?? [])
      .filter((members) => !members.every((task) => loaded.has(task) || this.frontier.isFinished(task)));
    for (const task of split.flat()) this.held[task] = 1;
    return split.length > 0;
  }

  beginFill(): void {
    this.fill++;
  }

  admits(task: number): boolean {
    const { earliest, apart } = this.rules;
    if (this.held[task] || earliest[task] > this.station) return false;
    for (let k = apart.from[task]; k < apart.from[task + 1]; k++)
      if (this.takenIn[apart.items[k]] === this.fill) return false;
    return true;
  }

  admit(task: number): void {
    const { from, items } = this.rules.apart;
    for (let k = from[task]; k < from[task + 1]; k++) this.takenIn[items[k]] = this.fill;
  }

  private urge(task: number): void {
    const { urgent, isUrgent, frontier } = this;
    const { from, items } = this.view.predecessors;
    if (isUrgent[task]) return;
    isUrgent[task] = 1;
    for (let at = urgent.push(task) - 1; at < urgent.length; at++) {
      for (let k = from[urgent[at]]; k < from[urgent[at] + 1]; k++) {
        if (isUrgent[items[k]] || frontier.isFinished(items[k])) continue;
        isUrgent[items[k]] = 1;
        urgent.push(items[k]);
      }
    }
  }

  private urgentFits(): boolean {
    const { time, cycle, unitLimit } = this.view;
    const work = this.urgent.reduce((sum, task) => sum + time[task], 0);
    return work <= cycle * unitLimit[WORKERS] && this.urgent.every((task) => this.rules.earliest[task] <= this.station);
  }

  private dropUrgent(keep: number): void {
    for (const task of this.urgent.splice(keep)) this.isUrgent[task] = 0;
  }
}
