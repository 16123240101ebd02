import { type Instance, WORKERS } from "../model/instance.js";
import type { Frontier } from "./frontier.js";
import { Load } from "./load.js";
import type { Meter } from "./meter.js";

/** The most candidates compared for one start, which keeps a step cheap when thousands of tasks are ready. */
const SCAN = 64;

/** Fills one station for a given outfit: starts the ready task with the best priority − earliest start, until none fits. */
export class ListScheduler {
  readonly load: Load;
  /** The tasks that became ready during the last fill and were left out. */
  readonly missed: Int32Array;
  missedCount = 0;

  private readonly candidates: Int32Array;
  /** When each task's predecessors in this station end. */
  private readonly release: Float64Array;
  /** When each pool next has a free unit. */
  private readonly poolFree: Float64Array;
  /** When each touched unit is free: `stride` slots a pool. */
  private readonly unitFree: Float64Array;
  private readonly stride: number;
  /** A task's first two pools after the workers, or the workers again; −1 in `second` if it has more. */
  private readonly first: Int32Array;
  private readonly second: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly frontier: Frontier,
    private readonly meter: Meter,
  ) {
    const { size, poolCount, unitLimit, pools, time } = instance;
    this.load = new Load(instance);
    this.missed = new Int32Array(size);
    this.candidates = new Int32Array(size);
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
      if (count > 3 || time[task] === 0) this.second[task] = -1;
    }
  }

  fill(outfit: Int32Array, priority: Float64Array): Load {
    const { load, candidates, missed, release, poolFree, first, second } = this;
    const { time, cycle, size } = this.instance;
    const { from, items } = this.instance.successors;
    const { waiting, ready, readyCount } = this.frontier;
    this.clear(outfit);
    for (let i = 0; i < readyCount; i++) candidates[i] = ready[i];

    let count = readyCount;
    let missedCount = 0;
    let firstLeft = size;
    let scanned = 0;
    while (count > 0) {
      const workerFree = poolFree[WORKERS];
      let best = -1;
      let bestScore = -Infinity;
      let bestStart = 0;
      for (let i = 0; i < count && i < SCAN; i++) {
        const task = candidates[i];
        const pool = second[task];
        let start = release[task];
        if (pool < 0) start = this.earliestStart(task);
        else start = later(later(start, workerFree), later(poolFree[first[task]], poolFree[pool]));
        scanned++;
        if (start + time[task] > cycle) {
          // Units only get busier, so the task will never fit.
          missed[missedCount++] = task;
          if (task < firstLeft) firstLeft = task;
          candidates[i--] = candidates[--count];
        } else if (priority[task] - start > bestScore) {
          best = i;
          bestScore = priority[task] - start;
          bestStart = start;
        }
      }
      if (best < 0) break;

      const task = candidates[best];
      const end = bestStart + time[task];
      candidates[best] = candidates[--count];
      this.start(task, bestStart, outfit);
      for (let k = from[task]; k < from[task + 1]; k++) {
        const next = items[k];
        if (end > release[next]) release[next] = end;
        if (--waiting[next] === 0) candidates[count++] = next;
      }
    }

    for (let i = 0; i < load.count; i++) {
      const task = load.tasks[i];
      for (let k = from[task]; k < from[task + 1]; k++) {
        waiting[items[k]]++;
        release[items[k]] = 0;
      }
      scanned += 4 + from[task + 1] - from[task];
    }
    load.firstLeft = firstLeft;
    this.missedCount = missedCount;
    this.meter.add(scanned + outfit.length + 10);
    return load;
  }

  private clear(outfit: Int32Array): void {
    const { load, poolFree } = this;
    load.count = 0;
    for (let pool = 0; pool < outfit.length; pool++) {
      poolFree[pool] = outfit[pool] > 0 ? 0 : Infinity;
      load.outfit[pool] = 0;
      load.work[pool] = 0;
    }
  }

  /** The general case: any number of pools, or a task of time 0, which needs a unit but not a free one. */
  private earliestStart(task: number): number {
    const { pools, time } = this.instance;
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
