import { listAt } from "../../model/basics/lists.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import { type Instance, isTimed, modelCount, WORKERS } from "../../model/instance/instance.js";
import type { CompiledWay } from "../../model/instance/ways.js";
import { spanNeededBy, type Station } from "../../model/station/station.js";
import { type Candidate, PartialStation } from "./partial-station.js";
import { ONE_STATION } from "../parameters.js";

interface WayQuestion {
  readonly copies: number;
  /** The most units of each pool. Those of the sides are the instance's in any case. */
  readonly most: ArrayLike<number>;
  /** The pools of which fewer units make a station worth having, whatever it costs. */
  readonly limited: readonly number[];
  /** The cost that no station is below, and the highest of interest. */
  readonly floor: number;
  readonly ceiling: number;
  /** An order of the tasks that is likely to be good. It is tried first, with nodes of its own. */
  readonly order: readonly number[] | undefined;
  /** In nodes. */
  readonly patience: number;
}

export interface StationAnswer {
  /** Cheapest first. */
  readonly stations: readonly Station[];
  /** Any station that costs less than this is no better than one of those, in cost and in each limited pool. */
  readonly bound: number;
}

/** Finds the best stations for some tasks, over all their ways, teams and schedules. See docs/proof.md. */
export function* searchWays(
  instance: Instance,
  tasks: readonly number[],
  question: WayQuestion,
  meter: Meter,
): Steps<StationAnswer> {
  if (tasks.length > ONE_STATION.mostTasks) return { stations: [], bound: question.floor };
  const real = yield* new WaySearch(instance, tasks, question, false, meter).run();
  const isAtFloor = question.limited.length === 0 && real.stations.some(({ cost }) => cost <= question.floor);
  if (isAtFloor || !isTimed(instance) || instance.unitLimit[WORKERS] === 1) return real;
  // With models or margins that search tries only some orders, so it bounds nothing. No station does better than if nobody ever waited.
  const ideal = yield* new WaySearch(instance, tasks, question, true, meter).run();
  const unmatched = ideal.stations.filter(
    (own) =>
      !real.stations.some((other) =>
        beats(other, { ...own, cost: Math.max(own.cost, question.floor) }, question.limited),
      ),
  );
  return {
    stations: real.stations,
    bound: Math.max(question.floor, Math.min(ideal.bound, ...unmatched.map(({ cost }) => cost))),
  };
}

function beats(
  a: Pick<Station, "cost" | "outfit">,
  b: Pick<Station, "cost" | "outfit">,
  limited: readonly number[],
): boolean {
  return a.cost <= b.cost && limited.every((pool) => a.outfit[pool] <= b.outfit[pool]);
}

/**
 * Starts tasks in order of time, each as early as its team and units allow. A worker is hired, and a unit bought, only when a
 * task calls for one, so the cost so far bounds every station that follows from it.
 */
class WaySearch {
  private found: Station[] = [];
  /** The least cost of whatever was cut off for being too dear. */
  private cutOff = Infinity;
  private nodesLeft = 0;
  /** While the question's own order is tried: that order, by place in `tasks`. */
  private order: readonly number[] | undefined;
  private readonly span: number;
  /** By place in `tasks`: its predecessors there, its least work, and the least time that its successors need after it. */
  private readonly before: number[][];
  private readonly labour: number[];
  private readonly tail: number[];

  /** @param isIdeal Whether tasks take no time from each other, so that only their workers' budgets count. */
  constructor(
    private readonly instance: Instance,
    private readonly tasks: readonly number[],
    private readonly question: WayQuestion,
    private readonly isIdeal: boolean,
    private readonly meter: Meter,
  ) {
    this.tasks = tasks = instance.isReversed ? tasks.toReversed() : tasks;
    const waysOf = (task: number): readonly CompiledWay[] => instance.ways[task];
    const arcs = instance.isReversed ? instance.successors : instance.predecessors;
    this.span = question.copies * instance.cycle;
    this.before = tasks.map((task) =>
      Array.from(listAt(arcs, task), (other) => tasks.indexOf(other)).filter((i) => i >= 0),
    );
    this.labour = tasks.map((task) => Math.min(...waysOf(task).map((way) => way.team * this.timeOf(way))));
    this.tail = tasks.map(() => 0);
    for (let i = tasks.length - 1; i >= 0; i--) {
      const least = this.tail[i] + Math.min(...waysOf(tasks[i]).map((way) => this.timeOf(way)));
      for (const other of this.before[i]) this.tail[other] = Math.max(this.tail[other], least);
    }
    meter.add(100 * tasks.length);
  }

  *run(): Steps<StationAnswer> {
    const { copies, most, floor, order, patience } = this.question;
    const [empty, work] = [PartialStation.empty(this.instance, copies, most), this.labour.reduce((a, b) => a + b, 0)];
    if (order && most[WORKERS] > 1 && !this.isIdeal) {
      [this.order, this.nodesLeft] = [
        order.map((task) => this.tasks.indexOf(task)),
        ONE_STATION.wayNodesATask * order.length,
      ];
      yield* this.extend(empty, work);
    }
    [this.order, this.nodesLeft, this.cutOff] = [undefined, patience, Infinity];
    yield* this.extend(empty, work);
    const bound = this.nodesLeft < 0 ? floor : Math.max(floor, this.cutOff);
    return { stations: this.found.sort((a, b) => a.cost - b.cost), bound };
  }

  /** @param work What is still to do. */
  private *extend(station: PartialStation, work: number): Steps<void> {
    const { question, tasks, instance } = this;
    const cost = Math.max(question.floor, station.costWith(work));
    if (cost > question.ceiling || cost === Infinity) return void (this.cutOff = Math.min(this.cutOff, cost));
    const isBeaten = (): boolean =>
      this.found.some((other) => beats(other, { cost, outfit: station.outfit }, question.limited));
    if (isBeaten() || --this.nodesLeft < 0) return;
    const placed = new Set(station.jobs().map(({ number }) => number));
    if (placed.size === tasks.length) return this.keep(station);
    this.meter.add(100 + 20 * tasks.length);
    for (const number of this.nextTasks(placed)) {
      for (const choice of instance.ways[tasks[number]].keys()) {
        for (const next of this.followers(station, this.candidate(number, choice), work - this.labour[number])) {
          if (next) yield* this.extend(next, work - this.labour[number]);
          else this.nodesLeft -= ONE_STATION.teamStep;
          this.meter.add((20 + instance.poolCount + 2 * station.outfit[WORKERS]) * modelCount(instance));
          if (this.meter.due()) yield;
          if (this.nodesLeft < 0 || (next && isBeaten())) return;
        }
      }
    }
  }

  /** In a given order, the cheapest come first and then the soonest. There may be too many teams to sort. */
  private followers(station: PartialStation, candidate: Candidate, work: number): Iterable<PartialStation | undefined> {
    const all = station.followers(candidate);
    if (!this.order || candidate.way.team > 1) return all;
    return Array.from(all)
      .flatMap((next) => (next ? { next, cost: Math.max(this.question.floor, next.costWith(work)) } : []))
      .sort((a, b) => a.cost - b.cost || a.next.lastStart - b.next.lastStart)
      .map(({ next }) => next);
  }

  /** The ready tasks, most urgent first. One alone will do where order cannot matter. */
  private nextTasks(placed: ReadonlySet<number>): number[] {
    const { tasks, before, tail, labour, instance } = this;
    if (this.order) return [this.order[placed.size]];
    const ready = [...tasks.keys()].filter((i) => !placed.has(i) && before[i].every((other) => placed.has(other)));
    const instant = ready.find((i) => instance.ways[tasks[i]].every((way) => this.timesOf(way).every((time) => !time)));
    if (instant !== undefined || this.question.most[WORKERS] === 1) return [instant ?? ready[0]];
    return ready.sort((a, b) => tail[b] + labour[b] - tail[a] - labour[a]);
  }

  private candidate(number: number, choice: number): Candidate {
    const { instance, tasks, before, span, tail } = this;
    const way = instance.ways[tasks[number]][choice];
    // A chain of mean times may be longer than the span, since each worker's mean finish counts only the models that they work on.
    const room = isTimed(instance) ? span * instance.budgets.overloadFactor + 1 : span;
    const latestStart = room - tail[number] - this.timeOf(way);
    const [times, mayOvertake] = [this.timesOf(way), this.order !== undefined];
    return {
      task: tasks[number],
      choice,
      way,
      number,
      after: before[number],
      pools: way.pools,
      times,
      latestStart,
      mayOvertake,
    };
  }

  private keep(partial: PartialStation): void {
    const { instance, question } = this;
    const station = partial.toStation(this.isIdeal);
    if (!this.isIdeal && spanNeededBy(instance, station.jobs) > this.span) return;
    this.found = [...this.found.filter((other) => !beats(station, other, question.limited)), station];
  }

  private timesOf({ times }: CompiledWay): readonly number[] {
    return this.isIdeal ? times.map(() => 0) : times;
  }

  private timeOf(way: CompiledWay): number {
    return this.isIdeal ? 0 : way.time;
  }
}
