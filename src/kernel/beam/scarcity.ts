import { beyond, Numbers } from "../basics";
import { LEAST_DOUBT, MOST_DOUBT } from "../parameters";
import { between } from "../random";
import { spend, state } from "../state";
import { Load } from "../station/load";
import { only, Task, Types, Way } from "../task";

/**
 * What the unfinished tasks are expected to cost beyond their prices, because the types who are quickest at them are used up or
 * nearly so. It keeps a beam from spending a worker early on what others could do as well.
 */
export class Scarcity {
  private readonly doubt: f64 = between(LEAST_DOUBT, MOST_DOUBT);
  /** By task: the ways that fit a station, by rising work. */
  private readonly ranked: Way[][] = [];
  private readonly surcharge: Numbers = new StaticArray<f64>(state.tasks.length);
  /** By task and type: how much that rises when the type is used up. */
  private readonly loss: Numbers;
  // Their sums over the unfinished tasks.
  private total: f64 = 0;
  private readonly lossOf: Numbers;
  /** The types that are not used up, and those of which one worker is left. */
  private open: Types = 0;
  private last: Types = 0;
  /** For the task in hand: the chance that none of the ways before each can be had. */
  private readonly reached: f64[] = [1];

  /** @param penalty For a task that nobody is left for. */
  constructor(private readonly penalty: f64) {
    this.loss = new StaticArray<f64>(state.tasks.length * state.types.length);
    this.lossOf = new StaticArray<f64>(state.types.length);
    for (let task = 0; task < state.tasks.length; task++) {
      const fitting = state.tasks[task].ways.filter((way) => way.time <= state.cycle * state.maxCopies);
      while (this.reached.length <= fitting.length) this.reached.push(0);
      this.ranked.push(fitting.sort((a, b) => i32(Math.sign(a.labour() - b.labour()))));
    }
  }

  /** The frontier must be at the partial line that has spent these units. */
  enter(unitsSpent: StaticArray<i32>): void {
    const types = state.types;
    this.open = this.last = 0;
    this.total = 0;
    for (let type = 0; type < types.length; type++) {
      const left = (types[type].left = types[type].available - unitsSpent[types[type].number]);
      if (left > 0) this.open |= only(type);
      if (left === 1) this.last |= only(type);
      this.lossOf[type] = 0;
    }
    for (let task = 0; task < state.tasks.length; task++)
      if (!state.tasks[task].isFinished) this.appraise(state.tasks[task]);
  }

  /** The surcharge on the tasks that a load leaves. */
  after(load: Load): f64 {
    const types = state.types;
    let total = this.total;
    for (let i = 0; i < load.count; i++) total -= this.surcharge[load.tasks[i].number];
    for (let type = 0; type < types.length; type++) {
      if (types[type].touched === 0 || types[type].touched * load.copies < types[type].left) continue;
      total += this.lossOf[type];
      for (let i = 0; i < load.count; i++) total -= this.loss[load.tasks[i].number * types.length + type];
    }
    spend(load.count + types.length);
    return total;
  }

  /** What it saves to do a task now with this type, beyond its price. */
  savedBy(task: i32, type: i32): f64 {
    return this.surcharge[task] + ((this.last & only(type)) !== 0 ? this.loss[task * this.lossOf.length + type] : 0);
  }

  /** Equal after loads that leave as many of each type. */
  keyAfter(load: Load): u32 {
    const types = state.types;
    let key: u32 = 0;
    for (let type = 0; type < types.length; type++)
      if (types[type].left < Infinity)
        key = 0x9e3779b1 * key + i32(types[type].left) - types[type].touched * load.copies;
    return key;
  }

  /** A task goes to the first of its ways that can be had. */
  private appraise(task: Task): void {
    const ranked = this.ranked[task.number];
    const at = task.number * this.lossOf.length;
    const least = ranked[0].labour();
    const rate = task.price / max(1, least);
    for (let type = this.lossOf.length - 1; type >= 0; type--) this.loss[at + type] = 0;
    for (let k = 0; k < ranked.length; k++) this.reached[k + 1] = this.reached[k] * this.doubtOf(ranked[k]);
    /** What it comes to from the way in hand on. */
    let expected = rate * beyond(f64(state.cycle), least);
    let isAny = false;
    for (let k = ranked.length - 1; k >= 0; k--) {
      const types = ranked[k].types & this.open;
      if (types === 0) continue;
      const own = rate * (ranked[k].labour() - least);
      const without = isAny || this.reached[k] < 1 ? expected : this.penalty;
      expected = own + this.doubtOf(ranked[k]) * (expected - own);
      isAny = true;
      if (popcnt(types) > 1) continue;
      const loss = this.reached[k] * (without - expected);
      this.loss[at + i32(ctz(types))] += loss;
      this.lossOf[i32(ctz(types))] += loss;
    }
    this.total += this.surcharge[task.number] = isAny ? expected : this.penalty;
    spend(2 + ranked.length);
  }

  private doubtOf(way: Way): f64 {
    const types = way.types & this.open;
    return types === 0 ? 1 : popcnt(types) === 1 && (types & this.last) !== 0 ? this.doubt : 0;
  }
}

/** One, if some type is limited on the whole line. */
export function newScarcity(penalty: f64): Scarcity | null {
  return state.types.some((type) => type.available < Infinity) ? new Scarcity(penalty) : null;
}
