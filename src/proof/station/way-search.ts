import type { CompiledWay } from "../../model/instance/ways.js";
import { listAt } from "../../model/basics/lists.js";
import { Meter, type Steps } from "../../model/basics/meter.js";
import { type Instance, isTimed, WORKERS } from "../../model/instance/instance.js";
import { spanNeededAt, type Station } from "../../model/instance/line.js";
import { PartialStation } from "./partial-station.js";

/** The most tasks in a station, each of which takes a call on the stack. */
const DEEPEST = 128;

/** What a step through the teams counts as, in nodes. */
const TEAM_STEP = 0.125;

export interface WayQuestion {
  readonly copies: number;
  /** The most units of each pool. Those of the sides are the instance's in any case. */
  readonly most: ArrayLike<number>;
  /** The pools of which fewer units make a station worth having, whatever it costs. */
  readonly limited: readonly number[];
  /** The cost that no station is below, and the highest of interest. */
  readonly floor: number;
  readonly ceiling: number;
  /** In nodes. */
  readonly patience: number;
}

export interface WayAnswer {
  /** Cheapest first. */
  readonly stations: readonly Station[];
  /** Any station that costs less than this is no better than one of those, in cost and in each limited pool. */
  readonly rest: number;
}

/** Finds the best stations for some tasks, over all their ways, teams and schedules. See docs/proof.md. */
export function* searchWays(
  instance: Instance,
  tasks: readonly number[],
  question: WayQuestion,
  meter: Meter,
): Steps<WayAnswer> {
  if (tasks.length > DEEPEST) return { stations: [], rest: question.floor };
  const real = yield* new WaySearch(instance, tasks, question, false, meter).run();
  if (!isTimed(instance) || instance.unitLimit[WORKERS] === 1) return real;
  // The order was that of the mean times, which may not be the best. No line does better than if nobody ever waited.
  const ideal = yield* new WaySearch(instance, tasks, question, true, meter).run();
  const unmatched = ideal.stations.filter(
    (own) =>
      !real.stations.some((other) =>
        beats(other, { ...own, cost: Math.max(own.cost, question.floor) }, question.limited),
      ),
  );
  return {
    stations: real.stations,
    rest: Math.max(question.floor, Math.min(ideal.rest, ...unmatched.map(({ cost }) => cost))),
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
  private rest = Infinity;
  private nodesLeft: number;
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
    const isMirrored = isTimed(instance) && instance.budgets.isMirrored;
    this.tasks = tasks = isMirrored ? tasks.toReversed() : tasks;
    const waysOf = (task: number): readonly CompiledWay[] => instance.ways!.of[task];
    const arcs = isMirrored ? instance.successors : instance.predecessors;
    this.nodesLeft = question.patience;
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

  *run(): Steps<WayAnswer> {
    yield* this.extend(
      PartialStation.empty(this.instance, this.question.copies),
      this.labour.reduce((a, b) => a + b, 0),
    );
    const rest = this.nodesLeft < 0 ? this.question.floor : Math.max(this.question.floor, this.rest);
    return { stations: this.found.sort((a, b) => a.cost - b.cost), rest };
  }

  /** @param work What is still to do. */
  private *extend(station: PartialStation, work: number): Steps<void> {
    const { question, tasks, span } = this;
    const cost = Math.max(question.floor, station.costWith(work, question.most[WORKERS]));
    if (cost > question.ceiling || cost === Infinity) return void (this.rest = Math.min(this.rest, cost));
    const isBeaten = (): boolean =>
      this.found.some((other) => beats(other, { cost, outfit: station.outfit }, question.limited));
    if (isBeaten() || --this.nodesLeft < 0) return;
    if (station.count === tasks.length) return this.keep(station);
    this.meter.add(100 + 20 * tasks.length);
    const ends = station.ends();
    const ready = this.nextTasks(ends);
    const releases = ready.map((i) => this.before[i].reduce((latest, other) => Math.max(latest, ends[other]!), 0));
    for (const [k, i] of ready.entries()) {
      for (const [choice, way] of this.instance.ways!.of[tasks[i]].entries()) {
        const job = { place: i, task: tasks[i], choice, way, time: this.timeOf(way) };
        for (const next of station.followers(job, releases[k], span - this.tail[i], question.most)) {
          if (next) yield* this.extend(next, work - this.labour[i]);
          else this.nodesLeft -= TEAM_STEP;
          this.meter.add(20 + this.instance.poolCount + 2 * station.outfit[WORKERS]);
          if (this.meter.due()) yield;
          if (this.nodesLeft < 0 || (next && isBeaten())) return;
        }
      }
    }
  }

  /** The ready tasks, most urgent first. One alone will do where order cannot matter. */
  private nextTasks(ends: readonly (number | undefined)[]): number[] {
    const { tasks, before, tail, labour, instance } = this;
    const ready = [...tasks.keys()].filter(
      (i) => ends[i] === undefined && before[i].every((other) => ends[other] !== undefined),
    );
    const instant = ready.find((i) => instance.ways!.of[tasks[i]].every((way) => this.timeOf(way) === 0));
    if (instant !== undefined || this.question.most[WORKERS] === 1) return [instant ?? ready[0]];
    return ready.sort((a, b) => tail[b] + labour[b] - tail[a] - labour[a]);
  }

  private keep(partial: PartialStation): void {
    const { instance, question } = this;
    const station = partial.toStation(this.isIdeal);
    if (!this.isIdeal && spanNeededAt(instance, station) > this.span) return;
    this.found = [...this.found.filter((other) => !beats(station, other, question.limited)), station];
  }

  private timeOf(way: CompiledWay): number {
    return this.isIdeal ? 0 : way.time;
  }
}
