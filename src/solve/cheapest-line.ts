import { breathe, type Clock, stepUntil } from "../model/basics/clock.js";
import { findPlanFaults } from "../model/check/check.js";
import { compile, type Compiled } from "../model/instance/compile.js";
import type { Line } from "../model/station/line.js";
import { isU } from "../model/legs.js";
import { hasToday } from "../model/moves.js";
import type { NoPlan, Outcome, Plan, PlanStation } from "../model/plan.js";
import type { Problem } from "../model/problem/problem.js";
import { paperMethod } from "../paper/method.js";
import { progressReporter, type MethodResult } from "../search/method.js";
import { engineMethod } from "./engine-method.js";
import { explainInfeasible, explainUnknown } from "./explain.js";
import type { SolveOptions } from "./options.js";
import { toLine, toPlan } from "./plans.js";
import { ModelThread } from "./threads/model-thread.js";
import { type Appraisal, appraiseToday, compareWithToday } from "./today/appraisal.js";
import { inTableOrder } from "./today/table-order.js";
import { CUT_SHORT } from "./today/todays-line.js";

/** The share of the time that may go to costing today's line, and the seconds that it gets in any case. */
const TODAY_SHARE = 0.3;
export const TODAY_GRACE = 0.1;

/**
 * The cheapest line at the problem's own cycle time. The problem and the plans to start from must be valid.
 * @param appraised Today's line, if that has been looked at already.
 */
export async function cheapestLine(
  problem: Problem,
  given: readonly (readonly PlanStation[])[],
  options: SolveOptions,
  clock: Clock,
  appraised?: Appraisal,
): Promise<Outcome> {
  await breathe();
  const compiled = compile(problem);
  const starts = given.map((stations) => toLine(compiled, stations));
  let today = appraised;
  if (!today && hasToday(problem)) {
    const { line } = (today = await appraiseInTime(compiled, clock));
    if (line && options.method !== "paper") starts.push(line);
  }

  const run = { compiled, options, starts, clock, report: progressReporter(options.onProgress, compiled.costs, clock) };
  const result = await (options.method === "paper"
    ? paperMethod(run, (instance, onWait) => new ModelThread(instance, clock, onWait))
    : engineMethod(run));
  if (result.line.length === 0) return noPlan(problem, result.bound === Infinity, today, result.stats, clock);
  await breathe();
  const plan = toPlan(compiled, result, clock.seconds);
  await breathe();
  const stations = today || isU(problem) ? inTableOrder(problem, plan.stations) : plan.stations;
  if (!today) return verified(problem, { ...plan, stations });
  return verified(problem, {
    ...plan,
    ...(today.note && { notes: [...(plan.notes ?? []), today.note] }),
    stations,
    today: compareWithToday(problem, today, plan),
  });
}

export async function appraiseInTime(compiled: Compiled, clock: Clock): Promise<Appraisal & { readonly line?: Line }> {
  const end = clock.elapsed + Math.max(TODAY_SHARE * clock.left, TODAY_GRACE);
  const stop = (): boolean => clock.elapsed > end || (clock.signal?.aborted ?? false);
  return (
    (await stepUntil(appraiseToday(compiled), stop)) ?? { reason: "there was no time to schedule it", note: CUT_SHORT }
  );
}

export async function noPlan(
  problem: Problem,
  isProved: boolean,
  today: Appraisal | undefined,
  stats: MethodResult["stats"],
  clock: Clock,
): Promise<NoPlan> {
  return {
    version: 1,
    status: isProved ? "infeasible" : "unknown",
    cycleTime: problem.cycleTime,
    reason: isProved ? await explainInfeasible(problem, clock) : explainUnknown(),
    ...(today?.reason !== undefined && {
      notes: [`Today's assignment does not fit: ${today.reason}.`, ...(today.note ? [today.note] : [])],
    }),
    stats: { seconds: clock.seconds, ...stats },
  };
}

/** A plan with the effort and the notes of the search that came before the one for its cost. */
export function withEarlierSearch(
  plan: Plan,
  earlier: { readonly iterations: number; readonly threads: number },
  notes: readonly string[],
): Plan {
  const { iterations = 0, threads = 1 } = plan.stats;
  const all = [...new Set([...notes, ...(plan.notes ?? [])])];
  return {
    ...plan,
    ...(all.length > 0 && { notes: all }),
    stats: { ...plan.stats, iterations: iterations + earlier.iterations, threads: Math.max(threads, earlier.threads) },
  };
}

function verified(problem: Problem, plan: Plan): Plan {
  const [fault] = findPlanFaults(problem, plan).faults;
  if (fault) throw new Error(`linewright made a faulty plan, which is a bug: ${fault.place}: ${fault.message}`);
  return plan;
}
