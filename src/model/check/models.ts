// What is checked only where a problem has several models.
import { toMillionths } from "../decimal.js";
import { withMeans } from "../evaluate/runs.js";
import type { Fault } from "../input-error.js";
import type { ScheduledTask } from "../plan.js";
import { entryOf } from "../problem/models.js";
import type { Model } from "../problem/problem.js";
import { joined, quote } from "../wording.js";
import { type PlacedLine, type Slot, slotFault, span, takesTime } from "./layout.js";

/** Each task has a run in each of the problem's models, and in no other. Without that, its times cannot be judged. */
export function* runsForEachModel(line: PlacedLine): Generator<Fault> {
  const { models = [] } = line.problem;
  const known = new Set(models.map(({ id }) => id));
  for (const slot of line.slots) {
    const runs = entryAt(line, slot).models;
    const missing = [...known].filter((id) => !entryOf(runs, id));
    const unknown = Object.keys(runs ?? {}).filter((id) => !known.has(id));
    if (missing.length > 0)
      yield slotFault(slot, `has no times for ${named(missing)}; give its start and end in every model`);
    if (unknown.length > 0)
      yield slotFault(slot, `has times for ${named(unknown)}, which the problem lacks; correct the id, or remove it`);
  }
}

export function* trueMeans(line: PlacedLine): Generator<Fault> {
  if (!line.problem.models) return;
  const stations = withMeans(line.problem, line.stations);
  for (const slot of line.slots) {
    const [stated, real] = [entryAt(line, slot), entryAt({ stations }, slot)];
    if ((["start", "end"] as const).every((key) => Math.abs(toMillionths(stated[key]) - toMillionths(real[key])) <= 1))
      continue;
    const means = `the means of its models' times, by their shares, are ${real.start} and ${real.end}`;
    yield slotFault(slot, `is said to run from ${stated.start} to ${stated.end}, but ${means}`);
  }
}

export function* listedOrder({ problem, slots }: PlacedLine): Generator<Fault> {
  if (!problem.models) return;
  const busy = slots.filter(takesTime);
  for (const [i, slot] of busy.entries()) {
    const before = busy[i - 1];
    if (before?.station === slot.station && before.worker === slot.worker && slot.end <= before.start)
      yield slotFault(slot, `runs ${span(slot)}, before task ${quote(before.id)}, which the worker's list has first`);
  }
}

/** One list of the faults found in each model. A fault says which models have it, unless all do. */
export function acrossModels(models: readonly Model[], found: readonly (readonly Fault[])[]): Fault[] {
  if (models.length === 1) return [...found[0]];
  const merged = new Map<string, { fault: Fault; ids: Set<string> }>();
  found.forEach((faults, model) => {
    for (const fault of faults) {
      const key = JSON.stringify(fault);
      if (!merged.has(key)) merged.set(key, { fault, ids: new Set() });
      merged.get(key)!.ids.add(models[model].id);
    }
  });
  return Array.from(merged.values(), ({ fault, ids }) =>
    ids.size === models.length ? fault : { ...fault, message: `in ${named([...ids])}, ${fault.message}` },
  );
}

function entryAt({ stations }: Pick<PlacedLine, "stations">, { station, worker, position }: Slot): ScheduledTask {
  return stations[station].workers[worker].tasks[position];
}

function named(ids: readonly string[]): string {
  return `${ids.length > 1 ? "models" : "model"} ${joined(ids.map(quote))}`;
}
