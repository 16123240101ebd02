import { NEVER, spend } from "../basics";
import { Crew, newCrew } from "../crew";
import { copiesFor, cycle, pools, Task, tasks, workers } from "../problem";
import { WayCrew } from "../ways/way-crew";
import { ways } from "../ways/ways";
import { Frontier } from "./frontier";
import { Load } from "./load";
import { RuleFilter } from "./rule-filter";

/** How far down the candidates a task is sorted or looked for, which keeps a step cheap when thousands are ready. */
const FURTHEST = 64;
/** Priorities are whole numbers too, so many to a unit of time. */
const FINE: i64 = 256;
const LOWEST: i64 = -(2 ** 62);

export function toPriority(time: f64): i64 {
  return i64((time < f64(NEVER) ? time : f64(NEVER)) * f64(FINE));
}

/** Fills one station: starts the ready task with the best priority − earliest start, until none fits the allowed units. */
export class ListScheduler {
  readonly load: Load = new Load();
  /** The tasks that became ready during the last fill and were left out. */
  readonly missed: StaticArray<Task> = new StaticArray<Task>(tasks.length);
  missedCount: i32 = 0;
  /** The copies that the station may have. */
  copies: i32 = 1;
  private readonly crew: Crew | null = ways ? null : newCrew();
  private readonly wayCrew: WayCrew | null = ways ? new WayCrew(ways!) : null;
  /** Where the ring of candidates, by falling priority, begins and ends. */
  private readonly ring: Task = new Task(0, -1, 0);

  constructor(
    private readonly frontier: Frontier,
    private readonly filter: RuleFilter | null,
  ) {
    // Every scan stops here.
    this.ring.priority = i64.MIN_VALUE;
    for (let i = 0; ways && i < tasks.length; i++) tasks[i].isPlain = false;
  }

  fill(): Load {
    const load = this.load;
    const ring = this.ring;
    const missed = this.missed;
    const crew = this.crew;
    const wayCrew = this.wayCrew;
    const span = cycle * this.copies;
    this.clear();
    this.linkReady();

    let missedCount = 0;
    let steps = 0;
    for (;;) {
      const workerFree = workers.free;
      let beforeBest: Task | null = null;
      let bestScore = LOWEST;
      let bestStart: i64 = 0;
      let before = ring;
      // The scan ends where no priority is high enough to win, even with the earliest start that anything can have.
      for (let task = ring.next, passed = 0; task.priority > bestScore + workerFree * FINE; task = task.next) {
        const start = task.isPlain
          ? max(max(task.release, workerFree), max(task.first.free, task.second.free))
          : this.earliestStart(task);
        steps++;
        if (start + task.time > span) {
          // Units only get busier, so the task will never fit.
          missed[missedCount++] = task;
          before.next = task.next;
          continue;
        }
        if (task.priority - start * FINE > bestScore) {
          beforeBest = before;
          bestScore = task.priority - start * FINE;
          bestStart = start;
        }
        if (++passed > FURTHEST) break;
        before = task;
      }
      if (!beforeBest) break;
      const best = beforeBest.next;
      beforeBest.next = best.next;
      if (wayCrew) {
        if (!this.startInSomeWay(wayCrew, best)) missed[missedCount++] = best;
      } else if (!crew || this.staff(crew, best, bestStart)) this.start(best, bestStart);
      else missed[missedCount++] = best;
    }

    for (let i = 0; i < load.count; i++) {
      const successors = load.tasks[i].successors;
      for (let k = successors.length - 1; k >= 0; k--) {
        const successor = successors[k];
        successor.waiting++;
        successor.release = 0;
      }
      steps += 4 + successors.length;
    }
    let firstLeft = tasks.length;
    for (let i = 0; i < missedCount; i++) firstLeft = min(firstLeft, missed[i].number);
    load.firstLeft = firstLeft;
    load.copies = this.copies > 1 ? copiesFor(workers.unitFree[workers.allowed - 1]) : 1;
    if (crew) load.copies = crew.equip(load.copies);
    if (wayCrew) this.equip(wayCrew);
    this.missedCount = missedCount;
    spend(steps + pools.length + 10);
    return load;
  }

  /** Makes the ready tasks the candidates. They are nearly in order from the last fill, which suits an insertion sort. */
  private linkReady(): void {
    const ready = this.frontier.ready;
    const count = this.frontier.readyCount;
    for (let i = 1; i < count; i++) {
      const task = ready[i];
      let at = i;
      for (; at > 0 && ready[at - 1].priority < task.priority; at--) ready[at] = ready[at - 1];
      ready[at] = task;
    }
    let last = this.ring;
    for (let i = 0; i < count; i++) last = last.next = ready[i];
    last.next = this.ring;
  }

  private clear(): void {
    const filter = this.filter;
    if (filter) filter.beginFill();
    const crew = this.crew;
    if (crew) crew.clear(this.copies);
    this.load.count = 0;
    for (let i = pools.length - 1; i >= 0; i--) {
      const pool = pools[i];
      pool.clear();
      pool.touched = 0;
      pool.work = 0;
    }
    if (this.wayCrew) this.wayCrew!.open(this.copies);
  }

  /** The general case: any number of pools, a rule, a budget, or a task of time 0, which needs a unit but not a free one. */
  private earliestStart(task: Task): i64 {
    if (task.isSubject && !this.filter!.admits(task)) return NEVER;
    const wayCrew = this.wayCrew;
    // What a way takes beyond the task's least time counts as a late start.
    if (wayCrew)
      return wayCrew.choose(task, task.release, cycle * this.copies, false)
        ? wayCrew.start + wayCrew.way.time - task.time
        : NEVER;
    const crew = this.crew;
    let start = crew ? max(task.release, crew.earliestFor(task)) : task.release;
    for (let k = task.pools.length - 1; k >= 0; k--) {
      const free = task.pools[k].free;
      if (task.time > 0 || free === NEVER) start = max(start, free);
    }
    return start;
  }

  /** Gives a task to one of the crew, unless nobody has the time for it in every model. */
  private staff(crew: Crew, task: Task, start: i64): bool {
    const worker = crew.bestFor(task, start);
    spend(4 * workers.allowed);
    if (worker < 0) return false;
    this.load.workers[this.load.count] = worker;
    crew.give(worker, task, start + task.time);
    return true;
  }

  private startInSomeWay(crew: WayCrew, task: Task): bool {
    const load = this.load;
    if (!crew.choose(task, task.release, cycle * this.copies, true)) return false;
    load.ways[load.count] = crew.way.choice;
    load.workers[load.count] = crew.team;
    this.add(task, crew.start, crew.take());
    return true;
  }

  /** The beam counts the work that is left by each task's least, so the pools are given that of the load. */
  private equip(crew: WayCrew): void {
    const load = this.load;
    load.copies = crew.equip(copiesFor(crew.finish()));
    load.types = crew.types;
    for (let i = 0; i < pools.length; i++) pools[i].work = 0;
    for (let i = 0; i < load.count; i++) {
      const task = load.tasks[i];
      for (let k = task.pools.length - 1; k >= 0; k--) task.pools[k].work += task.time;
    }
  }

  @inline
  private start(task: Task, start: i64): void {
    const end = start + task.time;
    const own = task.pools;
    for (let k = own.length - 1; k >= 0; k--) own[k].book(start, end);
    this.add(task, start, end);
  }

  @inline
  private add(task: Task, start: i64, end: i64): void {
    const load = this.load;
    if (task.isSubject) this.filter!.admit(task);
    load.tasks[load.count] = task;
    load.starts[load.count++] = start;
    const successors = task.successors;
    for (let k = successors.length - 1; k >= 0; k--) {
      const successor = successors[k];
      successor.release = max(successor.release, end);
      if (--successor.waiting > 0) continue;
      let before = this.ring;
      for (let hops = 0; hops < FURTHEST && before.next.priority > successor.priority; hops++) before = before.next;
      successor.next = before.next;
      before.next = successor;
    }
  }
}
