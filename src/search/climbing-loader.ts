import { WORKERS } from "../model/instance.js";
import type { View } from "../model/view.js";
import type { Frontier } from "./frontier.js";
import { ListScheduler } from "./list-scheduler.js";
import type { Load, Loader, LoadJudge } from "./load.js";
import type { Meter } from "./meter.js";
import type { Random } from "./random.js";
import { T } from "./tune.js";

const OUTFIT_MOVES = T("om", 0.4);
const RESTART = T("restart", 0.3);
const SPREAD = T("spread", 0.3);
const HOT = T("hot", 0);
const KEEP = T("keep", 0.5);
const TAILW = T("tailw", 0.3);
const TIMEW = T("timew", 0.3);

/**
 * Proposes loads by hill-climbing on the list scheduler's inputs: the outfit and a priority for each task. Both carry
 * over from one frontier to the next, since frontiers expanded in a row are alike.
 */
export class ClimbingLoader implements Loader {
  private readonly scheduler: ListScheduler;
  private readonly basePriority: Float64Array;
  private readonly priority: Float64Array;
  private readonly trial: Int32Array;
  private readonly spread: number;

  // What the load that the climb stands on is like.
  private readonly outfit: Int32Array;
  private readonly work: Float64Array;
  /** Its tasks, then those that it missed. */
  private readonly seen: Int32Array;
  private loadedCount = 0;
  private seenCount = 0;

  constructor(
    private readonly view: View,
    private readonly frontier: Frontier,
    private readonly random: Random,
    meter: Meter,
  ) {
    const { size, poolCount, cycle, tail, time } = view;
    this.scheduler = new ListScheduler(view, frontier, meter);
    const urgency = random.between(0, 2 * TAILW);
    const bulk = random.between(0, 2 * TIMEW);
    this.spread = cycle * SPREAD;
    this.basePriority = tail.map((_, task) => urgency * tail[task] + bulk * time[task]);
    this.priority = this.basePriority.slice();
    this.trial = new Int32Array(poolCount);
    this.outfit = new Int32Array(poolCount);
    this.work = new Float64Array(poolCount);
    this.seen = new Int32Array(size);
  }

  propose(judge: LoadJudge, effort: number): void {
    const { scheduler, priority, trial, outfit, random } = this;
    let load = this.firstLoad();
    let best = judge.judge(load);
    this.standOn(load);

    for (let step = 1; step < effort; step++) {
      for (let pool = 0; pool < trial.length; pool++) trial[pool] = outfit[pool];
      const task = this.seen[random.below(this.seenCount)];
      const before = priority[task];
      if (random.chance(OUTFIT_MOVES)) this.changeOutfit();
      else priority[task] = this.basePriority[task] + this.spread * (random.next() - random.next());

      load = scheduler.fill(trial, priority);
      const estimate = load.count > 0 ? judge.judge(load) : Infinity;
      if (estimate <= best + HOT * random.next()) {
        best = estimate;
        this.standOn(load);
      } else {
        priority[task] = before;
      }
    }
  }

  private firstLoad(): Load {
    const { scheduler, trial, random, priority, basePriority, seen } = this;
    if (this.seenCount > 0 && !random.chance(RESTART)) {
      const load = scheduler.fill(this.outfit, priority);
      if (load.count > 0) return load;
    }
    if (!random.chance(KEEP)) for (let i = 0; i < this.seenCount; i++) priority[seen[i]] = basePriority[seen[i]];
    const { unitLimit } = this.view;
    const workers = Math.max(1 + random.below(unitLimit[WORKERS]), 1 + random.below(unitLimit[WORKERS]));
    for (let pool = 0; pool < trial.length; pool++) trial[pool] = Math.min(unitLimit[pool], 1 + random.below(2));
    trial[WORKERS] = workers;
    return scheduler.fill(trial, priority);
  }

  private standOn(load: Load): void {
    const { outfit, work, seen } = this;
    const { unitCost, unitLimit } = this.view;
    const { missed, missedCount } = this.scheduler;
    for (let pool = 0; pool < outfit.length; pool++) {
      outfit[pool] = unitCost[pool] > 0 ? load.outfit[pool] : unitLimit[pool];
      work[pool] = load.work[pool];
    }
    let count = 0;
    for (let i = 0; i < load.count; i++) seen[count++] = load.tasks[i];
    this.loadedCount = count;
    for (let i = 0; i < missedCount; i++) seen[count++] = missed[i];
    this.seenCount = count;
    void this.frontier;
  }

  private changeOutfit(): void {
    const kind = this.random.below(4);
    if (kind !== 0) this.dropUnit();
    if (kind !== 1) this.addUnits();
    if (kind === 3 && this.random.chance(0.5)) this.addUnits();
    else if (kind === 3) this.dropUnit();
  }

  /** Of two pools in use, takes a unit from the one that idles more. */
  private dropUnit(): void {
    const { trial, work } = this;
    const { cycle, unitCost } = this.view;
    const a = this.poolOf(this.seen[this.random.below(this.loadedCount)]);
    const b = this.poolOf(this.seen[this.random.below(this.loadedCount)]);
    const pool = trial[a] * cycle - work[a] > trial[b] * cycle - work[b] ? a : b;
    if (trial[pool] > (pool === WORKERS ? 1 : 0) && unitCost[pool] > 0) trial[pool]--;
  }

  /** Makes room for a task that was missed. */
  private addUnits(): void {
    const { trial, loadedCount, seenCount, random } = this;
    const { pools, unitLimit } = this.view;
    if (seenCount === loadedCount) return;
    const task = this.seen[loadedCount + random.below(seenCount - loadedCount)];
    const pool = this.poolOf(task);
    if (trial[pool] < unitLimit[pool]) trial[pool]++;
    for (let k = pools.from[task]; k < pools.from[task + 1]; k++) trial[pools.items[k]] ||= 1;
    if (trial[WORKERS] < unitLimit[WORKERS] && random.chance(0.3)) trial[WORKERS]++;
  }

  /** One of the task's pools, at random; the workers only if they are paid or it has no other. */
  private poolOf(task: number): number {
    const { pools, unitCost } = this.view;
    const end = pools.from[task + 1];
    const start = Math.min(end - 1, pools.from[task] + (unitCost[WORKERS] > 0 ? 0 : 1));
    return pools.items[start + this.random.below(end - start)];
  }
}
