import { fromMillionths, greatestCommonDivisor, toMillionths } from "../../model/decimal.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { StatedPlan } from "../../model/check/validate-plan.js";
import { allWays, wayFinder } from "../../model/problem/ways.js";

/**
 * A plan whose times are in the unit that a table is written in, converted to the finer one that its problem has. Its
 * times were rounded, so each goes to the nearest that sums of task times can reach. Any other plan is left as it is.
 */
export function inUnitOf(problem: UnpacedProblem, timeScale: number, plan: StatedPlan): StatedPlan {
  const wayOf = wayFinder(problem);
  const step =
    allWays(problem)
      .map(({ time }) => toMillionths(time))
      .reduce(greatestCommonDivisor, 0) || 1;
  const convert = (time: number): number => Math.round((toMillionths(time) * timeScale) / step) * step;
  const slots = plan.stations.flatMap(({ workers }) => workers.flatMap(({ tasks }) => tasks));
  const isInWrittenUnit = slots.every(
    (slot) => convert(slot.end) - convert(slot.start) === toMillionths(wayOf(slot)?.time ?? NaN),
  );
  if (!isInWrittenUnit || problem.models) return plan;

  const stations = plan.stations.map((station) => ({
    ...station,
    workers: station.workers.map(({ tasks, ...kind }) => ({
      ...kind,
      tasks: tasks.map(({ start, end, ...named }) => ({
        ...named,
        start: fromMillionths(convert(start)),
        end: fromMillionths(convert(end)),
      })),
    })),
  }));
  // What was proved for the rounded times need not hold for the exact ones.
  const isMinimised = plan.cycleTimeStatus !== undefined && plan.cycleTime !== undefined;
  return {
    stations,
    cost: plan.cost,
    ...(isMinimised && { cycleTime: fromMillionths(convert(plan.cycleTime)), cycleTimeStatus: "feasible" }),
    ...(!isMinimised && plan.cycleTime && { cycleTime: problem.cycleTime ?? plan.cycleTime * timeScale }),
  };
}
