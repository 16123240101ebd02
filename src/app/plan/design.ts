import type { AnyPlan } from "../../model/plan.js";
import type { Problem } from "../../model/problem/problem.js";
import type { Goal } from "../../solve/options.js";
import type { Result } from "../state/work.js";

/** A plan with the problem that it was made for. That has the plan's cycle time, also where the shortest was sought. */
export interface Design {
  readonly problem: Problem;
  readonly goal: Goal;
  readonly plan: AnyPlan;
  /** Its cycle time was worked out, and so is rounded for reading. */
  readonly isCycleFound: boolean;
  /** The ids of the tasks that Repair and Improve leave at their stations. */
  readonly locked?: readonly string[];
}

export function designOf({ problem, goal, locked }: Result, plan: AnyPlan): Design {
  const isCycleFound = goal === "cycle-time" || problem.cycleTime === undefined;
  return { problem: { ...problem, cycleTime: plan.cycleTime }, goal, plan, isCycleFound, locked };
}
