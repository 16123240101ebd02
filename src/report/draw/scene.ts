import { fromMillionths, toMillionths } from "../../model/decimal.js";
import type { Plan, ScheduledTask } from "../../model/plan.js";
import type { Task, UnpacedProblem } from "../../model/problem/problem.js";
import { summarize, type Summary, type WorkerSummary } from "../summary.js";
import { type Palette, paletteOf } from "./palette.js";

export type PlacedTask = Task & ScheduledTask;

/** What every drawing of one plan works from. */
export interface Scene {
  readonly problem: UnpacedProblem;
  readonly plan: Plan;
  readonly summary: Summary;
  readonly palette: Palette;
}

/** `plan` must be valid for `problem`. */
export function sceneOf(problem: UnpacedProblem, plan: Plan): Scene {
  return { problem, plan, summary: summarize(problem, plan), palette: paletteOf(problem) };
}

/** A pause before a task, as opposed to the idle time after a worker's last one. */
export interface Wait {
  readonly start: number;
  readonly end: number;
  readonly time: number;
}

export interface Step {
  readonly wait?: Wait;
  readonly task: PlacedTask;
}

/** A worker's tasks in order, each with the wait that comes before it. */
export function stepsOf({ tasks }: WorkerSummary): Step[] {
  let free = 0;
  return tasks.map((task) => {
    const time = fromMillionths(toMillionths(task.start) - toMillionths(free));
    const wait = time > 0 ? { start: free, end: task.start, time } : undefined;
    // A task of time 0 may fall in the middle of another.
    free = Math.max(free, task.end);
    return { wait, task };
  });
}
