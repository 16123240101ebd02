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
export type { AssignedStation, AssignedTask, AssignedWorker, Assignment } from "./model/evaluate/assignment.js";
export { evaluate } from "./model/evaluate/evaluate.js";
export { InputError, type Fault } from "./model/input-error.js";
export type {
  Evaluation,
  Move,
  NoPlan,
  Outcome,
  Plan,
  PlanStation,
  PlanStats,
  PlanWorker,
  ScheduledTask,
  TaskRun,
  Today,
} from "./model/plan.js";
export type {
  Alternative,
  Limit,
  Model,
  Problem,
  Resource,
  Task,
  UnpacedProblem,
  WorkerType,
} from "./model/problem/problem.js";
export type { RenderOptions } from "./report/render-options.js";
export { renderPlan, renderSweep } from "./report/render.js";
export type { PaperOptions } from "./paper/method.js";
export type { Progress } from "./search/method.js";
export type { SolveOptions, SweepOptions, TodayOptions } from "./solve/options.js";
export { simulate } from "./solve/simulate/simulate.js";
export type { SimulatedStation, SimulateOptions, Simulation } from "./solve/simulate/simulation.js";
export { solve } from "./solve/solve.js";
export { sweep } from "./solve/sweep.js";
export { today } from "./solve/today/today.js";
