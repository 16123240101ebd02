// Written against the library at b46735d, with every name and option that it had. Never adapt it to a later one.
import assert from "node:assert/strict";
import {
  checkPlan,
  type ColumnUse,
  type Fault,
  InputError,
  type Move,
  type NoPlan,
  type Outcome,
  type PaperOptions,
  type Plan,
  type PlanCheck,
  type PlanStation,
  type PlanStats,
  type PlanWorker,
  type Problem,
  type Progress,
  type ReadOptions,
  readProblem,
  type Resource,
  type ScheduledTask,
  type SheetRole,
  type SheetUse,
  solve,
  type SolveOptions,
  sweep,
  type SweepOptions,
  type TableField,
  type TableLayout,
  type TableOptions,
  type Task,
  type Today,
  type UnpacedProblem,
} from "linewright";

function planOf(outcome: Outcome): Plan {
  if (outcome.stations) return outcome;
  const { status, reason }: NoPlan = outcome;
  throw new Error(`${status}: ${reason}`);
}

const drill: Resource = { id: "drill", name: "pillar drill", cost: 5, available: 2 };
const tasks: Task[] = [
  { id: "a", name: "bore", time: 4, resources: ["drill"], zone: "top", latestStation: 1, currentStation: 1 },
  { id: "b", time: 4, predecessors: ["a"], currentStation: 2 },
  { id: "c", time: 4, predecessors: ["b"], earliestStation: 2, currentStation: 3 },
];
const unpaced: UnpacedProblem = { version: 1, name: "made up", timeUnit: "s", resources: [drill], tasks };
const problem: Problem = {
  ...unpaced,
  cycleTime: 8,
  maxWorkersPerStation: 2,
  stationCost: 100,
  workerCost: 10,
  together: [["a", "b"]],
  apart: [["a", "c"]],
  maxStations: 3,
  maxMoves: 2,
};

const progress: Progress[] = [];
const options: SolveOptions = {
  minimize: "cost",
  method: "auto",
  timeLimit: 60,
  iterations: 1000,
  seed: 2,
  threads: 1,
  signal: new AbortController().signal,
  onProgress: (now) => progress.push(now),
};
const plan = planOf(await solve(problem, options));
assert.deepEqual([plan.version, plan.status, plan.cost, plan.lowerBound, plan.gap], [1, "optimal", 225, 225, 0]);
assert.equal(progress.at(-1)?.cost, 225);

const station: PlanStation = plan.stations[0];
const worker: PlanWorker = station.workers[0];
const first: ScheduledTask = worker.tasks[0];
const stats: PlanStats = plan.stats;
const today: Today | undefined = plan.today;
const moves: readonly Move[] | undefined = today?.moves;
assert.deepEqual([station.resources, first, stats.threads], [{ drill: 1 }, { id: "a", start: 0, end: 4 }, 1]);
assert.deepEqual(moves?.[0], { id: "b", from: 2, to: 1 });

const verdict: PlanCheck = checkPlan(problem, plan);
assert.deepEqual(verdict, { valid: true, cost: 225, faults: [] });
assert.equal(planOf(await solve(problem, { start: { stations: plan.stations } })).cost, 225);
assert.equal((await solve({ ...problem, maxStations: 1 })).status, "infeasible");

const fastest = planOf(await solve({ ...unpaced, maxStations: 3 }, { minimize: "cycle-time" }));
assert.deepEqual([fastest.cycleTime, fastest.cycleTimeLowerBound, fastest.cycleTimeStatus], [4, 4, "optimal"]);

const paper: PaperOptions = { temperature: 10, cooling: 0.5, neighbours: 1, modelTimeLimit: 5, asPublished: false };
const plain: Problem = { cycleTime: 8, tasks: tasks.map(({ id, time, predecessors }) => ({ id, time, predecessors })) };
assert.equal(planOf(await solve(plain, { method: "paper", paper, iterations: 2 })).cost, 2);

const steps: Outcome[] = [];
const sweepOptions: SweepOptions = { threads: 1, onStep: (step) => steps.push(step) };
const costs = (await sweep(plain, [4, 8, 12], sweepOptions)).map((step) => planOf(step).cost);
assert.deepEqual([costs, steps.length], [[3, 2, 1], 3]);

const layouts: TableLayout[] = [];
const notes: string[] = [];
const tableOptions: TableOptions = {
  sheet: undefined,
  columns: { time: "Watch", predecessors: ["Needs"] },
  prices: "Resource,Cost\ndrill,5\nsaw,6\n",
  pricesFileName: "prices.csv",
  onLayout: (layout) => layouts.push(layout),
};
const readOptions: ReadOptions = {
  ...tableOptions,
  fileName: "line.csv",
  cycleTime: 8,
  maxWorkersPerStation: 2,
  stationCost: 100,
  workerCost: 10,
  maxStations: 3,
  maxMoves: undefined,
  resourceCosts: { saw: 7 },
  onNote: (note) => notes.push(note),
};
const cycleTime: number | undefined = readOptions.cycleTime;
const table = "Task,Watch,Needs,Tools,Colour\na,4,,drill,red\nb,4,a,saw,blue\n";
const read: Problem = await readProblem(table, readOptions);
assert.deepEqual([read.cycleTime, planOf(await solve(read)).cost, notes.length > 0], [cycleTime, 122, true]);

const sheet: SheetUse = layouts[0].sheets[0];
const column: ColumnUse = layouts[0].columns[1];
const uses: [SheetRole | undefined, TableField] = [sheet.role, column.fields[0]];
assert.deepEqual([...uses, column.letter, column.header, layouts[0].headerRow], ["tasks", "time", "B", "Watch", 1]);

const bytes = new TextEncoder().encode(JSON.stringify(unpaced));
const reread: UnpacedProblem = await readProblem(bytes, { cycleTimeOptional: true });
assert.equal(reread.tasks.length, 3);

const error: unknown = await solve({ ...problem, cycleTime: -1 }).catch((error: unknown) => error);
assert(error instanceof InputError);
const fault: Fault = error.faults[0];
assert.deepEqual([fault.place, fault.path], ["cycleTime", ["cycleTime"]]);
assert.match(new InputError([fault]).message, /^cycleTime: /);

console.log("works");
