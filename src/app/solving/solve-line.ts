import { computed, signal } from "@preact/signals";
import { DEFAULT_TIME_LIMIT } from "../../model/basics/clock.js";
import { checkPlan } from "../../model/check/check.js";
import { hasToday } from "../../model/moves.js";
import type { Plan } from "../../model/plan.js";
import { isSizeLimited, type Problem } from "../../model/problem/problem.js";
import { type Goal, GOALS } from "../../solve/options.js";
import { problem, result, show, tab } from "../state/store.js";
import { runJob } from "./solver.js";

/** In seconds, for a solve or for a whole sweep. */
export const timeLimit = signal(DEFAULT_TIME_LIMIT);

export const chosenGoal = signal<Goal>("cost");

/** The shortest cycle needs a limit on stations or workers, and moves need today's line. */
export const goals = computed(() => {
  const asked = problem.value;
  const canAsk = { cost: true, "cycle-time": asked && isSizeLimited(asked), moves: asked && hasToday(asked) };
  return GOALS.filter((goal) => canAsk[goal]);
});

export const goal = computed(() => (goals.value.includes(chosenGoal.value) ? chosenGoal.value : "cost"));

/** Solves the data as it stands, and shows the answer. */
export async function solveAndShow(): Promise<void> {
  const asked = problem.value;
  if (!asked) return;
  const tabAtStart = tab.value;
  const options = { minimize: goal.value, timeLimit: timeLimit.value, start: startFor(asked) };
  const [outcome] = (await runJob({ problem: asked, options })) ?? [];
  if (!outcome) return;
  // Someone who has gone on working meanwhile is not pulled away from it.
  const isWaiting = problem.value === asked && tab.value === tabAtStart;
  show({ problem: asked, outcome });
  if (isWaiting) tab.value = "plan";
}

/** The shown plan, if it still keeps every rule. Its stated cost is left out, since prices may have changed. */
export function startFor(asked: Problem): Pick<Plan, "stations"> | undefined {
  const stations = result.value?.outcome.stations;
  return stations && checkPlan(asked, { stations }).valid ? { stations } : undefined;
}
