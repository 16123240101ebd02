import type { Meter, Steps } from "../../model/basics/meter.js";
import { Random } from "../../model/basics/random.js";
import { type Instance, isClassic, isTimed, poolWork, WORKERS } from "../../model/instance/instance.js";
import { type Line, refitted, unitsOn, withoutEmptyStations, workOf } from "../../model/station/line.js";
import { spanNeededBy, startedEarly } from "../../model/station/station.js";
import { noRules } from "../../model/instance/rules.js";
import { Annealer } from "../annealing/annealer.js";
import { Probe } from "../probe.js";
import { valueOf, violationsOf } from "../rules/violations.js";
import { FINAL_PASS } from "../parameters.js";

/** Looks for a line within a limit, with a patience in epochs of annealing. */
type Attempt = (limit: number, patience: number) => Steps<Line | undefined>;

/**
 * Lowers the highest load, in place, by bisection. It adds no station, unit or move. A station's load is the mean of its
 * workers'. With choices, where its work depends on how that is done, it is their latest finish.
 */
export function* lowerLoads(instance: Instance, best: { line: Line }, meter: Meter): Steps<void> {
  const { rules, time, size, hasChoices, unitLimit, maxCopies } = instance;
  const random = new Random(1);
  const units = instance.unitCost.map((_, pool) => unitsOn(best.line, pool));
  const maxMoves = rules?.moveCost ? violationsOf(rules, best.line).moves : Infinity;
  // No unit is free here, or the annealer would help itself to it.
  const fixed = { ...instance, unitCost: units.map(() => 1), rules: rules && { ...rules, maxMoves } };
  const highest = (line: Line): number => (hasChoices ? latestFinish : highestMeanLoad)(instance, line);
  const precision = hasChoices || isTimed(instance) ? FINAL_PASS.precision * instance.cycle : 0;
  let least = time.reduce(
    (a, b) => Math.max(a, Math.ceil(b / maxCopies)),
    Math.max(1, Math.ceil(poolWork(instance)[WORKERS] / units[WORKERS])),
  );

  const anneal: Attempt = (limit, patience) =>
    new Annealer(hasChoices ? { ...fixed, cycle: limit } : fixed, best.line, random, meter).level(limit, patience);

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

  // A probe might copy more stations, or choose dearer ways.
  const canProbe = unitLimit[WORKERS] === 1 && maxCopies === 1 && !hasChoices;
  const attempts = !canProbe ? [anneal] : isClassic(instance) ? [probe] : [anneal, probe];
  for (const patience of FINAL_PASS.patiences.filter((epochs) => epochs === 1 || 3 * epochs <= size)) {
    for (const attempt of attempts) {
      for (let low = least, high; (high = highest(best.line)) - low > precision; yield) {
        const limit = Math.floor((low + high - 1) / 2);
        const found = yield* attempt(limit, patience);
        const line = found && withoutEmptyStations(instance, refitted(instance, found));
        if (line && highest(line) <= limit && valueOf(instance, line) <= valueOf(instance, best.line)) best.line = line;
        else low = limit + 1;
      }
    }
  }
}

function latestFinish(instance: Instance, line: Line): number {
  const finishes = line.map((station) => spanNeededBy(instance, startedEarly(instance, station).jobs) / station.copies);
  return Math.ceil(finishes.reduce((a, b) => Math.max(a, b)));
}

function highestMeanLoad(instance: Instance, line: Line): number {
  const loads = line.map((station) => workOf(instance, station) / (station.copies * station.outfit[WORKERS] || 1));
  return Math.ceil(loads.reduce((a, b) => Math.max(a, b)));
}

export function highestLoad({ time }: Instance, line: Line): number {
  let highest = 0;
  for (const { jobs, copies } of line) {
    const loads: number[] = [];
    for (const { task, team } of jobs)
      highest = Math.max(highest, (loads[team[0]] = (loads[team[0]] ?? 0) + time[task]) / copies);
  }
  return highest;
}
