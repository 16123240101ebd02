import { addRow, copiesWithin, fitsStation } from "../model/instance/budgets.js";
import { copiesFor, WORKERS } from "../model/instance/instance.js";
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
  /** The fewest copies of the next station, the fewest units at all of them together, and their cost. */
  copies = 1;
  readonly outfit: Int32Array;
  costHere = 0;
  /** The fewest stations and units of each pool for all the tasks. */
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
  /** For each split and set, the most that one of its tasks needs by the separations: in each pool's units, and then in stations. Here, that is the copies
   * that the longest task needs. */
  private readonly needs: Int32Array;
  /** With budgets, for each split the sum of the rows of its tasks here. */
  readonly rows: Float64Array;
  private readonly width: number;
  /** The measures of pools come first, and then those of stations. */
  private readonly poolMeasures: number;
  private readonly needCount: number;
  private readonly words: number;
  private readonly measureCount: number;
  private readonly poolOf: Int32Array;
  private readonly capacity: Float64Array;
  /** By rank, the copies that a task needs. */
  private readonly copies: Int32Array;
  /** In `bound`, the units of each pool that the later tasks need. */
  private readonly unitsLater: Int32Array;

  constructor(
    private readonly ladder: Ladder,
    depth: number,
    private readonly meter: Meter,
  ) {
    this.words = ladder.words;
    this.measureCount = ladder.measures.length;
    this.sets = new Int32Array(depth * 3 * this.words);
    this.sums = new Float64Array(depth * 3 * this.measureCount);
    this.needCount = ladder.view.poolCount + 1;
    this.needs = new Int32Array(depth * 3 * this.needCount);
    this.width = ladder.view.budgets?.width ?? 0;
    this.rows = new Float64Array(depth * this.width);
    this.poolMeasures = ladder.measures.filter(({ pool }) => pool < ladder.view.poolCount).length;
    this.poolOf = Int32Array.from([...ladder.measures.map(({ pool }) => pool), -1]);
    this.copies = ladder.task.map((task) => copiesFor(ladder.view, ladder.view.time[task]));
    this.unitsLater = new Int32Array(ladder.view.poolCount);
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
    if (this.width > 0) this.rows.fill(0, split * this.width, (split + 1) * this.width);
    this.needs.fill(0, 3 * split * this.needCount, 3 * (split + 1) * this.needCount);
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
    const { sets, sums, needs, words, measureCount, needCount } = this;
    for (let at = 3 * split * words, stop = at + 3 * words; at < stop; at++) sets[at + 3 * words] = sets[at];
    for (let at = 3 * split * measureCount, stop = at + 3 * measureCount; at < stop; at++)
      sums[at + 3 * measureCount] = sums[at];
    for (let at = 3 * split * needCount, stop = at + 3 * needCount; at < stop; at++)
      needs[at + 3 * needCount] = needs[at];
    for (let at = split * this.width, stop = at + this.width; at < stop; at++)
      this.rows[at + this.width] = this.rows[at];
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
   * On a U it first decides the tasks that the legs force, and the search relies on that.
   */
  bound(split: number, into = new SplitBound(this.ladder.view.poolCount)): SplitBound {
    const { needs, needCount, unitsLater } = this;
    const { outfit, units } = into;
    const { unitCost, unitLimit, stationCost, poolCount, maxCopies, copyCost, resourceCount, resourcesPerWorker } =
      this.ladder.view;
    into.cost = Infinity;
    if (this.ladder.u && !this.settleLegs(split)) return into;
    if (this.ladder.apart && this.joinsApart(split, this.ladder.apart)) return into;

    this.countUnits(split, into);
    let stations = needs[(3 * split + OPEN + 1) * needCount - 1];
    let copies = most(1, needs[(3 * split + HERE + 1) * needCount - 1]);
    let stationsLater = needs[(3 * split + LATER + 1) * needCount - 1];
    if (this.width > 0) {
      const needed = this.copiesByBudget(split);
      if (needed > maxCopies) return into;
      copies = most(copies, needed | 0);
      stations = most(stations, this.stationsByLimits(split, OPEN));
      stationsLater = most(stationsLater, this.stationsByLimits(split, LATER));
    }
    for (let pool = 0; pool < poolCount; pool++) {
      const limit = unitLimit[pool];
      if (units[pool] > stations * limit) stations = Math.ceil(units[pool] / limit) | 0;
      if (outfit[pool] > copies * limit) copies = Math.ceil(outfit[pool] / limit) | 0;
      if (unitsLater[pool] > stationsLater * limit) stationsLater = Math.ceil(unitsLater[pool] / limit) | 0;
    }
    if (copies > maxCopies) return into;

    // Each unit needs a worker, and each copy a unit of whatever is used there.
    let workersHere = most(copies, outfit[WORKERS]);
    let workersLater = most(stationsLater, unitsLater[WORKERS]);
    let workers = units[WORKERS];
    let cost = 0;
    let costHere = 0;
    let kindsHere = 0;
    let resources = 0;
    for (let pool = 1; pool < poolCount; pool++) {
      workersHere = most(workersHere, outfit[pool]);
      workersLater = most(workersLater, unitsLater[pool]);
      workers = most(workers, units[pool]);
      if (outfit[pool] > 0) outfit[pool] = most(outfit[pool], copies);
      units[pool] = most(units[pool], outfit[pool] + unitsLater[pool]);
      costHere += unitCost[pool] * outfit[pool];
      cost += unitCost[pool] * units[pool];
      if (pool > resourceCount) continue;
      kindsHere += outfit[pool] > 0 ? 1 : 0;
      resources += units[pool];
    }
    if (resourcesPerWorker < Infinity) {
      const crew = Math.ceil(kindsHere / resourcesPerWorker);
      if (crew > unitLimit[WORKERS]) return into;
      workersHere = most(workersHere, copies * crew);
      workers = most(workers, Math.ceil(resources / resourcesPerWorker));
      stations = most(stations, Math.ceil(workers / unitLimit[WORKERS]));
    }
    const extra = copies > 1 ? copyCost : 0;
    into.copies = copies;
    into.stations = stations = most(stations, copies + stationsLater);
    outfit[WORKERS] = workersHere;
    units[WORKERS] = most(most(workers, stations), workersHere + workersLater);
    into.costHere = costHere + stationCost * copies + unitCost[WORKERS] * workersHere + extra;
    into.cost = cost + stationCost * stations + unitCost[WORKERS] * units[WORKERS] + extra;
    return into;
  }

  /** What the measures and separations say of each pool on its own: for all the tasks, those here, and those later. */
  private countUnits(split: number, { units, outfit }: SplitBound): void {
    const { sums, needs, measureCount, needCount, poolOf, capacity } = this;
    const base = 3 * split * measureCount;
    for (let m = 0; m < this.poolMeasures;) {
      const pool = poolOf[m];
      let all = needs[(3 * split + OPEN) * needCount + pool];
      let here = 0;
      let later = needs[(3 * split + LATER) * needCount + pool];
      for (; poolOf[m] === pool; m++) {
        all = most(all, Math.ceil(sums[base + m] / capacity[m]) | 0);
        here = most(here, Math.ceil(sums[base + measureCount + m] / capacity[m]) | 0);
        later = most(later, Math.ceil(sums[base + 2 * measureCount + m] / capacity[m]) | 0);
      }
      units[pool] = all;
      outfit[pool] = here;
      this.unitsLater[pool] = later;
    }
    this.meter.add(6 + measureCount + this.words);
  }

  /** The copies that the tasks here need at least. With one worker it is all that their budgets need. */
  private copiesByBudget(split: number): number {
    const { budgets, cycle, unitLimit } = this.ladder.view;
    const at = split * this.width;
    this.meter.add(this.width);
    if (unitLimit[WORKERS] === 1) return copiesWithin(budgets!, cycle, this.rows, at);
    return fitsStation(budgets!, this.rows, at) ? 1 : Infinity;
  }

  private stationsByLimits(split: number, part: number): number {
    let stations = 0;
    for (let m = this.poolMeasures; m < this.measureCount; m++)
      stations = most(
        stations,
        Math.ceil(this.sums[(3 * split + part) * this.measureCount + m] / this.capacity[m]) | 0,
      );
    return stations;
  }

  /** Whether a task has some that come before it, or after it, among a split's later tasks. */
  waitsFor(split: number, relation: Int32Array, rank: number): boolean {
    const { sets, words } = this;
    const later = this.at(split, LATER);
    for (let word = 0; word < words; word++)
      if ((sets[later + word] & relation[rank * words + word]) !== 0) return true;
    return false;
  }

  /**
   * On a U, a task here has either all that come before it here too, or all that come after. Decides the tasks that this forces,
   * and says whether it can hold.
   */
  private settleLegs(split: number): boolean {
    const { sets, words } = this;
    const { before, after } = this.ladder.u!;
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const part of [HERE, OPEN]) {
        for (let word = 0; word < words; word++) {
          for (let bits = sets[this.at(split, part) + word]; bits !== 0; bits &= bits - 1) {
            const rank = lowestBit(word, bits);
            const canBeOut = !this.waitsFor(split, before, rank);
            const canBeBack = !this.waitsFor(split, after, rank);
            this.meter.add(2 + words);
            if (!canBeOut && !canBeBack) {
              if (part === HERE) return false;
              this.decide(split, LATER, this.ladder.noEarlier, rank);
              isChanged = true;
            } else if (part === HERE && canBeOut !== canBeBack) {
              if (this.bringHere(split, canBeOut ? before : after, rank)) isChanged = true;
            }
          }
        }
      }
    }
    return true;
  }

  /** Puts here the open tasks that a task has this relation to, and says whether there were any. */
  private bringHere(split: number, relation: Int32Array, rank: number): boolean {
    const { sets, words } = this;
    const open = this.at(split, OPEN);
    let isChanged = false;
    for (let word = 0; word < words; word++) {
      for (let bits = relation[rank * words + word]; (bits &= sets[open + word]) !== 0;) {
        this.decide(split, HERE, this.ladder.noLater, lowestBit(word, bits));
        isChanged = true;
      }
    }
    return isChanged;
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
    const { sums, needs, needCount } = this;
    const { weighedBy, weights } = this.ladder;
    const { stations, pools, units } = this.ladder.separations;
    const { from, items } = weighedBy;
    const slot = 3 * split + part;
    const base = slot * this.measureCount;
    const need = slot * needCount;
    let count = 0;
    for (; bits !== 0; bits &= bits - 1, count++) {
      const rank = lowestBit(word, bits);
      for (let k = from[rank]; k < from[rank + 1]; k++) sums[base + items[k]] += weights[k];
      if (part === HERE) {
        if (this.width > 0) addRow(this.ladder.view.budgets!, this.ladder.task[rank], this.rows, split * this.width);
        needs[need + needCount - 1] = most(needs[need + needCount - 1], this.copies[rank]);
        continue;
      }
      for (let k = pools.from[rank]; k < pools.from[rank + 1]; k++)
        needs[need + pools.items[k]] = most(needs[need + pools.items[k]], units[k]);
      needs[need + needCount - 1] = most(needs[need + needCount - 1], stations[rank]);
    }
    this.meter.add(count);
  }
}

function most(a: number, b: number): number {
  return a > b ? a : b;
}
