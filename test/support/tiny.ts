/** A seeded source of whole numbers from `low` to `high`, apart from the solver's own. */
export function dice(seed) {
  let state = (Math.imul(seed + 1, 2654435761) >>> 0) % 2147483647 || 1;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + ((state >>> 7) % (high - low + 1));
  };
}

/** A random problem with whole-number times, among them 0, free things, and up to three resources a task. */
export function randomProblem(seed, { least = 1, most = 7 } = {}) {
  const roll = dice(seed);
  const cycleTime = roll(3, 9);
  const density = roll(0, 5) * Math.min(1, 7 / most);
  const resources = ["A", "B", "C"].slice(0, roll(0, 3)).map((id) => ({ id, cost: roll(0, 4) * roll(1, 9) }));
  const longest = roll(Math.ceil(cycleTime / 2), cycleTime);
  const tasks = Array.from({ length: roll(least, most) }, (_, i) => ({
    id: `t${i}`,
    time: roll(0, 9) === 0 ? 0 : roll(1, longest),
    predecessors: Array.from({ length: i }, (_, j) => `t${j}`).filter(() => roll(0, 999) < 100 * density),
    resources: resources.map(({ id }) => id).filter(() => roll(0, 4) < 2),
  }));
  return {
    cycleTime,
    maxWorkersPerStation: roll(1, 3),
    stationCost: roll(0, 5) * 10,
    workerCost: roll(0, 1) * roll(1, 20),
    resources,
    tasks: roll(0, 1) ? tasks : tasks.toReversed(),
  };
}

export const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

/** How many seeded cases a comparison with exhaustive search runs. Set LINEWRIGHT_CASES for a longer run. */
export const CASES = Number(process.env.LINEWRIGHT_CASES ?? 300);
