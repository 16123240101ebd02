import { WORKERS } from "../../model/instance/instance.js";
import type { Station } from "../../model/instance/line.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Ladder } from "../ladder.js";
import { type Least, OutfitSearch } from "./outfit-search.js";
import { SetTable } from "../set-table.js";
import { searchWays } from "./way-search.js";

const CACHE_BYTES = 48 * 2 ** 20;
/** Nodes spent on one outfit for an estimate. One that is still open after that is taken to fit. */
const PATIENCE = 60;

/** With ways, nodes spent on a station: for an estimate, for each of its tasks, and to settle it. */
const WAY_PATIENCE = 12;
const SETTLING_PATIENCE = 200_000;

// The fields of the cache.
const LEAST = 0;
const IS_REACHED = 1;

/** The costs of stations for sets of the ladder's ranks, with a cache. */
export class StationCosts {
  private readonly cache: SetTable;
  private readonly outfits: OutfitSearch;
  private readonly tasks: Int32Array;
  private count = 0;

  constructor(
    private readonly ladder: Ladder,
    private readonly meter: Meter,
  ) {
    this.cache = new SetTable(ladder.words, 2, CACHE_BYTES);
    this.outfits = new OutfitSearch(ladder.view, meter);
    this.tasks = new Int32Array(ladder.view.size);
  }

  /** What `estimate` would give, if that is remembered, or else −1. */
  recall(sets: Int32Array, at: number, ceiling: number): number {
    const entry = this.cache.find(sets, at);
    if (entry < 0) return -1;
    const { values } = this.cache;
    return values[2 * entry + IS_REACHED] || values[2 * entry + LEAST] > ceiling ? values[2 * entry + LEAST] : -1;
  }

  /** A lower bound on the station's cost, and nearly always the cost itself unless that is above `ceiling`. */
  *estimate(sets: Int32Array, at: number, least: Least, ceiling: number): Steps<number> {
    const { outfits } = this;
    let cost = Infinity;
    for (let copies = least.copies; copies <= this.ladder.view.maxCopies; copies++) {
      this.pose(sets, at, copies, least.outfit);
      const most = Math.min(ceiling, cost - 1);
      const isTooDear = copies > least.copies && outfits.leastCost > most;
      if (isTooDear) cost = Math.min(cost, outfits.leastCost);
      else if (!this.ladder.view.ways) cost = Math.min(cost, yield* outfits.cheapest(most, PATIENCE));
      else cost = Math.min(cost, ...(yield* this.inWays(copies, [], most, WAY_PATIENCE * this.count)).map(costOf));
    }
    this.remember(sets, at, cost, ceiling);
    return cost;
  }

  /** The cheapest station; or a bound above `ceiling`; or, if the scheduler cannot tell, a bound that is not. */
  *settle(sets: Int32Array, at: number, { copies: fewest, outfit }: Least, ceiling: number): Steps<Station | number> {
    let best: Station | number = Infinity;
    for (let copies = fewest; copies <= this.ladder.view.maxCopies; copies++) {
      const most: number = Math.min(ceiling, costOf(best) - 1);
      for (const answer of yield* this.settleWith(sets, at, { copies, outfit }, [], most))
        if (costOf(answer) < costOf(best)) best = answer;
    }
    this.remember(sets, at, costOf(best), ceiling);
    return best;
  }

  /**
   * `settle`, with just the copies that `least` has, and its units of the `fixed` pools. With ways it gives the best stations
   * for all such units at once, and a bound on any other.
   */
  *settleWith(
    sets: Int32Array,
    at: number,
    { copies, outfit }: Least,
    fixed: readonly number[],
    ceiling: number,
  ): Steps<(Station | number)[]> {
    const { outfits } = this;
    this.pose(sets, at, copies, outfit);
    if (this.ladder.view.ways) return yield* this.inWays(copies, fixed, ceiling, SETTLING_PATIENCE);
    for (const pool of fixed) outfits.least[pool] = outfits.most[pool] = outfit[pool] / copies;
    if (outfits.leastCost > ceiling) return [outfits.leastCost];
    const cost = yield* outfits.cheapest(ceiling, Infinity);
    const station = cost > ceiling ? undefined : yield* outfits.station();
    // A schedule whose tasks could be dealt out only to more workers says nothing about other schedules.
    return [station && station.outfit[WORKERS] <= outfits.workers ? station : cost];
  }

  /** Every choice of copies and of the `varied` pools' units, from `least` up to the most that the tasks can use. */
  *outfitsFrom(sets: Int32Array, at: number, least: Least, varied: readonly number[]): Generator<Least> {
    for (let copies = least.copies; copies <= this.ladder.view.maxCopies; copies++) {
      this.pose(sets, at, copies, least.outfit);
      const most = this.outfits.most.map((units) => copies * units);
      const first = Int32Array.from(least.outfit, (units) => copies * Math.ceil(units / copies));
      for (const outfit = first.slice(); ;) {
        yield { copies, outfit };
        const next = varied.findIndex((pool) => outfit[pool] < most[pool]);
        if (next < 0 || this.ladder.view.ways) break;
        outfit[varied[next]] += copies;
        for (const pool of varied.slice(0, next)) outfit[pool] = first[pool];
      }
    }
  }

  /** For the tasks that were posed. What they cost in their least form is where the search over their ways can stop. */
  private *inWays(
    copies: number,
    limited: readonly number[],
    ceiling: number,
    patience: number,
  ): Steps<(Station | number)[]> {
    const { view } = this.ladder;
    const floor = yield* this.outfits.cheapest(ceiling, PATIENCE);
    if (floor > ceiling || floor === Infinity) return [floor];
    const question = { copies, most: view.unitLimit, limited, floor, ceiling, patience };
    const { stations, rest } = yield* searchWays(view, [...this.tasks.subarray(0, this.count)], question, this.meter);
    return [...stations, rest];
  }

  private remember(sets: Int32Array, at: number, cost: number, ceiling: number): void {
    const { cache } = this;
    let entry = cache.add(sets, at);
    if (entry < 0) {
      cache.clear();
      entry = cache.add(sets, at);
    }
    cache.values[2 * entry + LEAST] = cost;
    cache.values[2 * entry + IS_REACHED] = cost <= ceiling ? 1 : 0;
  }

  private pose(sets: Int32Array, at: number, copies: number, floor: ArrayLike<number>): void {
    const { rank } = this.ladder;
    let count = 0;
    for (let task = 0; task < rank.length; task++) {
      if ((sets[at + (rank[task] >> 5)] & (1 << rank[task])) !== 0) this.tasks[count++] = task;
    }
    this.count = count;
    this.outfits.pose(this.tasks, count, copies, floor);
    this.meter.add(20 + (rank.length >> 2));
  }
}

function costOf(answer: Station | number): number {
  return typeof answer === "number" ? answer : answer.cost;
}
