import { isU } from "../legs.js";
import { weightedMean } from "../problem/models.js";
import { inPrecedenceOrder, lookUp } from "../problem/order.js";
import {
  hasSides,
  hasWays,
  mayDo,
  mostOf,
  teamOf,
  usableWays,
  type Way,
  workersPerSide,
  workersPerStation,
} from "../problem/ways.js";
import { commonPools, type CompiledWay, EITHER } from "./ways.js";
import { exactSum, FINEST, fromMillionths, greatestCommonDivisor, toMillionths } from "../decimal.js";
import { compileBudgets, relaxedTimes } from "./budgets.js";
import { type Instance, stepAboveCopies, WORKERS } from "./instance.js";
import { invert, toLists } from "../basics/lists.js";
import {
  DEFAULTS,
  type Problem,
  type Resource,
  SIDES,
  type Task,
  wageOf,
  type WorkerType,
} from "../problem/problem.js";
import { ifBinding, NOWHERE, OPEN_END, type Rules } from "./rules.js";

/** Converts between the user's decimals and the smallest whole numbers that express them all. */
export class Scale {
  private readonly unit: number;

  /** @param parts How many whole numbers make one unit, to leave room for breaking ties. */
  constructor(
    values: readonly number[],
    readonly parts = 1,
  ) {
    this.unit = values.map(toMillionths).reduce(greatestCommonDivisor, 0) || 1;
  }

  /** Rounded down to a unit, like `toDecimal`. */
  toWhole(value: number): number {
    return Math.floor(toMillionths(value) / this.unit) * this.parts;
  }

  toDecimal(whole: number): number {
    return fromMillionths(Math.floor(whole / this.parts) * this.unit);
  }
}

/** An instance, with the way back to the problem that it came from. */
export interface Compiled {
  readonly problem: Problem;
  readonly instance: Instance;
  /** By task number. */
  readonly tasks: readonly Task[];
  /** By task number: the ways that workers can be had for, in the instance's order. */
  readonly ways: readonly (readonly Way[])[];
  /** Those of which a station can have any, and for which there is work. */
  readonly types: readonly WorkerType[];
  readonly numberOf: ReadonlyMap<string, number>;
  /** The resources that some task needs. The one at `i` is pool `i + 1`; zones, types and sides follow. */
  readonly resources: readonly Resource[];
  readonly times: Scale;
  readonly costs: Scale;
}

/**
 * `problem` must be valid.
 * @param cycleStep What the cycles that the instance may be tried with are multiples of.
 */
export function compile(problem: Problem, cycleStep = problem.cycleTime): Compiled {
  const tasks = inPrecedenceOrder(problem.tasks);
  const numberOf = new Map(tasks.map(({ id }, number) => [id, number]));
  const hasChoices = hasWays(problem);
  const usable = hasChoices ? usableWays(problem, tasks) : tasks.map((task) => [task]);
  const types = (problem.workerTypes ?? []).filter(
    (type) => mostOf(type) > 0 && usable.some((ways) => ways.some((way) => mayDo(way, type.id))),
  );
  const needed = new Set(usable.flat().flatMap((way) => way.resources ?? []));
  const resources = (problem.resources ?? []).filter(({ id }) => needed.has(id));
  const poolOf = new Map(resources.map(({ id }, i) => [id, i + 1]));
  const workers = workersPerStation(problem);
  const zones = workers > 1 ? [...new Set(tasks.flatMap(({ zone }) => zone || []))] : [];
  const zonePoolOf = new Map(zones.map((zone, i) => [zone, 1 + resources.length + i]));

  const stationCost = problem.stationCost ?? DEFAULTS.stationCost;
  const pools = poolsOf(problem, resources, zones.length, types);
  const placedToday = tasks.filter(({ currentStation }) => currentStation !== undefined).length;
  const { maxCopies = DEFAULTS.maxCopies, maxResourcesPerWorker = Infinity } = problem;
  // Ties in cost go to fewer moves, and then to fewer stations with copies.
  const moveCost = maxCopies > 1 ? stepAboveCopies(tasks.length) : 1;
  const costs = new Scale([stationCost, ...pools.map(({ cost }) => cost)], (placedToday + 1) * moveCost);
  const { budgets, rowFor } = compileBudgets(problem, usable) ?? {};
  const timed = budgets?.weights.length ? budgets : undefined;
  const mayTakeNoTime = usable.every((ways) => ways.some(({ time }) => time === 0));
  // Every useful start is a sum of task times, so a span of one cycle can be rounded down to their unit. A mean is no such sum.
  const times = new Scale(
    timed ? [FINEST] : [...usable.flat().map(({ time }) => time), maxCopies > 1 || mayTakeNoTime ? cycleStep : 0],
  );
  const predecessors = toLists(tasks.map((task) => lookUp(task.predecessors, numberOf)));

  const [arcs, noArcs] = [
    { predecessors, successors: invert(predecessors, tasks.length) },
    toLists(tasks.map(() => [])),
  ];
  const cheapestFirst = [...types.keys()].sort((a, b) => wageOf(problem, types[a]) - wageOf(problem, types[b]));
  const compileWay = (way: Way): CompiledWay => {
    const row = rowFor?.(way);
    const own = timed ? [...row!.subarray(0, timed.weights.length)] : [times.toWhole(way.time)];
    return {
      times: own,
      time: timed ? Math.floor(weightedMean(timed.weights, own)) : own[0],
      pools: [...lookUp(way.resources, poolOf), ...lookUp([way.zone ?? ""], zonePoolOf)],
      team: teamOf(way),
      types: types.length > 0 ? cheapestFirst.filter((type) => mayDo(way, types[type].id)) : [0],
      side: way.side ? SIDES.indexOf(way.side) : EITHER,
      row,
    };
  };
  const ways = usable.map((own) => own.map(compileWay));
  const layout = { poolCount: pools.length, typeCount: types.length, sideCount: hasSides(problem) ? 2 : 0 } as const;
  const instance: Instance = {
    size: tasks.length,
    cycle: Math.max(1, times.toWhole(problem.cycleTime)),
    ways,
    hasChoices,
    time: timed
      ? relaxedTimes(timed, workers)
      : Float64Array.from(ways, (own) => Math.min(...own.map(({ time }) => time))),
    ...(isU(problem) ? { predecessors: noArcs, successors: noArcs, uArcs: arcs } : { ...arcs, uArcs: undefined }),
    isReversed: false,
    pools: toLists(ways.map((own) => [WORKERS, ...commonPools(layout, own)])),
    ...layout,
    unitCost: Float64Array.from(pools, ({ cost }) => costs.toWhole(cost)),
    unitLimit: Int32Array.from(pools, ({ limit }) => limit),
    stationCost: costs.toWhole(stationCost),
    maxCopies,
    copyCost: maxCopies > 1 ? 1 : 0,
    resourceCount: resources.length,
    resourcesPerWorker: maxResourcesPerWorker < resources.length ? maxResourcesPerWorker : Infinity,
    budgets,
    rules: compileRules(
      problem,
      tasks,
      (lists = []) => lists.map((ids) => lookUp(ids, numberOf)),
      Float64Array.from(pools, ({ available = Infinity }) => available),
      placedToday > 0 ? moveCost : 0,
    ),
  };
  return { problem, instance, tasks, ways: usable, types, numberOf, resources, times, costs };
}

/** The workers, the resources, the zones, the types and the sides. */
function poolsOf(
  problem: Problem,
  resources: readonly Resource[],
  zones: number,
  types: readonly WorkerType[],
): { cost: number; limit: number; available?: number }[] {
  const limit = workersPerStation(problem);
  const wage = Math.min(...(types.length > 0 ? types : [undefined]).map((type) => wageOf(problem, type)));
  return [
    { cost: wage, limit, available: problem.workersAvailable },
    ...resources.map(({ cost = DEFAULTS.resourceCost, available }) => ({ cost, limit, available })),
    ...Array.from({ length: zones }, () => ({ cost: 0, limit: 1 })),
    ...types.map((type) => ({
      cost: exactSum([wageOf(problem, type), -wage]),
      limit: Math.min(limit, mostOf(type)),
      available: type.available,
    })),
    ...(hasSides(problem) ? SIDES : []).map(() => ({ cost: 0, limit: Math.min(limit, workersPerSide(problem)) })),
  ];
}

/** @param tasks By number. `listsOf` turns lists of their ids into lists of their numbers. */
function compileRules(
  problem: Problem,
  tasks: readonly Task[],
  listsOf: (lists: Problem["together"]) => number[][],
  available: Float64Array,
  moveCost: number,
): Rules | undefined {
  const stations = (field: "earliestStation" | "latestStation" | "currentStation", absent: number): Int32Array =>
    Int32Array.from(tasks, (task) => (task[field] ?? absent + 1) - 1);
  const [earliest, latest] = [stations("earliestStation", 0), stations("latestStation", OPEN_END)];
  const current = stations("currentStation", NOWHERE);
  const apart = listsOf(problem.apart).filter((list) => list.length > 1);
  return ifBinding({
    earliest,
    latest,
    current,
    namesStations: tasks.some((_, task) => earliest[task] > 0 || latest[task] < OPEN_END || current[task] !== NOWHERE),
    ...merged(listsOf(problem.together), tasks.length),
    apart: invert(toLists(apart), tasks.length),
    apartCount: apart.length,
    available,
    minPlaces: 0,
    maxPlaces: Infinity,
    maxStations: problem.maxStations ?? Infinity,
    maxMoves: problem.maxMoves ?? Infinity,
    moveCost,
  });
}

/** Joins lists that share a task, by union and find. */
function merged(lists: readonly number[][], size: number): Pick<Rules, "group" | "groupCount"> {
  const parent = new Int32Array(size).map((_, task) => task);
  const root = (task: number): number => {
    for (; parent[task] !== task; task = parent[task]) parent[task] = parent[parent[task]];
    return task;
  };
  const members = lists.filter((list) => list.length > 1);
  for (const list of members) for (const task of list) parent[root(task)] = root(list[0]);

  const group = new Int32Array(size).fill(-1);
  let groupCount = 0;
  for (const task of members.flat()) {
    if (group[root(task)] < 0) group[root(task)] = groupCount++;
    group[task] = group[root(task)];
  }
  return { group, groupCount };
}
