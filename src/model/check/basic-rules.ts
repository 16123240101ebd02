import { isU } from "../legs.js";
import { fromMillionths, toMillionths, toSixPlaces } from "../decimal.js";
import type { Fault } from "../input-error.js";
import { paceOf, ROUNDING } from "../pace.js";
import { type PlanStation, spanOf } from "../plan.js";
import { modelsOf, timeIn } from "../problem/models.js";
import { DEFAULTS, type Problem } from "../problem/problem.js";
import type { Rule } from "../rules/rule.js";
import { RULES } from "../rules/rules.js";
import { counted, quote } from "../wording.js";
import { layOut, type PlacedLine, type Slot, slotFault, span, stationFault, takesTime, workplace } from "./layout.js";
import { acrossModels, listedOrder, runsForEachModel, trueMeans } from "./models.js";

/** In the order in which their faults are listed. Those that are timed are made in each model. */
const CHECKS: readonly Pick<Rule, "check" | "isTimed">[] = [
  { check: eachTaskOnce },
  { check: taskTimes, isTimed: true },
  { check: precedence, isTimed: true },
  { check: workerLimit },
  { check: oneTaskAtATime, isTimed: true },
  { check: listedOrder, isTimed: true },
  { check: wellStatedUnits },
  { check: enoughUnits, isTimed: true },
  ...RULES,
  { check: trueMeans },
];

/** Every way in which the stations break the problem's rules. */
export function brokenRules(problem: Problem, stations: readonly PlanStation[]): Fault[] {
  const models = modelsOf(problem);
  const lines = models.map((model) => layOut(problem, stations, model));
  const unreadable = [...runsForEachModel(lines[0])];
  if (unreadable.length > 0) return unreadable;
  return CHECKS.flatMap(({ check, isTimed }) => {
    const found = (isTimed ? lines : [lines[0]]).map((line) => [...check(line)]);
    return isTimed ? acrossModels(models, found) : found[0];
  });
}

/** For each station, the fewest units of each resource that its tasks can do with, as they are scheduled. */
export function unitsNeeded(problem: Problem, stations: readonly PlanStation[]): Map<string, number>[] {
  const needed = stations.map(() => new Map<string, number>());
  for (const model of modelsOf(problem)) {
    layOut(problem, stations, model).slotsAt.forEach((slots, station) => {
      for (const [id, users] of usersByResource(slots))
        needed[station].set(id, Math.max(needed[station].get(id) ?? 0, peakUse(users).count));
    });
  }
  return needed;
}

function* eachTaskOnce({ problem, stations, slots, slotOf }: PlacedLine): Generator<Fault> {
  for (const slot of slots) {
    const first = slotOf.get(slot.id) ?? slot;
    if (!slot.task) {
      const { alternative = "" } = stations[slot.station].workers[slot.worker].tasks[slot.position];
      const lack = problem.tasks.some(({ id }) => id === slot.id)
        ? `has no alternative ${quote(alternative)}`
        : "is not a task of the problem";
      yield slotFault(slot, `${lack}; correct the id, or remove it`);
    } else if (first !== slot && !slot.isMate)
      yield slotFault(slot, `is placed twice, also at ${workplace(first)}; remove one`);
  }
  for (const { id } of problem.tasks) {
    if (slotOf.has(id)) continue;
    yield { place: `task ${quote(id)}`, message: "is missing from the plan; give it to a worker", path: ["stations"] };
  }
}

function* taskTimes({ problem, model, stations, slots }: PlacedLine): Generator<Fault> {
  const cycle = toMillionths(problem.cycleTime);
  const { overloadFactor } = paceOf(problem);
  for (const slot of slots.filter(({ isMate }) => !isMate)) {
    const { task, start, end } = slot;
    if (start < 0) yield slotFault(slot, `starts at ${fromMillionths(start)}, before the cycle begins at 0`);
    const { copies = 1 } = stations[slot.station];
    if ((end - ROUNDING) / overloadFactor > copies * cycle)
      yield slotFault(slot, `ends at ${fromMillionths(end)}, after ${latestEnd(problem, copies)}`);
    if (task && end - start !== toMillionths(timeIn(task, model)))
      yield slotFault(slot, `runs ${span(slot)}, but takes ${timeIn(task, model)}`);
  }
}

function latestEnd({ cycleTime, maxOverload }: Problem, copies: number): string {
  const span = spanOf({ copies }, cycleTime);
  if (maxOverload) return `the ${toSixPlaces(span * (1 + maxOverload))} that the overload allows`;
  return copies > 1 ? `${span}, the time that each of the ${copies} copies has` : `the cycle time of ${cycleTime}`;
}

function* precedence({ slots, slotOf }: PlacedLine): Generator<Fault> {
  for (const slot of slots) {
    if (slotOf.get(slot.id) !== slot) continue;
    const late = slot.task?.predecessors?.filter((id) => isTooLate(slotOf.get(id), slot)) ?? [];
    if (late.length === 0) continue;
    for (const id of new Set(late)) {
      const before = slotOf.get(id) as Slot;
      const wayBack = ` on the way back${slot.leg ? "" : '; this task is on the way out, so set its leg to "back"'}`;
      yield slotFault(
        slot,
        before.place > slot.place
          ? `comes before its predecessor ${quote(id)}, which is at ${before.at}${before.leg ? wayBack : ""}`
          : `starts at ${fromMillionths(slot.start)}, before its predecessor ${quote(id)} ends at ${fromMillionths(before.end)}`,
      );
    }
  }
}

function isTooLate(before: Slot | undefined, after: Slot): boolean {
  if (!before) return false;
  return before.place === after.place ? before.end > after.start : before.place > after.place;
}

function* workerLimit({ problem, stations }: PlacedLine): Generator<Fault> {
  const most = problem.maxWorkersPerStation ?? DEFAULTS.maxWorkersPerStation;
  for (const [station, { workers }] of stations.entries()) {
    if (workers.length <= most) continue;
    yield stationFault(
      problem,
      station,
      ["workers"],
      `has ${workers.length} workers, but ${isU(problem) ? "a station of a U has only one" : `maxWorkersPerStation is ${most}`}`,
    );
  }
}

function* oneTaskAtATime({ slotsAt }: PlacedLine): Generator<Fault> {
  for (const slots of slotsAt) {
    const lastToEnd: (Slot | undefined)[] = [];
    for (const slot of slots.filter(takesTime)) {
      const other = lastToEnd[slot.worker];
      if (other && other.end > slot.start) {
        yield slotFault(
          slot,
          `runs ${span(slot)} and overlaps the same worker's task ${quote(other.id)}, ${span(other)}`,
        );
      }
      if (!other || slot.end > other.end) lastToEnd[slot.worker] = slot;
    }
  }
}

function* wellStatedUnits({ problem, stations }: PlacedLine): Generator<Fault> {
  const known = new Set(problem.resources?.map(({ id }) => id));
  for (const [station, { resources }] of stations.entries()) {
    for (const [id, units] of Object.entries(resources)) {
      if (!known.has(id)) {
        const message = `lists the unknown resource ${quote(id)}; correct the id, or remove it`;
        yield stationFault(problem, station, ["resources", id], message);
      } else if (!Number.isInteger(units) || units < 0) {
        yield stationFault(
          problem,
          station,
          ["resources", id],
          `its units of ${quote(id)} must be a whole number, 0 or more`,
        );
      }
    }
  }
}

function* enoughUnits({ problem, stations, slotsAt }: PlacedLine): Generator<Fault> {
  for (const [station, { resources }] of stations.entries()) {
    for (const [id, users] of usersByResource(slotsAt[station])) {
      const units = Object.hasOwn(resources, id) ? resources[id] : 0;
      if (units >= users.length) continue;
      const { count, at } = peakUse(users);
      if (units >= count) continue;
      const message = `needs ${counted(count, "unit")} of resource ${quote(id)} at time ${fromMillionths(at)}, but has ${units}`;
      yield stationFault(problem, station, ["resources", id], message);
    }
  }
}

function usersByResource(slots: readonly Slot[]): Map<string, Slot[]> {
  const users = new Map<string, Slot[]>();
  for (const slot of slots) {
    for (const id of (!slot.isMate && slot.task?.resources) || []) {
      const list = users.get(id);
      if (!list) users.set(id, [slot]);
      else if (list.at(-1) !== slot) list.push(slot);
    }
  }
  return users;
}

/** The most slots that run at once, and when, given them in order of start. Tasks of no time still need one unit. */
function peakUse(users: readonly Slot[]): { count: number; at: number } {
  const running = users.filter(takesTime);
  const ends = running.map(({ end }) => end).sort((a, b) => a - b);
  let peak = { count: 1, at: users[0].start };
  let ended = 0;
  running.forEach(({ start }, earlier) => {
    while (ends[ended] <= start) ended++;
    const count = earlier + 1 - ended;
    if (count > peak.count) peak = { count, at: start };
  });
  return peak;
}
