import { signal } from "@preact/signals";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { type SweepStep, sweepSteps } from "../../report/sweep-steps.js";
import { startFor, timeLimit } from "../solving/solve-line.js";
import { runRequest } from "../solving/solver.js";
import { adopt, replaceLine } from "../state/store.js";
import { stalenessOf } from "../state/verdict.js";

export interface Sweep {
  /** Its own cycle time plays no part. */
  readonly problem: UnpacedProblem;
  readonly cycleTimes: readonly number[];
  /** Those that have ended. */
  readonly steps: readonly SweepStep[];
}

export const lastSweep = signal<Sweep | undefined>(undefined);

export async function runSweep(problem: UnpacedProblem, cycleTimes: readonly number[]): Promise<void> {
  const show = (steps: readonly SweepStep[]): void => void (lastSweep.value = { problem, cycleTimes, steps });
  show([]);
  const request = { problem, cycleTimes, options: { timeLimit: timeLimit.value, start: startFor(problem) } };
  const outcomes = await runRequest(request, (outcome) =>
    show([...lastSweep.value!.steps, ...sweepSteps(problem, [outcome])]),
  );
  if (outcomes) show(sweepSteps(problem, outcomes));
}

/**
 * Shows a step's plan, with the step's cycle time in the data, while the sweep goes on. The step of a stale sweep has
 * other data, and so opens as another line.
 */
export function openStep(sweep: Sweep, index: number): void {
  const { cycleTime, plan } = sweep.steps[index];
  if (!plan.stations) return;
  const result = { problem: { ...sweep.problem, cycleTime }, goal: "cost", outcome: plan } as const;
  if (sweepStaleness(sweep)) replaceLine({ draft: result.problem, goal: result.goal, result });
  else adopt(result);
}

/** For when the user has opened a line, which the sweep is not of. */
export function dropStaleSweep(): void {
  if (lastSweep.value && sweepStaleness(lastSweep.value)) lastSweep.value = undefined;
}

export function sweepStaleness({ problem }: Sweep): string | undefined {
  return stalenessOf("sweep", problem, "sweep");
}
