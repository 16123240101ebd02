import { computed, signal } from "@preact/signals";
import { DEFAULT_TIME_LIMIT } from "../../model/basics/clock.js";
import { checkPlan } from "../../model/check/check.js";
import type { Outcome, Plan } from "../../model/plan.js";
import { isSizeLimited, type Problem } from "../../model/problem/problem.js";
import { problem, result, tab } from "../state/store.js";
import { runJob } from "./solver.js";

export type Goal = "cost" | "cycle-time";

/** In seconds, for a solve or for a whole sweep. */
export const timeLimit = signal(DEFAULT_TIME_LIMIT);

export const chosenGoal = signal<Goal>("cost");

/** The shortest cycle is found for a number of stations or workers, so it can be asked only of a line that limits them. */
export const canSeekCycle = computed(() => problem.value !== undefined && isSizeLimited(problem.value));

/** Solves the data as it stands, and shows the answer. */
export async function solveAndShow(): Promise<void> {
  const asked = problem.value;
  if (!asked) return;
  const tabAtStart = tab.value;
  const outcome = await solveLine(asked);
  if (!outcome) return;
  result.value = { problem: asked, outcome };
  // Someone who has gone on working meanwhile is not pulled away from it.
  const isWaiting = problem.value === asked && tab.value === tabAtStart;
  if (isWaiting) tab.value = "plan";
}

/** Solves with the user's settings. Resolves with nothing if the run is discarded or fails. */
export async function solveLine(asked: Problem): Promise<Outcome | undefined> {
  const minimize = canSeekCycle.value ? chosenGoal.value : "cost";
  const options = { minimize, timeLimit: timeLimit.value, start: startFor(asked) };
  return (await runJob({ problem: asked, options }))?.[0];
}

/** The shown plan, if it still keeps every rule. Its stated cost is left out, since prices may have changed. */
export function startFor(asked: Problem): Pick<Plan, "stations"> | undefined {
  const stations = result.value?.outcome.stations;
  return stations && checkPlan(asked, { stations }).valid ? { stations } : undefined;
}
