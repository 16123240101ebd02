import type { Answer, AnyPlan } from "../../model/plan.js";
import type { Problem, UnpacedProblem } from "../../model/problem/problem.js";

/** A problem as it is being edited. It may have any fault, even the typed text where a number belongs. */
export type Draft = UnpacedProblem;

/** A draft after something was typed, and what the user should hear of. */
export interface Written {
  readonly draft: Draft;
  readonly news: readonly string[];
}

/** An answer, with the problem that it was made for. */
export interface Result {
  readonly problem: Problem;
  readonly outcome: Answer;
  /** The ids of the tasks that Repair and Improve leave at their stations. */
  readonly locked?: readonly string[];
}

export interface Scenario {
  readonly name: string;
  readonly problem: Problem;
  readonly outcome: AnyPlan;
}

/** All that survives a reload. */
export interface Work {
  readonly draft?: Draft;
  readonly result?: Result;
  readonly scenarios: readonly Scenario[];
}
