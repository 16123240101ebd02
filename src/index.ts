export { readProblem, type ReadOptions } from "./formats/read-problem.js";
export type {
  ColumnUse,
  SheetRole,
  SheetUse,
  TableField,
  TableFile,
  TableLayout,
  TableOptions,
} from "./formats/table-options.js";
export { checkPlan, type PlanCheck } from "./model/check/check.js";
export { InputError, type Fault } from "./model/input-error.js";
export type {
  Move,
  NoPlan,
  Outcome,
  Plan,
  PlanStation,
  PlanStats,
  PlanWorker,
  ScheduledTask,
  Today,
} from "./model/plan.js";
export type { Problem, Resource, Task, UnpacedProblem } from "./model/problem/problem.js";
export { renderPlan, renderSweep } from "./report/render.js";
export type { PaperOptions } from "./paper/method.js";
export type { Progress } from "./search/run.js";
export type { SolveOptions, SweepOptions } from "./solve/options.js";
export { solve } from "./solve/solve.js";
export { sweep } from "./solve/sweep.js";
