import { findPlanFaults } from "../model/check.js";
import { compile } from "../model/compile.js";
import type { Outcome, Plan } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { validateProblem } from "../model/validate.js";
import { chainBound } from "../proof/bounds.js";
import { complete, Meter } from "../search/meter.js";
import { Random } from "../search/random.js";
import { Redesigner } from "../search/redesigner.js";
import { Board } from "./board.js";
import { Clock } from "./clock.js";
import { finish } from "./finish/finish.js";
import { breathe, coreCount } from "./node-threads.js";
import type { SolveOptions } from "./options.js";
import { toLine, toPlan } from "./plans.js";
import { progressReporter } from "./progress.js";
import { Race } from "./race.js";
import { validateOptions, validateStart } from "./validate-options.js";

const DEFAULT_TIME_LIMIT = 10;

/** Seconds that the final pass gets even when the time is up. */
const GRACE = 0.1;

/**
 * Designs the cheapest line that it can find within the limits, and says how far from the best possible it may be.
 * @throws InputError if the problem or an option is faulty.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Outcome> {
  validateOptions(options);
  const { seed = 1, threads = coreCount(), iterations = Infinity } = options;
  const clock = new Clock(options.timeLimit ?? (iterations < Infinity ? Infinity : DEFAULT_TIME_LIMIT), options.signal);
  const valid = validateProblem(problem);
  const start = options.start && validateStart(valid, options.start);
  await breathe();

  const compiled = compile(valid);
  const { instance } = compiled;
  const first = start
    ? toLine(compiled, start)
    : complete(new Redesigner(instance, new Random(seed), new Meter()).firstLine(1));
  const board = new Board(instance, first, chainBound(instance));
  const report = progressReporter(options.onProgress, compiled.costs, clock);
  report(board);
  await breathe();

  const reserve = Math.min(clock.limit / 50, 0.2);
  const used = await new Race(board, { seed, threads, iterations, clock, reserve, onTurn: () => report(board) }).run();
  const crews = await finish(instance, board.line, Math.max(clock.left, GRACE));
  const stats = { seconds: Number(clock.elapsed.toFixed(3)), iterations: board.iterations, threads: used };
  return verified(valid, toPlan(compiled, crews, board.bound, stats));
}

function verified(problem: Problem, plan: Plan): Plan {
  const [fault] = findPlanFaults(problem, plan).faults;
  if (fault) throw new Error(`linewright made a faulty plan, which is a bug: ${fault.place}: ${fault.message}`);
  return plan;
}
