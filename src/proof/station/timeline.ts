import { type Instance, WORKERS } from "../../model/instance/instance.js";
import type { Lists } from "../../model/basics/lists.js";
import type { Meter } from "../../model/basics/meter.js";
import { turnedRound } from "../../model/station/station.js";
import { DeadEnds } from "./dead-ends.js";
import { ONE_STATION } from "../parameters.js";

/** Whether tasks can be scheduled with an outfit; `open` when the search stopped before it knew. */
export type Verdict = "fits" | "fails" | "open";

/**
 * Exact search for a schedule of one station, in one direction of time. Tasks are started in order of time, each as
 * early as it can be. Dead ends are remembered, so a search that is run again goes on where it stopped.
 */
export class Timeline {
  // The station's tasks have local numbers, from 0 in precedence order.
  private count = 0;
  private readonly tasks: Int32Array;
  private readonly local: Int32Array;
  private readonly arcs: Lists;
  private readonly next: Lists;
  private readonly time: Float64Array;
  /** The latest end that leaves room for the task's successors. */
  private readonly deadline: Float64Array;
  private readonly byDeadline: Int32Array;
  /** A square table: whether the column's task follows the row's, directly or not. */
  private readonly follows: Uint8Array;

  private readonly outfit: Int32Array;
  /** When each unit is free, in rising order: `stride` slots a pool. */
  private readonly unitFree: Float64Array;
  private readonly stride: number;
  private readonly demand: Float64Array;

  private readonly started: Int32Array;
  private readonly order: Int32Array;
  private readonly end: Float64Array;
  /** Unstarted predecessors; −1 for a started task. */
  private readonly waiting: Int32Array;
  private readonly release: Float64Array;
  /** A stack of the choices still to try at each depth, and of the values that undo them. */
  private readonly stack: Float64Array;
  private top = 0;
  private nodesLeft = 0;
  private readonly deadEnds: DeadEnds;

  constructor(
    private readonly instance: Instance,
    private readonly reversed: boolean,
    private readonly meter: Meter,
  ) {
    const most = Math.min(ONE_STATION.mostTasks, instance.size);
    this.tasks = new Int32Array(most);
    this.local = new Int32Array(instance.size).fill(-1);
    this.arcs = reversed ? instance.predecessors : instance.successors;
    this.next = { from: new Int32Array(most + 1), items: new Int32Array(most * most) };
    this.time = new Float64Array(most);
    this.deadline = new Float64Array(most);
    this.byDeadline = new Int32Array(most);
    this.follows = new Uint8Array(most * most);
    this.outfit = new Int32Array(instance.poolCount);
    this.stride = instance.unitLimit[WORKERS];
    this.unitFree = new Float64Array(instance.poolCount * this.stride);
    this.demand = new Float64Array(instance.poolCount);
    this.started = new Int32Array((most + 31) >> 5);
    this.order = new Int32Array(most);
    this.end = new Float64Array(most);
    this.waiting = new Int32Array(most);
    this.release = new Float64Array(most);
    this.stack = new Float64Array(most * (3 * most + instance.poolCount));
    this.deadEnds = new DeadEnds(this.started.length);
  }

  /** Whether the memory of dead ends is full, so that searching on is pointless. */
  get exhausted(): boolean {
    return this.deadEnds.full;
  }

  /** Poses a question: tasks in rising order, with a unit at least of each pool that they need. */
  pose(given: readonly number[], outfit: ArrayLike<number>, span: number): void {
    const { tasks, local, arcs, next, time, deadline, byDeadline, waiting } = this;
    const count = (this.count = given.length);
    for (let i = 0; i < count; i++) {
      tasks[i] = given[this.reversed ? count - 1 - i : i];
      local[tasks[i]] = i;
      time[i] = this.instance.time[tasks[i]];
      waiting[i] = this.release[i] = 0;
    }
    for (let pool = 0; pool < outfit.length; pool++) this.outfit[pool] = outfit[pool];
    let arcCount = 0;
    for (let i = 0; i < count; i++) {
      for (let k = arcs.from[tasks[i]]; k < arcs.from[tasks[i] + 1]; k++) {
        const successor = local[arcs.items[k]];
        if (successor >= 0) waiting[(next.items[arcCount++] = successor)]++;
      }
      next.from[i + 1] = arcCount;
    }
    for (let i = count - 1; i >= 0; i--) {
      local[tasks[i]] = -1;
      deadline[i] = span;
      for (let k = next.from[i]; k < next.from[i + 1]; k++) {
        deadline[i] = Math.min(deadline[i], deadline[next.items[k]] - time[next.items[k]]);
      }
      if (next.from[i + 1] > next.from[i]) this.makeRoomAfter(i);
      else this.follows.fill(0, i * count, (i + 1) * count);
      let at = i;
      for (; at + 1 < count && deadline[byDeadline[at + 1]] < deadline[i]; at++) byDeadline[at] = byDeadline[at + 1];
      byDeadline[at] = i;
    }
    this.deadEnds.clear();
    this.meter.add(8 * count);
  }

  search(nodes: number): Verdict {
    this.nodesLeft = nodes;
    return this.extend(0, 0);
  }

  /** After `fits`, the tasks in an order in which they fit as the product sees them. */
  orderOfWork(): number[] {
    const order = [...this.order.subarray(0, this.count)];
    const [tasks, ends] = [order.map((i) => this.tasks[i]), order.map((i) => this.end[i])];
    return this.reversed === this.instance.isReversed ? tasks : turnedRound(this.instance, tasks, ends);
  }

  /** Brings a task's deadline forward until each pool has time, after it, for all that follows it. */
  private makeRoomAfter(i: number): void {
    const { follows, count, next, demand, byDeadline, deadline, tasks, time, outfit } = this;
    const { from, items } = this.instance.pools;
    const row = i * count;
    follows.fill(0, row, row + count);
    for (let k = next.from[i]; k < next.from[i + 1]; k++) {
      const successor = next.items[k];
      follows[row + successor] = 1;
      for (let j = successor + 1; j < count; j++) follows[row + j] |= follows[successor * count + j];
    }
    for (let pool = 0; pool < demand.length; pool++) demand[pool] = 0;
    for (let rank = i + 1; rank < count; rank++) {
      const j = byDeadline[rank];
      if (follows[row + j] === 0) continue;
      for (let k = from[tasks[j]]; k < from[tasks[j] + 1]; k++) {
        const latest = deadline[j] - Math.ceil((demand[items[k]] += time[j]) / outfit[items[k]]);
        if (latest < deadline[i]) deadline[i] = latest;
      }
    }
    this.meter.add(count - i);
  }

  private extend(depth: number, now: number): Verdict {
    if (depth === this.count) return "fits";
    if (this.deadEnds.covers(this.started, now, this.end)) return "fails";
    this.meter.add(10 + 2 * this.count);

    const { stack } = this;
    const base = this.top;
    if (!this.listChoices(now) || this.isOverloaded(now)) {
      this.top = base;
      return "fails";
    }
    // Only nodes that can be remembered count, or a search run again might get no further.
    let verdict: Verdict = this.nodesLeft-- > 0 ? "fails" : "open";
    for (let at = base, stop = this.top; at < stop && verdict === "fails"; at += 2) {
      const i = stack[at] | 0;
      this.start(i, stack[at + 1], depth);
      verdict = this.extend(depth + 1, this.time[i] > 0 ? stack[at + 1] : now);
      this.undo(i);
    }
    this.top = base;
    if (verdict === "fails") this.deadEnds.add(this.started, now, this.end, this.order, depth);
    return verdict;
  }

  /** Pushes the tasks that could start next with their starts, soonest and most urgent first. False if one is too late. */
  private listChoices(now: number): boolean {
    const { stack, time, deadline, tasks, unitFree, stride } = this;
    const { from, items } = this.instance.pools;
    const base = this.top;
    let top = base;
    let soonestEnd = Infinity;
    for (let i = 0; i < this.count; i++) {
      if (this.waiting[i] !== 0) continue;
      let start = this.release[i];
      if (time[i] === 0) {
        // It is in nobody's way, so there is nothing to choose.
        stack[base] = i;
        stack[base + 1] = start;
        this.top = base + 2;
        return true;
      }
      if (now > start) start = now;
      for (let k = from[tasks[i]]; k < from[tasks[i] + 1]; k++) {
        if (unitFree[items[k] * stride] > start) start = unitFree[items[k] * stride];
      }
      if (start + time[i] > deadline[i]) return false;
      if (start + time[i] < soonestEnd) soonestEnd = start + time[i];
      let at = top;
      for (; at > base; at -= 2) {
        const other = stack[at - 2] | 0;
        const wait = stack[at - 1] - start;
        if (wait < 0 || (wait === 0 && deadline[other] - time[other] <= deadline[i] - time[i])) break;
        stack[at] = other;
        stack[at + 1] = stack[at - 1];
      }
      stack[at] = i;
      stack[at + 1] = start;
      top += 2;
    }
    // It never helps to wait so long that another task could have been done first.
    while (stack[top - 1] >= soonestEnd) top -= 2;
    this.top = top;
    return true;
  }

  /** Whether some pool has more work due by some deadline than its units have time for. */
  private isOverloaded(now: number): boolean {
    const { demand, byDeadline, deadline, tasks, unitFree, stride, outfit } = this;
    const { from, items } = this.instance.pools;
    for (let pool = 0; pool < demand.length; pool++) demand[pool] = 0;
    for (let rank = 0; rank < this.count; rank++) {
      const i = byDeadline[rank];
      if (this.waiting[i] < 0 || this.time[i] === 0) continue;
      for (let k = from[tasks[i]]; k < from[tasks[i] + 1]; k++) {
        const pool = items[k];
        let supply = 0;
        for (let unit = pool * stride, stop = unit + outfit[pool]; unit < stop; unit++) {
          const room = deadline[i] - (unitFree[unit] > now ? unitFree[unit] : now);
          if (room > 0) supply += room;
        }
        if ((demand[pool] += this.time[i]) > supply) return true;
      }
    }
    return false;
  }

  private start(i: number, start: number, depth: number): void {
    const { stack, next, release, waiting } = this;
    const { from, items } = this.instance.pools;
    const end = (this.end[i] = start + this.time[i]);
    this.order[depth] = i;
    this.started[i >> 5] ^= 1 << i;
    waiting[i] = -1;
    for (let k = next.from[i]; k < next.from[i + 1]; k++) {
      stack[this.top++] = release[next.items[k]];
      if (end > release[next.items[k]]) release[next.items[k]] = end;
      waiting[next.items[k]]--;
    }
    if (end === start) return;
    for (let k = from[this.tasks[i]]; k < from[this.tasks[i] + 1]; k++) {
      const was = (stack[this.top++] = this.unitFree[items[k] * this.stride]);
      this.replaceUnit(items[k], was, end);
    }
  }

  private undo(i: number): void {
    const { stack, next } = this;
    const { from, items } = this.instance.pools;
    if (this.time[i] > 0) {
      for (let k = from[this.tasks[i] + 1] - 1; k >= from[this.tasks[i]]; k--) {
        this.replaceUnit(items[k], this.end[i], stack[--this.top]);
      }
    }
    for (let k = next.from[i + 1] - 1; k >= next.from[i]; k--) {
      this.release[next.items[k]] = stack[--this.top];
      this.waiting[next.items[k]]++;
    }
    this.waiting[i] = 0;
    this.started[i >> 5] ^= 1 << i;
  }

  /** Changes one of a pool's free times, keeping them in order. */
  private replaceUnit(pool: number, was: number, free: number): void {
    const { unitFree } = this;
    const first = pool * this.stride;
    const last = first + this.outfit[pool] - 1;
    let unit = first;
    while (unitFree[unit] !== was) unit++;
    for (; unit < last && unitFree[unit + 1] < free; unit++) unitFree[unit] = unitFree[unit + 1];
    for (; unit > first && unitFree[unit - 1] > free; unit--) unitFree[unit] = unitFree[unit - 1];
    unitFree[unit] = free;
  }
}
