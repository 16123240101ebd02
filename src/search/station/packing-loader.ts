import { type Instance, isClassic, WORKERS } from "../../model/instance/instance.js";
import type { View } from "../../model/instance/view.js";
import type { Frontier } from "./frontier.js";
import { Load, type Loader, type LoadJudge } from "./load.js";
import type { Meter } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";

/** Nodes of the enumeration for each load of effort. */
const NODES = 4;

/** How far a task may rise when the candidates are sorted. */
const FURTHEST = 24;
/** The most tasks in a load, each of which takes a call on the stack. */
const DEEPEST = 1000;

export function canPack(instance: Instance): boolean {
  if (!isClassic(instance)) return false;
  const shortest = instance.time.toSorted().subarray(0, DEEPEST);
  return instance.size < DEEPEST || shortest.reduce((a, b) => a + b) > instance.cycle;
}

/**
 * Proposes loads for the classic problem, with one worker a station and nothing else to pay for. Order within a station
 * is then no concern, so the loads that nothing more fits into are enumerated, depth first (Hoffmann).
 */
export class PackingLoader implements Loader {
  private readonly load: Load;
  private readonly priority: Float64Array;
  /** The ready tasks by falling priority, then those that the load has made ready. */
  private readonly candidates: Int32Array;
  private readonly isLoaded: Uint8Array;
  private count = 0;
  private nodesLeft = 0;

  constructor(
    private readonly view: View,
    private readonly frontier: Frontier,
    random: Random,
    private readonly meter: Meter,
  ) {
    const { size, time, tail } = view;
    this.load = new Load(view);
    this.load.outfit[WORKERS] = 1;
    const urgency = random.next() ** 2;
    this.priority = time.map((duration, task) => urgency * tail[task] + duration * random.between(0.7, 1.3));
    this.candidates = new Int32Array(size);
    this.isLoaded = new Uint8Array(size);
  }

  propose(judge: LoadJudge, effort: number): void {
    const { candidates, priority } = this;
    const { ready, readyCount } = this.frontier;
    // Tasks are numbered by falling tail, so they are nearly in order. A rough order is enough for the far end of the list.
    for (let i = 0; i < readyCount; i++) {
      const furthest = Math.max(0, i - FURTHEST);
      let at = i;
      for (; at > furthest && priority[candidates[at - 1]] < priority[ready[i]]; at--)
        candidates[at] = candidates[at - 1];
      candidates[at] = ready[i];
    }
    this.meter.add(2 * readyCount);
    this.count = readyCount;
    this.nodesLeft = NODES * effort;
    this.extend(judge, 0, this.view.cycle);
  }

  /** Adds each candidate from `first` on that fits. Even with no nodes left, it completes one load. */
  private extend(judge: LoadJudge, first: number, room: number): void {
    const { candidates, load, isLoaded } = this;
    const { time, cycle } = this.view;
    const { from, items } = this.view.successors;
    const { waiting } = this.frontier;
    const count = this.count;
    let isFull = true;
    this.meter.add(3 + (count - first) / 8);
    for (let i = first; i < count; i++) {
      const task = candidates[i];
      if (time[task] > room) continue;
      isFull = false;
      load.tasks[load.count] = task;
      load.starts[load.count++] = cycle - room;
      isLoaded[task] = 1;
      for (let k = from[task]; k < from[task + 1]; k++)
        if (--waiting[items[k]] === 0) candidates[this.count++] = items[k];
      this.extend(judge, i + 1, room - time[task]);
      for (let k = from[task]; k < from[task + 1]; k++) waiting[items[k]]++;
      this.count = count;
      isLoaded[task] = 0;
      load.count--;
      if (--this.nodesLeft <= 0) return;
    }
    if (isFull) this.offer(judge, room);
  }

  private offer(judge: LoadJudge, room: number): void {
    const { candidates, load, isLoaded } = this;
    const { time, cycle, size } = this.view;
    let firstLeft = size;
    this.meter.add(2 + this.count / 4);
    for (let i = 0; i < this.count; i++) {
      const task = candidates[i];
      if (isLoaded[task]) continue;
      if (time[task] <= room) return;
      if (task < firstLeft) firstLeft = task;
    }
    load.firstLeft = firstLeft;
    load.work[WORKERS] = cycle - room;
    judge.judge(load);
  }
}
