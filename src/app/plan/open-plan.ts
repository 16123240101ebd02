import { batch } from "@preact/signals";
import type { Outcome } from "../../model/plan.js";
import type { Problem } from "../../model/problem/problem.js";
import { stopSolving } from "../solving/solver.js";
import { replaceLine, result, tab } from "../state/store.js";

/** Shows a plan from elsewhere, and makes its problem the data. Undo brings the earlier data and plan back. */
export function openPlan(problem: Problem, outcome: Outcome): void {
  batch(() => {
    stopSolving();
    replaceLine(problem);
    result.value = { problem, outcome };
    tab.value = "plan";
  });
}
