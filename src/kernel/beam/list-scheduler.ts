import { NEVER } from "../basics";
import { FURTHEST_CANDIDATE } from "../parameters";
import { copiesFor, spend, state } from "../state";
import { Crew } from "../station/crew";
import { Load } from "../station/load";
import { plainStart, startByPools } from "../station/timer";
import { canWaitInModels } from "../station/workloads";
import { Task } from "../task";
import { Frontier } from "./frontier";
import { RuleFilter } from "./rule-filter";

/** Priorities are whole numbers too, so many to a unit of time. */
const FINE: i64 = 256;
const LOWEST: i64 = -(2 ** 62);

export function toPriority(time: f64): i64 {
  return i64((time < f64(NEVER) ? time : f64(NEVER)) * f64(FINE));
}

/** Fills one station: starts the ready task with the best priority − earliest start, until none fits the allowed units. */
export class ListScheduler {
  readonly load: Load = new Load(state.tasks.length);
  /** The tasks that became ready during the last fill and were left out. */
  readonly missed: StaticArray<Task> = new StaticArray<Task>(state.tasks.length);
  missedCount: i32 = 0;
  /** The copies that the station may have. */
  copies: i32 = 1;
  private readonly crew: Crew | null = state.needsCrew ? new Crew(this.load, canWaitInModels()) : null;
  /** Where the ring of candidates, by falling priority, begins and ends. */
  private readonly ring: Task = new Task(0, -1, 0);

  constructor(
    private readonly frontier: Frontier,
    private readonly filter: RuleFilter | null,
  ) {
    // Every scan stops here.
    this.ring.priority = i64.MIN_VALUE;
  }

  fill(): Load {
    const load = this.load;
    const ring = this.ring;
    const missed = this.missed;
    const crew = this.crew;
    const span = state.cycle * this.copies;
    this.clear();
    this.linkReady();

    let missedCount = 0;
    let steps = 0;
    for (;;) {
      const workerFree = state.workers.free;
      let beforeBest: Task | null = null;
      let bestScore = LOWEST;
      let bestStart: i64 = 0;
      let before = ring;
      // The scan ends where no priority is high enough to win, even with the earliest start that anything can have.
      for (let task = ring.next, passed = 0; task.priority > bestScore + workerFree * FINE; task = task.next) {
        const start = task.isPlain ? plainStart(task, workerFree) : this.earliestStart(task);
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
        if (++passed > FURTHEST_CANDIDATE) break;
        before = task;
      }
      if (!beforeBest) break;
      const best = beforeBest.next;
      beforeBest.next = best.next;
      if (!crew) this.start(best, bestStart);
      else if (crew.choose(best, best.release, span, true)) this.releaseSuccessors(best, crew.take());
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
    let firstLeft = state.tasks.length;
    for (let i = 0; i < missedCount; i++) firstLeft = min(firstLeft, missed[i].number);
    load.firstLeft = firstLeft;
    if (crew) this.equip(crew);
    else load.copies = this.copies > 1 ? copiesFor(state.workers.unitFree[state.workers.allowed - 1]) : 1;
    this.missedCount = missedCount;
    spend(steps + state.pools.length + 10);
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
    this.load.count = 0;
    if (crew) crew.open(this.copies);
    else for (let i = state.pools.length - 1; i >= 0; i--) state.pools[i].empty();
  }

  /** For a task that is not plain: it has many pools or no time, or a rule, a limit or a choice bears on it. */
  private earliestStart(task: Task): i64 {
    const crew = this.crew;
    if (task.isSubject && !this.filter!.admits(task)) return NEVER;
    if (!crew) return startByPools(task, task.release);
    // What a way takes beyond the task's least time counts as a late start.
    return crew.choose(task, task.release, state.cycle * this.copies, false)
      ? crew.start + crew.way.time - task.time
      : NEVER;
  }

  /** The beam counts the work that is left by each task's least, so the pools are given that of the load. */
  private equip(crew: Crew): void {
    const load = this.load;
    crew.equip();
    for (let i = 0; i < state.pools.length; i++) state.pools[i].work = 0;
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
    this.load.add(task, end);
    this.releaseSuccessors(task, end);
  }

  @inline
  private releaseSuccessors(task: Task, end: i64): void {
    if (task.isSubject) this.filter!.admit(task);
    const successors = task.successors;
    for (let k = successors.length - 1; k >= 0; k--) {
      const successor = successors[k];
      successor.release = max(successor.release, end);
      if (--successor.waiting > 0) continue;
      let before = this.ring;
      for (let hops = 0; hops < FURTHEST_CANDIDATE && before.next.priority > successor.priority; hops++)
        before = before.next;
      successor.next = before.next;
      before.next = successor;
    }
  }
}
