import { mix, Numbers } from "./basics";
import { Pool } from "./pool";

// The view that the search in hand works on. See `Instance`, `View` and `Rules` in src/model/instance for what it means.
// Tasks and pools also carry what the searches keep about each, so that a hot loop needs only the one pointer.

const OPEN_END: i32 = 1 << 29;
export const NOWHERE: i32 = -(1 << 29);

/** A together group or an apart list. */
export class Group {
  readonly members: Task[] = [];
  /** Of an apart list, the last fill that took one of its tasks. Of a together group, how many are done. */
  tally: i32 = 0;
  /** The last fill whose load was checked for splitting it. */
  checkedIn: i32 = 0;
}

const NO_TASKS: StaticArray<Task> = [];
const NO_POOLS: StaticArray<Pool> = [];
const NO_ROW: Numbers = [];
const NO_GROUPS: StaticArray<Group> = [];

/** What it takes to do a task: in its only way, or in one of several. */
export class Work {
  predecessors: StaticArray<Task> = NO_TASKS;
  successors: StaticArray<Task> = NO_TASKS;
  /** The workers first. */
  pools: StaticArray<Pool> = NO_POOLS;
  /** What it adds to its worker's budgets, if there are any. */
  row: Numbers = NO_ROW;

  /** @param number The task's. */
  constructor(
    readonly time: i64,
    readonly number: i32,
  ) {}
}

/** With ways, its own work is the least that they have in common. */
export class Task extends Work {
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

  // The loaders'.
  basePriority: i64 = 0;
  isLoaded: bool = false;
  /** Kept out by choice, not by rule. */
  isHeld: bool = false;
  isUrgent: bool = false;
  price: f64 = 0;
  /** The packing loader's: the work that it is for the worker in hand, and the time of that. */
  work: Work = changetype<Work>(0);
  size: i64 = 0;

  /** Its place in the line that the host gave, or in the one that is being annealed. */
  station: i32 = 0;
  end: i64 = 0;
  /** Who does it, where that matters. */
  worker: i32 = 0;
  /** With ways, the number of one to take if it can be had, or −1. */
  wish: i32 = -1;
  baseWish: i32 = -1;

  /** A set's hash is the exclusive or of its tasks' codes. */
  readonly code: u32;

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
    this.work = this;
    this.size = time;
  }
}

/** A station of the line that the host gave: a beam's guide, or where annealing starts. */
export class Station {
  constructor(
    /** By rising start. */
    readonly tasks: StaticArray<Task>,
    readonly starts: Numbers,
    readonly outfit: Numbers,
    readonly copies: i32,
  ) {}
}

export class Rules {
  /** The tasks that some rule is about, and the together groups that have any. */
  readonly subjects: Task[] = [];
  readonly groups: Group[] = [];

  constructor(
    readonly namesStations: bool,
    readonly minPlaces: f64,
    readonly maxPlaces: f64,
    readonly maxStations: f64,
    readonly maxMoves: f64,
    readonly moveCost: f64,
  ) {}
}

export let cycle: i64 = 0;
export let stationCost: f64 = 0;
export let maxCopies: i32 = 1;
export let copyCost: f64 = 0;
export let resourceCount: i32 = 0;
export let resourcesPerWorker: f64 = Infinity;
export let limitsEachWorker: bool = false;
export let tasks: StaticArray<Task> = NO_TASKS;
export let pools: StaticArray<Pool> = NO_POOLS;
export let workers: Pool = changetype<Pool>(0);
export let rules: Rules | null = null;
export let line: Station[] = [];

export function setPools(cycleTime: f64, costOfStation: f64, unitCost: Numbers, unitLimit: Numbers): void {
  cycle = i64(cycleTime);
  stationCost = costOfStation;
  pools = new StaticArray<Pool>(unitCost.length);
  for (let i = 0; i < pools.length; i++) pools[i] = new Pool(i, unitCost[i], i32(unitLimit[i]));
  workers = pools[0];
  rules = null;
  line = [];
}

export function setCopies(most: i32, cost: f64): void {
  maxCopies = most;
  copyCost = cost;
}

/** The fewest copies whose span holds so much time. */
export function copiesFor(time: i64): i32 {
  return i32(max(0, time - 1) / cycle) + 1;
}

export function setCrew(resources: i32, perWorker: f64, isEachLimited: bool): void {
  limitsEachWorker = isEachLimited;
  resourceCount = resources;
  resourcesPerWorker = perWorker;
}

/** Many short lists, laid out as the host's `Lists`. */
export class Lists {
  constructor(
    readonly from: Numbers,
    readonly items: Numbers,
  ) {}

  /** One of the lists, as the things that its items are the numbers of. */
  pick<T>(list: i32, things: StaticArray<T>): StaticArray<T> {
    return picked(this.items, i32(this.from[list]), i32(this.from[list + 1]), things);
  }
}

function picked<T>(numbers: Numbers, from: i32, to: i32, things: StaticArray<T>): StaticArray<T> {
  const picks = new StaticArray<T>(to - from);
  for (let k = from; k < to; k++) picks[k - from] = things[i32(numbers[k])];
  return picks;
}

export function setTasks(time: Numbers, tail: Numbers, predecessors: Lists, successors: Lists, needs: Lists): void {
  tasks = new StaticArray<Task>(time.length);
  for (let i = 0; i < tasks.length; i++) tasks[i] = new Task(i64(time[i]), i, tail[i]);
  for (let i = 0; i < tasks.length; i++) {
    const task = tasks[i];
    task.predecessors = predecessors.pick(i, tasks);
    task.successors = successors.pick(i, tasks);
    task.waiting = task.predecessors.length;
    task.pools = needs.pick(i, pools);
    task.first = task.pools.length > 1 ? task.pools[1] : workers;
    task.second = task.pools.length > 2 ? task.pools[2] : workers;
    task.isPlain = task.pools.length <= 3 && task.time > 0 && resourcesPerWorker === Infinity;
  }
}

export function setLimits(
  namesStations: bool,
  minPlaces: f64,
  maxPlaces: f64,
  maxStations: f64,
  maxMoves: f64,
  moveCost: f64,
  available: Numbers,
): void {
  rules = new Rules(namesStations, minPlaces, maxPlaces, maxStations, maxMoves, moveCost);
  for (let i = 0; i < pools.length; i++) pools[i].available = available[i];
}

/** After `setLimits`. */
export function setTaskRules(
  earliest: Numbers,
  latest: Numbers,
  current: Numbers,
  group: Numbers,
  groupCount: i32,
  apart: Lists,
  apartCount: i32,
): void {
  const together = emptyGroups(groupCount);
  const lists = emptyGroups(apartCount);
  for (let i = 0; i < tasks.length; i++) {
    const task = tasks[i];
    task.earliest = i32(earliest[i]);
    task.latest = i32(latest[i]);
    task.current = i32(current[i]);
    if (group[i] >= 0) {
      const own = together[i32(group[i])];
      task.group = own;
      if (own.members.push(task) === 1) rules!.groups.push(own);
    }
    task.apart = apart.pick(i, lists);
    for (let k = 0; k < task.apart.length; k++) task.apart[k].members.push(task);
    const isPlaced = task.earliest > 0 || task.latest < OPEN_END || task.current !== NOWHERE;
    task.isSubject = isPlaced || task.group !== null || task.apart.length > 0;
    if (!task.isSubject) continue;
    task.isPlain = false;
    rules!.subjects.push(task);
  }
}

function emptyGroups(count: i32): StaticArray<Group> {
  const groups = new StaticArray<Group>(count);
  for (let i = 0; i < count; i++) groups[i] = new Group();
  return groups;
}

export function addStation(numbers: Numbers, starts: Numbers, staff: Numbers, outfit: Numbers, copies: i32): void {
  const own = picked(numbers, 0, numbers.length, tasks);
  for (let i = 0; i < own.length; i++) {
    own[i].station = line.length;
    own[i].worker = i32(staff[i]);
  }
  line.push(new Station(own, starts, outfit, copies));
}
