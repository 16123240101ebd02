// Written against the library at cb36230, with the names and options that it added. Never adapt it to a later one.
import assert from "node:assert/strict";
import {
  type Alternative,
  type AssignedStation,
  type AssignedTask,
  type AssignedWorker,
  type Assignment,
  checkPlan,
  evaluate,
  type Evaluation,
  type Limit,
  type Model,
  type Outcome,
  type Plan,
  type Problem,
  type Progress,
  type ReadOptions,
  readProblem,
  type RenderOptions,
  renderPlan,
  renderSweep,
  type SheetRole,
  simulate,
  type SimulatedStation,
  type SimulateOptions,
  type Simulation,
  solve,
  sweep,
  type TableFile,
  type TableLayout,
  type Task,
  type TaskRun,
  today,
  type TodayOptions,
  type WorkerType,
} from "linewright";

function planOf(outcome: Outcome): Plan {
  if (outcome.stations) return outcome;
  throw new Error(`${outcome.status}: ${outcome.reason}`);
}

const search = { iterations: 20, threads: 1 };
const models: Model[] = [
  { id: "small", name: "Small", share: 3 },
  { id: "large", share: 1 },
];
const strain: Limit = { id: "strain", name: "Strain", perWorker: 5, perStation: 9 };
const workerTypes: WorkerType[] = [
  { id: "fitter", cost: 10 },
  { id: "welder", name: "Welder", cost: 30, available: 2, maxPerStation: 1 },
];
const hoisted: Alternative = {
  id: "hoisted",
  name: "with the hoist",
  time: 8,
  modelTimes: { large: 9 },
  stdDev: 0.5,
  resources: ["hoist"],
  workerTypes: ["fitter"],
  workers: 2,
  amounts: { strain: 1 },
};
const tasks: Task[] = [
  { id: "weld", time: 16, modelTimes: { large: 20 }, stdDev: 1, workerTypes: ["welder"], side: "left" },
  { id: "lift", time: 8, predecessors: ["weld"], amounts: { strain: 12 }, category: "heavy", alternatives: [hoisted] },
];
const mixed: Problem = {
  cycleTime: 10,
  stationCost: 100,
  maxWorkersPerStation: 2,
  maxWorkersPerSide: 1,
  maxCopies: 2,
  workersAvailable: 4,
  maxResourcesPerWorker: 1,
  maxOverload: 0.25,
  safetyFactor: 1,
  stationNames: ["OP10", "OP20"],
  currency: "EUR",
  resources: [{ id: "hoist", cost: 5 }],
  models,
  limits: [strain],
  workerTypes,
  tasks,
};

const plan = planOf(await solve(mixed, search));
const [welder] = plan.stations[0].workers;
const run: TaskRun | undefined = welder.tasks[0].models?.large;
assert.deepEqual(checkPlan(mixed, plan), { valid: true, cost: 385, faults: [] });
assert.deepEqual([plan.stations[0].copies, welder.type, welder.side], [2, "welder", "left"]);
assert.deepEqual([run, plan.stations[1].workers[1].tasks[0].alternative], [{ start: 0, end: 20 }, "hoisted"]);

const lift: AssignedTask = { id: "lift", alternative: "hoisted", start: 0, models: { large: { start: 0 } } };
const lifters: AssignedWorker[] = [{ type: "fitter", side: "left", tasks: [lift] }, { tasks: [lift] }];
const second: AssignedStation = { copies: 1, resources: { hoist: 1 }, workers: lifters };
const assignment: Assignment = { stations: [{ copies: 2, workers: [{ tasks: [{ id: "weld" }] }] }, second] };
const judged: Evaluation = evaluate(mixed, assignment);
assert.deepEqual([judged.status, judged.cost, judged.faults, judged.overloaded], ["feasible", 385, [], []]);
assert.deepEqual([judged.loads, judged.shortestCycle, judged.bottleneck], [[[17], [8.25, 8.25]], 8.5, 1]);

const signal = new AbortController().signal;
const simulateOptions: SimulateOptions = { cycles: 2000, seed: 3, signal };
const simulation: Simulation = await simulate(mixed, plan, simulateOptions);
const { onTime, onTimeError, withinOverload, meanTime, slowest }: SimulatedStation = simulation.stations[0];
const shares = [onTime, onTimeError, withinOverload, slowest, simulation.onTime, simulation.onTimeError];
for (const share of [...shares, simulation.withinOverload, simulation.output, simulation.meanCycleError])
  assert(share !== undefined && share >= 0 && share <= 1);
assert(Math.abs(meanTime - 17) < 1 && simulation.meanCycle >= simulation.cycleTime);
assert.deepEqual(
  [simulation.version, simulation.cycles, simulation.seed, simulation.isExact, simulation.faults],
  [1, 2000, 3, false, []],
);
assert.equal(simulation.bottlenecks[0], 1);

const chain: Problem = {
  cycleTime: 9,
  tasks: [
    { id: "a", time: 4, currentStation: 1 },
    { id: "b", time: 9, predecessors: ["a"], currentStation: 1 },
    { id: "c", time: 5, predecessors: ["b"], currentStation: 3 },
  ],
};
const u = planOf(await solve({ ...chain, layout: "u" }, search));
const leg: "back" | undefined = u.stations[0].workers[0].tasks.find(({ id }) => id === "c")?.leg;
assert.deepEqual([u.cost, leg], [2, "back"]);

const todayOptions: TodayOptions = { timeLimit: 60, signal };
const line: Evaluation = await today(chain, todayOptions);
assert.deepEqual([line.status, line.isToday, line.overloaded, line.shortestCycle], ["invalid", true, [1], 13]);

const progress: Pick<Progress, "moves" | "movesLowerBound">[] = [];
const mended = planOf(await solve(chain, { ...search, minimize: "moves", onProgress: (now) => progress.push(now) }));
assert.deepEqual([mended.movesLowerBound, mended.today?.moves], [1, [{ id: "b", from: 1, to: 2 }]]);
assert(progress.length > 0);

const renderOptions: RenderOptions = { colorBy: "category", date: "31 June" };
const page: string = await renderPlan(mixed, plan, "html", renderOptions);
const workbook: Uint8Array = await renderPlan(mixed, plan, "xlsx");
assert.match(page, /31 June/);
assert.equal(new TextDecoder().decode(workbook.subarray(0, 2)), "PK");
assert.match(await renderPlan(chain, line, "svg"), /<svg/);
assert.match(await renderPlan(mixed, judged, "csv"), /OP20/);
assert.equal(JSON.parse(await renderPlan(mixed, plan, "json")).cost, 385);
const steps = await sweep(chain, [9, 18], search);
for (const format of ["html", "csv", "json"] as const) assert.match(await renderSweep(chain, steps, format), /18/);

const layouts: TableLayout[] = [];
const pins: TableFile = { content: "Task,Fixed station\nb,2\n", fileName: "pins.csv" };
const readOptions: ReadOptions<string> = {
  cycleTime: "1 min",
  layout: "straight",
  maxCopies: 2,
  workersAvailable: 5,
  maxResourcesPerWorker: 1,
  maxOverload: 0.1,
  reliability: 0.5,
  shares: { small: 3, large: 1 },
  columns: { stdDev: "Scatter" },
  only: { Plant: "north" },
  inOrder: true,
  with: [pins],
  onLayout: (layout) => layouts.push(layout),
};
const table = "Task,Plant,small (s),large (s),Scatter\na,north,4,6,1\nx,south,1,1,0\nb,north,5,5,0\n";
const read: Problem = await readProblem(table, readOptions);
assert.deepEqual(
  [read.cycleTime, read.maxCopies, read.workersAvailable, read.maxResourcesPerWorker, read.maxOverload],
  [60, 2, 5, 1, 0.1],
);
assert.deepEqual([read.safetyFactor, read.models?.map(({ share }) => share)], [0, [3, 1]]);
assert.deepEqual([read.tasks[0].stdDev, read.tasks[1].predecessors, read.tasks[1].latestStation], [1, ["a"], 2]);
const roles: SheetRole[] = ["details", "models", "limits", "workerTypes", "alternatives"];
assert.deepEqual([layouts[0].sheets[1].role, layouts[0].sheets[1].fileName], [roles[0], "pins.csv"]);

console.log("works");
