import { type Instance, WORKERS } from "../../model/instance/instance.js";
import type { Frontier } from "./frontier.js";
import type { RuleFilter } from "../rules/rule-filter.js";
import { Load } from "./load.js";
import type { Meter } from "../../model/basics/meter.js";

/** How far down the candidates a task is sorted or looked for, which keeps a step cheap when thousands are ready. */
const FURTHEST = 64;

/** Fills one station for a given outfit: starts the ready task with the best priority − earliest start, until none fits. */
export class ListScheduler {
  readonly load: Load;
  /** The tasks that became ready during the last fill and were left out. */
  readonly missed: Int32Array;
  missedCount = 0;

  private readonly ready: Int32Array;
  /** The candidates as a linked ring by falling priority, which begins and ends at the instance's size. */
  private readonly next: Int32Array;
  /** When each task's predecessors in this station end. */
  private readonly release: Float64Array;
  /** When each pool next has a free unit. */
  private readonly poolFree: Float64Array;
  /** When each touched unit is free: `stride` slots a pool. */
  private readonly unitFree: Float64Array;
  private readonly stride: number;
  /** A task's first two pools after the workers, or the workers again; −1 in `second` for the general case. */
  private readonly first: Int32Array;
  private readonly second: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly frontier: Frontier,
    private readonly filter: RuleFilter | undefined,
    private readonly meter: Meter,
  ) {
    const { size, poolCount, unitLimit, pools, time } = instance;
    this.load = new Load(instance);
    this.missed = new Int32Array(size);
    this.ready = new Int32Array(size);
    this.next = new Int32Array(size + 1);
    this.release = new Float64Array(size);
    this.poolFree = new Float64Array(poolCount);
    this.stride = unitLimit[WORKERS];
    this.unitFree = new Float64Array(poolCount * this.stride);
    this.first = new Int32Array(size);
    this.second = new Int32Array(size);
    for (let task = 0; task < size; task++) {
      const at = pools.from[task];
      const count = pools.from[task + 1] - at;
      if (count > 1) this.first[task] = pools.items[at + 1];
      if (count > 2) this.second[task] = pools.items[at + 2];
      if (count > 3 || time[task] === 0 || filter?.isSubject[task]) this.second[task] = -1;
    }
  }

  /** Takes up the frontier's ready tasks. Call it after each move of the frontier. */
  open(): void {
    const { ready, readyCount } = this.frontier;
    for (let i = 0; i < readyCount; i++) this.ready[i] = ready[i];
  }

  fill(outfit: Int32Array, priority: Float64Array): Load {
    const { load, next, missed, release, poolFree, first, second } = this;
    const { time, cycle, size } = this.instance;
    const { from, items } = this.instance.successors;
    const { waiting } = this.frontier;
    this.clear(outfit);
    this.linkReady(priority);

    let missedCount = 0;
    let firstLeft = size;
    let steps = 0;
    for (;;) {
      const workerFree = poolFree[WORKERS];
      let beforeBest = -1;
      let bestScore = -Infinity;
      let bestStart = 0;
      let passed = 0;
      // The scan ends where no priority is high enough to win, even with the earliest start that anything can have.
      for (
        let before = size, task = next[size];
        task < size && priority[task] - workerFree > bestScore;
        task = next[task]
      ) {
        const pool = second[task];
        let start = release[task];
        if (pool < 0) start = this.earliestStart(task);
        else start = later(later(start, workerFree), later(poolFree[first[task]], poolFree[pool]));
        steps++;
        if (start + time[task] > cycle) {
          // Units only get busier, so the task will never fit.
          missed[missedCount++] = task;
          if (task < firstLeft) firstLeft = task;
          next[before] = next[task];
          continue;
        }
        if (priority[task] - start > bestScore) {
          beforeBest = before;
          bestScore = priority[task] - start;
          bestStart = start;
        }
        if (++passed > FURTHEST) break;
        before = task;
      }
      if (beforeBest < 0) break;

      const task = next[beforeBest];
      const end = bestStart + time[task];
      next[beforeBest] = next[task];
      this.start(task, bestStart, outfit);
      for (let k = from[task]; k < from[task + 1]; k++) {
        const successor = items[k];
        if (end > release[successor]) release[successor] = end;
        if (--waiting[successor] > 0) continue;
        let before = size;
        for (
          let hops = 0;
          hops < FURTHEST && next[before] < size && priority[next[before]] > priority[successor];
          hops++
        )
          before = next[before];
        next[successor] = next[before];
        next[before] = successor;
      }
    }

    for (let i = 0; i < load.count; i++) {
      const task = load.tasks[i];
      for (let k = from[task]; k < from[task + 1]; k++) {
        waiting[items[k]]++;
        release[items[k]] = 0;
      }
      steps += 4 + from[task + 1] - from[task];
    }
    load.firstLeft = firstLeft;
    this.missedCount = missedCount;
    this.meter.add(steps + outfit.length + 10);
    return load;
  }

  /** Makes the ready tasks the candidates. They are nearly in order from the last fill, which suits an insertion sort. */
  private linkReady(priority: Float64Array): void {
    const { ready, next } = this;
    const { readyCount } = this.frontier;
    for (let i = 1; i < readyCount; i++) {
      const task = ready[i];
      let at = i;
      for (; at > 0 && priority[ready[at - 1]] < priority[task]; at--) ready[at] = ready[at - 1];
      ready[at] = task;
    }
    let last = this.instance.size;
    for (let i = 0; i < readyCount; i++) {
      next[last] = ready[i];
      last = ready[i];
    }
    next[last] = this.instance.size;
  }

  private clear(outfit: Int32Array): void {
    const { load, poolFree } = this;
    this.filter?.beginFill();
    load.count = 0;
    for (let pool = 0; pool < outfit.length; pool++) {
      poolFree[pool] = outfit[pool] > 0 ? 0 : Infinity;
      load.outfit[pool] = 0;
      load.work[pool] = 0;
    }
  }

  /** The general case: any number of pools, a rule, or a task of time 0, which needs a unit but not a free one. */
  private earliestStart(task: number): number {
    const { pools, time } = this.instance;
    if (this.filter && !this.filter.admits(task)) return Infinity;
    let start = this.release[task];
    for (let k = pools.from[task]; k < pools.from[task + 1]; k++) {
      const free = this.poolFree[pools.items[k]];
      if (time[task] > 0 || free === Infinity) start = later(start, free);
    }
    return start;
  }

  /** In each pool takes the unit that came free last, so that a new one is touched only when all others are busy. */
  private start(task: number, start: number, outfit: Int32Array): void {
    const { load, unitFree, poolFree, stride } = this;
    const { from, items } = this.instance.pools;
    const time = this.instance.time[task];
    this.filter?.admit(task);
    load.tasks[load.count] = task;
    load.starts[load.count++] = start;
    for (let k = from[task]; k < from[task + 1]; k++) {
      const pool = items[k];
      const base = pool * stride;
      let touched = load.outfit[pool];
      if (touched === 0) unitFree[base + touched++] = 0;
      if (time > 0) {
        // The touched units are kept sorted by when they are free.
        let unit = touched - 1;
        while (unit >= 0 && unitFree[base + unit] > start) unit--;
        const end = start + time;
        if (unit < 0) {
          for (unit = touched++; unit > 0 && unitFree[base + unit - 1] > end; unit--) {
            unitFree[base + unit] = unitFree[base + unit - 1];
          }
        } else {
          for (; unit + 1 < touched && unitFree[base + unit + 1] < end; unit++) {
            unitFree[base + unit] = unitFree[base + unit + 1];
          }
        }
        unitFree[base + unit] = end;
        if (touched === outfit[pool]) poolFree[pool] = unitFree[base];
        load.work[pool] += time;
      }
      load.outfit[pool] = touched;
    }
  }
}

/** `Math.max` without its care for NaN and −0. */
function later(a: number, b: number): number {
  return a > b ? a : b;
}
