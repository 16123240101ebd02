import { type Line, type Slot, slotFault, span, takesTime } from "./check/layout.js";
import type { Fault } from "./input-error.js";
import { counted, quote } from "./wording.js";

export const OPTIONAL_RULES = [zones, stationRanges, together, apart, availableUnits, stationLimit, moveLimit];

function* zones({ slotsAt }: Line): Generator<Fault> {
  for (const slots of slotsAt) {
    const lastToEnd = new Map<string, Slot>();
    for (const slot of slots.filter(takesTime)) {
      const zone = slot.task?.zone;
      if (!zone) continue;
      const other = lastToEnd.get(zone);
      if (other && other.end > slot.start) {
        yield slotFault(
          slot,
          `runs ${span(slot)} in zone ${quote(zone)}, where task ${quote(other.id)} runs ${span(other)}`,
        );
      }
      if (!other || slot.end > other.end) lastToEnd.set(zone, slot);
    }
  }
}

function* stationRanges({ slots }: Line): Generator<Fault> {
  for (const slot of slots) {
    const { earliestStation = 1, latestStation = Infinity } = slot.task ?? {};
    if (slot.station + 1 < earliestStation) yield slotFault(slot, `is before its earliest station, ${earliestStation}`);
    if (slot.station + 1 > latestStation) yield slotFault(slot, `is after its latest station, ${latestStation}`);
  }
}

function* together({ problem, slotOf }: Line): Generator<Fault> {
  for (const ids of problem.together ?? []) {
    const [first, ...rest] = ids.flatMap((id) => slotOf.get(id) ?? []);
    for (const slot of rest.filter(({ station }) => station !== first.station)) {
      yield slotFault(slot, `must be together with task ${quote(first.id)}, which is at station ${first.station + 1}`);
    }
  }
}

function* apart({ problem, slotOf }: Line): Generator<Fault> {
  for (const ids of problem.apart ?? []) {
    const taken = new Map<number, Slot>();
    for (const slot of ids.flatMap((id) => slotOf.get(id) ?? [])) {
      const other = taken.get(slot.station);
      if (other) yield slotFault(slot, `must be apart from task ${quote(other.id)}, which is at this station too`);
      else taken.set(slot.station, slot);
    }
  }
}

function* availableUnits({ problem, stations }: Line): Generator<Fault> {
  for (const { id, available } of problem.resources ?? []) {
    if (available === undefined) continue;
    const units = stations.reduce((sum, { resources }) => sum + (Object.hasOwn(resources, id) ? resources[id] : 0), 0);
    if (units > available)
      yield lineFault(`has ${counted(units, "unit")} of resource ${quote(id)}, of which ${available} can be had`);
  }
}

function* stationLimit({ problem: { maxStations = Infinity }, stations }: Line): Generator<Fault> {
  if (stations.length > maxStations)
    yield lineFault(`has ${stations.length} stations, but maxStations is ${maxStations}`);
}

function* moveLimit({ problem: { maxMoves = Infinity }, slots }: Line): Generator<Fault> {
  const moves = slots.filter(({ task, station }) => (task?.currentStation ?? station + 1) !== station + 1).length;
  if (moves > maxMoves) yield lineFault(`moves ${counted(moves, "task")}, but maxMoves is ${maxMoves}`);
}

function lineFault(message: string): Fault {
  return { place: "the line", message, path: ["stations"] };
}
