import { blend, demandsOf } from "../model/instance/demands.js";
import { type Arcs, heads, isClassic, longestSpan, WORKERS } from "../model/instance/instance.js";
import { countBits, invert, listAt, type Lists, lowestBit, toLists } from "../model/basics/lists.js";
import { isLineWide } from "../model/instance/rules.js";
import type { View } from "../model/station/view.js";
import { chooseMeasures, type Measure, stationMeasures } from "./measures.js";
import { Separations } from "./separations.js";
import { RUNGS } from "./parameters.js";

/**
 * A view's tasks ranked by how much they matter, with what the exact search needs to know of them. A rung of the ladder
 * is the first so many tasks; the top rung has them all. Line-wide rules get a further rung, on which alone they count.
 *
 * Everything here goes by rank. A set of tasks is `words` words with a bit for each rank, and a relation is one such
 * set for each rank, end to end.
 */
export class Ladder {
  readonly words: number;
  /** The task of each rank. */
  readonly task: Int32Array;
  readonly rank: Int32Array;
  /** The number of tasks on each rung. */
  readonly rungs: readonly number[];
  /** For each rank, and for one past the last, the number of rungs that lie wholly before it. */
  readonly rungsBefore: Int32Array;

  /** The tasks that cannot be in a later station than this one, itself included. */
  readonly noLater: Int32Array;
  /** The tasks that cannot be in an earlier station, itself included. */
  readonly noEarlier: Int32Array;
  /** The tasks that must be in a later station, because the chain or the work that leads to them is too much for one. */
  readonly later: Int32Array;
  /** The tasks that an apart list keeps from sharing its station, if there are such lists. */
  readonly apart: Int32Array | undefined;
  /** On a U, where those relations say nothing of precedence: the tasks that come before this one, and those that come after. */
  readonly u: { readonly before: Int32Array; readonly after: Int32Array } | undefined;
  readonly separations: Separations;

  readonly measures: readonly Measure[];
  /** The measures that give each task some weight, and in `weights` how much. */
  readonly weighedBy: Lists;
  readonly weights: Float64Array;

  constructor(
    readonly view: View,
    rungs: readonly number[] = rungsFor(view),
  ) {
    const { size } = view;
    this.words = (size + 31) >> 5;
    const importance = importanceOf(view);
    this.task = new Int32Array(size).map((_, task) => task).sort((a, b) => importance[b] - importance[a] || a - b);
    this.rank = new Int32Array(size);
    this.task.forEach((task, rank) => (this.rank[task] = rank));
    this.rungs = view.rules && isLineWide(view.rules) ? [...rungs, size] : rungs;
    this.rungsBefore = new Int32Array(size + 1).map((_, rank) => this.rungs.filter((count) => count <= rank).length);

    this.noLater = closure(view.predecessors, this.rank, false);
    this.noEarlier = closure(view.successors, this.rank, true);
    this.bindGroups();
    this.u = view.whole.uArcs && this.precedence(view.whole.uArcs);
    this.apart = view.rules?.apartCount ? this.keptApart(view.rules.apart, view.rules.apartCount) : undefined;
    this.later = this.tooFarApart();
    this.separations = new Separations(this);

    const measures = (this.measures = [...chooseMeasures(view), ...(view.budgets ? stationMeasures(view) : [])]);
    const weigh = (m: number, task: number): number => measures[m].weigh(measures[m].sizes[task]);
    const counts = (pool: number, task: number): boolean =>
      pool === view.poolCount || listAt(view.pools, task).includes(pool);
    const lists = Array.from(this.task, (task) =>
      [...measures.keys()].filter((m) => counts(measures[m].pool, task) && weigh(m, task) > 0),
    );
    this.weighedBy = toLists(lists);
    this.weights = Float64Array.from(lists.flatMap((list, rank) => list.map((m) => weigh(m, this.task[rank]))));
  }

  get top(): number {
    return this.rungs.length - 1;
  }

  setOf(has: (task: number) => boolean): Int32Array {
    const set = new Int32Array(this.words);
    this.task.forEach((task, rank) => has(task) && (set[rank >> 5] |= 1 << rank));
    return set;
  }

  private precedence({ predecessors, successors }: Arcs): Ladder["u"] {
    const rank = this.view.number.map((task) => this.rank[task]);
    const [before, after] = [closure(predecessors, rank, false), closure(successors, rank, true)];
    for (const relation of [before, after])
      for (const own of rank) relation[own * this.words + (own >> 5)] &= ~(1 << own);
    return { before, after };
  }

  /** Whatever reaches one task of a group reaches all that any of them does. */
  private bindGroups(): void {
    const { words, view } = this;
    const groups: number[][] = Array.from({ length: view.rules?.groupCount ?? 0 }, () => []);
    view.rules?.group.forEach((group, task) => groups[group]?.push(this.rank[task]));
    for (const relation of [this.noLater, this.noEarlier]) {
      for (const members of groups) {
        const reached = new Int32Array(words);
        for (const rank of members) unite(reached, 0, relation, rank * words, words);
        for (let at = 0; at < relation.length; at += words) {
          if (members.some((rank) => relation[at + (rank >> 5)] & (1 << rank))) unite(relation, at, reached, 0, words);
        }
      }
    }
  }

  private keptApart(listsOf: Lists, listCount: number): Int32Array {
    const { words, rank } = this;
    const apart = new Int32Array(rank.length * words);
    const members = invert(listsOf, listCount);
    for (let list = 0; list < listCount; list++) {
      const set = new Int32Array(words);
      for (const task of listAt(members, list)) set[rank[task] >> 5] |= 1 << rank[task];
      for (const task of listAt(members, list)) unite(apart, rank[task] * words, set, 0, words);
    }
    for (const own of rank) apart[own * words + (own >> 5)] &= ~(1 << own);
    return apart;
  }

  private tooFarApart(): Int32Array {
    const { words, rank, noEarlier } = this;
    const { size, time, successors } = this.view;
    const span = longestSpan(this.view);
    const later = new Int32Array(size * words);
    const start = new Float64Array(size);
    for (let first = 0; first < size; first++) {
      start.fill(-1, first)[first] = 0;
      for (let task = first; task < size; task++) {
        if (start[task] < 0) continue;
        const end = start[task] + time[task];
        if (later[rank[first] * words + (rank[task] >> 5)] & (1 << rank[task])) continue;
        if (end > span || this.isTooMuchBetween(rank[first], rank[task]))
          unite(later, rank[first] * words, noEarlier, rank[task] * words, words);
        else for (const next of listAt(successors, task)) start[next] = Math.max(start[next], end);
      }
    }
    return later;
  }

  /** Two tasks in one station have all that lies between them there too. */
  private isTooMuchBetween(first: number, last: number): boolean {
    const { words, noEarlier, noLater, task } = this;
    const { time, unitLimit } = this.view;
    let room = longestSpan(this.view) * unitLimit[WORKERS];
    for (let word = 0; word < words && room >= 0; word++) {
      for (let bits = noEarlier[first * words + word] & noLater[last * words + word]; bits !== 0; bits &= bits - 1)
        room -= time[task[lowestBit(word, bits)]];
    }
    return room < 0;
  }
}

function rungsFor(view: View): number[] {
  const rungs: number[] = [];
  const growth = isClassic(view) ? RUNGS.classicGrowth : RUNGS.growth;
  for (let count = RUNGS.first; count * Math.sqrt(growth) < view.size; count = Math.ceil(count * growth))
    rungs.push(count);
  return [...rungs, view.size];
}

/**
 * Dear tasks matter most, and even a short one may cost a unit. So do tasks on long chains, which hold the line up, and
 * tasks that few others can run beside, which add few states to a rung.
 */
function importanceOf(view: View): Float64Array {
  const { size, pools, unitCost, unitLimit, stationCost, cycle, tail } = view;
  const bulk = view.budgets ? blend(view, demandsOf(view)) : view.time;
  const same = new Int32Array(size).map((_, task) => task);
  const [before, after] = [closure(view.predecessors, same, false), closure(view.successors, same, true)];
  const words = before.length / size;
  const head = heads(view);
  return view.time.map((duration, task) => {
    let beside = size + 1;
    for (let at = task * words; at < (task + 1) * words; at++) beside -= countBits(before[at] | after[at]);
    const rate = listAt(pools, task).reduce((sum, pool) => sum + unitCost[pool], stationCost / unitLimit[WORKERS]);
    const chain = head[task] + tail[task] - duration + 1;
    return ((bulk[task] + cycle / 5) * rate * chain ** 1.5) / beside ** 0.6;
  });
}

/** For each task, itself and all that its arcs lead to. They all lead to higher numbers, or all to lower. */
function closure(arcs: Lists, rank: Int32Array, leadHigher: boolean): Int32Array {
  const size = rank.length;
  const words = (size + 31) >> 5;
  const sets = new Int32Array(size * words);
  for (let i = 0; i < size; i++) {
    const task = leadHigher ? size - 1 - i : i;
    sets[rank[task] * words + (rank[task] >> 5)] |= 1 << rank[task];
    for (const other of listAt(arcs, task)) unite(sets, rank[task] * words, sets, rank[other] * words, words);
  }
  return sets;
}

function unite(into: Int32Array, at: number, from: Int32Array, fromAt: number, words: number): void {
  for (let word = 0; word < words; word++) into[at + word] |= from[fromAt + word];
}
