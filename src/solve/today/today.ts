import { Clock, DEFAULT_TIME_LIMIT, stepUntil } from "../../model/basics/clock.js";
import type { Steps } from "../../model/basics/meter.js";
import { compile } from "../../model/instance/compile.js";
import type { Evaluation } from "../../model/plan.js";
import type { Problem, UnpacedProblem } from "../../model/problem/problem.js";
import { validateUnpacedProblem } from "../../model/problem/validate.js";
import type { TodayOptions } from "../options.js";
import { requireToday, validateTodayOptions } from "../validate-options.js";
import { TodaysLine } from "./todays-line.js";

/** A cycle that no station fits, so that each is made as fast as it can be. */
const FINEST = 1e-6;

const CUT_SHORT = "The time ran out, so some stations may be slower, or have more workers and units, than they need.";
const NO_CYCLE = "No cycle time is given, so the line is shown at the shortest that it can run.";

/**
 * The line that the tasks' `currentStation` describe, valid or not, with each station equipped as cheaply as it can be.
 * @throws InputError if the problem or an option is faulty, or no task has a current station.
 */
export async function today(problem: UnpacedProblem, options: TodayOptions = {}): Promise<Evaluation> {
  validateTodayOptions(options);
  const clock = new Clock(options.timeLimit ?? DEFAULT_TIME_LIMIT, options.signal);
  const valid = validateUnpacedProblem(problem);
  requireToday(valid, "today's line");
  if (valid.cycleTime !== undefined) return lineAt({ ...valid, cycleTime: valid.cycleTime }, clock, []);
  const { shortestCycle } = await lineAt({ ...valid, cycleTime: FINEST }, clock, []);
  return lineAt({ ...valid, cycleTime: shortestCycle }, clock, [NO_CYCLE]);
}

async function lineAt(problem: Problem, clock: Clock, notes: string[]): Promise<Evaluation> {
  const line = new TodaysLine(compile(problem));
  function* settle(): Steps<true> {
    yield* line.equip();
    yield* line.hasten();
    return true;
  }
  if (!(await stepUntil(settle(), () => clock.left === 0))) notes.push(CUT_SHORT);
  return { ...line.evaluation, ...(notes.length > 0 && { notes }) };
}
