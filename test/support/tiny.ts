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

/** A random problem with a random mix of the optional rules, which often cannot all hold. */
export function randomRuledProblem(seed, { least = 2, most = 6 } = {}) {
  const problem = randomProblem(seed, { least, most });
  const roll = dice(seed + 7e6);
  const uses = Object.fromEntries(["zone", "range", "today", "available"].map((rule) => [rule, roll(0, 2) === 0]));
  const last = Math.ceil(most / 2) + 1;
  const sometimes = (isUsed, odds, value) => (isUsed && roll(1, odds) === 1 ? value() : undefined);
  const lists = () =>
    seeds(roll(1, 2)).map(() => [...new Set(seeds(roll(2, 3)).map(() => `t${roll(0, problem.tasks.length - 1)}`))]);
  const everyToday = roll(0, 1) === 1;
  const tasks = problem.tasks.map((task, i) => {
    const earliestStation = sometimes(uses.range, 4, () => roll(1, last));
    return {
      ...task,
      zone: sometimes(uses.zone, 1, () => ["left", "right", ""][roll(0, 2)]),
      earliestStation,
      latestStation: sometimes(uses.range, 3, () => (earliestStation ?? 1) + roll(0, 2)),
      currentStation: sometimes(uses.today, everyToday || i === 0 ? 1 : 2, () => roll(1, last)),
    };
  });
  return {
    ...problem,
    tasks,
    resources: problem.resources.map((resource) => ({
      ...resource,
      available: sometimes(uses.available, 1, () => roll(1, 4)),
    })),
    together: sometimes(true, 3, lists),
    apart: sometimes(true, 3, lists),
    maxStations: sometimes(true, 4, () => roll(1, last + 1)),
    maxMoves: sometimes(uses.today, 2, () => roll(0, 4)),
  };
}

/** A random problem with short cycles, so that tasks outlast them, and a mix of copies, limits on workers and rules. */
export function randomCopiedProblem(seed, { least = 1, most = 5 } = {}) {
  const roll = dice(seed + 3e6);
  const problem = (roll(0, 1) ? randomRuledProblem : randomProblem)(seed, { least, most });
  const [cycleTime, maxCopies] = [roll(4, 8) / 2, [1, 2, 2, 3][roll(0, 3)]];
  const longest = roll(1, Math.floor(cycleTime * maxCopies));
  return {
    ...problem,
    cycleTime,
    maxCopies,
    tasks: problem.tasks.map((task) => ({ ...task, time: task.time && roll(1, longest) })),
    workersAvailable: roll(0, 2) === 0 ? roll(1, 2 * problem.tasks.length) : undefined,
    maxResourcesPerWorker: roll(0, 2) === 0 ? roll(1, 2) : undefined,
  };
}

/** A random problem with a mix of models, margins and limits on top of all the other fields. Every task fits the cycle. */
export function randomBudgetedProblem(seed, sizes = { least: 1, most: 5 }) {
  const roll = dice(seed + 5e6);
  const problem = [randomProblem, randomRuledProblem, randomCopiedProblem][roll(0, 2)](seed, sizes);
  const kinds = roll(1, 7);
  const models = kinds & 1 ? ["a", "b", "c"].slice(0, roll(1, 3)).map((id) => ({ id, share: roll(1, 4) })) : undefined;
  const safetyFactor = kinds & 2 ? [0.5, 1, 1.645][roll(0, 2)] : undefined;
  const most = () => (roll(0, 2) > 0 ? roll(2, 7) : undefined);
  const limits =
    kinds & 4
      ? ["x", "y"].slice(0, roll(1, 2)).map((id) => ({ id, perWorker: most(), perStation: most() }))
      : undefined;
  const maxOverload = kinds & 3 ? [0, 0.1, 0.25, 0.5, 3][roll(0, 4)] : undefined;
  const record = (items, value) =>
    items && Object.fromEntries(items.filter(() => roll(0, 3)).map(({ id }) => [id, value()]));
  const tasks = problem.tasks.map((task) => ({
    ...task,
    modelTimes: record(models, () => (roll(0, 3) ? roll(1, task.time + 2) : 0)),
    stdDev: safetyFactor && roll(0, 4) / 2,
    amounts: record(limits, () => roll(0, 3)),
  }));
  const need = (task) => {
    const runs = (models ?? [{ share: 1 }]).map(({ id, share }) => ({
      share,
      time: task.modelTimes?.[id] ?? task.time,
    }));
    const mean =
      runs.reduce((sum, { share, time }) => sum + share * time, 0) / runs.reduce((sum, { share }) => sum + share, 0);
    const longest = Math.max(...runs.map(({ time }) => time)) + (safetyFactor ?? 0) * (task.stdDev ?? 0);
    return Math.max(mean, longest / (1 + (maxOverload ?? 0))) / (problem.maxCopies ?? 1);
  };
  const cycleTime = Math.max(problem.cycleTime, Math.ceil(2 * Math.max(...tasks.map(need))) / 2);
  return { ...problem, cycleTime, models, maxOverload, safetyFactor, limits, tasks };
}

/** Any of those problems with a mix of types, sides, teams and alternatives. Each task can be done in its own way. */
export function withRandomWays(problem, seed) {
  const roll = dice(seed + 9e6);
  const kinds = roll(1, 15);
  const most = Math.max(problem.maxWorkersPerStation, kinds & 6 && !problem.layout ? roll(1, 3) : 1);
  const sometimes = (odds, value) => (roll(1, odds) === 1 ? value : undefined);
  const workerTypes =
    kinds & 1
      ? ["p", "q", "r"].slice(0, roll(1, 3)).map((id) => ({
          id,
          cost: sometimes(2, roll(0, 20)),
          available: sometimes(3, roll(1, 3)),
          maxPerStation: sometimes(4, roll(1, 2)),
        }))
      : undefined;
  const maxWorkersPerSide = kinds & 2 ? sometimes(3, roll(1, 2)) : undefined;
  const perSide = maxWorkersPerSide ?? Math.ceil(most / 2);
  const someOf = (items) => items.filter(() => roll(0, 1)).map(({ id }) => id);
  const someTypes = () =>
    workerTypes &&
    sometimes(2, [...new Set([workerTypes[roll(0, workerTypes.length - 1)].id, ...someOf(workerTypes.slice(2))])]);
  const record = (items, high) => items && Object.fromEntries(someOf(items).map((id) => [id, roll(0, high)]));
  const tasks = problem.tasks.map((task) => {
    const [side, types] = [kinds & 2 ? [undefined, "left", "right"][roll(0, 2)] : undefined, someTypes()];
    const able = (workerTypes ?? [{}]).filter(({ id }) => types?.includes(id) ?? true);
    const room = Math.min(
      most,
      kinds & 2 ? perSide * (side ? 1 : 2) : most,
      problem.workersAvailable ?? most,
      able.reduce((sum, { available = most, maxPerStation = most }) => sum + Math.min(available, maxPerStation), 0),
    );
    const alternative = (id) =>
      defined({
        id: `way ${id}`,
        time: roll(0, task.time + 3),
        resources: sometimes(2, someOf(problem.resources)),
        workerTypes: someTypes(),
        workers: kinds & 4 ? sometimes(2, roll(1, 2)) : undefined,
        modelTimes: record(problem.models, task.time + 2),
        stdDev: problem.safetyFactor && roll(0, 4) / 2,
        amounts: sometimes(2, record(problem.limits, 3)),
      });
    const alternatives = kinds & 8 ? sometimes(2, seeds(roll(1, 2)).map(alternative)) : undefined;
    return {
      ...task,
      side,
      workerTypes: types,
      workers: kinds & 4 ? sometimes(3, roll(1, room)) : undefined,
      alternatives,
    };
  });
  return { ...problem, maxWorkersPerStation: most, maxWorkersPerSide, workerTypes, tasks };
}

/** Any of those problems with ways, and without budgets. */
export const randomProblemInWays = (seed, sizes) =>
  withRandomWays([randomProblem, randomRuledProblem, randomCopiedProblem][seed % 3](seed, sizes), seed);

/** Any of those problems on a U. Most tasks follow the one before, since it is chains that a U helps with. */
export function randomU(seed, sizes) {
  const draw = [randomProblem, randomRuledProblem, randomCopiedProblem, randomBudgetedProblem][seed % 4];
  const drawn = { ...draw(seed, sizes), maxWorkersPerStation: 1 };
  const chained = (task, at = Number(task.id.slice(1))) => (at > 0 && (seed + at * at) % 5 > 0 ? [`t${at - 1}`] : []);
  const tasks = drawn.tasks.map((task) => ({ ...task, predecessors: [...task.predecessors, ...chained(task)] }));
  const problem = { ...drawn, tasks, layout: "u" };
  return seed % 3 === 0 ? withRandomWays(problem, seed) : problem;
}

const defined = (fields) => Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

export const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

/** How many seeded cases a comparison with exhaustive search runs. Set LINEWRIGHT_CASES for a longer run. */
export const CASES = Number(process.env.LINEWRIGHT_CASES ?? 150);
