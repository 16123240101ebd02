// Models, margins and limits. See `Budgets` in src/model/instance/budgets.ts for what a row holds.
import { beyond, Numbers } from "../basics";
import { BudgetsRecord } from "../records";

/** What only rounding puts over a span still fits. */
const ROUNDING = 0.01;

export class Budgets {
  readonly models: i32;
  readonly limits: i32;
  readonly width: i32;
  readonly perWorker: Numbers;
  readonly perStation: Numbers;

  constructor(
    private readonly given: BudgetsRecord,
    private readonly cycle: f64,
  ) {
    this.models = given.weights.length;
    this.limits = given.perWorker.length;
    this.width = 2 * given.weights.length + given.perWorker.length;
    this.perWorker = given.perWorker;
    this.perStation = given.perStation;
  }

  newRow(): Numbers {
    return new StaticArray<f64>(this.width);
  }

  rowOf(task: i32): Numbers {
    const row = this.newRow();
    for (let entry = 0; entry < this.width; entry++) row[entry] = this.given.rows[task * this.width + entry];
    return row;
  }

  add(sum: Numbers, row: Numbers, other: Numbers): void {
    for (let entry = this.width - 1; entry >= 0; entry--) sum[entry] = row[entry] + other[entry];
  }

  /** By the same steps as `spanNeeded` in src/model/pace.ts, but not yet rounded up. */
  spanNeeded(row: Numbers): f64 {
    const models = this.models;
    const given = this.given;
    let mean: f64 = 0;
    let latest: f64 = 0;
    for (let model = 0; model < models; model++) {
      const variance = row[models + model];
      mean += given.weights[model] * row[model];
      latest = max(latest, variance > 0 ? row[model] + given.safetyFactor * sqrt(variance) : row[model]);
    }
    return max(mean - ROUNDING, (latest - ROUNDING) / given.overloadFactor);
  }

  /** How far a worker with this row is over budget, as a time. A whole limit too much counts as a cycle. */
  excess(row: Numbers, copies: i32): f64 {
    return beyond(this.spanNeeded(row), this.cycle * copies) + this.excessOver(this.perWorker, row, copies);
  }

  excessOver(limits: Numbers, row: Numbers, copies: i32): f64 {
    let excess: f64 = 0;
    for (let limit = 0; limit < this.limits; limit++) {
      const amount = row[2 * this.models + limit];
      const most = limits[limit] * copies;
      if (amount > most) excess += (this.cycle * (amount - most)) / (most > 0 ? most : amount);
    }
    return excess;
  }

  /** Whether the amounts of two rows together stay within limits. */
  hasRoom(limits: Numbers, row: Numbers, other: Numbers, copies: i32): bool {
    for (let limit = 0, at = 2 * this.models; limit < this.limits; limit++, at++)
      if (row[at] + other[at] > limits[limit] * copies) return false;
    return true;
  }

  /** The fewest copies, from `least` on, that a row fits. There must be some. */
  copiesFor(row: Numbers, least: i32): i32 {
    while (this.excess(row, least) > 0) least++;
    return least;
  }
}
