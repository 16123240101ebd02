// How a line differs from today's.
import { fromMillionths, toMillionths } from "./decimal.js";
import type { Move, Plan, PlanStation, Today } from "./plan.js";
import type { Problem } from "./problem/problem.js";

type Tasks = Pick<Problem, "tasks">;

export function hasToday({ tasks }: Tasks): boolean {
  return tasks.some(({ currentStation }) => currentStation !== undefined);
}

/** Each task's station, counted from 1, by its id. */
export function stationsByTask(stations: readonly PlanStation[]): Map<string, number> {
  return new Map(
    stations.flatMap(({ workers }, at) => workers.flatMap(({ tasks }) => tasks.map(({ id }) => [id, at + 1] as const))),
  );
}

export function movesIn({ tasks }: Tasks, stations: readonly PlanStation[]): Move[] {
  const stationOf = stationsByTask(stations);
  return tasks.flatMap(({ id, currentStation: from }): Move[] => {
    const to = stationOf.get(id);
    return from === undefined || to === undefined || from === to ? [] : [{ id, from, to }];
  });
}

/** @param appraisal What today's line costs or why it does not fit, as far as that is known. */
export function comparedWithToday(
  problem: Tasks,
  { cost, reason }: Pick<Today, "cost" | "reason">,
  line: Pick<Plan, "cost" | "stations">,
): Today {
  const moves = movesIn(problem, line.stations);
  if (cost === undefined) return { ...(reason !== undefined && { reason }), moves };
  return { cost, saving: fromMillionths(toMillionths(cost) - toMillionths(line.cost)), moves };
}
