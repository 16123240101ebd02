import { placeOnPath } from "../legs.js";
import { fromMillionths, toMillionths } from "../decimal.js";
import type { Fault } from "../input-error.js";
import { stationPhrase } from "../labels.js";
import { runIn } from "../pace.js";
import { modelsOf } from "../problem/models.js";
import type { PlanStation } from "../plan.js";
import type { Model, Problem } from "../problem/problem.js";
import { teamOf, wayFinder, type Way } from "../problem/ways.js";
import { quote } from "../wording.js";

/** One entry of a worker's list. Positions count from 0, and times are in millionths. */
export interface Slot {
  readonly id: string;
  /** In the way chosen. Absent if the problem has no such task or way. */
  readonly task: Way | undefined;
  /** It lists a team's task once more, for another of the station's workers. */
  readonly isMate: boolean;
  readonly station: number;
  readonly leg: "back" | undefined;
  /** Rises along the product's path. */
  readonly place: number;
  /** Such as `station 3`. */
  readonly at: string;
  readonly worker: number;
  readonly position: number;
  readonly start: number;
  readonly end: number;
}

/** A plan laid out for the rules to look at, with the times of one model. */
export interface PlacedLine {
  readonly problem: Problem;
  readonly model: Model;
  readonly stations: readonly PlanStation[];
  /** For each station, its slots in order of start. */
  readonly slotsAt: readonly (readonly Slot[])[];
  readonly slots: readonly Slot[];
  /** Where each id first appears. */
  readonly slotOf: ReadonlyMap<string, Slot>;
}

export function layOut(problem: Problem, stations: readonly PlanStation[], model = modelsOf(problem)[0]): PlacedLine {
  const wayOf = wayFinder(problem);
  const slots: Slot[] = [];
  const slotOf = new Map<string, Slot>();
  const slotsAt = stations.map(({ workers }, station) => {
    const first = slots.length;
    const at = stationPhrase(problem, station + 1);
    workers.forEach((list, worker) => {
      list.tasks.forEach((entry, position) => {
        const [{ id }, { start, end }] = [entry, runIn(entry, model)];
        const [task, lead] = [wayOf(entry), slotOf.get(id)];
        const isMate =
          !!task &&
          teamOf(task) > 1 &&
          lead?.station === station &&
          list.tasks.findIndex((other) => other.id === id) === position;
        const slot = {
          id,
          task,
          isMate,
          station,
          leg: entry.leg,
          place: placeOnPath(station, entry.leg, stations.length),
          at,
          worker,
          position,
          start: toMillionths(start),
          end: toMillionths(end),
        };
        slots.push(slot);
        if (!slotOf.has(id)) slotOf.set(id, slot);
      });
    });
    return slots.slice(first).sort((a, b) => a.start - b.start);
  });
  return { problem, model, stations, slotsAt, slots, slotOf };
}

export function takesTime({ start, end }: Slot): boolean {
  return end > start;
}

export function span({ start, end }: Slot): string {
  return `from ${fromMillionths(start)} to ${fromMillionths(end)}`;
}

export function workplace({ at, worker }: Slot): string {
  return `${at}, worker ${worker + 1}`;
}

export function slotFault(slot: Slot, message: string): Fault {
  const path = ["stations", slot.station, "workers", slot.worker, "tasks", slot.position];
  return { place: `${workplace(slot)}, task ${quote(slot.id)}`, message, path };
}

export function stationFault(problem: Problem, station: number, within: readonly string[], message: string): Fault {
  return { place: stationPhrase(problem, station + 1), message, path: ["stations", station, ...within] };
}

export function workerFault(problem: Problem, station: number, worker: number, message: string): Fault {
  const place = `${stationPhrase(problem, station + 1)}, worker ${worker + 1}`;
  return { place, message, path: ["stations", station, "workers", worker] };
}

export function lineFault(message: string): Fault {
  return { place: "the line", message, path: ["stations"] };
}
