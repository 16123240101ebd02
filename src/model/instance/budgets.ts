// Models, margins and limits in the solvers' form. Each task adds a row of numbers to its worker's, which must stay in bounds.
import { toMillionths } from "../decimal.js";
import { type Pace, paceOf, rowOf, spanNeeded } from "../pace.js";
import { entryOf, hasTimeBudgets, weightedMean } from "../problem/models.js";
import type { Problem, Task } from "../problem/problem.js";

/** A row holds a time for each model, a variance for each model, and an amount for each limit. All count in millionths. */
export interface Budgets extends Pace {
  /** There are none if the problem has only limits. The instance's own times then say all about time. */
  readonly weights: readonly number[];
  /** By limit. */
  readonly perWorker: readonly number[];
  readonly perStation: readonly number[];
  readonly width: number;
  /** The tasks' rows, end to end. */
  readonly rows: Float64Array;
}

/**
 * With the row of any way. A task's own row has the least of each entry over its ways.
 * @param tasks By number, each as its ways.
 */
export function compileBudgets(
  problem: Problem,
  tasks: readonly (readonly Task[])[],
): { budgets: Budgets; rowFor: (way: Task) => Float64Array } | undefined {
  const isTimed = hasTimeBudgets(problem);
  const amountOf = ({ amounts }: Task, id: string): number => toMillionths(entryOf(amounts, id) ?? 0);
  const limits = (problem.limits ?? [])
    .map(({ id, perWorker = Infinity, perStation = Infinity }) => {
      const total = tasks.reduce((sum, ways) => sum + Math.max(...ways.map((way) => amountOf(way, id))), 0);
      const ifBinding = (most: number): number => (toMillionths(most) < total ? toMillionths(most) : Infinity);
      return { id, perWorker: ifBinding(perWorker), perStation: ifBinding(perStation) };
    })
    .filter(({ perWorker, perStation }) => Math.min(perWorker, perStation) < Infinity);
  if (!isTimed && limits.length === 0) return undefined;
  const rowFor = (way: Task): Float64Array =>
    Float64Array.from([...(isTimed ? rowOf(problem, way) : []), ...limits.map(({ id }) => amountOf(way, id))]);
  const rows = tasks.map((ways) =>
    ways.map(rowFor).reduce((least, row) => least.map((entry, at) => Math.min(entry, row[at]))),
  );
  const budgets = {
    ...paceOf(problem),
    ...(!isTimed && { weights: [] }),
    perWorker: limits.map(({ perWorker }) => perWorker),
    perStation: limits.map(({ perStation }) => perStation),
    width: rows[0].length,
    rows: Float64Array.from(rows.flatMap((row) => [...row])),
  };
  return { budgets, rowFor };
}

/** The budgets of some of the tasks. */
export function budgetsWithin(budgets: Budgets, tasks: Int32Array): Budgets {
  const { width } = budgets;
  const rows = new Float64Array(tasks.length * width);
  tasks.forEach((task, i) => rows.set(rowAt(budgets, task), i * width));
  return { ...budgets, rows };
}

function rowAt({ rows, width }: Budgets, task: number): Float64Array {
  return rows.subarray(task * width, (task + 1) * width);
}

/** One entry of every task's row. */
export function columnOf({ rows, width }: Budgets, entry: number): Float64Array {
  return new Float64Array(rows.length / width).map((_, task) => rows[task * width + entry]);
}

export function meanTimes(budgets: Budgets): Float64Array {
  return columnOf(budgets, 0).map((_, task) => weightedMean(budgets.weights, rowAt(budgets, task)));
}

/** Adds a task's row to the one that begins at `at`. */
export function addRow({ rows, width }: Budgets, task: number, sums: Float64Array, at = 0): void {
  for (let entry = 0; entry < width; entry++) sums[at + entry] += rows[task * width + entry];
}

export function sumOfRows(budgets: Budgets, tasks: Iterable<number>): Float64Array {
  const sums = new Float64Array(budgets.width);
  for (const task of tasks) addRow(budgets, task, sums);
  return sums;
}

/** Whether a station may hold these amounts. */
export function fitsStation({ weights, perStation }: Budgets, sums: Float64Array, at = 0): boolean {
  return perStation.every((most, limit) => sums[at + 2 * weights.length + limit] <= most);
}

/** The fewest copies at which one worker keeps within budget with this row, or infinity. */
export function copiesWithin(budgets: Budgets, cycle: number, sums: Float64Array, at = 0): number {
  const { weights, perWorker } = budgets;
  if (!fitsStation(budgets, sums, at)) return Infinity;
  let copies = Math.max(1, Math.ceil(spanNeeded(budgets, sums, at) / cycle));
  for (let limit = 0; limit < perWorker.length; limit++) {
    const amount = sums[at + 2 * weights.length + limit];
    if (amount > copies * perWorker[limit]) copies = Math.ceil(amount / perWorker[limit]);
  }
  return copies;
}

/** Rounds down, but not a whole number that arithmetic has left a hair short. */
export function roundedDown(times: Float64Array): Float64Array {
  return times.map((time) => Math.floor(time + 1e-6));
}

/**
 * One time for each task with which every valid line still fits the plain cycle, so that all plain bounds hold. Any model's
 * will do, shrunk by the overload. The mean will do only where nobody waits for another; see docs/proof.md.
 */
export function relaxedTimes(budgets: Budgets, workers: number): Float64Array {
  const choices: Float64Array[] = budgets.weights.map((_, model) =>
    columnOf(budgets, model).map((time) => time / budgets.overloadFactor),
  );
  if (workers === 1 || choices.length === 1) choices.push(meanTimes(budgets));
  const totals = choices.map((times) => times.reduce((a, b) => a + b));
  return roundedDown(choices[totals.lastIndexOf(Math.max(...totals))]);
}
