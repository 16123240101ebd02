import { type Instance, WORKERS } from "../../model/instance/instance.js";
import { ANYONE, type Station, stationOf } from "../../model/station/station.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import { Timeline, type Verdict } from "./timeline.js";
import { ONE_STATION } from "../parameters.js";

/** Decides exactly whether tasks fit one station with an outfit. It works from both ends, as one is often far easier. */
export class StationScheduler {
  private readonly timelines: readonly Timeline[];
  private tasks: readonly number[] = [];
  private outfit: ArrayLike<number> = [];
  private solved: Timeline | undefined = undefined;

  constructor(
    private readonly instance: Instance,
    private readonly meter: Meter,
  ) {
    this.timelines = [new Timeline(instance, false, meter), new Timeline(instance, true, meter)];
  }

  /** Takes tasks in rising order, none longer than the span, and an outfit with a unit at least of each pool that they need. */
  *decide(tasks: readonly number[], outfit: ArrayLike<number>, nodes: number, copies = 1): Steps<Verdict> {
    const [span, count] = [copies * this.instance.cycle, tasks.length];
    this.tasks = tasks;
    this.outfit = outfit;
    this.solved = undefined;
    let work = 0;
    for (let i = 0; i < count; i++) work += this.instance.time[tasks[i]];
    if (work <= span) return "fits";
    if (work > span * outfit[WORKERS]) return "fails";
    if (count > ONE_STATION.mostTasks) return "open";

    for (let turn = 0, length = count + 8; nodes > 0; turn++) {
      const timeline = this.timelines[turn & 1];
      if (turn < 2) timeline.pose(tasks, outfit, span);
      const verdict = timeline.search(length);
      if (verdict === "fits") this.solved = timeline;
      if (verdict !== "open" || timeline.exhausted) return verdict;
      nodes -= length;
      length = Math.min(2 * length, ONE_STATION.longestTurn);
      if (this.meter.due()) yield;
    }
    return "open";
  }

  /** After `fits`, the tasks in an order of work in which they do. */
  order(): readonly number[] {
    return this.solved?.orderOfWork() ?? (this.instance.isReversed ? this.tasks.toReversed() : this.tasks);
  }

  /** The same as a station, for an instance that does not tell workers apart. It heeds no budget. */
  station(): Station {
    const jobs = this.order().map((task) => ({ task, way: 0, team: ANYONE }));
    return stationOf(this.instance, jobs, this.solved ? this.outfit : this.instance.unitLimit.map(() => 1));
  }
}
