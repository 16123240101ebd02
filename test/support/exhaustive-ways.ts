// Exhaustive search of one tiny station over ways, teams, types and sides. It shares nothing with the solver.
import { fitsLists, hasBudgets, mayHold } from "./exhaustive-budgets.js";

export const hasWays = ({ workerTypes, tasks }) =>
  Boolean(workerTypes) || tasks.some(({ side, workers, alternatives }) => side || workers > 1 || alternatives);

const waysOf = (task) => [
  task,
  ...(task.alternatives ?? []).map((way) => ({
    ...task,
    modelTimes: undefined,
    stdDev: undefined,
    ...way,
    id: task.id,
  })),
];
const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((head) => list.map((item) => [...head, item])), [[]]);
const subsets = (items, size) =>
  size === 0 ? [[]] : items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
const orders = (items) =>
  items.length < 2 ? [items] : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const countOf = (items, wanted) => items.filter((item) => item === wanted).length;

/** The outfits of one copy that no other beats. A type's workers are among the `units`, as `type ID`. */
export function outfitsInWays(copies, problem, tasks) {
  const { maxWorkersPerStation = 1, stationCost = 1, workerCost = 0, resources = [], workerTypes } = problem;
  const found = [];
  for (let workers = 1; workers <= maxWorkersPerStation; workers++) {
    for (const ways of product(tasks.map(waysOf))) {
      const used = resources.filter(({ id }) => ways.some((way) => way.resources?.includes(id)));
      for (const lists of dealings(
        problem,
        copies,
        ways,
        upTo(workers).map(() => []),
      )) {
        const able = lists.map((list) =>
          (workerTypes ?? [{}]).filter(({ id }) => list.every((way) => way.workerTypes?.includes(id) ?? true)),
        );
        for (const types of hasSides(problem, lists) ? product(able) : []) {
          if (types.some((type) => countOf(types, type) > (type.maxPerStation ?? Infinity))) continue;
          for (const counts of product(used.map(() => upTo(workers).map((i) => i + 1)))) {
            const units = Object.fromEntries([
              ...used.map(({ id }, i) => [id, counts[i]]),
              ...types.map((type) => [`type ${type.id}`, countOf(types, type)]),
            ]);
            if (found.some((other) => Object.keys(other.units).every((id) => other.units[id] <= units[id]))) continue;
            if (!fits(problem, copies, ways, lists, units)) continue;
            const costs = [
              ...types.map(({ cost = workerCost }) => cost),
              ...used.map(({ cost = 0 }, i) => cost * counts[i]),
            ];
            found.push({ workers, units, cost: costs.reduce((a, b) => a + b, stationCost) });
          }
        }
      }
    }
  }
  return found;
}

/** Every way to give each task its team such that nobody is idle or plainly overloaded. */
function* dealings(problem, copies, [way, ...rest], lists) {
  if (!way) return yield* lists.every((list) => list.length > 0) ? [lists] : [];
  for (const team of subsets([...lists.keys()], way.workers ?? 1)) {
    const next = lists.map((list, worker) => (team.includes(worker) ? [...list, way] : list));
    const leavesAGap = next.some((list, worker) => list.length > 0 && next[worker - 1]?.length === 0);
    if (!leavesAGap && next.every((list) => mayHold(problem, copies, list)))
      yield* dealings(problem, copies, rest, next);
  }
}

function hasSides({ tasks, maxWorkersPerStation = 1, maxWorkersPerSide = Math.ceil(maxWorkersPerStation / 2) }, lists) {
  const choices = lists.map((list) =>
    ["left", "right"].filter((side) => list.every((way) => (way.side ?? side) === side)),
  );
  return (
    !tasks.some(({ side }) => side) ||
    product(choices).some((sides) => sides.every((side) => countOf(sides, side) <= maxWorkersPerSide))
  );
}

function fits(problem, copies, ways, lists, units) {
  if (!hasBudgets(problem))
    return fitsTimes(Math.floor(copies * problem.cycleTime + 1e-9), ways, lists, units, new Map());
  const ordered = new Map(
    orders(ways).map((order) => {
      const own = lists.map((list) => order.filter((way) => list.includes(way)));
      return [own.map((list) => list.map(({ id }) => id)).join("|"), own];
    }),
  );
  return [...ordered.values()].some((own) => fitsLists(problem, ways, copies, own, units));
}

/** Tries every whole start of every task. */
function fitsTimes(span, ways, lists, units, starts) {
  const isPlaced = (id) => ways.every((way) => way.id !== id || starts.has(way));
  const way = ways.find((own) => !starts.has(own) && (own.predecessors ?? []).every(isPlaced));
  if (!way) return true;
  const ends = ways.filter(({ id }) => way.predecessors?.includes(id)).map((own) => starts.get(own) + own.time);
  const hasRoomAt = (moment) => {
    const others = [...starts]
      .filter(([own, start]) => start <= moment && moment < start + own.time)
      .map(([own]) => own);
    return (
      !others.some(
        (other) =>
          (way.zone && other.zone === way.zone) || lists.some((list) => list.includes(way) && list.includes(other)),
      ) &&
      (way.resources ?? []).every((id) => others.filter((other) => other.resources?.includes(id)).length < units[id])
    );
  };
  for (let start = Math.max(0, ...ends); start + way.time <= span; start++)
    if (
      upTo(way.time).every((moment) => hasRoomAt(start + moment)) &&
      fitsTimes(span, ways, lists, units, new Map(starts).set(way, start))
    )
      return true;
  return false;
}
