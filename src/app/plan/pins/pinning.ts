import { signal } from "@preact/signals";
import type { Outcome, Plan } from "../../../model/plan.js";
import type { Task } from "../../../model/problem/problem.js";
import { solveLine } from "../../solving/solve-line.js";
import { stopSolving } from "../../solving/solver.js";
import { type Draft, draft, edit, faults, problem, result } from "../../state/store.js";

type StationRange = Pick<Task, "earliestStation" | "latestStation">;

/** A pin that was set, or taken off if it has no `station`, and what came of it. With neither result it is being solved. */
export interface PinChange {
  readonly id: string;
  readonly station?: number;
  /** What the task's range and the plan were before. */
  readonly range: StationRange;
  readonly before: Plan;
  readonly after?: Plan;
  readonly refusal?: string;
  /** The data with this change. Once that is edited further, the report is out of date. */
  readonly draft: Draft | undefined;
}

export const pinChange = signal<PinChange | undefined>(undefined);

/** Pins a task, or unpins it if no station is given, and solves again. The old plan stays unless there is a new one. */
export async function changePin(id: string, station?: number): Promise<void> {
  const before = result.value?.outcome;
  const task = problem.value?.tasks.find((task) => task.id === id);
  if (!task || !before?.stations) return;

  stopSolving();
  setRange(id, { earliestStation: station, latestStation: station });
  const { earliestStation, latestStation } = task;
  const change = { id, station, before, range: { earliestStation, latestStation }, draft: draft.value };
  const pinned = problem.value;
  if (!pinned) {
    pinChange.value = {
      ...change,
      refusal: faults.value.map(({ place, message }) => `${place}: ${message}`).join(" "),
    };
    return;
  }

  pinChange.value = change;
  const outcome = await solveLine(pinned);
  if (outcome?.stations) result.value = { problem: pinned, outcome };
  if (pinChange.value === change) pinChange.value = outcome && concluded(change, outcome);
}

/** Takes back a pin that could not be kept. */
export function undoPin({ id, range }: PinChange): void {
  setRange(id, range);
  pinChange.value = undefined;
}

function concluded(change: PinChange, outcome: Outcome): PinChange {
  if (outcome.stations) return { ...change, after: outcome };
  const doubt = outcome.status === "unknown" ? " One may still exist." : "";
  return { ...change, refusal: outcome.reason + doubt };
}

function setRange(id: string, range: StationRange): void {
  edit((data) => ({ ...data, tasks: data.tasks.map((task) => (task.id === id ? { ...task, ...range } : task)) }));
}
