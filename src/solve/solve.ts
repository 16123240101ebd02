import { Clock, timeLimitOf } from "../model/basics/clock.js";
import { LIMITS } from "../model/limits.js";
import type { Outcome } from "../model/plan.js";
import type { Problem, UnpacedProblem } from "../model/problem/problem.js";
import { validateProblem, validateUnpacedProblem } from "../model/problem/validate.js";
import { cheapestLine } from "./cheapest-line.js";
import { fewestMoves } from "./fewest-moves.js";
import type { SolveOptions } from "./options.js";
import { shortestCycle } from "./shortest-cycle.js";
import { validateOptions, validateQuestion, validateStart } from "./validate-options.js";

/**
 * Designs the cheapest line that it can find within the limits, and says how far from the best possible it may be.
 * The problem needs no `cycleTime` if that is what is minimised.
 * @throws InputError if the problem or an option is faulty.
 */
export async function solve(problem: Problem | UnpacedProblem, options: SolveOptions = {}): Promise<Outcome> {
  validateOptions(options);
  const clock = new Clock(timeLimitOf(options), options.signal);
  if (options.minimize === "cycle-time") {
    const valid = validateUnpacedProblem(problem);
    validateQuestion(valid, options);
    return shortestCycle(valid, validateStart({ ...valid, cycleTime: LIMITS.amount }, options.start), options, clock);
  }
  const valid = validateProblem(problem);
  validateQuestion(valid, options);
  const start = validateStart(valid, options.start);
  if (options.minimize === "moves") return fewestMoves(valid, start, options, clock);
  return cheapestLine(valid, start ? [start] : [], options, clock);
}
