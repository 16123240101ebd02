// Exhaustive search for tiny problems with whole-number times. It shares nothing with the solver.
import { hasWays, outfitsInWays } from "./exhaustive-ways.js";
import { fitsBudgets, hasBudgets } from "./exhaustive-budgets.js";

/** Whether the tasks fit a station, by trying every start of every task. `units` is by resource id. */
export function fitsStation(tasks, cycleTime, workers, units, resourcesPerWorker = Infinity) {
  const order = [];
  const visit = (task) => {
    if (order.includes(task)) return;
    tasks.filter(({ id }) => task.predecessors?.includes(id)).forEach(visit);
    order.push(task);
  };
  tasks.forEach(visit);
  if (tasks.some(({ resources = [] }) => resources.some((id) => !units[id]))) return false;

  const running = Array.from({ length: cycleTime }, () => []);
  const ends = new Map();
  const hasRoom = (task, others) =>
    others.length < workers &&
    !others.some(({ zone }) => zone && zone === task.zone) &&
    (task.resources ?? []).every((id) => others.filter((other) => other.resources?.includes(id)).length < units[id]);
  const lists = Array.from({ length: workers }, () => []);
  const overlap = (a, b) => running.some((others) => others.includes(a) && others.includes(b));
  const canDeal = ([task, ...rest]) =>
    !task ||
    lists.some((list) => {
      const kinds = new Set([task, ...list].flatMap(({ resources = [] }) => resources));
      if (kinds.size > resourcesPerWorker || list.some((other) => overlap(task, other))) return false;
      list.push(task);
      const isDealt = canDeal(rest);
      list.pop();
      return isDealt;
    });
  const isLimited = resourcesPerWorker < Infinity;
  if (isLimited && !canDeal(order)) return false;
  const place = (i) => {
    if (isLimited && !canDeal(order.slice(0, i))) return false;
    if (i === order.length) return true;
    const task = order[i];
    const ready = Math.max(0, ...(task.predecessors ?? []).map((id) => ends.get(id) ?? 0));
    for (let start = ready; start + task.time <= cycleTime; start++) {
      const moments = running.slice(start, start + task.time);
      if (!moments.every((others) => hasRoom(task, others))) continue;
      moments.forEach((others) => others.push(task));
      ends.set(task.id, start + task.time);
      if (place(i + 1)) return true;
      moments.forEach((others) => others.pop());
    }
    return false;
  };
  return place(0);
}

/** Every outfit that can do the tasks and has nothing to spare, with its cost. It counts every copy. */
export function leanOutfits(problem, tasks) {
  return Array.from({ length: problem.maxCopies ?? 1 }, (_, i) => i + 1).flatMap((copies) =>
    (hasWays(problem) ? outfitsInWays : outfitsWithin)(copies, problem, tasks).map(({ workers, units, cost }) => ({
      copies,
      workers: copies * workers,
      units: Object.fromEntries(Object.entries(units).map(([id, count]) => [id, copies * count])),
      cost: copies * cost,
    })),
  );
}

function outfitsWithin(copies, problem, tasks) {
  const span = Math.floor(copies * problem.cycleTime + 1e-9);
  const isPlain = !hasBudgets(problem);
  if (isPlain && tasks.some(({ time }) => time > span)) return [];
  const fits = (workers, units) =>
    isPlain
      ? fitsStation(tasks, span, workers, units, problem.maxResourcesPerWorker)
      : fitsBudgets(problem, tasks, copies, workers, units);
  const { maxWorkersPerStation = 1, stationCost = 1, workerCost = 0, resources = [] } = problem;
  const work = isPlain ? tasks.reduce((sum, { time }) => sum + time, 0) : 0;
  const found = [];
  for (let workers = Math.max(1, Math.ceil(work / span) || 0); workers <= maxWorkersPerStation; workers++) {
    let outfits = [{ workers, units: {}, cost: stationCost + workerCost * workers }];
    for (const { id, cost = 0 } of resources.filter(({ id }) => tasks.some((task) => task.resources?.includes(id)))) {
      outfits = outfits.flatMap((outfit) =>
        Array.from({ length: workers }, (_, i) => ({
          workers,
          units: { ...outfit.units, [id]: i + 1 },
          cost: outfit.cost + cost * (i + 1),
        })),
      );
    }
    for (const outfit of outfits) {
      const covered = found.some(({ units }) => Object.keys(units).every((id) => units[id] <= outfit.units[id]));
      if (!covered && fits(workers, outfit.units)) found.push(outfit);
    }
  }
  return found;
}

/** The cost of the cheapest line, over every way to split the tasks into stations. */
export function cheapestLine(problem) {
  const { tasks } = problem;
  const members = (set) => tasks.filter((_, i) => set & (1 << i));
  const closed = (set) => members(set).every(({ predecessors = [] }) => predecessors.every((id) => has(set, id)));
  const has = (set, id) => members(set).some((task) => task.id === id);
  const stations = new Map();
  const stationCost = (set) => {
    if (!stations.has(set)) stations.set(set, Math.min(...leanOutfits(problem, members(set)).map(({ cost }) => cost)));
    return stations.get(set);
  };

  const best = new Array(1 << tasks.length).fill(Infinity);
  best[0] = 0;
  for (let done = 1; done < best.length; done++) {
    if (!closed(done)) continue;
    for (let last = done; last > 0; last = (last - 1) & done) {
      if (best[done ^ last] < Infinity) best[done] = Math.min(best[done], best[done ^ last] + stationCost(last));
    }
  }
  return best.at(-1);
}

/** The cheapest line that keeps all the optional rules, and of those the fewest moves and then copied stations, over every assignment. */
export function bestUnderRules(problem) {
  const {
    tasks,
    resources = [],
    together = [],
    apart = [],
    maxStations = Infinity,
    maxMoves = Infinity,
    workersAvailable = Infinity,
    stationCost = 1,
  } = problem;
  const named = Math.max(...tasks.flatMap((task) => [task.earliestStation ?? 1, task.currentStation ?? 1]));
  const stationOf = new Map();
  const outfits = new Map();
  const outfitsOf = (load) => {
    const key = load.map(({ id }) => id).join();
    if (!outfits.has(key))
      outfits.set(
        key,
        load.length > 0 ? leanOutfits(problem, load) : [{ copies: 1, workers: 0, units: {}, cost: stationCost }],
      );
    return outfits.get(key);
  };
  /** In thousandths, with 1 more for each copied station. */
  const cheapestWithin = ([first, ...rest], left, stations, workers) => {
    if ([stations, workers, ...Object.values(left)].some((count) => count < 0)) return Infinity;
    const after = (units) =>
      Object.fromEntries(Object.entries(left).map(([id, count]) => [id, count - (units[id] ?? 0)]));
    const valueOf = (outfit) =>
      1000 * outfit.cost +
      Number(outfit.copies > 1) +
      cheapestWithin(rest, after(outfit.units), stations - outfit.copies, workers - outfit.workers);
    return first ? Math.min(...first.map(valueOf)) : 0;
  };
  const distinct = (ids) => new Set(ids.map((id) => stationOf.get(id))).size;

  let best = { cost: Infinity, moves: Infinity };
  const judge = (line) => {
    if (together.some((ids) => distinct(ids) > 1) || apart.some((ids) => distinct(ids) < ids.length)) return;
    const moves = tasks.filter(
      ({ id, currentStation }) => currentStation && currentStation !== stationOf.get(id),
    ).length;
    const types = (problem.workerTypes ?? []).map((type) => ({ ...type, id: `type ${type.id}` }));
    const left = Object.fromEntries([...resources, ...types].map(({ id, available = Infinity }) => [id, available]));
    const value = moves <= maxMoves ? cheapestWithin(line, left, maxStations, workersAvailable) : Infinity;
    const [cost, copied] = [Math.floor(value / 1000), value % 1000];
    if (cost < Infinity && (cost - best.cost || moves - best.moves || copied - best.copied) < 0)
      best = { cost, moves, copied };
  };
  const extend = (line, left) => {
    if (left.length === 0) return judge(line);
    const station = line.length + 1;
    for (let set = station < named ? 0 : 1; set < 1 << left.length && station <= maxStations; set++) {
      const [load, rest] = [1, 0].map((bit) => left.filter((_, i) => ((set >> i) & 1) === bit));
      const isOut = (task) =>
        left.every((other) => !task.predecessors?.includes(other.id) || (load.includes(other) && isOut(other)));
      const isBack = (task) =>
        left.every((other) => !other.predecessors?.includes(task.id) || (load.includes(other) && isBack(other)));
      const isAllowed = (task) =>
        (task.earliestStation ?? 1) <= station &&
        station <= (task.latestStation ?? Infinity) &&
        (isOut(task) || (problem.layout === "u" && isBack(task)));
      if (!load.every(isAllowed) || outfitsOf(load).length === 0) continue;
      for (const { id } of load) stationOf.set(id, station);
      extend([...line, outfitsOf(load)], rest);
    }
  };
  extend([], tasks);
  return best;
}
