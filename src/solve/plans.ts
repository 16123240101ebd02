import type { Compiled } from "../model/instance/compile.js";
import { isSameAmount, toMillionths } from "../model/decimal.js";
import { type TimedTask, toPlanWorkers } from "../model/evaluate/runs.js";
import { runIn } from "../model/pace.js";
import { modelsOf } from "../model/problem/models.js";
import { isTimed, outfitCost, WORKERS } from "../model/instance/instance.js";
import { equip, type Line } from "../model/instance/line.js";
import { gapOf, type Plan, type PlanStation, type PlanWorker, type ScheduledTask } from "../model/plan.js";
import { withAllSides } from "../model/problem/ways.js";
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

export function toPlanStation(compiled: Compiled, { jobs, outfit, copies, staffing }: Crew): PlanStation {
  const { problem, ways, types, resources, times } = compiled;
  const lists = Array.from({ length: outfit[WORKERS] }, (): TimedTask[] => []);
  jobs.forEach(({ task, worker, start, runs }, i) => {
    const timed = { task: ways[task][staffing?.ways[i] ?? 0], starts: runs ?? [toMillionths(times.toDecimal(start))] };
    for (const member of staffing?.teams[i] ?? [worker]) lists[member].push(timed);
  });
  const sides = compiled.instance.ways?.sides
    ? withAllSides(lists.map((list) => list.find(({ task }) => task.side)?.task.side))
    : [];
  const workers = toPlanWorkers(problem, lists)
    .map((worker, at) => ({
      ...(problem.workerTypes && { type: types[staffing!.types[at]].id }),
      ...(sides[at] && { side: sides[at] }),
      ...worker,
    }))
    .sort((a, b) => Number(a.side === "right") - Number(b.side === "right"));
  const units = resources.map(({ id }, i) => [id, outfit[i + 1]] as const).filter(([, count]) => count > 0);
  return { ...(copies > 1 && { copies }), resources: Object.fromEntries(units), workers };
}

/**
 * The solver's form of a valid plan, without what it lists and does not need.
 * @param keepsCopies For an instance whose cycle is not the plan's, and so cannot tell how many are needed.
 */
export function toLine(compiled: Compiled, stations: readonly PlanStation[], keepsCopies = false): Line {
  const { problem, instance, numberOf, ways, types, times } = compiled;
  const line = stations.map(({ workers, copies = 1 }) => {
    const slots = inTurn(workers);
    // With models each worker keeps to their list. Without, it is the times that count.
    if (!problem.models) slots.sort((a, b) => a.start - b.start);
    const runsOf = (slot: ScheduledTask): number[] =>
      modelsOf(problem).map((model) => toMillionths(runIn(slot, model).start));
    const [tasks, starts] = [
      slots.map(({ id }) => numberOf.get(id) as number),
      slots.map(({ start }) => times.toWhole(start)),
    ];
    return equip(instance, tasks, starts, {
      workers: slots.map(({ team }) => team[0]),
      staffing: instance.ways && {
        ways: slots.map(({ alternative }, i) => ways[tasks[i]].findIndex((way) => way.alternative === alternative)),
        teams: slots.map(({ team }) => team),
        types: workers.map(({ type }) =>
          Math.max(
            0,
            types.findIndex(({ id }) => id === type),
          ),
        ),
      },
      runs: isTimed(instance) ? slots.map(runsOf) : undefined,
      ...(keepsCopies && { copies }),
    });
  });
  const last = line.findLastIndex(({ tasks }) => tasks.length > 0);
  return line.filter(({ tasks }, at) => tasks.length > 0 || (instance.rules?.namesStations && at < last));
}

/** A station's tasks with their teams, in one list that keeps the order of each worker's and otherwise goes by start. */
function inTurn(workers: readonly PlanWorker[]): (ScheduledTask & { team: number[] })[] {
  const slots = new Map<string, ScheduledTask & { team: number[] }>();
  workers.forEach(({ tasks }, worker) => {
    for (const entry of tasks) slots.set(entry.id, { ...entry, team: [...(slots.get(entry.id)?.team ?? []), worker] });
  });
  const stacks = workers.map(({ tasks }) => tasks.map(({ id }) => slots.get(id)!).reverse());
  const order: (ScheduledTask & { team: number[] })[] = [];
  while (order.length < slots.size) {
    const heads = stacks.flatMap((stack) => stack.slice(-1)).sort((a, b) => a.start - b.start);
    const next = heads.find((slot) => slot.team.every((worker) => stacks[worker].at(-1) === slot)) ?? heads[0];
    for (const worker of next.team) stacks[worker].splice(stacks[worker].lastIndexOf(next), 1);
    order.push(next);
  }
  return order;
}
