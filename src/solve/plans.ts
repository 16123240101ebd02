import type { Compiled } from "../model/instance/compile.js";
import { isSameAmount, toMillionths } from "../model/decimal.js";
import { type TimedTask, toPlanWorkers } from "../model/evaluate/runs.js";
import { runIn } from "../model/pace.js";
import { modelsOf } from "../model/problem/models.js";
import { isTimed, outfitCost, WORKERS } from "../model/instance/instance.js";
import { equip, type Line } from "../model/instance/line.js";
import { gapOf, type Plan, type PlanStation, type ScheduledTask } from "../model/plan.js";
import type { Crew } from "../search/crew.js";
import type { Result } from "../search/run.js";

/** The user's form of a finished line. */
export function toPlan(compiled: Compiled, { crews, bound, stats, notes }: Result, seconds: number): Plan {
  const { problem, instance, costs } = compiled;
  const wholeCost = crews.reduce((sum, { outfit, copies }) => sum + outfitCost(instance, outfit, copies), 0);
  const cost = costs.toDecimal(wholeCost);
  const isProved = Math.floor(bound / costs.parts) === Math.floor(wholeCost / costs.parts);
  const lowerBound = isProved ? cost : shortOf(cost, costs.toDecimal(bound));
  return {
    version: 1,
    status: isProved ? "optimal" : "feasible",
    cycleTime: problem.cycleTime,
    cost,
    lowerBound,
    gap: gapOf(cost, lowerBound),
    stations: crews.map((crew) => toPlanStation(compiled, crew)),
    ...(notes.length > 0 && { notes }),
    stats: { seconds, ...stats },
  };
}

/** A bound that falls short of a cost, lowered until that shows even where the cost is too large to hold six places. */
export function shortOf(cost: number, bound: number): number {
  return isSameAmount(bound, cost) ? cost * (1 - 4 * Number.EPSILON) : bound;
}

export function toPlanStation(
  { problem, tasks, resources, times }: Compiled,
  { jobs, outfit, copies }: Crew,
): PlanStation {
  const lists = Array.from({ length: outfit[WORKERS] }, (): TimedTask[] => []);
  for (const { task, worker, start, runs } of jobs)
    lists[worker].push({ task: tasks[task], starts: runs ?? [toMillionths(times.toDecimal(start))] });
  const workers = toPlanWorkers(problem, lists);
  const units = resources.map(({ id }, i) => [id, outfit[i + 1]] as const).filter(([, count]) => count > 0);
  return { ...(copies > 1 && { copies }), resources: Object.fromEntries(units), workers };
}

/**
 * The solver's form of a valid plan, without what it lists and does not need.
 * @param keepsCopies For an instance whose cycle is not the plan's, and so cannot tell how many are needed.
 */
export function toLine(
  { problem, instance, numberOf, times }: Compiled,
  stations: readonly PlanStation[],
  keepsCopies = false,
): Line {
  const line = stations.map(({ workers, copies = 1 }) => {
    const slots = workers.flatMap(({ tasks }, worker) => {
      let turn = 0;
      return tasks.map((slot) => ({ ...slot, worker, turn: (turn = Math.max(turn, slot.start)) }));
    });
    // With models each worker keeps to their list. Without, it is the times that count.
    if (isTimed(instance)) slots.sort((a, b) => (problem.models ? a.turn - b.turn : a.start - b.start));
    const runsOf = (slot: ScheduledTask): number[] =>
      modelsOf(problem).map((model) => toMillionths(runIn(slot, model).start));
    const [tasks, starts] = [
      slots.map(({ id }) => numberOf.get(id) as number),
      slots.map(({ start }) => times.toWhole(start)),
    ];
    return equip(instance, tasks, starts, {
      workers: slots.map(({ worker }) => worker),
      runs: isTimed(instance) ? slots.map(runsOf) : undefined,
      ...(keepsCopies && { copies }),
    });
  });
  const last = line.findLastIndex(({ tasks }) => tasks.length > 0);
  return line.filter(({ tasks }, at) => tasks.length > 0 || (instance.rules?.namesStations && at < last));
}
