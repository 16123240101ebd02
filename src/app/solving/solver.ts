import { signal } from "@preact/signals";
import type { Outcome } from "../../model/plan.js";
import type { Progress } from "../../search/method.js";
import { notify } from "../state/notices.js";
import type { SolveRequest, Order, Reply } from "./engine-worker.js";

interface RunningSolve {
  readonly request: SolveRequest;
  /** Ends it early. It still delivers its best so far. */
  readonly stop: () => void;
  readonly end: (outcomes?: readonly Outcome[]) => void;
}

/** The one request that the engine is working on. */
export const running = signal<RunningSolve | undefined>(undefined);

/** The progress of the running solve, oldest first. */
export const trace = signal<readonly Progress[]>([]);

/** How each outcome was reached, for as long as the page is open. */
export const traces = new WeakMap<object, readonly Progress[]>();

const LONGEST_TRACE = 400;

/**
 * Runs a request in a worker of its own, in place of any that is running.
 * Resolves with nothing if it is discarded, or fails, which the user is told.
 */
export function runRequest(
  request: SolveRequest,
  onStep?: (outcome: Outcome) => void,
): Promise<readonly Outcome[] | undefined> {
  stopSolving();
  trace.value = [];
  return new Promise((resolve) => {
    let isStopped = false;
    const worker = new Worker(new URL("./engine-worker.ts", import.meta.url), { type: "module" });
    const end = (outcomes?: readonly Outcome[]): void => {
      worker.onmessage = null;
      worker.terminate();
      running.value = undefined;
      resolve(outcomes);
    };
    const deliver = (outcomes: readonly Outcome[]): void => {
      const told = isStopped ? outcomes.with(-1, withNoteOfStop(outcomes.at(-1)!)) : outcomes;
      if (!request.cycleTimes) keepTrace(told[0]);
      end(told);
    };
    const stop = (): void => {
      isStopped = true;
      worker.postMessage("stop" satisfies Order);
    };
    const fail = (message: string): void => {
      notify(`The search failed. ${message}`, "error");
      end();
    };
    worker.onerror = ({ message }) => fail(message || "Its code could not be loaded; reload the page.");
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (reply.kind === "done") deliver(reply.outcomes);
      else if (reply.kind === "failed") fail(reply.message);
      else if (reply.kind === "step") onStep?.(reply.outcome);
      else if (!request.cycleTimes) record(reply.progress);
    };
    worker.postMessage(request);
    running.value = { request, stop, end };
  });
}

/** Ends the running request and discards its result, for when other work is opened. */
export function stopSolving(): void {
  running.peek()?.end();
}

/** A plan that was cut short must not pass for what a whole search finds. */
function withNoteOfStop(outcome: Outcome): Outcome {
  const isProved =
    outcome.status === "infeasible" ||
    (outcome.status === "optimal" &&
      outcome.cycleTimeStatus !== "feasible" &&
      (outcome.movesLowerBound ?? Infinity) >= (outcome.today?.moves.length ?? 0));
  const note = `The search was stopped early, after ${outcome.stats.seconds.toFixed(1)} s. A whole one may do much better.`;
  return isProved ? outcome : { ...outcome, notes: [note, ...(outcome.notes ?? [])] };
}

/** The finishing touches can save more than the last progress showed. */
function keepTrace(outcome: Outcome): void {
  if (!outcome.stations) return;
  const { cost, lowerBound, stats } = outcome;
  traces.set(outcome, [
    ...trace.value,
    { cost, lowerBound, seconds: stats.seconds, iterations: stats.iterations ?? 0 },
  ]);
}

/** A long trace is thinned to every other point. */
function record(progress: Progress): void {
  const kept = trace.value.length < LONGEST_TRACE ? trace.value : trace.value.filter((_, index) => index % 2 === 0);
  trace.value = [...kept, progress];
}
