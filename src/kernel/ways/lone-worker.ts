import { between, NEVER, Numbers, spend } from "../basics";
import { toPriority } from "../beam/list-scheduler";
import { Load } from "../beam/load";
import { cycle, Task, tasks } from "../problem";
import { Scarcity } from "./scarcity";
import { EITHER, Way, Ways } from "./ways";

/** The most that a cycle of a task's tail adds to its priority, against 1 for earning at the usual rate. */
const URGENCY = 0.3;

/** Poses a station of one worker to the packing loader, as a plain one for each type and side in turn. */
export class LoneWorker {
  /** By task: what doing it takes off the line's estimate. */
  readonly worth: Numbers = new StaticArray<f64>(tasks.length);
  /** Each type's quickest way for each task. */
  private readonly quickest: StaticArray<Way | null>;
  private readonly types: StaticArray<i32> = new StaticArray<i32>(1);
  private readonly urgency: f64 = between(0, URGENCY) / f64(cycle);
  private readonly rate: f64;
  readonly kinds: i32;

  constructor(
    private readonly ways: Ways,
    private readonly scarcity: Scarcity | null,
  ) {
    this.kinds = ways.types.length * (ways.hasSides() ? 2 : 1);
    this.quickest = new StaticArray<Way | null>(ways.types.length * tasks.length);
    let price: f64 = 1e-9;
    let time: f64 = 1;
    for (let task = 0; task < tasks.length; task++) {
      price += tasks[task].price;
      time += f64(tasks[task].time);
      for (let k = 0; k < ways.byTask[task].length; k++) this.consider(ways.byTask[task][k]);
    }
    this.rate = price / time;
  }

  /** Sets the unfinished tasks' work and priorities for one kind of worker. False if their type is used up. */
  become(kind: i32): bool {
    const all = this.ways.types;
    const type = (this.types[0] = kind % all.length);
    const side = kind / all.length;
    const scarcity = this.scarcity;
    if (all[type].left < 1) return false;
    for (let i = 0; i < tasks.length; i++) {
      const task = tasks[i];
      if (task.isFinished) continue;
      const way = this.quickest[type * tasks.length + i];
      task.size = way && (way.side === EITHER || way.side === side) ? way.time : NEVER;
      if (way) task.work = way;
      this.worth[i] = task.price + (scarcity ? scarcity.savedBy(i, type) : 0);
      task.priority = toPriority(1024 * (this.yieldOf(task) / this.rate + this.urgency * task.tail));
    }
    spend(tasks.length);
    return true;
  }

  /** What a task is worth for each unit of its time. */
  yieldOf(task: Task): f64 {
    return this.worth[task.number] / (f64(task.size) + 1e-3);
  }

  /** Enters the worker and the ways in a load. */
  staff(load: Load): void {
    const all = this.ways.types;
    for (let type = 0; type < all.length; type++) all[type].touched = i32(type === this.types[0] && load.count > 0);
    load.types = this.types;
    for (let i = 0; i < load.count; i++) {
      load.ways[i] = changetype<Way>(load.tasks[i].work).choice;
      load.workers[i] = 1;
    }
  }

  private consider(way: Way): void {
    for (let types = way.types; types !== 0 && way.team === 1; types &= types - 1) {
      const at = i32(ctz(types)) * tasks.length + way.number;
      if (!this.quickest[at] || way.time < this.quickest[at]!.time) this.quickest[at] = way;
    }
  }
}
