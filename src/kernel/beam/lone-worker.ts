import { NEVER, Numbers } from "../basics";
import { LONE_TAIL_PRIORITY } from "../parameters";
import { between } from "../random";
import { spend, state } from "../state";
import { Load } from "../station/load";
import { EITHER, Task, Way } from "../task";
import { toPriority } from "./list-scheduler";
import { Scarcity } from "./scarcity";

/** Poses a station of one worker to the packing loader, as a plain one for each type and side in turn. */
export class LoneWorker {
  /** By task: what doing it takes off the line's estimate. */
  readonly worth: Numbers = new StaticArray<f64>(state.tasks.length);
  /** Each type's quickest way for each task. */
  private readonly quickest: StaticArray<Way | null>;
  private type: i32 = 0;
  private readonly urgency: f64 = between(0, LONE_TAIL_PRIORITY) / f64(state.cycle);
  private readonly rate: f64;
  readonly kinds: i32;

  constructor(private readonly scarcity: Scarcity | null) {
    this.kinds = state.types.length * (state.firstSide < state.pools.length ? 2 : 1);
    this.quickest = new StaticArray<Way | null>(state.types.length * state.tasks.length);
    let price: f64 = 1e-9;
    let time: f64 = 1;
    for (let task = 0; task < state.tasks.length; task++) {
      price += state.tasks[task].price;
      time += f64(state.tasks[task].time);
      for (let k = 0; k < state.tasks[task].ways.length; k++) this.consider(state.tasks[task].ways[k]);
    }
    this.rate = price / time;
  }

  /** Sets the unfinished tasks' ways and priorities for one kind of worker. False if their type is used up. */
  become(kind: i32): bool {
    const all = state.types;
    const type = (this.type = kind % all.length);
    const side = kind / all.length;
    const scarcity = this.scarcity;
    if (all[type].left < 1) return false;
    for (let i = 0; i < state.tasks.length; i++) {
      const task = state.tasks[i];
      if (task.isFinished) continue;
      const way = this.quickest[type * state.tasks.length + i];
      task.size = way && (way.side === EITHER || way.side === side) ? way.time : NEVER;
      if (way) task.way = way;
      this.worth[i] = task.price + (scarcity ? scarcity.savedBy(i, type) : 0);
      task.priority = toPriority(1024 * (this.yieldOf(task) / this.rate + this.urgency * task.tail));
    }
    spend(state.tasks.length);
    return true;
  }

  /** What a task is worth for each unit of its time. */
  yieldOf(task: Task): f64 {
    return this.worth[task.number] / (f64(task.size) + 1e-3);
  }

  /** Enters the worker and the ways in a load. */
  staff(load: Load): void {
    const all = state.types;
    for (let type = 0; type < all.length; type++) all[type].touched = i32(type === this.type && load.count > 0);
    load.hired = min(1, load.count);
    load.types[0] = this.type;
    for (let i = 0; i < load.count; i++) {
      load.ways[i] = load.tasks[i].way.choice;
      load.teams[i] = 1;
    }
  }

  private consider(way: Way): void {
    for (let types = way.types; types !== 0 && way.team === 1; types &= types - 1) {
      const at = i32(ctz(types)) * state.tasks.length + way.number;
      if (!this.quickest[at] || way.time < this.quickest[at]!.time) this.quickest[at] = way;
    }
  }
}
