// Tasks, their ways and the rules about them. See `Instance`, `CompiledWay` and `Rules` in src/model/instance.
import { mix, Numbers } from "./basics";
import { RulesRecord } from "./records";
import { Pool } from "./station/pool";

export const OPEN_END: i32 = 1 << 29;
export const NOWHERE: i32 = -(1 << 29);
export const EITHER = -1;

/** A set of types, one bit each. */
export type Types = u64;

export function only(type: i32): Types {
  return u64(1) << type;
}

/** A together group or an apart list. */
export class Group {
  readonly members: Task[] = [];
  /** Of an apart list, the last fill that took one of its tasks. Of a together group, how many are done. */
  tally: i32 = 0;
  /** The last fill whose load was checked for splitting it. */
  checkedIn: i32 = 0;
}

const NO_TASKS: StaticArray<Task> = [];
const NO_WAYS: StaticArray<Way> = [];
const NO_POOLS: StaticArray<Pool> = [];
const NO_ROW: Numbers = [];
const NO_GROUPS: StaticArray<Group> = [];

export class Way {
  /** The workers first. */
  pools: StaticArray<Pool> = NO_POOLS;
  /** What it adds to each of its workers' budgets, if there are any. */
  row: Numbers = NO_ROW;
  /** Its number among the task's ways. */
  choice: i32 = 0;
  team: i32 = 1;
  side: i32 = EITHER;
  types: Types = 1;

  /** @param number The task's. */
  constructor(
    readonly time: i64,
    readonly number: i32,
  ) {}

  /** The time of all its workers together. */
  labour(): f64 {
    return f64(this.time * this.team);
  }
}

/**
 * As a way, a task is the least that its ways have in common. It also carries what the searches keep about it, so that a
 * hot loop needs only the one pointer.
 */
export class Task extends Way {
  // The list scheduler's.
  priority: i64 = 0;
  /** When its predecessors in this station end. */
  release: i64 = 0;
  next: Task = changetype<Task>(0);
  /** Its first two pools after the workers, or the workers again. They say all that there is to know if it `isPlain`. */
  first: Pool = changetype<Pool>(0);
  second: Pool = changetype<Pool>(0);
  isPlain: bool = true;

  // The frontier's.
  isFinished: bool = false;
  isListed: bool = false;
  /** Its unfinished predecessors. Loaders count it down as they go, and restore it. */
  waiting: i32 = 0;

  // The instance's.
  predecessors: StaticArray<Task> = NO_TASKS;
  successors: StaticArray<Task> = NO_TASKS;
  ways: StaticArray<Way> = NO_WAYS;
  /** A set's hash is the exclusive or of its tasks' codes. */
  readonly code: u32;

  // The loaders'.
  basePriority: i64 = 0;
  price: f64 = 0;
  isLoaded: bool = false;
  /** Kept out by choice, not by rule. */
  isHeld: bool = false;
  isUrgent: bool = false;
  /** The packing loader's: the way in which the worker in hand does it, and the time of that. */
  way: Way = changetype<Way>(0);
  size: i64 = 0;

  /** Its place in the line that the host gave, or in the one that is being annealed. */
  station: i32 = 0;
  end: i64 = 0;
  /** The number of a way to take if it can be had, or −1 for whichever ends soonest. */
  preferred: i32 = -1;
  basePreferred: i32 = -1;

  /** Whether some rule is about it. */
  isSubject: bool = false;
  earliest: i32 = 0;
  latest: i32 = OPEN_END;
  current: i32 = NOWHERE;
  group: Group | null = null;
  apart: StaticArray<Group> = NO_GROUPS;

  constructor(
    time: i64,
    number: i32,
    readonly tail: f64,
  ) {
    super(time, number);
    this.code = mix(number + 0x51ed27);
    this.way = this;
    this.size = time;
  }
}

export class Rules {
  /** The tasks that some rule is about, and the together groups that have any. */
  readonly subjects: Task[] = [];
  readonly groups: Group[] = [];

  constructor(readonly limits: RulesRecord) {}
}
