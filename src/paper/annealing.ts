import type { Random } from "../search/random.js";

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
