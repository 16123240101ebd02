import type { Outcome } from "../../model/plan.js";
import type { Problem } from "../../model/problem/problem.js";
import type { Progress } from "../../search/run.js";
import type { SolveOptions } from "../../solve/options.js";

/** What the page asks of the engine's worker: a solve, or with `cycleTimes` a sweep. */
export interface Job {
  readonly problem: Problem;
  readonly options: Pick<SolveOptions, "minimize" | "timeLimit" | "start">;
  readonly cycleTimes?: readonly number[];
}

/** A worker gets one job. "stop" ends it early, with the best so far. */
export type Order = Job | "stop";

export type Reply =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "step"; readonly outcome: Outcome }
  | { readonly kind: "done"; readonly outcomes: readonly Outcome[] }
  | { readonly kind: "failed"; readonly message: string };
