// What a fault of the checker is about, by its path.
import type { Fault } from "../model/input-error.js";
import type { AnyPlan } from "../model/plan.js";

/** Counted from 1. None for a fault of the whole line. */
export function stationAt({ path = [] }: Fault): number | undefined {
  return typeof path[1] === "number" ? path[1] + 1 : undefined;
}

/** The id of the task, if it is one task's fault. */
export function taskAt({ stations }: Pick<AnyPlan, "stations">, { path = [] }: Fault): string | undefined {
  const [, station, , worker, , position] = path.map(Number);
  return stations[station]?.workers[worker]?.tasks[position]?.id;
}
