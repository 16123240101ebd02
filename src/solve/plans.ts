import type { Compiled } from "../model/instance/compile.js";
import { isSameAmount, toMillionths } from "../model/decimal.js";
import { type TimedTask, toPlanWorkers } from "../model/evaluate/runs.js";
import { runIn } from "../model/pace.js";
import { modelsOf } from "../model/problem/models.js";
import { isTimed, tellsWorkersApart } from "../model/instance/instance.js";
import { type Line, lineCost, withoutEmptyStations } from "../model/station/line.js";
import { ANYONE, equipped, startedEarly, type Station, type TimedJob } from "../model/station/station.js";
import { gapOf, type Plan, type PlanStation, type PlanWorker, type ScheduledTask } from "../model/plan.js";
import { withAllSides } from "../model/problem/ways.js";
import type { MethodResult } from "../search/method.js";

/** The user's form of a finished line. */
export function toPlan(compiled: Compiled, { line, bound, stats, notes }: MethodResult, seconds: number): Plan {
  const { problem, costs } = compiled;
  const wholeCost = lineCost(line);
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
    stations: line.map((station) => toPlanStation(compiled, station)),
    ...(notes.length > 0 && { notes }),
    stats: { seconds, ...stats },
  };
}

/** A bound that falls short of a cost, lowered until that shows even where the cost is too large to hold six places. */
export function shortOf(cost: number, bound: number): number {
  return isSameAmount(bound, cost) ? cost * (1 - 4 * Number.EPSILON) : bound;
}

export function toPlanStation(compiled: Compiled, { jobs, types: typeOf, outfit, copies }: Station): PlanStation {
  const { problem, instance, ways, types, resources, times } = compiled;
  const lists = typeOf.map((): TimedTask[] => []);
  for (const { task, way, team, starts } of jobs) {
    const exact = isTimed(instance) ? starts : [toMillionths(times.toDecimal(starts[0]))];
    for (const worker of team) lists[worker].push({ task: ways[task][way], starts: exact });
  }
  const sides = instance.sideCount
    ? withAllSides(lists.map((list) => list.find(({ task }) => task.side)?.task.side))
    : [];
  const workers = toPlanWorkers(problem, lists)
    .map((worker, at) => ({
      ...(problem.workerTypes && { type: types[typeOf[at]].id }),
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
    const jobs = slots.map((slot): TimedJob => {
      const task = numberOf.get(slot.id)!;
      return {
        task,
        way: ways[task].findIndex(({ alternative }) => alternative === slot.alternative),
        team: tellsWorkersApart(instance) ? slot.team : ANYONE,
        starts: isTimed(instance)
          ? modelsOf(problem).map((model) => toMillionths(runIn(slot, model).start))
          : [times.toWhole(slot.start)],
      };
    });
    const typeOf = workers.map(({ type }) =>
      Math.max(
        0,
        types.findIndex(({ id }) => id === type),
      ),
    );
    return startedEarly(
      instance,
      equipped(instance, jobs, { types: typeOf, copies: keepsCopies ? copies : undefined }),
    );
  });
  return withoutEmptyStations(instance, line);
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
