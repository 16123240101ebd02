// What a problem's models and deviations say about a task. A problem without models builds one, which has no id.
import { normalQuantile } from "../basics/normal.js";
import { toSixPlaces } from "../decimal.js";
import type { Model, Task, UnpacedProblem } from "./problem.js";

type Mix = Pick<UnpacedProblem, "models">;

const ONLY_MODEL: readonly Model[] = [{ id: "", share: 1 }];

export function modelsOf({ models }: Mix): readonly Model[] {
  return models ?? ONLY_MODEL;
}

/** The models' shares, scaled to add up to 1. */
export function weightsOf(problem: Mix): number[] {
  const total = modelsOf(problem).reduce((sum, { share }) => sum + share, 0);
  return modelsOf(problem).map(({ share }) => share / total);
}

/** The mean of a value for each model. */
export function weightedMean(weights: readonly number[], values: ArrayLike<number>): number {
  return weights.reduce((sum, weight, model) => sum + weight * values[model], 0);
}

/** A record's own entry, since an id can be any text. */
export function entryOf<Value>(record: Readonly<Record<string, Value>> | undefined, id: string): Value | undefined {
  return record && Object.hasOwn(record, id) ? record[id] : undefined;
}

export function timeIn({ time, modelTimes }: Task, { id }: Model): number {
  return entryOf(modelTimes, id) ?? time;
}

export function hasSpreads({ tasks }: UnpacedProblem): boolean {
  return tasks.some(({ stdDev, alternatives }) => stdDev || alternatives?.some((way) => way.stdDev));
}

export function hasMargins(problem: UnpacedProblem): boolean {
  return (problem.safetyFactor ?? 0) > 0 && hasSpreads(problem);
}

/** Whether there is more to a worker's time than that one list of times ends within the span. */
export function hasTimeBudgets(problem: UnpacedProblem): boolean {
  return problem.models !== undefined || hasMargins(problem) || (problem.maxOverload ?? 0) > 0;
}

/** The safety factor with which a lone worker finishes within their span and any overload for this share of products. */
export function safetyFactorFor(reliability: number): number {
  return Math.max(0, toSixPlaces(normalQuantile(reliability)));
}
