import { signal } from "@preact/signals";
import type { Problem } from "../../model/problem/problem.js";
import { type SweepStep, sweepSteps } from "../../report/sweep-steps.js";
import { startFor, timeLimit } from "../solving/solve-line.js";
import { openPlan, runJob } from "../solving/solver.js";

export interface Sweep {
  readonly problem: Problem;
  readonly cycleTimes: readonly number[];
  /** Those that have ended. */
  readonly steps: readonly SweepStep[];
}

export const lastSweep = signal<Sweep | undefined>(undefined);

export async function runSweep(problem: Problem, cycleTimes: readonly number[]): Promise<void> {
  const show = (steps: readonly SweepStep[]): void => void (lastSweep.value = { problem, cycleTimes, steps });
  show([]);
  const job = { problem, cycleTimes, options: { timeLimit: timeLimit.value, start: startFor(problem) } };
  const outcomes = await runJob(job, (outcome) => show([...lastSweep.value!.steps, ...sweepSteps(problem, [outcome])]));
  if (outcomes) show(sweepSteps(problem, outcomes));
}

/** Shows a step's plan, with the step's cycle time in the data. A step without a plan has nothing to open. */
export function openStep({ problem, steps }: Sweep, index: number): void {
  const { cycleTime, plan } = steps[index];
  if (plan.stations) openPlan({ ...problem, cycleTime }, plan);
}

/** Whether a sweep still describes a problem. The cycle time does not matter, since the sweep sets its own. */
export function isSweepOf({ problem: swept }: Sweep, problem: Problem | undefined): boolean {
  const unpaced = (problem: Problem): string => JSON.stringify({ ...problem, cycleTime: undefined });
  return problem !== undefined && unpaced(problem) === unpaced(swept);
}
