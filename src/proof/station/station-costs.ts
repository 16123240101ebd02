import type { Station } from "../../model/instance/line.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Ladder } from "../ladder.js";
import { OutfitSearch } from "./outfit-search.js";
import { SetTable } from "../set-table.js";

const CACHE_BYTES = 48 * 2 ** 20;
/** Nodes spent on one outfit for an estimate. One that is still open after that is taken to fit. */
const PATIENCE = 60;

// The fields of the cache.
const LEAST = 0;
const IS_REACHED = 1;

/** The costs of stations for sets of the ladder's ranks, with a cache. */
export class StationCosts {
  private readonly cache: SetTable;
  private readonly outfits: OutfitSearch;
  private readonly tasks: Int32Array;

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
  *estimate(sets: Int32Array, at: number, least: Int32Array, ceiling: number): Steps<number> {
    this.pose(sets, at, least);
    const cost = yield* this.outfits.cheapest(ceiling, PATIENCE);
    this.remember(sets, at, cost, ceiling);
    return cost;
  }

  /** The cheapest station; or a bound above `ceiling`; or, if the scheduler cannot tell, a bound that is not. */
  *settle(sets: Int32Array, at: number, least: Int32Array, ceiling: number): Steps<Station | number> {
    const answer = yield* this.settleWith(sets, at, least, [], ceiling);
    this.remember(sets, at, typeof answer === "number" ? answer : answer.cost, ceiling);
    return answer;
  }

  /** `settle`, with just the units that `least` has of the `fixed` pools. */
  *settleWith(
    sets: Int32Array,
    at: number,
    least: Int32Array,
    fixed: readonly number[],
    ceiling: number,
  ): Steps<Station | number> {
    const { outfits } = this;
    this.pose(sets, at, least);
    for (const pool of fixed) outfits.least[pool] = outfits.most[pool] = least[pool];
    const cost = yield* outfits.cheapest(ceiling, Infinity);
    return cost > ceiling ? cost : ((yield* outfits.station()) ?? cost);
  }

  /** Every outfit from `least` up to the most that the tasks can use, varying only the `varied` pools. */
  *outfitsFrom(sets: Int32Array, at: number, least: Int32Array, varied: readonly number[]): Generator<Int32Array> {
    this.pose(sets, at, least);
    const [most, outfit] = [this.outfits.most.slice(), least.slice()];
    for (;;) {
      yield outfit;
      const next = varied.findIndex((pool) => outfit[pool] < most[pool]);
      if (next < 0) return;
      outfit[varied[next]]++;
      for (const pool of varied.slice(0, next)) outfit[pool] = least[pool];
    }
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

  private pose(sets: Int32Array, at: number, least: Int32Array): void {
    const { rank } = this.ladder;
    let count = 0;
    for (let task = 0; task < rank.length; task++) {
      if ((sets[at + (rank[task] >> 5)] & (1 << rank[task])) !== 0) this.tasks[count++] = task;
    }
    this.outfits.pose(this.tasks, count, least);
    this.meter.add(20 + (rank.length >> 2));
  }
}
