import type { Meter, Steps } from "../../model/basics/meter.js";
import { Random } from "../../model/basics/random.js";
import { type Instance, isClassic, isTimed, poolWork, WORKERS } from "../../model/instance/instance.js";
import { type Line, refitted, repriced, unitsOn, withoutEmptyStations, workOf } from "../../model/station/line.js";
import { spanNeededBy, startedEarly } from "../../model/station/station.js";
import { noRules } from "../../model/instance/rules.js";
import { Annealer } from "../annealing/annealer.js";
import { Probe } from "../probe.js";
import { valueOf, violationsOf } from "../rules/violations.js";
import { FINAL_PASS } from "../parameters.js";

/** Lowers the highest mean load of a station's workers, in place, by bisection. It adds no station, unit or move. */
export function* lowerLoads(instance: Instance, best: { line: Line }, meter: Meter): Steps<void> {
  const { rules, time, size } = instance;
  const random = new Random(1);
  const units = instance.unitCost.map((_, pool) => unitsOn(best.line, pool));
  const maxMoves = rules?.moveCost ? violationsOf(rules, best.line).moves : Infinity;
  let least = time.reduce(
    (a, b) => Math.max(a, Math.ceil(b / instance.maxCopies)),
    Math.ceil(poolWork(instance)[WORKERS] / units[WORKERS]),
  );

  function anneal(limit: number, patience: number): Steps<Line | undefined> {
    // No unit is free here, or the annealer would help itself to it.
    const fixed = { ...instance, unitCost: units.map(() => 1), rules: rules && { ...rules, maxMoves } };
    return new Annealer(fixed, best.line, random, meter).level(limit, patience);
  }

  /** With one worker a station a lower load is a shorter cycle, which the whole engine can search for and refute. */
  function* probe(cycle: number, patience: number): Steps<Line | undefined> {
    const available = isClassic(instance) ? Float64Array.of(Infinity) : units;
    const limits = { ...(rules ?? noRules(size)), available, maxStations: best.line.length, maxMoves };
    const search = new Probe({ ...instance, cycle, rules: limits });
    const role = { random, ends: [false, true] };
    const verdict = yield* search.search(role, (done) => done < 4 + FINAL_PASS.probeEffort * patience * size);
    if (verdict === "fails") least = cycle + 1;
    return verdict === "fits" ? search.line : undefined;
  }

  // A probe would copy more stations.
  const canProbe = instance.unitLimit[WORKERS] === 1 && instance.maxCopies === 1;
  const methods = !canProbe ? [anneal] : isClassic(instance) ? [probe] : [anneal, probe];
  for (const patience of FINAL_PASS.patiences.filter((epochs) => epochs === 1 || 3 * epochs <= size)) {
    for (const method of methods) {
      for (let low = least, high; low < (high = highestMeanLoad(instance, best.line)); yield) {
        if (isTimed(instance) && high - low < FINAL_PASS.precision * instance.cycle) break;
        const limit = Math.floor((low + high - 1) / 2);
        const line = yield* method(limit, patience);
        if (line && highestMeanLoad(instance, line) <= limit) best.line = repriced(instance, line);
        else low = limit + 1;
      }
    }
  }
}

/** With choices, where a station's work depends on how it is done: lowers the latest finish instead, with the same outfits. */
export function* finishEarly(instance: Instance, best: { line: Line }, meter: Meter): Steps<void> {
  const { rules, unitCost, size } = instance;
  const random = new Random(1);
  const maxMoves = rules?.moveCost ? violationsOf(rules, best.line).moves : Infinity;
  const fixed = { ...instance, unitCost: unitCost.map(() => 1), rules: rules && { ...rules, maxMoves } };
  const latest = (): number =>
    best.line.reduce(
      (most, station) =>
        Math.max(most, Math.ceil(spanNeededBy(instance, startedEarly(instance, station).jobs) / station.copies)),
      1,
    );
  const least = Math.max(1, Math.ceil(poolWork(instance)[WORKERS] / unitsOn(best.line, WORKERS)));
  for (const patience of FINAL_PASS.patiences.filter((epochs) => epochs === 1 || 3 * epochs <= size)) {
    for (let low = least, high; (high = latest()) - low > FINAL_PASS.precision * instance.cycle; yield) {
      const cycle = Math.floor((low + high - 1) / 2);
      const line = yield* new Annealer({ ...fixed, cycle }, best.line, random, meter).level(cycle, patience);
      const found = line && refitted(instance, line);
      if (found && valueOf(instance, found) <= valueOf(instance, best.line))
        best.line = withoutEmptyStations(instance, found);
      if (latest() > cycle) low = cycle + 1;
    }
  }
}

function highestMeanLoad(instance: Instance, line: Line): number {
  const loads = line.map((station) => workOf(instance, station) / (station.copies * station.outfit[WORKERS] || 1));
  return Math.ceil(loads.reduce((a, b) => Math.max(a, b)));
}

export function highestLoad({ time }: Instance, line: Line): number {
  let highest = 0;
  for (const { jobs, copies } of line) {
    const loads: number[] = [];
    for (const {
      task,
      team: [worker],
    } of jobs)
      highest = Math.max(highest, (loads[worker] = (loads[worker] ?? 0) + time[task]) / copies);
  }
  return highest;
}
