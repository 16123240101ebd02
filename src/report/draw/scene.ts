import type { Plan, ScheduledTask } from "../../model/plan.js";
import type { UnpacedProblem, Task } from "../../model/problem.js";
import { summarize, type Summary } from "../summary.js";
import { paletteOf, type Palette } from "./palette.js";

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
