import { findPlanFaults, withCycleOf } from "../check/check.js";
import { fromMillionths, toMillionths } from "../decimal.js";
import { hasToday, movesIn } from "../moves.js";
import type { Evaluation, PlanStation } from "../plan.js";
import type { Task, UnpacedProblem } from "../problem/problem.js";
import { validateUnpacedProblem } from "../problem/validate.js";
import { type AssignedStation, type Assignment, validateAssignment } from "./assignment.js";
import { type Schedule, schedule } from "./schedule.js";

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
  const tasks = new Map(problem.tasks.map((task) => [task.id, task]));
  const sparedFirst = resourcesToSpare(problem);
  const cycle = toMillionths(problem.cycleTime ?? 0);
  const schedules = assigned.map((station) => {
    const { resources, copies = 1 } = station;
    if (!resources) return withFewUnits(station, tasks, sparedFirst, copies * cycle);
    return schedule(station, tasks, (id) => (Object.hasOwn(resources, id) ? resources[id] : 0));
  });
  const stations = assigned.map((station, at) => toPlanStation(station, schedules[at]));

  const cycles = schedules.map(({ finish }, at) => Math.ceil(finish / (assigned[at].copies ?? 1)));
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
    loads: schedules.map(({ runs }) =>
      runs.map((list) => fromMillionths(list.reduce((load, { start, end }) => load + end - start, 0))),
    ),
    stations,
    ...(hasToday(problem) && { today: { moves: movesIn(problem, stations) } }),
  };
}

/** The limited resources, and then the dear ones. */
function resourcesToSpare({ resources = [] }: UnpacedProblem): string[] {
  const rank = (available?: number): number => Number(available === undefined);
  return resources
    .toSorted((a, b) => rank(a.available) - rank(b.available) || (b.cost ?? 0) - (a.cost ?? 0))
    .map(({ id }) => id);
}

/** Gives up units for as long as the station stays within its span or, if it cannot, gets no slower. */
function withFewUnits(
  station: AssignedStation,
  tasks: ReadonlyMap<string, Task>,
  sparedFirst: readonly string[],
  span: number,
): Schedule {
  let best = schedule(station, tasks, () => Infinity);
  const latest = Math.max(span, best.finish);
  for (const spared of sparedFirst) {
    while ((best.units.get(spared) ?? 0) > 1) {
      const { units } = best;
      const leaner = schedule(station, tasks, (id) => units.get(id)! - Number(id === spared));
      if (leaner.finish > latest) break;
      best = leaner;
    }
  }
  return best;
}

function toPlanStation({ copies = 1, resources }: AssignedStation, { runs, units }: Schedule): PlanStation {
  return {
    ...(copies > 1 && { copies }),
    resources: resources ? { ...resources } : Object.fromEntries(units),
    workers: runs.map((list) => ({
      tasks: list.map(({ id, start, end }) => ({ id, start: fromMillionths(start), end: fromMillionths(end) })),
    })),
  };
}
