// The peer: OR-Tools CP-SAT, on one time axis where station k owns [kC, (k + 1)C).
import { availableParallelism } from "node:os";
import { CpModel, CpSolver, LinearExpr } from "or-tools-wasm/cp-sat";
import { compile } from "../../dist/model/instance/compile.js";
import { heads, tails, WORKERS } from "../../dist/model/instance/instance.js";
import { lineCost } from "../../dist/model/station/line.js";
import { ANYONE, equipped } from "../../dist/model/station/station.js";
import { invert, listAt } from "../../dist/model/basics/lists.js";
import { quickLine } from "../../dist/search/line/redesigner.js";
import { toPlanStation } from "../../dist/solve/plans.js";

/** Stations allowed beyond those of the greedy line. */
const SPARE_STATIONS = 1;
/** CP-SAT needs several workers to run both its neighbourhood searches and its bounding searches. */
const FEWEST_WORKERS = 4;

const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** A start, a station, and a Boolean for each station that the task's chains leave it. All are hinted from `greedy`. */
function addTasks(model, instance, greedy, count) {
  const { size, time, cycle } = instance;
  const [head, tail] = [heads(instance), tails(instance)];
  const hints = new Map(
    greedy.flatMap(({ jobs }, k) => jobs.map(({ task, starts }) => [task, [k, k * cycle + starts[0]]])),
  );
  return range(0, size).map((task) => {
    const stations = range(
      Math.max(0, Math.ceil(head[task] / cycle) - 1),
      count - Math.max(0, Math.ceil(tail[task] / cycle) - 1),
    );
    const start = model.newIntVar(head[task] - time[task], count * cycle - tail[task]);
    const station = model.newIntVar(stations[0], stations.at(-1));
    const isAt = new Map(stations.map((k) => [k, model.newBoolVar()]));
    model.addExactlyOne(isAt.values());
    model.addEquality(station, LinearExpr.weightedSum(isAt.values(), stations));
    model.addLinearConstraint(start.minus(station.times(cycle)), 0, cycle - time[task]);

    const [hintedStation, hintedStart] = hints.get(task);
    model.addHint(start, hintedStart);
    model.addHint(station, hintedStation);
    for (const [k, variable] of isAt) model.addHint(variable, Number(k === hintedStation));
    return { start, station, isAt, interval: model.newFixedSizeIntervalVar(start, time[task]) };
  });
}

function addPrecedence(model, { predecessors, time }, tasks) {
  tasks.forEach(({ start, station }, task) => {
    for (const before of listAt(predecessors, task)) {
      model.add(start.minus(tasks[before].start).ge(time[before]));
      model.add(station.ge(tasks[before].station));
    }
  });
}

/** A cumulative in which a filler takes up the units that a station does not buy, and the cuts work ≤ units × C. */
function addPool(model, { cycle, time, unitLimit }, pool, users, tasks, greedy, count) {
  const limit = unitLimit[pool];
  const units = range(0, count).map((k) => {
    const bought = model.newIntVar(0, limit);
    const here = users.filter((task) => tasks[task].isAt.has(k));
    const literals = here.map((task) => tasks[task].isAt.get(k));
    model.addHint(bought, greedy[k]?.outfit[pool] ?? 0);
    if (here.length > 0)
      model.add(
        bought.times(cycle).ge(
          LinearExpr.weightedSum(
            literals,
            here.map((task) => time[task]),
          ),
        ),
      );
    for (const literal of literals) model.add(bought.ge(literal));
    return bought;
  });
  const fillers = units.map((_, k) => model.newFixedSizeIntervalVar(k * cycle, cycle));
  const demands = [...users.map(() => 1), ...units.map((bought) => bought.neg().plus(limit))];
  model.addCumulative([...users.map((task) => tasks[task].interval), ...fillers], demands, limit);
  const work = users.reduce((sum, task) => sum + time[task], 0);
  model.addLinearConstraint(LinearExpr.sum(units), Math.ceil(work / cycle), limit * count);
  return units;
}

/** The open stations come first, and are those with a worker. */
function addStations(model, instance, workers, greedy) {
  const open = workers.map(() => model.newBoolVar());
  open.forEach((isOpen, k) => {
    model.addHint(isOpen, Number(k < greedy.length));
    model.add(workers[k].le(isOpen.times(instance.unitLimit[WORKERS])));
    model.add(workers[k].ge(isOpen));
    if (k > 0) model.addImplication(isOpen, open[k - 1]);
  });
  return open;
}

function buildModel(instance) {
  const model = new CpModel();
  const greedy = quickLine(instance);
  const count = greedy.length + SPARE_STATIONS;
  const tasks = addTasks(model, instance, greedy, count);
  addPrecedence(model, instance, tasks);
  const users = invert(instance.pools, instance.poolCount);
  const units = range(0, instance.poolCount).map((pool) =>
    addPool(model, instance, pool, [...listAt(users, pool)], tasks, greedy, count),
  );
  const open = addStations(model, instance, units[WORKERS], greedy);
  const prices = [
    ...open.map(() => instance.stationCost),
    ...units.flatMap((row, pool) => row.map(() => instance.unitCost[pool])),
  ];
  model.minimize(LinearExpr.weightedSum([...open, ...units.flat()], prices));
  return { model, tasks, greedy };
}

function lineOf(solver, instance, tasks) {
  const loads = [];
  tasks.forEach(({ station }, task) => (loads[solver.value(station)] ??= []).push(task));
  const jobOf = (task, k) => ({
    task,
    way: 0,
    team: ANYONE,
    starts: [solver.value(tasks[task].start) - k * instance.cycle],
  });
  return loads.flatMap((load, k) => [
    equipped(
      instance,
      load.map((task) => jobOf(task, k)),
    ),
  ]);
}

/** Its clock starts once the model is built. If it finds no solution, its hint stands. */
export async function solveWithCpSat(problem, timeLimit, onProgress) {
  const compiled = compile(problem);
  const { instance, costs } = compiled;
  if (instance.rules) throw new Error("The CP-SAT model has no optional rules but zones.");
  const { model, tasks, greedy } = buildModel(instance);

  const standing = { cost: lineCost(greedy), bound: 0 };
  const tell = (seconds, cost, bound) => {
    standing.cost = Math.min(standing.cost, Math.round(cost));
    standing.bound = Math.max(standing.bound, Math.ceil(bound - 1e-6));
    onProgress({ seconds, cost: costs.toDecimal(standing.cost), lowerBound: costs.toDecimal(standing.bound) });
  };
  tell(0, Infinity, 0);

  // This build holds its callbacks back until the end, so times are read from the solver's own log.
  const onLog = (text) => {
    for (const [, seconds, cost, bound] of text.matchAll(/^#\w+\s+([\d.]+)s best:(\S+)\s+next:\[([\d.]*)/gm)) {
      tell(Number(seconds), cost === "inf" ? Infinity : Number(cost), Number(bound || cost));
    }
  };
  const solver = new CpSolver();
  const numWorkers = Math.max(FEWEST_WORKERS, availableParallelism());
  const parameters = { maxTimeInSeconds: timeLimit, numWorkers, logSearchProgress: true, logToStdout: false };
  const status = solver.statusName(await solver.solve(model, parameters, { onLog }));
  const isSolved = status === "OPTIMAL" || status === "FEASIBLE";
  if (!isSolved && status !== "UNKNOWN") throw new Error(`CP-SAT says ${status}.`);
  const line = isSolved ? lineOf(solver, instance, tasks) : greedy;
  tell(solver.wallTime, lineCost(line), solver.response()?.bestObjectiveBound ?? 0);
  return {
    stations: line.map((station) => toPlanStation(compiled, station)),
    lowerBound: costs.toDecimal(standing.bound),
  };
}
