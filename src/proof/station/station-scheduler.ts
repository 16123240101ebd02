import { type Instance, WORKERS } from "../../model/instance/instance.js";
import { equip, type Station } from "../../model/instance/line.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import { MOST_TASKS, Timeline, type Verdict } from "./timeline.js";

/** Nodes searched in one direction before the other has a turn. */
const LONGEST_TURN = 1024;

/** Decides exactly whether tasks fit one station with an outfit. It works from both ends, as one is often far easier. */
export class StationScheduler {
  private readonly timelines: readonly Timeline[];
  private tasks: ArrayLike<number> = [];
  private count = 0;
  private solved: Timeline | undefined = undefined;

  constructor(
    private readonly instance: Instance,
    private readonly meter: Meter,
  ) {
    this.timelines = [new Timeline(instance, false, meter), new Timeline(instance, true, meter)];
  }

  /** Takes the first `count` of `tasks`, in rising order, and an outfit with a unit at least of each pool they need.
   * No task may be longer than the span. */
  *decide(
    tasks: ArrayLike<number>,
    count: number,
    outfit: ArrayLike<number>,
    nodes: number,
    copies = 1,
  ): Steps<Verdict> {
    const span = copies * this.instance.cycle;
    this.tasks = tasks;
    this.count = count;
    this.solved = undefined;
    let work = 0;
    for (let i = 0; i < count; i++) work += this.instance.time[tasks[i]];
    if (work <= span) return "fits";
    if (work > span * outfit[WORKERS]) return "fails";
    if (count > MOST_TASKS) return "open";

    for (let turn = 0, length = count + 8; nodes > 0; turn++) {
      const timeline = this.timelines[turn & 1];
      if (turn < 2) timeline.pose(tasks, count, outfit, span);
      const verdict = timeline.search(length);
      if (verdict === "fits") this.solved = timeline;
      if (verdict !== "open" || timeline.exhausted) return verdict;
      nodes -= length;
      length = Math.min(2 * length, LONGEST_TURN);
      if (this.meter.due()) yield;
    }
    return "open";
  }

  /** The station that the last `fits` was about. It heeds no budget. */
  station(): Station {
    const tasks = Array.from({ length: this.count }, (_, i) => this.tasks[i]);
    let clock = 0;
    const inTurn = (task: number): number => (clock += this.instance.time[task]) - this.instance.time[task];
    return equip({ ...this.instance, budgets: undefined }, tasks, this.solved?.starts() ?? tasks.map(inTurn));
  }
}
