import { WORKERS } from "../model/instance/instance.js";
import { lowestBit } from "../model/basics/lists.js";
import type { Meter } from "../model/basics/meter.js";
import type { Ladder } from "./ladder.js";

/** The three sets of a split. */
export const OPEN = 0;
export const HERE = 1;
export const LATER = 2;

/** What a split's tasks need at least. */
export class SplitBound {
  cost = 0;
  /** The least outfit of the next station, and its cost. */
  readonly outfit: Int32Array;
  costHere = 0;
  /** The fewest stations and units of each resource for all the tasks. */
  stations = 0;
  readonly units: Int32Array;

  constructor(poolCount: number) {
    this.outfit = new Int32Array(poolCount);
    this.units = new Int32Array(poolCount);
  }
}

/**
 * A stack of ways to split unfinished tasks into those of the next station (`HERE`), those of later ones (`LATER`), and
 * those not yet decided (`OPEN`). A split is known by its place in the stack.
 */
export class Splits {
  /** Three sets a split. */
  readonly sets: Int32Array;
  /** For each split, the weights by each measure of all its tasks, of those here, and of those later. */
  private readonly sums: Float64Array;
  /** For each split and set, the longest span of its tasks: in each pool's units, and then in stations. */
  private readonly spans: Int32Array;
  private readonly spanCount: number;
  private readonly words: number;
  private readonly measureCount: number;
  private readonly poolOf: Int32Array;
  private readonly capacity: Float64Array;

  constructor(
    private readonly ladder: Ladder,
    depth: number,
    private readonly meter: Meter,
  ) {
    this.words = ladder.words;
    this.measureCount = ladder.measures.length;
    this.sets = new Int32Array(depth * 3 * this.words);
    this.sums = new Float64Array(depth * 3 * this.measureCount);
    this.spanCount = ladder.view.poolCount + 1;
    this.spans = new Int32Array(depth * 3 * this.spanCount);
    this.poolOf = Int32Array.from([...ladder.measures.map(({ pool }) => pool), -1]);
    this.capacity = Float64Array.from(ladder.measures, ({ capacity }) => capacity);
  }

  /** Where one of a split's sets begins in `sets`. */
  at(split: number, part: number): number {
    return (3 * split + part) * this.words;
  }

  /** Makes a split of `tasks` and all that must follow them, in which only what chains force is decided. */
  open(split: number, tasks: Int32Array): void {
    const { sets, words, measureCount } = this;
    const { noEarlier, later } = this.ladder;
    const [open, here, rest] = [this.at(split, OPEN), this.at(split, HERE), this.at(split, LATER)];
    sets.fill(0, open, open + 3 * words);
    this.sums.fill(0, 3 * split * measureCount, 3 * (split + 1) * measureCount);
    this.spans.fill(0, 3 * split * this.spanCount, 3 * (split + 1) * this.spanCount);
    for (let word = 0; word < words; word++) {
      for (let bits = tasks[word]; (bits &= ~sets[open + word]) !== 0;) {
        const at = lowestBit(word, bits) * words;
        for (let k = 0; k < words; k++) {
          sets[open + k] |= noEarlier[at + k];
          sets[here + k] |= later[at + k];
        }
      }
    }
    for (let word = 0; word < words; word++) {
      this.weigh(split, OPEN, word, sets[open + word]);
      this.weigh(split, LATER, word, (sets[rest + word] = sets[here + word]));
      sets[open + word] &= ~sets[rest + word];
      sets[here + word] = 0;
    }
  }

  /** Makes the next split in the stack: this one with a task here, and so all that cannot be later. */
  include(split: number, rank: number): void {
    const { sets, sums, spans, words, measureCount, spanCount } = this;
    for (let at = 3 * split * words, stop = at + 3 * words; at < stop; at++) sets[at + 3 * words] = sets[at];
    for (let at = 3 * split * measureCount, stop = at + 3 * measureCount; at < stop; at++)
      sums[at + 3 * measureCount] = sums[at];
    for (let at = 3 * split * spanCount, stop = at + 3 * spanCount; at < stop; at++)
      spans[at + 3 * spanCount] = spans[at];
    this.decide(split + 1, HERE, this.ladder.noLater, rank);
  }

  /** Puts a task off, and so all that cannot be earlier. */
  exclude(split: number, rank: number): void {
    this.decide(split, LATER, this.ladder.noEarlier, rank);
  }

  /** The first rank in one of the split's sets, or the number of tasks if it is empty. */
  first(split: number, part: number): number {
    const at = this.at(split, part);
    for (let word = 0; word < this.words; word++) {
      if (this.sets[at + word] !== 0) return lowestBit(word, this.sets[at + word]);
    }
    return this.ladder.view.size;
  }

  workHere(split: number): number {
    return this.sums[(3 * split + HERE) * this.measureCount];
  }

  /**
   * A lower bound on the cost of the split's tasks. Each pool needs the units that the tasks here call for plus those
   * that the later ones do, and no fewer than all the tasks together call for. If the cost is infinite, the rest means nothing.
   */
  bound(split: number, into = new SplitBound(this.ladder.view.poolCount)): SplitBound {
    const { sums, spans, measureCount, spanCount, poolOf, capacity } = this;
    const { outfit, units } = into;
    const { unitCost, unitLimit, stationCost } = this.ladder.view;
    into.cost = Infinity;
    if (this.ladder.apart && this.joinsApart(split, this.ladder.apart)) return into;
    const base = 3 * split * measureCount;
    const spanAll = (3 * split + OPEN) * spanCount;
    const spanLater = (3 * split + LATER) * spanCount;
    let stationsLater = spans[spanLater + spanCount - 1];
    let stations = spans[spanAll + spanCount - 1];
    let workersHere = 1;
    let workersLater = 0;
    let workers = 0;
    let cost = 0;
    let costHere = stationCost;
    for (let m = 0; m < measureCount;) {
      const pool = poolOf[m];
      let all = spans[spanAll + pool];
      let here = 0;
      let later = spans[spanLater + pool];
      for (; poolOf[m] === pool; m++) {
        all = most(all, Math.ceil(sums[base + m] / capacity[m]) | 0);
        here = most(here, Math.ceil(sums[base + measureCount + m] / capacity[m]) | 0);
        later = most(later, Math.ceil(sums[base + 2 * measureCount + m] / capacity[m]) | 0);
      }
      const limit = unitLimit[pool];
      if (here > limit) return into;
      if (later > stationsLater * limit) stationsLater = Math.ceil(later / limit) | 0;
      if (all > stations * limit) stations = Math.ceil(all / limit) | 0;
      workersHere = most(workersHere, here);
      workersLater = most(workersLater, later);
      workers = most(workers, all);
      if (pool === WORKERS) continue;
      outfit[pool] = here;
      costHere += unitCost[pool] * here;
      cost += unitCost[pool] * (units[pool] = most(all, here + later));
    }
    outfit[WORKERS] = workersHere;
    into.costHere = costHere + unitCost[WORKERS] * workersHere;
    this.meter.add(6 + measureCount + this.words);
    into.stations = stations = most(stations, 1 + stationsLater);
    workers = most(most(workers, stations), workersHere + most(workersLater, stationsLater));
    into.cost = cost + stationCost * stations + unitCost[WORKERS] * workers;
    return into;
  }

  private joinsApart(split: number, apart: Int32Array): boolean {
    const { sets, words } = this;
    const here = this.at(split, HERE);
    for (let word = 0; word < words; word++) {
      for (let bits = sets[here + word]; bits !== 0; bits &= bits - 1) {
        const at = lowestBit(word, bits) * words;
        for (let k = word; k < words; k++) if ((sets[here + k] & apart[at + k]) !== 0) return true;
      }
    }
    return false;
  }

  private decide(split: number, part: number, relation: Int32Array, rank: number): void {
    const { sets, words } = this;
    const [open, target] = [this.at(split, OPEN), this.at(split, part)];
    for (let word = 0; word < words; word++) {
      const bits = sets[open + word] & relation[rank * words + word];
      if (bits === 0) continue;
      sets[open + word] ^= bits;
      sets[target + word] |= bits;
      this.weigh(split, part, word, bits);
    }
  }

  private weigh(split: number, part: number, word: number, bits: number): void {
    const { sums, spans, spanCount } = this;
    const { weighedBy, weights } = this.ladder;
    const { stations, pools, units } = this.ladder.spans;
    const { from, items } = weighedBy;
    const slot = 3 * split + part;
    const base = slot * this.measureCount;
    const span = slot * spanCount;
    let count = 0;
    for (; bits !== 0; bits &= bits - 1, count++) {
      const rank = lowestBit(word, bits);
      for (let k = from[rank]; k < from[rank + 1]; k++) sums[base + items[k]] += weights[k];
      if (part === HERE) continue;
      for (let k = pools.from[rank]; k < pools.from[rank + 1]; k++)
        spans[span + pools.items[k]] = most(spans[span + pools.items[k]], units[k]);
      spans[span + spanCount - 1] = most(spans[span + spanCount - 1], stations[rank]);
    }
    this.meter.add(count);
  }
}

function most(a: number, b: number): number {
  return a > b ? a : b;
}
