import { batch, signal } from "@preact/signals";
import type { Answer, Outcome } from "../../model/plan.js";
import type { Problem } from "../../model/problem/problem.js";
import type { Progress } from "../../search/run.js";
import { notify, replaceLine } from "../state/store.js";
import type { Job, Order, Reply } from "./engine-worker.js";

interface Run {
  readonly job: Job;
  readonly send: (order: Order) => void;
  readonly end: (outcomes?: readonly Outcome[]) => void;
}

/** The one job that the engine is working on. */
export const running = signal<Run | undefined>(undefined);

/** The progress of the running solve, or else of the last, oldest first. */
export const trace = signal<readonly Progress[]>([]);

const LONGEST_TRACE = 400;

/**
 * Runs a job in a worker of its own, in place of any that is running.
 * Resolves with nothing if it is discarded, or fails, which the user is told.
 */
export function runJob(job: Job, onStep?: (outcome: Outcome) => void): Promise<readonly Outcome[] | undefined> {
  stopSolving();
  return new Promise((resolve) => {
    const worker = new Worker(new URL("./engine-worker.ts", import.meta.url), { type: "module" });
    const end = (outcomes?: readonly Outcome[]): void => {
      worker.onmessage = null;
      worker.terminate();
      running.value = undefined;
      resolve(outcomes);
    };
    const deliver = (outcomes: readonly Outcome[]): void => {
      if (!job.cycleTimes) recordEnd(outcomes[0]);
      end(outcomes);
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
      else if (!job.cycleTimes) record(reply.progress);
    };
    worker.postMessage(job);
    running.value = { job, send: (order) => worker.postMessage(order), end };
  });
}

/** Ends the running job early. It still delivers its best so far. */
export function finishEarly(): void {
  running.value?.send("stop");
}

/** Ends the running job and discards its result, for when other work is opened. */
export function stopSolving(): void {
  batch(() => {
    running.value?.end();
    trace.value = [];
  });
}

/** The finishing touches can save more than the last progress showed. */
function recordEnd(outcome: Outcome): void {
  if (!outcome.stations) return;
  const { cost, lowerBound, stats } = outcome;
  record({ cost, lowerBound, seconds: stats.seconds, iterations: stats.iterations ?? 0 });
}

/** A long trace is thinned to every other point. */
function record(progress: Progress): void {
  const kept = trace.value.length < LONGEST_TRACE ? trace.value : trace.value.filter((_, index) => index % 2 === 0);
  trace.value = [...kept, progress];
}

/** Shows a plan from elsewhere, and makes its problem the data. Undo brings the earlier data and plan back. */
export function openPlan(problem: Problem, outcome: Answer): void {
  batch(() => {
    stopSolving();
    replaceLine(problem, { problem, outcome });
  });
}
