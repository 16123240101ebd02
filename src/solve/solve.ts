import { findPlanFaults } from "../model/check.js";
import { compile } from "../model/compile.js";
import type { Outcome, Plan } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { validateProblem } from "../model/validate.js";
import { Clock } from "./clock.js";
import { engineMethod } from "./engine-method.js";
import { breathe } from "./node-threads.js";
import type { SolveOptions } from "./options.js";
import { paperMethod } from "./paper-method.js";
import { toLine, toPlan } from "./plans.js";
import { progressReporter } from "./progress.js";
import { validateOptions, validateStart } from "./validate-options.js";

const DEFAULT_TIME_LIMIT = 10;

/**
 * Designs the cheapest line that it can find within the limits, and says how far from the best possible it may be.
 * @throws InputError if the problem or an option is faulty.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Outcome> {
  validateOptions(options);
  const { timeLimit = options.iterations === undefined ? DEFAULT_TIME_LIMIT : Infinity } = options;
  const clock = new Clock(timeLimit, options.signal);
  const valid = validateProblem(problem);
  const start = options.start && validateStart(valid, options.start);
  await breathe();

  const compiled = compile(valid);
  const method = options.method === "paper" ? paperMethod : engineMethod;
  const report = progressReporter(options.onProgress, compiled.costs, clock);
  const result = await method({ compiled, options, start: start && toLine(compiled, start), clock, report });
  return verified(valid, toPlan(compiled, result, clock.elapsed));
}

function verified(problem: Problem, plan: Plan): Plan {
  const [fault] = findPlanFaults(problem, plan).faults;
  if (fault) throw new Error(`linewright made a faulty plan, which is a bug: ${fault.place}: ${fault.message}`);
  return plan;
}
