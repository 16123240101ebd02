import type { Outcome } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { Progress } from "../../search/method.js";
import type { SolveOptions } from "../../solve/options.js";
import { solve } from "../../solve/solve.js";
import { sweep } from "../../solve/sweep.js";

/** What the page asks of the engine's worker: a solve, or with `cycleTimes` a sweep. */
export interface SolveRequest {
  readonly problem: UnpacedProblem;
  readonly options: Pick<SolveOptions, "minimize" | "timeLimit" | "start">;
  readonly cycleTimes?: readonly number[];
  /** The most that is spent on cost, after the fewest moves have been sought. */
  readonly costSeconds?: number;
}

/** A worker gets one request. "stop" ends it early, with the best so far. */
export type Order = SolveRequest | "stop";

export type Reply =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "step"; readonly outcome: Outcome }
  | { readonly kind: "done"; readonly outcomes: readonly Outcome[] }
  | { readonly kind: "failed"; readonly message: string };

const stopper = new AbortController();

self.onmessage = ({ data: order }: MessageEvent<Order>) => {
  if (order === "stop") return stopper.abort();
  work(order).then(
    (outcomes) => reply({ kind: "done", outcomes }),
    (error: unknown) => reply({ kind: "failed", message: error instanceof Error ? error.message : String(error) }),
  );
};

async function work({ problem, options, cycleTimes, costSeconds }: SolveRequest): Promise<Outcome[]> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onProgress = (progress: Progress): void => {
    if (costSeconds && progress.movesLowerBound === undefined)
      timer ??= setTimeout(() => stopper.abort(), 1000 * costSeconds);
    reply({ kind: "progress", progress });
  };
  const watched = { ...options, signal: stopper.signal, onProgress };
  if (!cycleTimes) return [await solve(problem, watched)];
  return sweep(problem, cycleTimes, { ...watched, onStep: (outcome) => reply({ kind: "step", outcome }) });
}

function reply(message: Reply): void {
  self.postMessage(message);
}
