import { sidePool, type CompiledWay } from "../../model/instance/ways.js";
import { copiesWithin, fitsStation } from "../../model/instance/budgets.js";
import { type Instance, outfitCost, WORKERS } from "../../model/instance/instance.js";
import { equip, type Station } from "../../model/instance/line.js";
import { EITHER, firstTypePool } from "../../model/instance/ways.js";

/** A task in one of its ways. */
export interface Job {
  /** Its place among the station's tasks. */
  readonly place: number;
  readonly task: number;
  readonly choice: number;
  readonly way: CompiledWay;
  readonly time: number;
}

interface Placed extends Job {
  readonly start: number;
  readonly team: readonly number[];
  readonly previous: Placed | undefined;
}

interface Worker {
  readonly type: number;
  readonly side: number;
  readonly free: number;
  /** Only where they are limited. */
  readonly resources: readonly number[];
  readonly row: Float64Array | undefined;
}

interface Parts {
  readonly last: Placed | undefined;
  /** The last task that takes time. No other starts before it. */
  readonly front: Placed | undefined;
  readonly workers: readonly Worker[];
  /** For each pool, when each of its units is free, in rising order. */
  readonly units: readonly (readonly number[] | undefined)[];
  /** The sum of the tasks' rows. */
  readonly total: Float64Array | undefined;
}

/** Some of a station's tasks with their ways, teams and starts, and the workers and units that those have called for. */
export class PartialStation {
  readonly outfit: number[];

  private constructor(
    private readonly instance: Instance,
    private readonly copies: number,
    readonly count: number,
    private readonly parts: Parts,
  ) {
    const { ways, poolCount } = instance;
    this.outfit = new Array<number>(poolCount).fill(0);
    this.outfit[WORKERS] = parts.workers.length;
    parts.units.forEach((own, pool) => (this.outfit[pool] = own?.length ?? 0));
    if (ways!.types > 0) for (const { type } of parts.workers) this.outfit[firstTypePool(poolCount, ways!) + type]++;
  }

  static empty(instance: Instance, copies: number): PartialStation {
    return new PartialStation(instance, copies, 0, {
      last: undefined,
      front: undefined,
      workers: [],
      units: [],
      total: undefined,
    });
  }

  /** By place, for the tasks that it has. */
  ends(): (number | undefined)[] {
    const ends: number[] = [];
    for (let job = this.parts.last; job; job = job.previous) ends[job.place] = job.start + job.time;
    return ends;
  }

  /** What it costs at least, once it has the workers for so much more work. Infinite if those are more than `most`. */
  costWith(work: number, most: number): number {
    const { instance, copies, parts } = this;
    const [span, now] = [copies * instance.cycle, parts.front?.start ?? 0];
    const left = parts.workers.reduce((rest, { free }) => rest - (span - Math.max(now, free)), work);
    const more = left > 0 ? Math.ceil(left / (span - now)) : 0;
    return parts.workers.length + more > most
      ? Infinity
      : outfitCost(instance, this.outfit, copies) + more * copies * instance.unitCost[WORKERS];
  }

  /** The station with one more task, in every way to staff and equip it that keeps the tasks in order of start. There can be
   * very many teams, so it also gives nothing at each step through them, for the caller to count. */
  *followers(
    job: Job,
    release: number,
    deadline: number,
    most: ArrayLike<number>,
  ): Generator<PartialStation | undefined> {
    const { instance, parts } = this;
    const total = plus(parts.total, job.way.row);
    if (release + job.time > deadline || (total && !fitsStation(instance.budgets!, total))) return;
    for (const { team, workers } of this.teams(job, most, [], parts.workers)) {
      yield undefined;
      if (team.length < job.way.team) continue;
      const ready = job.time > 0 ? Math.max(release, ...team.map((worker) => workers[worker].free)) : release;
      for (const start of this.starts(job, ready, most)) {
        if (start + job.time > deadline || (job.time > 0 && !this.isInOrder(job, start, most))) continue;
        const last = { ...job, start, team, previous: parts.last };
        const busy = (worker: Worker, at: number): Worker =>
          job.time > 0 && team.includes(at) ? { ...worker, free: start + job.time } : worker;
        const front = job.time > 0 ? last : parts.front;
        yield new PartialStation(instance, this.copies, this.count + 1, {
          last,
          front,
          workers: workers.map(busy),
          units: this.unitsWith(last),
          total,
        });
      }
    }
  }

  /** @param isIdeal Whether it keeps its own outfit, with no regard for its times. */
  toStation(isIdeal: boolean): Station {
    const { instance, copies, outfit, parts } = this;
    const jobs: Placed[] = [];
    for (let job = parts.last; job; job = job.previous) jobs.unshift(job);
    const [tasks, starts] = [jobs.map(({ task }) => task), jobs.map(({ start }) => start)];
    if (isIdeal) return { tasks, starts, outfit, copies, cost: outfitCost(instance, outfit, copies) };
    const staffing = {
      ways: jobs.map(({ choice }) => choice),
      teams: jobs.map(({ team }) => team),
      types: parts.workers.map(({ type }) => type),
    };
    return equip(instance, tasks, starts, { staffing, outfit, copies });
  }

  /** Tasks that start together go by their place. A lone worker's come one after another anyway. */
  private isInOrder({ place }: Job, start: number, most: ArrayLike<number>): boolean {
    const { front } = this.parts;
    return !front || most[WORKERS] === 1 || (start - front.start || place - front.place) > 0;
  }

  /** A team, and every way to add to it: with later workers than it has, and then with new ones of types no earlier in the way's list. */
  private *teams(
    job: Job,
    most: ArrayLike<number>,
    team: readonly number[],
    workers: readonly Worker[],
  ): Generator<{ team: readonly number[]; workers: readonly Worker[] }> {
    yield { team, workers };
    const next = (team.at(-1) ?? -1) + 1;
    if (team.length === job.way.team || job.way.team - team.length > most[WORKERS] - next) return;
    const { ways, poolCount } = this.instance;
    for (let at = next; at < workers.length; at++) {
      if (workers.some((other, before) => before < at && !team.includes(before) && isAlike(other, workers[at])))
        continue;
      const worker = job.way.types.includes(workers[at].type) && this.burdened(workers[at], job, workers);
      if (worker) yield* this.teams(job, most, [...team, at], workers.with(at, worker));
    }
    if (workers.length >= most[WORKERS]) return;
    const first =
      workers.length > this.parts.workers.length ? job.way.types.indexOf(workers[workers.length - 1].type) : 0;
    for (const type of job.way.types.slice(first)) {
      const room = ways!.types > 0 ? most[firstTypePool(poolCount, ways!) + type] : Infinity;
      if (workers.filter((other) => other.type === type).length >= room) continue;
      const worker = this.burdened({ type, side: EITHER, free: 0, resources: [], row: undefined }, job, workers);
      if (worker) yield* this.teams(job, most, [...team, workers.length], [...workers, worker]);
    }
  }

  /** The worker with a task, unless their side or their budget forbids it. */
  private burdened(worker: Worker, { task, way }: Job, workers: readonly Worker[]): Worker | undefined {
    const { ways, budgets, cycle, unitLimit, poolCount, resourceCount, resourcesPerWorker } = this.instance;
    const side = ways!.side[task] === EITHER ? worker.side : ways!.side[task];
    const isFull = (): boolean =>
      workers.filter((other) => other.side === side).length >= unitLimit[sidePool(poolCount, ways!, side)];
    if (side !== worker.side && (worker.side !== EITHER || isFull())) return undefined;
    const resources =
      resourcesPerWorker < Infinity
        ? [...new Set([...worker.resources, ...way.pools.filter((pool) => pool <= resourceCount)])]
        : worker.resources;
    const row = plus(worker.row, way.row);
    if (resources.length > resourcesPerWorker || (row && copiesWithin(budgets!, cycle, row) > this.copies))
      return undefined;
    return { ...worker, side, resources, row };
  }

  /** When a task could start: once each pool that can grow no more has a unit free, or later, to do without a new one. */
  private starts({ way, time }: Job, ready: number, most: ArrayLike<number>): number[] {
    const { units } = this.parts;
    if (way.pools.some((pool) => most[pool] === 0)) return [];
    const owned = time > 0 ? way.pools.filter((pool) => units[pool]) : [];
    const first = Math.max(
      ready,
      ...owned.filter((pool) => units[pool]!.length >= most[pool]).map((pool) => units[pool]![0]),
    );
    return [...new Set([first, ...owned.map((pool) => units[pool]![0]).filter((free) => free > first)])].sort(
      (a, b) => b - a,
    );
  }

  private unitsWith({ way, start, time }: Placed): Parts["units"] {
    const units = this.parts.units.slice();
    for (const pool of way.pools) {
      const own = (units[pool] ??= [0]);
      if (time > 0) units[pool] = [...own.slice(own[0] <= start ? 1 : 0), start + time].sort((a, b) => a - b);
    }
    return units;
  }
}

function isAlike(a: Worker, b: Worker): boolean {
  return (
    a.type === b.type &&
    a.side === b.side &&
    a.free === b.free &&
    a.resources.join() === b.resources.join() &&
    a.row?.join() === b.row?.join()
  );
}

function plus(sum: Float64Array | undefined, row: Float64Array | undefined): Float64Array | undefined {
  return sum && row ? sum.map((entry, at) => entry + row[at]) : row;
}
