import { lowestBit } from "../model/basics/lists.js";
import type { Meter, Steps } from "../model/basics/meter.js";
import { WORKERS } from "../model/instance/instance.js";
import { emptyStation, type Station } from "../model/station/station.js";
import { isLineWide } from "../model/instance/rules.js";
import { Dominance } from "./dominance.js";
import type { Ladder } from "./ladder.js";
import { LineUsage } from "./line-usage.js";
import { SetTable } from "./set-table.js";
import { HERE, LATER, OPEN, SplitBound, Splits } from "./splits.js";
import { StationCosts } from "./station/station-costs.js";
import { SEARCH } from "./parameters.js";

// What the tables hold about a set of unfinished tasks.
/** No line for them costs less. */
const LEAST = 0;
/** One more than a ceiling that this rung is known to allow, or 0. */
const ALLOWED = 1;

const UNKNOWN = -1;

/** Thrown when the search can go no further. What it had proved before still holds. */
export class GaveUp extends Error {}

/**
 * Branch, bound and remember, on a ladder of relaxations.
 *
 * The search on a rung decides only which station that rung's tasks go to. Any other task is counted where those
 * decisions force it to be, and otherwise is let off. So a ceiling that is too low on a rung is too low for the real
 * problem, and on the top rung the search is exact. A station's tasks are decided in order of rank, and each time those
 * of a lower rung are all decided, that rung is asked whether the rest can be afforded.
 */
export class ExactSearch {
  /** After the top rung has allowed a ceiling, the line that it found. */
  line: Station[] = [];
  private readonly splits: Splits;
  private readonly costs: StationCosts;
  private readonly dominance: Dominance | undefined;
  private readonly usage: LineUsage | undefined;
  private readonly tables: SetTable[];
  private readonly key: Int32Array;
  // For each split in the stack:
  /** The task that the next split includes. */
  private readonly pivot: Int32Array;
  /** How many rungs have been asked about it. */
  private readonly asked: Int32Array;
  /** The least that its next station is known to cost. */
  private readonly floor: Float64Array;
  /** A buffer for each `nextStation` under way, by its first split. */
  private readonly bounds: SplitBound[] = [];
  private bytes = 0;
  private depth = 0;

  constructor(
    private readonly ladder: Ladder,
    private readonly mostBytes: number,
    private readonly meter: Meter,
  ) {
    const depth = 3 * ladder.view.size + 2 * ladder.rungs.length + 2;
    this.splits = new Splits(ladder, depth, meter);
    this.costs = new StationCosts(ladder, meter);
    const { rules, unitLimit, hasChoices } = ladder.view;
    const isFree = !rules || rules.groupCount + rules.apartCount === 0;
    this.dominance = unitLimit[WORKERS] === 1 && isFree && !hasChoices ? new Dominance(ladder) : undefined;
    this.usage = rules && isLineWide(rules) ? new LineUsage(ladder, rules) : undefined;
    const usageWords = this.usage?.entries.length ?? 0;
    this.tables = ladder.rungs.map(
      (count, rung) => new SetTable(((count + 31) >> 5) + (rung === ladder.top ? usageWords : 0), 2, mostBytes),
    );
    this.key = new Int32Array(ladder.words + usageWords);
    this.pivot = new Int32Array(depth);
    this.asked = new Int32Array(depth);
    this.floor = new Float64Array(depth);
  }

  /** Gives a lower bound above `ceiling` if the rung proves that no line is that cheap, and otherwise no more than it. */
  *test(rung: number, ceiling: number): Steps<number> {
    const { splits, ladder } = this;
    for (let rank = 0; rank < ladder.view.size; rank++) splits.sets[splits.at(0, LATER) + (rank >> 5)] |= 1 << rank;
    return yield* this.rest(0, rung, ceiling);
  }

  /** `test` for the later tasks of a split. */
  private *rest(split: number, rung: number, ceiling: number): Steps<number> {
    const known = this.recall(split, rung, ceiling);
    if (known !== UNKNOWN) return known;
    if (++this.depth > SEARCH.deepest) throw new GaveUp();
    let value = rung > 0 ? this.recall(split, rung - 1, ceiling) : 0;
    if (value === UNKNOWN) value = yield* this.rest(split, rung - 1, ceiling);
    if (value <= ceiling) {
      this.splits.open(split + 1, this.keyOf(split, rung));
      value = yield* this.nextStation(split + 1, rung, ceiling);
      const usage = this.usageOn(rung);
      if (value > ceiling && usage?.mayWait) {
        const empty = emptyStation(this.ladder.view);
        const waiting = yield* this.follow(split, empty, usage.movesOf(this.splits, split, false), usage, ceiling);
        value = Math.min(value, waiting);
      }
    }
    this.depth--;
    this.remember(split, rung, ceiling, value);
    return value;
  }

  /** Tries every load for the next station, depth first: a task is first included, then put off. */
  private *nextStation(base: number, rung: number, ceiling: number): Steps<number> {
    const { splits, pivot, asked, floor, meter } = this;
    const { rungsBefore } = this.ladder;
    const usage = this.usageOn(rung);
    const bound = (this.bounds[base] ??= new SplitBound(this.ladder.view.poolCount));
    let least = Infinity;
    asked[base] = floor[base] = 0;
    for (let split = base; ;) {
      let value = splits.bound(split, bound).cost;
      if (usage && value < Infinity) value += usage.charge(splits, split, bound);
      if (value <= ceiling) {
        const next = splits.first(split, OPEN);
        const decided = Math.min(rungsBefore[next], rung + 1);
        if (decided > asked[split]) {
          asked[split] = decided;
          const plainRung = this.usageOn(decided - 1) ? decided - 2 : decided - 1;
          let known =
            decided > rung && this.isPassedOver(split, bound, rung)
              ? Infinity
              : this.glance(split, bound, plainRung, ceiling);
          if (known <= ceiling) known = yield* this.examine(split, bound, plainRung, ceiling);
          if (known <= ceiling && usage && decided > rung) known = yield* this.buildWithin(split, usage, ceiling);
          value = Math.max(value, known);
        }
        if (value <= ceiling) {
          if (decided > rung) return value;
          splits.include(split, (pivot[split] = next));
          asked[split + 1] = asked[split];
          floor[split + 1] = floor[split];
          split++;
          continue;
        }
      }
      if (value < least) least = value;
      if (split === base) return least;
      split--;
      splits.exclude(split, pivot[split]);
      if (meter.due()) yield;
    }
  }

  /** Whether a wholly decided load need not be tried, since it is empty or another is as good. */
  private isPassedOver(split: number, bound: SplitBound, rung: number): boolean {
    const { splits, ladder } = this;
    const { size, rules } = ladder.view;
    if (splits.first(split, HERE) === size) return true;
    if (ladder.rungs[rung] < size || (rung === ladder.top && rules?.namesStations)) return false;
    return this.dominance?.rulesOut(splits, split, bound) ?? false;
  }

  /** A bound on a split from what is remembered. Fewer tasks never cost more, so a set with one less bounds it too. */
  private glance(split: number, { costHere }: SplitBound, rung: number, ceiling: number): number {
    const { ladder } = this;
    const here = Math.max(costHere, this.floor[split]);
    const table = this.tables[rung];
    const key = this.keyOf(split, rung);
    let entry = table.find(key);
    this.meter.add(5);
    if (entry >= 0) return here + table.values[2 * entry + LEAST];

    const { noLater, words } = ladder;
    for (let word = 0; word < words; word++) {
      for (let bits = key[word]; bits !== 0; bits &= bits - 1) {
        const at = lowestBit(word, bits) * words;
        const bit = bits & -bits;
        key[word] ^= bit;
        let k = 0;
        while (k < words && (key[k] & noLater[at + k]) === 0) k++;
        entry = k === words ? table.find(key) : -1;
        key[word] ^= bit;
        this.meter.add(k === words ? 4 : 0.3);
        if (entry >= 0 && here + table.values[2 * entry + LEAST] > ceiling)
          return here + table.values[2 * entry + LEAST];
      }
    }
    return here;
  }

  /** Costs the split's next station, and asks a rung about the rest. */
  private *examine(split: number, bound: SplitBound, rung: number, ceiling: number): Steps<number> {
    const { splits, costs, ladder } = this;
    const at = splits.at(split, HERE);
    let here = Math.max(bound.costHere, this.floor[split]);
    // What one worker can do in one way needs no schedule.
    if ((splits.workHere(split) > ladder.view.cycle && ladder.view.unitLimit[WORKERS] > 1) || ladder.view.hasChoices) {
      const later = this.leastKnown(split, rung);
      let cost = costs.recall(splits.sets, at, ceiling - later);
      if (cost < 0) cost = yield* costs.estimate(splits.sets, at, bound, ceiling - later);
      here = this.floor[split] = Math.max(here, cost);
      if (here + later > ceiling) return here + later;
    }
    const value = here + (yield* this.rest(split, rung, ceiling - here));
    return value <= ceiling && rung === ladder.top ? yield* this.build(split, value - here, ceiling) : value;
  }

  /** The rest of the line has been found, at `costLater`. Schedules the split's next station for real, to join it. */
  private *build(split: number, costLater: number, ceiling: number): Steps<number> {
    const { splits, ladder } = this;
    const least = this.leastKnown(split, ladder.top);
    const { stations, bound } = yield* this.costs.settle(
      splits.sets,
      splits.at(split, HERE),
      splits.bound(split),
      ceiling - least,
    );
    const station = stations.at(0);
    if (!station || bound < station.cost) {
      if (bound + least <= ceiling) throw new GaveUp();
      return bound + least;
    }
    if (splits.first(split, LATER) === ladder.view.size) this.line = [];
    else if (station.cost + costLater > ceiling)
      costLater = yield* this.rest(split, ladder.top, ceiling - station.cost);
    if (station.cost + costLater <= ceiling) this.line.unshift(station);
    return station.cost + costLater;
  }

  /** `build` under line-wide rules, where a dearer station may be the one that leaves enough units for the rest. */
  private *buildWithin(split: number, usage: LineUsage, ceiling: number): Steps<number> {
    const { splits, costs } = this;
    const at = splits.at(split, HERE);
    const moves = usage.movesOf(splits, split, true);
    const later = this.leastKnown(split, this.ladder.top - 1) + usage.valueOf(moves);
    let lowest = Infinity;
    for (const search of costs.choices(splits.sets, at, splits.bound(split), usage.limited, ceiling - later)) {
      const { stations, bound } = yield* search;
      for (const station of stations) {
        const value = yield* this.follow(split, station, moves, usage, ceiling);
        if (value <= ceiling) return value;
        lowest = Math.min(lowest, value);
      }
      if (bound + later <= ceiling) throw new GaveUp();
      lowest = Math.min(lowest, bound + later);
      if (this.meter.due()) yield;
    }
    return lowest;
  }

  /** The value of a station followed by the split's later tasks. If that is within the ceiling, `line` is theirs. */
  private *follow(split: number, station: Station, moves: number, usage: LineUsage, ceiling: number): Steps<number> {
    let value = station.cost + usage.valueOf(moves);
    if (value > ceiling) return value;
    if (!usage.book(station, moves, 1)) value = Infinity;
    else if (this.splits.first(split, LATER) === this.ladder.view.size) this.line = [];
    else value += yield* this.rest(split, this.ladder.top, ceiling - value);
    usage.book(station, moves, -1);
    if (value <= ceiling) this.line.unshift(station);
    return value;
  }

  private usageOn(rung: number): LineUsage | undefined {
    return rung === this.ladder.top ? this.usage : undefined;
  }

  private leastKnown(split: number, rung: number): number {
    for (; rung >= 0; rung--) {
      const entry = this.tables[rung].find(this.keyOf(split, rung));
      if (entry >= 0) return this.tables[rung].values[2 * entry + LEAST];
    }
    return 0;
  }

  /** What `rest` would give, if that is remembered. */
  private recall(split: number, rung: number, ceiling: number): number {
    if (this.splits.first(split, LATER) >= this.ladder.rungs[rung]) return 0;
    const table = this.tables[rung];
    const entry = table.find(this.keyOf(split, rung));
    this.meter.add(8);
    if (entry < 0) return UNKNOWN;
    const [least, allowed] = [table.values[2 * entry + LEAST], table.values[2 * entry + ALLOWED] - 1];
    if (least > ceiling) return least;
    return allowed >= 0 && allowed <= ceiling ? allowed : UNKNOWN;
  }

  private remember(split: number, rung: number, ceiling: number, value: number): void {
    const table = this.tables[rung];
    const least = value > ceiling ? value : this.leastKnown(split, rung);
    const count = table.count;
    const entry = table.add(this.keyOf(split, rung));
    if (table.count > count) this.bytes += table.bytesAnEntry;
    if (entry < 0 || this.bytes > this.mostBytes) throw new GaveUp();
    table.values[2 * entry + LEAST] = least;
    // On the top rung an answer is no use without its line.
    if (value <= ceiling && rung < this.ladder.top) table.values[2 * entry + ALLOWED] = value + 1;
  }

  /** The split's later tasks that are on the rung, and the usage if that counts there. */
  private keyOf(split: number, rung: number): Int32Array {
    const { key, splits } = this;
    const count = this.ladder.rungs[rung];
    const at = splits.at(split, LATER);
    for (let word = 0; word < this.ladder.words; word++) {
      const left = count - 32 * word;
      key[word] = left >= 32 ? splits.sets[at + word] : left > 0 ? splits.sets[at + word] & ~(-1 << left) : 0;
    }
    if (this.usage && rung === this.ladder.top) key.set(this.usage.entries, this.ladder.words);
    return key;
  }
}
