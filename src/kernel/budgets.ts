// Models, margins and limits. See `Budgets` in src/model/instance/budgets.ts for what a row holds.
import { beyond, Numbers } from "./basics";
import { cycle, tasks, Work } from "./problem";

/** What only rounding puts over a span still fits. */
const ROUNDING = 0.01;

export let budgets: Budgets | null = null;

export class Budgets {
  readonly models: i32;
  readonly limits: i32;
  readonly width: i32;

  constructor(
    readonly weights: Numbers,
    readonly stretch: f64,
    readonly safetyFactor: f64,
    readonly perWorker: Numbers,
    readonly perStation: Numbers,
    readonly isMirrored: bool,
  ) {
    this.models = weights.length;
    this.limits = perWorker.length;
    this.width = 2 * weights.length + perWorker.length;
  }

  newRow(): Numbers {
    return new StaticArray<f64>(this.width);
  }

  /** One of many rows that lie end to end. */
  rowAt(rows: Numbers, at: i32): Numbers {
    const row = this.newRow();
    for (let entry = 0; entry < this.width; entry++) row[entry] = rows[at * this.width + entry];
    return row;
  }

  /** Makes `sum` the row with a task added to it. */
  add(sum: Numbers, row: Numbers, task: Work): void {
    const own = task.row;
    for (let entry = this.width - 1; entry >= 0; entry--) sum[entry] = row[entry] + own[entry];
  }

  mean(row: Numbers): f64 {
    let mean: f64 = 0;
    for (let model = 0; model < this.models; model++) mean += this.weights[model] * row[model];
    return mean;
  }

  /** By the same steps as `spanNeeded` in src/model/pace.ts, but not yet rounded up. */
  spanNeeded(row: Numbers): f64 {
    const models = this.models;
    let latest: f64 = 0;
    for (let model = 0; model < models; model++) {
      const variance = row[models + model];
      latest = max(latest, variance > 0 ? row[model] + this.safetyFactor * sqrt(variance) : row[model]);
    }
    return max(this.mean(row) - ROUNDING, (latest - ROUNDING) / this.stretch);
  }

  /** How far a worker with this row is over budget, as a time. A whole limit too much counts as a cycle. */
  excess(row: Numbers, copies: i32): f64 {
    return beyond(this.spanNeeded(row), f64(cycle * copies)) + this.excessOver(this.perWorker, row, copies);
  }

  excessOver(limits: Numbers, row: Numbers, copies: i32): f64 {
    let excess: f64 = 0;
    for (let limit = 0; limit < this.limits; limit++) {
      const amount = row[2 * this.models + limit];
      const most = limits[limit] * copies;
      if (amount > most) excess += (f64(cycle) * (amount - most)) / (most > 0 ? most : amount);
    }
    return excess;
  }

  /** Whether a row's amounts stay within limits with those of one more task. */
  hasRoom(limits: Numbers, row: Numbers, task: Work, copies: i32): bool {
    for (let limit = 0, at = 2 * this.models; limit < this.limits; limit++, at++)
      if (row[at] + task.row[at] > limits[limit] * copies) return false;
    return true;
  }

  /** The fewest copies, from `least` on, that a row fits. There must be some. */
  copiesFor(row: Numbers, least: i32): i32 {
    while (this.excess(row, least) > 0) least++;
    return least;
  }
}

export function setNoBudgets(): void {
  budgets = null;
}

/** After `setTasks`. */
export function setBudgets(
  weights: Numbers,
  stretch: f64,
  safetyFactor: f64,
  perWorker: Numbers,
  perStation: Numbers,
  isMirrored: bool,
  rows: Numbers,
): void {
  const own = new Budgets(weights, stretch, safetyFactor, perWorker, perStation, isMirrored);
  budgets = own;
  for (let i = 0; i < tasks.length; i++) {
    const task = tasks[i];
    task.row = own.rowAt(rows, i);
    if (own.limits > 0) task.isPlain = false;
  }
}
