import { STAY, STAY_IF_LIMITED, TAKE_GROUP } from "../parameters";
import { chance } from "../random";
import { GivenStation } from "../records";
import { state } from "../state";
import { Group, Rules, Task } from "../task";
import { Frontier } from "./frontier";

/** Tells a loader what the rules mean for the station in hand: which tasks may not enter, and which had better. */
export class RuleFilter {
  /** The tasks to get into this station, with those that they wait for. */
  readonly urgent: Task[] = [];
  station: i32 = 0;
  private fill: i32 = 0;

  constructor(
    private readonly rules: Rules,
    private readonly frontier: Frontier,
  ) {}

  /** Makes a random set of choices for one climb, which are those of `followed` if it copies a station. */
  choose(followed: GivenStation | null): void {
    const rules = this.rules;
    const station = this.station;
    this.dropUrgent(0);
    const stay = chance(rules.limits.maxMoves < Infinity ? STAY_IF_LIMITED : STAY);
    for (let i = 0; i < rules.subjects.length; i++) {
      const task = rules.subjects[i];
      if (task.isFinished) continue;
      task.isHeld = stay && task.current > station && !isIn(task, followed);
      if (task.latest <= station || (stay && task.current === station)) this.urge(task);
    }
    for (let i = 0; i < rules.groups.length; i++) this.chooseFor(rules.groups[i], followed);
    for (let i = 0; i < this.urgent.length; i++) {
      this.urgent[i].isHeld = false;
      this.frontier.offer(this.urgent[i]);
    }
  }

  private chooseFor(group: Group, followed: GivenStation | null): void {
    const members = group.members;
    let isForced = false;
    for (let k = 0; k < members.length; k++) if (members[k].isFinished || members[k].isUrgent) isForced = true;
    const isWanted = isForced || (followed ? isIn(members[0], followed) : chance(TAKE_GROUP));
    const before = this.urgent.length;
    if (isWanted) for (let k = 0; k < members.length; k++) this.urge(members[k]);
    if (isForced || (isWanted && this.urgentFits())) return;
    this.dropUrgent(before);
    hold(group);
  }

  /** Holds back each group that these tasks begin and do not complete. False if there is none. */
  holdSplitGroups(tasks: StaticArray<Task>, count: i32): bool {
    let isAnySplit = false;
    for (let i = 0; i < count; i++) tasks[i].isLoaded = true;
    for (let i = 0; i < count; i++) {
      const group = tasks[i].group;
      if (!group || group.checkedIn === this.fill) continue;
      group.checkedIn = this.fill;
      if (group.members.every((task) => task.isLoaded || task.isFinished)) continue;
      hold(group);
      isAnySplit = true;
    }
    for (let i = 0; i < count; i++) tasks[i].isLoaded = false;
    return isAnySplit;
  }

  holdNone(): void {
    for (let i = 0; i < this.rules.subjects.length; i++) this.rules.subjects[i].isHeld = false;
  }

  beginFill(): void {
    this.fill++;
  }

  admits(task: Task): bool {
    if (task.isHeld || task.earliest > this.station) return false;
    for (let k = 0; k < task.apart.length; k++) if (task.apart[k].tally === this.fill) return false;
    return true;
  }

  admit(task: Task): void {
    for (let k = 0; k < task.apart.length; k++) task.apart[k].tally = this.fill;
  }

  /** Undoes `admit`. */
  withdraw(task: Task): void {
    for (let k = 0; k < task.apart.length; k++) task.apart[k].tally = 0;
  }

  private urge(task: Task): void {
    const urgent = this.urgent;
    let at = urgent.length;
    for (this.list(task); at < urgent.length; at++) {
      const predecessors = urgent[at].predecessors;
      for (let k = 0; k < predecessors.length; k++) this.list(predecessors[k]);
    }
  }

  private list(task: Task): void {
    if (task.isUrgent || task.isFinished) return;
    task.isUrgent = true;
    this.urgent.push(task);
  }

  private urgentFits(): bool {
    let room = state.cycle * state.workers.limit * state.maxCopies;
    for (let i = 0; i < this.urgent.length; i++) {
      room -= this.urgent[i].time;
      if (room < 0 || this.urgent[i].earliest > this.station) return false;
    }
    return true;
  }

  private dropUrgent(keep: i32): void {
    while (this.urgent.length > keep) this.urgent.pop().isUrgent = false;
  }
}

function isIn(task: Task, station: GivenStation | null): bool {
  return station !== null && state.line[task.station] === station;
}

function hold(group: Group): void {
  for (let k = 0; k < group.members.length; k++) group.members[k].isHeld = true;
}
