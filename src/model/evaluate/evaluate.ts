import { findPlanFaults, withCycleOf } from "../check/check.js";
import { fromMillionths, toMillionths } from "../decimal.js";
import { hasToday, movesIn } from "../moves.js";
import type { Evaluation } from "../plan.js";
import type { UnpacedProblem } from "../problem/problem.js";
import { validateUnpacedProblem } from "../problem/validate.js";
import { type AssignedStation, type Assignment, validateAssignment } from "./assignment.js";
import { StationEvaluator } from "./station-evaluator.js";

/**
 * The schedule, loads, cost and broken rules of any assignment, valid or not, with no search. A task may be longer than
 * the cycle. Without a cycle time, the line is judged at the shortest that it can run.
 * @throws InputError if the problem is faulty or the assignment is malformed.
 */
export function evaluate(problem: UnpacedProblem, assignment: Assignment): Evaluation {
  const valid = validateUnpacedProblem(withCycleOf(assignment, problem));
  return evaluationOf(valid, validateAssignment(assignment).stations);
}

/** `evaluate` for a validated problem and well-formed stations, of which there is at least one. */
export function evaluationOf(problem: UnpacedProblem, assigned: readonly AssignedStation[]): Evaluation {
  const evaluator = new StationEvaluator(problem);
  const timed = assigned.map((station) => evaluator.time(station));
  const stations = timed.map(({ station }) => station);
  const cycles = timed.map(({ station, span }) => Math.ceil(span / (station.copies ?? 1)));
  const slowest = cycles.reduce((a, b) => Math.max(a, b));
  const shortestCycle = fromMillionths(Math.max(1, slowest));
  const { cycleTime = shortestCycle } = problem;
  const { valid, cost, faults } = findPlanFaults({ ...problem, cycleTime }, { stations });
  return {
    version: 1,
    status: valid ? "feasible" : "invalid",
    cycleTime,
    cost,
    shortestCycle,
    bottleneck: cycles.indexOf(slowest) + 1,
    overloaded: cycles.flatMap((time, at) => (time > toMillionths(cycleTime) ? at + 1 : [])),
    faults,
    loads: timed.map(({ loads }) => loads),
    stations,
    ...(hasToday(problem) && { today: { moves: movesIn(problem, stations) } }),
  };
}
