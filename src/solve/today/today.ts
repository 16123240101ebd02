import { Clock, DEFAULT_TIME_LIMIT, stepUntil } from "../../model/basics/clock.js";
import type { Steps } from "../../model/basics/meter.js";
import { FINEST } from "../../model/decimal.js";
import { compile } from "../../model/instance/compile.js";
import type { Evaluation } from "../../model/plan.js";
import type { Problem, UnpacedProblem } from "../../model/problem/problem.js";
import { validateUnpacedProblem } from "../../model/problem/validate.js";
import type { TodayOptions } from "../options.js";
import { requireToday, validateTodayOptions } from "../validate-options.js";
import { Effort } from "./fitting.js";
import { asToday, CUT_SHORT, IN_DOUBT, TodaysLine } from "./todays-line.js";

/** While some station is in doubt, the line is tried so many more times, each with so many times the patience. */
const RETRIES = 2;
const MORE_PATIENCE = 8;

const UNSETTLED = `Some stations were too hard to schedule exactly, so ${IN_DOUBT}.`;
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
  // No station fits this cycle, so each is made as fast as it can be.
  const fastest = await lineAt({ ...valid, cycleTime: FINEST }, clock, [NO_CYCLE]);
  const paced = { ...valid, cycleTime: fastest.shortestCycle };
  const lean = await lineAt(paced, clock, [NO_CYCLE]);
  // Cut short or in doubt, the second search may not find the first one's schedules again.
  const first = { ...asToday(paced, fastest.stations), notes: fastest.notes };
  return first.faults.length < lean.faults.length ? first : lean;
}

async function lineAt(problem: Problem, clock: Clock, notes: string[]): Promise<Evaluation> {
  const compiled = compile(problem);
  let line = new TodaysLine(compiled);
  const isDone = async (attempt: TodaysLine): Promise<boolean> =>
    (await stepUntil(settle(attempt), () => clock.left === 0)) ?? false;
  if (!(await isDone(line))) return { ...line.evaluation, notes: [...notes, CUT_SHORT] };
  for (let retry = 0; line.effort.hasDoubts && retry < RETRIES; retry++) {
    const attempt = new TodaysLine(compiled, new Effort(MORE_PATIENCE * line.effort.patience));
    if (!(await isDone(attempt))) break;
    line = attempt;
  }
  const all = line.effort.hasDoubts ? [...notes, UNSETTLED] : notes;
  return { ...line.evaluation, ...(all.length > 0 && { notes: all }) };
}

function* settle(line: TodaysLine): Steps<true> {
  yield* line.equip();
  yield* line.makeDo();
  yield* line.speedUp();
  return true;
}
