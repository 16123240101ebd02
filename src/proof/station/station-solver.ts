// The one way in to the exact searches of a single station. See docs/proof.md.
import type { Meter, Steps } from "../../model/basics/meter.js";
import { fitsOneStation, fitsOneWorker } from "../../model/instance/fits.js";
import { type Instance, tellsWorkersApart, WORKERS } from "../../model/instance/instance.js";
import type { Station } from "../../model/station/station.js";
import { OutfitSearch } from "./outfit-search.js";
import { StationScheduler } from "./station-scheduler.js";
import type { Verdict } from "./timeline.js";
import { searchWays, type StationAnswer } from "./way-search.js";

/** The nodes that a question may take: for each outfit that is tried by pools, and for the search over ways and workers. */
export interface Patience {
  readonly pools: number;
  readonly ways: number;
}

export interface StationQuestion {
  /** In rising order. None may be longer than the span. */
  readonly tasks: readonly number[];
  readonly copies: number;
  /** The units that are known to be needed, at all the copies together. */
  readonly least?: ArrayLike<number>;
  /** The most units of each pool, at each copy. */
  readonly most?: ArrayLike<number>;
  /** The pools of which fewer units make a station worth having, whatever it costs. They count only where workers are told apart. */
  readonly limited?: readonly number[];
  /** The highest cost of interest. */
  readonly ceiling?: number;
  readonly patience: Patience;
}

/**
 * Answers questions about a station whose tasks are given. It first schedules them by pools, each in its least form.
 * That is exact unless workers have to be told apart. Then it gives a lower bound, and the search over ways goes on from there.
 */
export class StationSolver {
  private readonly outfits: OutfitSearch;
  private readonly scheduler: StationScheduler;
  private readonly isByPools: boolean;

  constructor(
    private readonly instance: Instance,
    private readonly meter: Meter,
  ) {
    this.scheduler = new StationScheduler(instance, meter);
    this.outfits = new OutfitSearch(instance, this.scheduler);
    this.isByPools = !tellsWorkersApart(instance);
  }

  /** A quick lower bound on the cost. It tells workers apart only if there are choices, without which the pools say nearly all. */
  *lowerBound(question: StationQuestion): Steps<number> {
    if (!this.instance.hasChoices) return yield* this.costByPools(question);
    const { stations, bound } = yield* this.cheapest(question);
    return Math.min(bound, stations.at(0)?.cost ?? Infinity);
  }

  /** The cheapest station, and any other that has fewer units of a limited pool. */
  *cheapest(question: StationQuestion): Steps<StationAnswer> {
    const { tasks, copies, limited = [], ceiling = Infinity, patience } = question;
    const floor = this.isOverBudget(question) ? Infinity : yield* this.costByPools(question);
    if (floor > ceiling || floor === Infinity) return { stations: [], bound: floor };
    const fits = (yield* this.scheduler.decide(tasks, this.outfits.best, patience.pools, copies)) === "fits";
    if (this.isByPools)
      return fits ? { stations: [this.scheduler.station()], bound: Infinity } : { stations: [], bound: floor };
    const order = fits ? this.scheduler.order() : undefined;
    const asked = { copies, most: this.limitsFor(question), limited, floor, ceiling, order, patience: patience.ways };
    return yield* searchWays(this.instance, tasks, asked, this.meter);
  }

  /** Any station with at most these units. */
  *fit(question: StationQuestion): Steps<Station | Exclude<Verdict, "fits">> {
    const [{ tasks, copies, patience }, most] = [question, this.limitsFor(question)];
    if (this.isOverBudget(question)) return "fails";
    const verdict = yield* this.scheduler.decide(tasks, most, patience.pools, copies);
    if (verdict === "fails") return verdict;
    if (this.isByPools) return verdict === "fits" ? this.scheduler.station() : verdict;
    const order = verdict === "fits" ? this.scheduler.order() : undefined;
    // With a floor above every cost, the first station found ends the search.
    const asked = {
      copies,
      most,
      limited: [],
      floor: Number.MAX_VALUE,
      ceiling: Infinity,
      order,
      patience: patience.ways,
    };
    const { stations, bound } = yield* searchWays(this.instance, tasks, asked, this.meter);
    return stations.at(0) ?? (bound === Infinity ? "fails" : "open");
  }

  /** The most units of each pool that these tasks could use in their least forms. */
  mostUnits(tasks: readonly number[]): Int32Array {
    return this.outfits.usefulUnits(tasks);
  }

  private costByPools(question: StationQuestion): Steps<number> {
    const { tasks, copies, least, most, ceiling = Infinity, patience } = question;
    this.outfits.pose(tasks, copies, least, most);
    return this.outfits.cheapest(ceiling, patience.pools);
  }

  /** Sums alone decide the budgets of a station, and those of a lone worker. */
  private isOverBudget({ tasks, copies }: StationQuestion): boolean {
    const { instance } = this;
    return instance.unitLimit[WORKERS] === 1
      ? !fitsOneWorker(instance, tasks, copies)
      : !fitsOneStation(instance, tasks);
  }

  private limitsFor({ most }: StationQuestion): Int32Array {
    return this.instance.unitLimit.map((units, pool) => Math.min(units, most?.[pool] ?? units));
  }
}
