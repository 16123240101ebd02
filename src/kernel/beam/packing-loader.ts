import { Numbers } from "../basics";
import { FURTHEST_RISE, NODES_A_LOAD, WORTH_JUDGING } from "../parameters";
import { between, random } from "../random";
import { copiesFor, spend, state } from "../state";
import { Budgets } from "../station/budgets";
import { Load } from "../station/load";
import { Task } from "../task";
import { ClimbingLoader } from "./climbing-loader";
import { Frontier } from "./frontier";
import { toPriority } from "./list-scheduler";
import { Loader, LoadJudge } from "./loader";
import { LoneWorker } from "./lone-worker";
import { RuleFilter } from "./rule-filter";

/** The most tasks in a load, each of which takes a call on the stack. */
const DEEPEST = 1000;

/** Whether no load can be too deep. */
export function canPack(): bool {
  // A load has fewer than half that many of the other tasks.
  let tiny = 0;
  for (let i = 0; i < state.tasks.length; i++)
    tiny += i32(state.tasks[i].time <= (state.cycle * state.maxCopies) / (DEEPEST / 2));
  return state.tasks.length < DEEPEST || tiny < DEEPEST / 2;
}

/**
 * Proposes loads for stations of one worker, where what counts is to leave no time idle. Order within a station
 * is then no concern, so the loads that nothing more fits into are enumerated, depth first (Hoffmann).
 */
export class PackingLoader implements Loader {
  private readonly load: Load = new Load(state.tasks.length);
  /** The ready tasks by falling priority, then those that the load has made ready. */
  private readonly candidates: StaticArray<Task> = new StaticArray<Task>(state.tasks.length);
  private count: i32 = 0;
  private span: i64 = 0;
  /** The resources that the load uses, where that is limited. Each one's `users` counts its tasks. */
  private resources: i32 = 0;
  private nodesLeft: i32 = 0;
  private copies: i32 = 1;
  /** With budgets, the worker's row after each number of the load's tasks. */
  private readonly rows: Numbers[] = [];

  // With choices.
  private worth: f64 = 0;
  private bestWorth: f64 = 0;
  private fallback: Loader | null = null;

  constructor(
    private readonly frontier: Frontier,
    private readonly filter: RuleFilter | null,
    private readonly worker: LoneWorker | null,
  ) {
    const root = random();
    for (let i = 0; state.budgets && i < state.tasks.length; i++) state.tasks[i].isPlain = false;
    for (let i = 0; i < state.tasks.length; i++)
      state.tasks[i].priority = toPriority(
        root * root * state.tasks[i].tail + f64(state.tasks[i].time) * between(0.7, 1.3),
      );
  }

  propose(judge: LoadJudge, effort: i32): void {
    const filter = this.filter;
    if (filter) filter.choose(null);
    if (this.worker) return this.proposeWithChoices(judge, effort);
    this.listCandidates();
    if (this.enumerate(judge, effort) || !filter) return;
    filter.holdNone();
    // The rules may let no task into this station.
    if (!this.enumerate(judge, effort)) this.offer(judge, this.span);
  }

  private proposeWithChoices(judge: LoadJudge, effort: i32): void {
    if (this.enumerateKinds(judge, effort)) return;
    // The types that are left can do nothing that is ready, so the line has to pass its limits.
    for (let i = 0; i < state.pools.length; i++) state.pools[i].left = Infinity;
    if (this.enumerateKinds(judge, effort)) return;
    // A rule or a budget keeps out the quickest ways.
    if (!this.fallback) this.fallback = new ClimbingLoader(this.frontier, this.filter);
    this.fallback!.propose(judge, effort);
    for (let i = 0; i < state.pools.length; i++) state.pools[i].users = 0;
  }

  private enumerateKinds(judge: LoadJudge, effort: i32): bool {
    const worker = this.worker!;
    let isAny = false;
    for (let kind = 0; kind < worker.kinds; kind++) {
      if (!worker.become(kind)) continue;
      this.listCandidates();
      if (this.enumerate(judge, effort)) isAny = true;
    }
    return isAny;
  }

  private listCandidates(): void {
    const candidates = this.candidates;
    const count = this.frontier.readyCount;
    // Tasks are numbered by falling tail, so they are nearly in order. A rough order is enough for the far end of the list.
    for (let i = 0; i < count; i++) {
      const task = this.frontier.ready[i];
      let at = i;
      for (
        ;
        at > max(0, task.isUrgent || this.worker ? 0 : i - FURTHEST_RISE) && comesBefore(task, candidates[at - 1]);
        at--
      )
        candidates[at] = candidates[at - 1];
      candidates[at] = task;
    }
    spend(2 * count);
    this.count = count;
  }

  /** Whether there was any load. */
  private enumerate(judge: LoadJudge, effort: i32): bool {
    const filter = this.filter;
    if (filter) filter.beginFill();
    let isAny = false;
    for (let copies = 1; copies <= state.maxCopies; copies++) {
      this.copies = copies;
      this.span = state.cycle * copies;
      this.nodesLeft = NODES_A_LOAD * effort;
      this.worth = this.bestWorth = 0;
      this.extend(judge, 0, this.span);
      if (this.nodesLeft < NODES_A_LOAD * effort) isAny = true;
    }
    return isAny;
  }

  @inline
  private fits(task: Task, room: i64): bool {
    return task.size <= room && (task.isPlain || this.admits(task));
  }

  private admits(task: Task): bool {
    let resources = this.resources;
    for (let k = 1; k < task.way.pools.length; k++) resources += i32(task.way.pools[k].users === 0);
    if (resources > state.resourcesPerWorker || (task.isSubject && !this.filter!.admits(task))) return false;
    const own = state.budgets;
    if (!own) return true;
    const row = this.rowWith(own, task);
    spend(1 + (own.width >> 2));
    return own.excess(row, this.copies) + own.excessOver(own.perStation, row, 1) === 0;
  }

  /** The row of the load with one more task. */
  private rowWith(own: Budgets, task: Task): Numbers {
    const rows = this.rows;
    const count = this.load.count;
    while (rows.length < count + 2) rows.push(own.newRow());
    own.add(rows[count + 1], rows[count], task.way.row);
    return rows[count + 1];
  }

  /** Books a task that is not plain into the load, or with a `sign` of −1 out of it. */
  private book(task: Task, sign: i32): void {
    const own = task.way.pools;
    for (let k = 1; k < own.length; k++) {
      this.resources -= i32(own[k].users > 0);
      this.resources += i32((own[k].users += sign) > 0);
    }
    if (task.isSubject && sign > 0) this.filter!.admit(task);
    else if (task.isSubject) this.filter!.withdraw(task);
  }

  /** Adds each candidate from `first` on that fits. Even with no nodes left, it completes one load. */
  private extend(judge: LoadJudge, first: i32, room: i64): void {
    const candidates = this.candidates;
    const load = this.load;
    const count = this.count;
    const worker = this.worker;
    let isFull = true;
    spend(3 + ((count - first) >> 3));
    for (let i = first; i < count; i++) {
      const task = candidates[i];
      if (!this.fits(task, room)) continue;
      const successors = task.successors;
      isFull = false;
      if (worker && this.worth + f64(room) * worker.yieldOf(task) < WORTH_JUDGING * this.bestWorth) return;
      // `fits` has left the row with the task in place.
      load.tasks[load.count++] = task;
      task.isLoaded = true;
      if (!task.isPlain) this.book(task, 1);
      for (let k = 0; k < successors.length; k++)
        if (--successors[k].waiting === 0) candidates[this.count++] = successors[k];
      if (worker) this.sortIn(task, i + 1, count);
      this.extend(judge, i + 1, room - task.size);
      for (let k = 0; k < successors.length; k++) successors[k].waiting++;
      if (worker) this.sortOut(task, i + 1, count);
      this.count = count;
      task.isLoaded = false;
      if (!task.isPlain) this.book(task, -1);
      load.count--;
      if (--this.nodesLeft <= 0) return;
    }
    if (isFull && load.count > 0) this.offer(judge, room);
  }

  /** Tasks differ far more in what they are worth to one worker, so those that a task has made ready take their due places. */
  private sortIn(task: Task, first: i32, count: i32): void {
    const candidates = this.candidates;
    this.worth += this.worker!.worth[task.number];
    for (let i = count; i < this.count; i++) {
      const ready = candidates[i];
      let at = i;
      for (; at > first && comesBefore(ready, candidates[at - 1]); at--) candidates[at] = candidates[at - 1];
      candidates[at] = ready;
    }
  }

  private sortOut(task: Task, first: i32, count: i32): void {
    const candidates = this.candidates;
    this.worth -= this.worker!.worth[task.number];
    for (let i = first, kept = first; count < this.count && i < this.count; i++)
      if (candidates[i].waiting === 0) candidates[kept++] = candidates[i];
  }

  private offer(judge: LoadJudge, room: i64): void {
    if (this.worth < WORTH_JUDGING * this.bestWorth) return;
    this.bestWorth = max(this.bestWorth, this.worth);
    let firstLeft = state.tasks.length;
    spend(2 + (this.count >> 2));
    for (let i = 0; i < this.count; i++) {
      const task = this.candidates[i];
      if (task.isLoaded) continue;
      if (this.fits(task, room)) return;
      firstLeft = min(firstLeft, task.number);
    }
    this.load.firstLeft = firstLeft;
    state.workers.work = this.span - room;
    this.load.copies = copiesFor(state.workers.work);
    const own = state.budgets;
    if (own && this.load.count > 0) this.load.copies = own.copiesFor(this.rows[this.load.count], this.load.copies);
    state.workers.touched = min(1, this.load.count);
    if (state.pools.length > 1 || this.worker) this.equip();
    judge.judge(this.load);
  }

  private equip(): void {
    state.workers.work = 0;
    for (let i = 1; i < state.pools.length; i++) state.pools[i].work = state.pools[i].touched = 0;
    for (let i = 0; i < this.load.count; i++) {
      const task = this.load.tasks[i];
      for (let k = 0; k < task.pools.length; k++) task.pools[k].work += task.time;
      for (let k = 1; k < task.way.pools.length; k++) task.way.pools[k].touched = 1;
    }
    if (this.worker) this.worker!.staff(this.load);
    spend(2 * (state.pools.length + this.load.count));
  }
}

function comesBefore(task: Task, other: Task): bool {
  return task.isUrgent === other.isUrgent ? task.priority > other.priority : task.isUrgent;
}
