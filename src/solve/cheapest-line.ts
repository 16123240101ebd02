import { breathe, type Clock, stepUntil } from "../model/basics/clock.js";
import { findPlanFaults } from "../model/check/check.js";
import { compile } from "../model/instance/compile.js";
import type { Outcome, Plan, PlanStation } from "../model/plan.js";
import type { Problem } from "../model/problem/problem.js";
import { paperMethod } from "../paper/method.js";
import { progressReporter } from "../search/run.js";
import { engineMethod } from "./engine-method.js";
import { explainInfeasible, explainUnknown } from "./explain.js";
import type { SolveOptions } from "./options.js";
import { toLine, toPlan } from "./plans.js";
import { ModelThread } from "./threads/model-thread.js";
import { type Appraisal, appraiseToday, compareWithToday, hasToday } from "./today.js";

/** The share of the time that may go to costing today's line, and the seconds that it gets in any case. */
const TODAY_SHARE = 0.3;
const TODAY_GRACE = 0.1;

/** The cheapest line at the problem's own cycle time. The problem and the plans to start from must be valid. */
export async function cheapestLine(
  problem: Problem,
  given: readonly (readonly PlanStation[])[],
  options: SolveOptions,
  clock: Clock,
): Promise<Outcome> {
  await breathe();
  const compiled = compile(problem);
  const starts = given.map((stations) => toLine(compiled, stations));
  let today: Appraisal | undefined;
  if (hasToday(problem)) {
    const end = clock.elapsed + Math.max(TODAY_SHARE * clock.left, TODAY_GRACE);
    const stop = (): boolean => clock.elapsed > end || (clock.signal?.aborted ?? false);
    today = (await stepUntil(appraiseToday(compiled), stop)) ?? { reason: "there was no time to schedule it" };
    if (today.line && options.method !== "paper") starts.push(today.line);
  }

  const run = { compiled, options, starts, clock, report: progressReporter(options.onProgress, compiled.costs, clock) };
  const result = await (options.method === "paper"
    ? paperMethod(run, (instance, onWait) => new ModelThread(instance, clock, onWait))
    : engineMethod(run));
  if (result.crews.length === 0) {
    const status = result.bound === Infinity ? "infeasible" : "unknown";
    const reason = status === "infeasible" ? await explainInfeasible(problem, clock) : explainUnknown();
    const notes = today && !today.line ? { notes: [`Today's assignment does not fit: ${today.reason}.`] } : {};
    return {
      version: 1,
      status,
      cycleTime: problem.cycleTime,
      reason,
      ...notes,
      stats: { seconds: clock.seconds, ...result.stats },
    };
  }
  await breathe();
  const plan = toPlan(compiled, result, clock.seconds);
  await breathe();
  return verified(problem, today ? { ...plan, today: compareWithToday(compiled, today, plan) } : plan);
}

function verified(problem: Problem, plan: Plan): Plan {
  const [fault] = findPlanFaults(problem, plan).faults;
  if (fault) throw new Error(`linewright made a faulty plan, which is a bug: ${fault.place}: ${fault.message}`);
  return plan;
}
