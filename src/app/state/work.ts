import type { Answer, AnyPlan } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { Goal } from "../../solve/options.js";

/** A problem as it is being edited. It may have any fault, even the typed text where a number belongs. */
export type Draft = UnpacedProblem;

/** A draft after something was typed, and what the user should hear of. */
export interface Written {
  readonly draft: Draft;
  readonly news: readonly string[];
}

/** An answer, with the data and the question that it answers. */
export interface Result {
  /** Its cycle time plays no part if the shortest one was sought. */
  readonly problem: UnpacedProblem;
  readonly goal: Goal;
  readonly outcome: Answer;
  /** The ids of the tasks that Repair and Improve leave at their stations. */
  readonly locked?: readonly string[];
}

export interface Scenario extends Result {
  readonly name: string;
  readonly outcome: AnyPlan;
}

/** All that belongs to one line: its data, what Solve is to find, and the answer on show. */
export interface LineWork {
  readonly draft: Draft;
  readonly goal: Goal;
  readonly result?: Result;
}

/** A line that made way for another. */
export interface RecentLine extends LineWork {
  /** In ISO 8601. */
  readonly closedAt: string;
}

/** All that survives a reload. */
export interface Work {
  /** There is none before the first is opened. */
  readonly line?: LineWork;
  readonly scenarios: readonly Scenario[];
  /** The newest first. */
  readonly recent: readonly RecentLine[];
}
