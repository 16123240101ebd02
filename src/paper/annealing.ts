import type { Instance } from "../model/instance/instance.js";
import { listAt } from "../model/basics/lists.js";
import type { Random } from "../model/basics/random.js";

export interface CoolingSchedule {
  readonly temperature: number;
  /** The factor applied to the temperature after each `neighbours` neighbours. */
  readonly cooling: number;
  readonly neighbours: number;
}

/**
 * Step 4: simulated annealing on random keys, with the Metropolis rule. It yields each set of keys to be evaluated, is
 * sent back its cost, and never ends: the paper has no final temperature.
 */
export function* anneal(size: number, schedule: CoolingSchedule, random: Random): Generator<number[], never, number> {
  let keys = Array.from({ length: size }, () => random.next());
  let cost = yield keys;
  for (let { temperature } = schedule; ; temperature *= schedule.cooling) {
    for (let tried = 0; tried < schedule.neighbours; tried++) {
      const neighbour = withTwoSwapped(keys, random);
      const neighbourCost = yield neighbour;
      if (neighbourCost <= cost || random.chance(Math.exp((cost - neighbourCost) / temperature))) {
        [keys, cost] = [neighbour, neighbourCost];
      }
    }
  }
}

function withTwoSwapped(keys: readonly number[], random: Random): number[] {
  const a = random.below(keys.length);
  const b = (a + 1 + random.below(keys.length - 1)) % keys.length;
  return keys.with(a, keys[b]).with(b, keys[a]);
}

/** Step 1. Repeatedly takes the task with the highest key among those whose predecessors are all taken. */
export function sequenceOf({ size, predecessors, successors }: Instance, keys: ArrayLike<number>): number[] {
  const waiting = Array.from({ length: size }, (_, task) => listAt(predecessors, task).length);
  const byRisingKey = [...waiting.keys()].filter((task) => waiting[task] === 0).sort((a, b) => keys[a] - keys[b]);
  const sequence: number[] = [];
  for (let task = byRisingKey.pop(); task !== undefined; task = byRisingKey.pop()) {
    sequence.push(task);
    for (const next of listAt(successors, task)) {
      if (--waiting[next] > 0) continue;
      byRisingKey.splice(byRisingKey.findLastIndex((other) => keys[other] < keys[next]) + 1, 0, next);
    }
  }
  return sequence;
}
