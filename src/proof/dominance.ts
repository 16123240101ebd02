import { listAt, lowestBit } from "../model/basics/lists.js";
import { copiesWithin } from "../model/instance/budgets.js";
import type { Ladder } from "./ladder.js";
import { HERE, LATER, type SplitBound, type Splits } from "./splits.js";

/** Rules for stations of one worker, by which a load can be passed over because another is at least as good. */
export class Dominance {
  /** For each rank, the tasks that are no longer nor more on any budget, have the same pools, and have no successor that it lacks. */
  private readonly weaker: Int32Array;

  /** A row to try a change of load in. */
  private readonly trial: Float64Array;

  constructor(private readonly ladder: Ladder) {
    this.trial = new Float64Array(ladder.view.budgets?.width ?? 0);
    const { words, task, noEarlier } = ladder;
    const { size, time, pools, successors } = ladder.view;
    const kinds = Array.from(task, (t) => listAt(pools, t).toSorted().join());
    const next = Array.from(task, (t) => Array.from(listAt(successors, t), (successor) => ladder.rank[successor]));
    const follows = (a: number, b: number): boolean => a !== b && (noEarlier[b * words + (a >> 5)] & (1 << a)) !== 0;
    this.weaker = new Int32Array(size * words);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        // Ties go by number, so that no two loads are passed over for each other.
        const isShorter = (time[task[i]] - time[task[j]] || task[j] - task[i]) > 0;
        if (
          isShorter &&
          kinds[i] === kinds[j] &&
          this.usesNoMore(task[j], task[i]) &&
          next[j].every((successor) => follows(successor, i)) &&
          this.isNoMoreTied(j, i)
        ) {
          this.weaker[i * words + (j >> 5)] |= 1 << j;
        }
      }
    }
  }

  /** For a split that is wholly decided, and its bound. */
  rulesOut(splits: Splits, split: number, { outfit, copies }: SplitBound): boolean {
    const { words, task, view, u } = this.ladder;
    const { sets } = splits;
    const [here, later] = [splits.at(split, HERE), splits.at(split, LATER)];
    const idle = copies * view.cycle - splits.workHere(split);
    for (let word = 0; word < words; word++) {
      for (let bits = sets[later + word]; bits !== 0; bits &= bits - 1) {
        const rank = lowestBit(word, bits);
        if (
          !this.isReady(task[rank], sets, later) ||
          (u && splits.waitsFor(split, u.before, rank) && splits.waitsFor(split, u.after, rank))
        )
          continue;
        const excess = view.time[task[rank]] - idle;
        // Maximal load: the task could be added at no cost.
        if (excess <= 0 && this.isEquipped(task[rank], outfit) && this.keepsBudgets(splits, split, copies, task[rank]))
          return true;
        // Jackson: it could take the place of a weaker task, which can do wherever it would have gone.
        for (let k = 0; k < words; k++) {
          for (let rivals = sets[here + k] & this.weaker[rank * words + k]; rivals !== 0; rivals &= rivals - 1) {
            const rival = task[lowestBit(k, rivals)];
            if (view.time[rival] >= excess && this.keepsBudgets(splits, split, copies, task[rank], rival)) return true;
          }
        }
      }
    }
    return false;
  }

  /** On a U, whether one rank has no task before or after it that another lacks. */
  private isNoMoreTied(rank: number, other: number): boolean {
    const { u, words } = this.ladder;
    for (let word = 0; u && word < words; word++) {
      const [own, others] = [rank * words + word, other * words + word];
      if (((u.before[own] & ~u.before[others]) | (u.after[own] & ~u.after[others])) !== 0) return false;
    }
    return true;
  }

  private usesNoMore(task: number, other: number): boolean {
    const { rows, width = 0 } = this.ladder.view.budgets ?? {};
    for (let entry = 0; entry < width; entry++)
      if (rows![task * width + entry] > rows![other * width + entry]) return false;
    return true;
  }

  /** Whether the load would need no more copies with a task added, perhaps in place of another. */
  private keepsBudgets(splits: Splits, split: number, copies: number, added: number, removed = -1): boolean {
    const { budgets, cycle } = this.ladder.view;
    if (!budgets) return true;
    const { rows, width } = budgets;
    for (let entry = 0; entry < width; entry++) {
      const gain = rows[added * width + entry] - (removed < 0 ? 0 : rows[removed * width + entry]);
      this.trial[entry] = splits.rows[split * width + entry] + gain;
    }
    return copiesWithin(budgets, cycle, this.trial) <= copies;
  }

  private isReady(task: number, sets: Int32Array, later: number): boolean {
    const { rank, view } = this.ladder;
    const { from, items } = view.predecessors;
    for (let k = from[task]; k < from[task + 1]; k++) {
      if ((sets[later + (rank[items[k]] >> 5)] & (1 << rank[items[k]])) !== 0) return false;
    }
    return true;
  }

  private isEquipped(task: number, outfit: Int32Array): boolean {
    const { from, items } = this.ladder.view.pools;
    for (let k = from[task]; k < from[task + 1]; k++) if (outfit[items[k]] === 0) return false;
    return true;
  }
}
