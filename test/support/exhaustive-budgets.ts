// Exhaustive search of one tiny station under models, margins and limits. It shares nothing with the solver.

const EPS = 1e-7;
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
const timeIn = (task, model) => task.modelTimes?.[model.id] ?? task.time;

export const hasBudgets = ({ models, safetyFactor, maxOverload, limits }) =>
  Boolean(models || safetyFactor || maxOverload || limits);

const modelsOf = ({ models = [{ id: "", share: 1 }] }) => models;
const amount = (list, id) => sum(list, (task) => task.amounts?.[id] ?? 0);

/** Tries every way to deal the tasks into ordered lists. */
export function fitsBudgets(problem, tasks, copies, workers, units) {
  const deal = ([task, ...rest], lists) => {
    if (!task) return fitsLists(problem, tasks, copies, lists, units);
    const hired = lists.length < workers ? [...lists, []] : lists;
    return hired.some(
      (list, worker) =>
        mayHold(problem, copies, [...list, task]) &&
        [...list, task].some((_, at) => deal(rest, hired.with(worker, list.toSpliced(at, 0, task)).filter(hasItems))),
    );
  };
  return isWithinLimits(problem, tasks) && deal(tasks, []);
}

const isWithinLimits = ({ limits = [] }, tasks) =>
  limits.every(({ id, perStation = Infinity }) => amount(tasks, id) <= perStation);

/** Whether a worker who never waits keeps within every budget. */
export function mayHold(problem, copies, list) {
  const { limits = [], maxResourcesPerWorker = Infinity } = problem;
  const workIn = (model) => sum(list, (task) => timeIn(task, model));
  return (
    limits.every(({ id, perWorker = Infinity }) => amount(list, id) <= copies * perWorker) &&
    new Set(list.flatMap(({ resources = [] }) => resources)).size <= maxResourcesPerWorker &&
    modelsOf(problem).every((model) => isInTime(problem, copies * problem.cycleTime, model, list, workIn(model)))
  );
}

/** Tries in each model every order in which to start the tasks of these lists. A team's task is in several. */
export function fitsLists(problem, tasks, copies, lists, units) {
  const [models, span] = [modelsOf(problem), copies * problem.cycleTime];
  const hasFittingMeans = ([choices, ...rest], means) =>
    choices
      ? choices.some((finishes) =>
          hasFittingMeans(
            rest,
            means.map((mean, worker) => mean + finishes[worker]),
          ),
        )
      : means.every((mean) => mean / sum(models, ({ share }) => share) <= span + EPS);
  const weighted = (model) =>
    finishesIn(model, tasks, lists, units)
      .filter((finishes) => lists.every((list, worker) => isInTime(problem, span, model, list, finishes[worker])))
      .map((finishes) => finishes.map((finish) => finish * model.share));
  return (
    isWithinLimits(problem, tasks) &&
    hasFittingMeans(
      models.map(weighted),
      lists.map(() => 0),
    )
  );
}

const hasItems = (list) => list.length > 0;

function isInTime({ safetyFactor = 0, maxOverload = 0 }, span, model, list, finish) {
  const variance = sum(list, (task) => (timeIn(task, model) > 0 ? (task.stdDev ?? 0) ** 2 : 0));
  return finish + safetyFactor * Math.sqrt(variance) <= span * (1 + maxOverload) + EPS;
}

/** The workers' finishes in every schedule in which each task starts as early as those started before it allow. */
function finishesIn(model, tasks, lists, units) {
  const found = new Map();
  const busy = lists.map((list) => list.filter((task) => timeIn(task, model) > 0));
  const extend = (runs) => {
    const endOf = (task) => runs.find((run) => run.task === task)?.end;
    if (runs.length === tasks.length) {
      const finishes = busy.map((list) => Math.max(0, ...list.map(endOf)));
      return found.set(finishes.join(), finishes);
    }
    for (const task of tasks.filter((task) => endOf(task) === undefined)) {
      const before = [
        ...tasks.filter(({ id }) => task.predecessors?.includes(id)),
        ...busy.flatMap((list) => list.slice(0, Math.max(0, list.indexOf(task)))),
      ];
      let start = Math.max(0, ...before.map(endOf));
      if (Number.isNaN(start)) continue;
      const time = timeIn(task, model);
      /** When fewer than `count` of the tasks so far are still to end. */
      const freeAt = (shares, count) =>
        runs
          .filter((run) => run.time > 0 && shares(run.task))
          .map(({ end }) => end)
          .sort((a, b) => b - a)[count - 1] ?? 0;
      for (const id of time > 0 ? (task.resources ?? []) : [])
        start = Math.max(
          start,
          freeAt((other) => other.resources?.includes(id), units[id]),
        );
      if (time > 0 && task.zone)
        start = Math.max(
          start,
          freeAt((other) => other.zone === task.zone, 1),
        );
      extend([...runs, { task, time, end: start + time }]);
    }
  };
  extend([]);
  return [...found.values()];
}
