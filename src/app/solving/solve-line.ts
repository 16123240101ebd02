import { signal } from "@preact/signals";
import { DEFAULT_TIME_LIMIT } from "../../model/basics/clock.js";
import { checkPlan } from "../../model/check/check.js";
import { LIMITS } from "../../model/limits.js";
import type { Plan } from "../../model/plan.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { Goal } from "../../solve/options.js";
import { result, show, tab } from "../state/store.js";
import { goal, solvable } from "../state/verdict.js";
import { isTyping } from "../typing.js";
import { runRequest } from "./solver.js";

export const GOAL_NAMES: Record<Goal, string> = {
  cost: "Lowest cost",
  "cycle-time": "Shortest cycle",
  moves: "Fewest moves",
};

/** In seconds, for a solve or for a whole sweep. */
export const timeLimit = signal(DEFAULT_TIME_LIMIT);

/** Solves the data as it stands, and shows the answer. */
export async function solveAndShow(): Promise<void> {
  const [problem, minimize, tabAtStart] = [solvable.value, goal.value, tab.value];
  if (!problem) return;
  const start = startFor(problem, minimize === "cycle-time" ? undefined : problem.cycleTime);
  const [outcome] = (await runRequest({ problem, options: { minimize, timeLimit: timeLimit.value, start } })) ?? [];
  if (!outcome) return;
  // Someone who has gone on working meanwhile is not pulled away from it.
  const isWaiting = solvable.value === problem && tab.value === tabAtStart && !isTyping();
  show({ problem, goal: minimize, outcome });
  if (isWaiting) tab.value = "plan";
}

/**
 * The shown plan, if it still keeps every rule at this cycle time, or else at any. Its stated cost is left out, since
 * prices may have changed.
 */
export function startFor(
  problem: UnpacedProblem,
  cycleTime: number = LIMITS.amount,
): Pick<Plan, "stations"> | undefined {
  const stations = result.value?.outcome.stations;
  return stations && checkPlan({ ...problem, cycleTime }, { stations }).valid ? { stations } : undefined;
}
