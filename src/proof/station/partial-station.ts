import { copiesWithin, fitsStation } from "../../model/instance/budgets.js";
import { type Instance, isTimed, modelCount, outfitCost, WORKERS } from "../../model/instance/instance.js";
import { type CompiledWay, EITHER, firstSidePool, firstTypePool } from "../../model/instance/ways.js";
import { equipped, meanOverModels, rowWith, type Station, type TimedJob } from "../../model/station/station.js";
import { type Operation, Timer, type Units } from "../../model/station/timer.js";

/** A task in one of its ways, to be added next. */
export interface Candidate extends Omit<Operation, "team"> {
  readonly task: number;
  readonly choice: number;
  readonly way: CompiledWay;
  /** By model. They may be less than the way's own. */
  readonly times: readonly number[];
  /** The latest start that leaves time for its successors. */
  readonly latestStart: number;
  /** Whether it may start before the jobs that came earlier. Otherwise each schedule is met in one order only. */
  readonly mayOvertake: boolean;
}

interface Placed extends TimedJob {
  readonly number: number;
  /** The mean over the models. */
  readonly start: number;
  readonly previous: Placed | undefined;
}

interface Worker {
  readonly type: number;
  readonly side: number;
  /** Only where they are limited. */
  readonly resources: readonly number[];
  readonly row?: Float64Array;
}

interface Parts {
  readonly last?: Placed;
  /** The last job that takes time. No other starts before it. */
  readonly front?: Placed;
  readonly workers: readonly Worker[];
  /** By model. */
  readonly timers: readonly Timer[];
  /** The sum of the jobs' rows. */
  readonly total?: Float64Array;
}

/** Some of a station's jobs, with the workers and units that they have called for. */
export class PartialStation {
  readonly outfit: number[];

  private constructor(
    private readonly instance: Instance,
    private readonly copies: number,
    private readonly most: Units,
    private readonly parts: Parts,
  ) {
    this.outfit = new Array<number>(instance.poolCount).fill(0);
    for (const timer of parts.timers)
      for (let pool = 1; pool < firstTypePool(instance); pool++)
        this.outfit[pool] = Math.max(this.outfit[pool], timer.unitsTaken(pool));
    this.outfit[WORKERS] = parts.workers.length;
    if (instance.typeCount > 0) for (const { type } of parts.workers) this.outfit[firstTypePool(instance) + type]++;
  }

  /** @param most The units that it may come to have. */
  static empty(instance: Instance, copies: number, most: Units): PartialStation {
    const timers = Array.from({ length: modelCount(instance) }, () => new Timer());
    return new PartialStation(instance, copies, most, { workers: [], timers });
  }

  /** Of the job that was added last. */
  get lastStart(): number {
    return this.parts.last?.start ?? 0;
  }

  /** In the order in which they were added. */
  jobs(): Placed[] {
    const jobs: Placed[] = [];
    for (let job = this.parts.last; job; job = job.previous) jobs.push(job);
    return jobs.reverse();
  }

  /** What it costs at least, once it has the workers for so much more work. Infinite if it cannot have so many. */
  costWith(work: number): number {
    const { instance, copies, parts } = this;
    const span = copies * instance.cycle;
    // With models, a worker's mean finish can be earlier than the mean start of their last job.
    const now = isTimed(instance) ? 0 : (parts.front?.start ?? 0);
    const freeAt = (worker: number): number => Math.floor(meanOverModels(instance, this.finishesOf(worker)));
    const left = parts.workers.reduce((rest, _, worker) => rest - (span - Math.max(now, freeAt(worker))), work);
    const more = left > 0 ? Math.ceil(left / (span - now)) : 0;
    return parts.workers.length + more > this.most[WORKERS]
      ? Infinity
      : outfitCost(instance, this.outfit, copies) + more * copies * instance.unitCost[WORKERS];
  }

  /**
   * The station with one more job, in every way to staff and equip it. There can be
   * very many teams, so it also yields nothing at each step through them, for the caller to count.
   */
  *followers(candidate: Candidate): Generator<PartialStation | undefined> {
    const { instance, parts } = this;
    const { task, choice, way, number, after, pools, times } = candidate;
    const total = way.row?.map((entry, at) => entry + (parts.total?.[at] ?? 0));
    if (pools.some((pool) => this.most[pool] === 0) || (total && !fitsStation(instance.budgets!, total))) return;
    const takesTime = times.some((time) => time > 0);
    for (const { team, workers } of this.teams(way, [], parts.workers)) {
      yield undefined;
      if (team.length < way.team) continue;
      const operation = { number, after, pools, team };
      for (const starts of this.startsFor(operation, times)) {
        const start = meanOverModels(instance, starts);
        const last = { task, way: choice, team, starts, number, start, previous: parts.last };
        if (start > candidate.latestStart || (takesTime && !candidate.mayOvertake && !this.isInOrder(last))) continue;
        const busy = this.withinBudget(workers, last);
        if (!busy) continue;
        const timers = parts.timers.map((timer) => timer.copy());
        timers.forEach((timer, model) => timer.place(operation, times[model], starts[model]));
        const front = takesTime ? last : parts.front;
        yield new PartialStation(instance, this.copies, this.most, { last, front, workers: busy, timers, total });
      }
    }
  }

  /** @param keepsOutfit For a station whose jobs were given no time, and which stands only for its cost. */
  toStation(keepsOutfit: boolean): Station {
    const { instance, copies, outfit, parts } = this;
    const jobs = this.jobs().map(({ task, way, team, starts }) => ({ task, way, team, starts }));
    const types = parts.workers.map(({ type }) => type);
    if (!keepsOutfit) return equipped(instance, jobs, { types, copies });
    return { jobs, types, outfit, copies, cost: outfitCost(instance, outfit, copies) };
  }

  private finishesOf(worker: number): number[] {
    return this.parts.timers.map((timer) => timer.workerFreeAt(worker));
  }

  /** Jobs that start together go by their numbers. A worker's own jobs come one after another in any case. */
  private isInOrder({ number, start, team }: Placed): boolean {
    const { front } = this.parts;
    if (!front || front.team.some((worker) => team.includes(worker))) return true;
    return (start - front.start || number - front.number) > 0;
  }

  /** A team, and every way to add to it: with later workers than it has, and then with new ones of types no earlier in the way's list. */
  private *teams(
    way: CompiledWay,
    team: readonly number[],
    workers: readonly Worker[],
  ): Generator<{ team: readonly number[]; workers: readonly Worker[] }> {
    yield { team, workers };
    const { instance, most } = this;
    const next = (team.at(-1) ?? -1) + 1;
    if (team.length === way.team || way.team - team.length > most[WORKERS] - next) return;
    for (let at = next; at < workers.length; at++) {
      if (workers.some((_, before) => before < at && !team.includes(before) && this.areAlike(before, at))) continue;
      const worker = way.types.includes(workers[at].type) && this.joining(workers[at], way, workers);
      if (worker) yield* this.teams(way, [...team, at], workers.with(at, worker));
    }
    if (workers.length >= most[WORKERS]) return;
    const first = workers.length > this.parts.workers.length ? way.types.indexOf(workers.at(-1)!.type) : 0;
    for (const type of way.types.slice(first)) {
      const room = instance.typeCount > 0 ? most[firstTypePool(instance) + type] : Infinity;
      if (workers.filter((other) => other.type === type).length >= room) continue;
      const worker = this.joining({ type, side: EITHER, resources: [] }, way, workers);
      if (worker) yield* this.teams(way, [...team, workers.length], [...workers, worker]);
    }
  }

  private areAlike(one: number, other: number): boolean {
    const { workers, timers } = this.parts;
    const [a, b] = [workers[one], workers[other]];
    return (
      a.type === b.type &&
      a.side === b.side &&
      timers.every((timer) => timer.workerFreeAt(one) === timer.workerFreeAt(other)) &&
      a.resources.join() === b.resources.join() &&
      a.row?.join() === b.row?.join()
    );
  }

  /** The worker with a way's side and resources, unless they cannot have those. */
  private joining(worker: Worker, way: CompiledWay, workers: readonly Worker[]): Worker | undefined {
    const { unitLimit, resourceCount, resourcesPerWorker } = this.instance;
    const side = way.side === EITHER ? worker.side : way.side;
    const isFull = (): boolean =>
      workers.filter((other) => other.side === side).length >= unitLimit[firstSidePool(this.instance) + side];
    if (side !== worker.side && (worker.side !== EITHER || isFull())) return undefined;
    if (resourcesPerWorker === Infinity) return { ...worker, side };
    const resources = [...new Set([...worker.resources, ...way.pools.filter((pool) => pool <= resourceCount)])];
    return resources.length > resourcesPerWorker ? undefined : { ...worker, side, resources };
  }

  /** The workers with a job added to its team's rows, unless that puts one of them over budget. */
  private withinBudget(workers: readonly Worker[], job: TimedJob): readonly Worker[] | undefined {
    const { instance, copies } = this;
    const { budgets, cycle } = instance;
    if (!budgets) return workers;
    const busy = workers.map((own, at) =>
      job.team.includes(at) ? { ...own, row: rowWith(instance, own.row, job) } : own,
    );
    return job.team.every((worker) => copiesWithin(budgets, cycle, busy[worker].row!) <= copies) ? busy : undefined;
  }

  /** An operation's starts with the units that the station has, and then after each further unit that lets it start sooner. */
  private *startsFor(operation: Operation, times: readonly number[]): Generator<number[]> {
    const { timers } = this.parts;
    const units = this.outfit.slice();
    const startsNow = (): number[] => timers.map((timer, model) => timer.earliestStart(operation, times[model], units));
    const freeAt = (pool: number): number => Math.max(...timers.map((timer) => timer.poolFreeAt(pool, units[pool])));
    let starts = startsNow();
    yield starts;
    const growable = operation.pools.filter((pool) => units[pool] > 0 && units[pool] < this.most[pool]);
    for (const pool of growable.sort((a, b) => freeAt(b) - freeAt(a))) {
      units[pool]++;
      const sooner = startsNow();
      if (sooner.some((start, model) => start < starts[model])) yield (starts = sooner);
    }
  }
}
