import type { AnyPlan } from "../../model/plan.js";
import type { Problem } from "../../model/problem/problem.js";

/** A plan with the problem that it was made for. */
export interface Design {
  readonly problem: Problem;
  readonly plan: AnyPlan;
  /** The ids of the tasks that Repair and Improve leave at their stations. */
  readonly locked?: readonly string[];
}
