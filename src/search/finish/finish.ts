import { meanTimes, roundedDown } from "../../model/instance/budgets.js";
import { type Instance, isTimed, WORKERS } from "../../model/instance/instance.js";
import { type Line, lineCost, refitted, repriced, unitsOn } from "../../model/station/line.js";
import { startedEarly, type Station, tasksAt } from "../../model/station/station.js";
import { fromView, toView, viewOf } from "../../model/station/view.js";
import { firstTypePool } from "../../model/instance/ways.js";
import { needsOf } from "../../proof/bounds.js";
import { StationSolver } from "../../proof/station/station-solver.js";
import { drawLegs, placesOn } from "../line/legs.js";
import { valueOf } from "../rules/violations.js";
import { Meter, type Steps } from "../../model/basics/meter.js";
import { Random } from "../../model/basics/random.js";
import { Redesigner } from "../line/redesigner.js";
import { type Clock, stepUntil } from "../../model/basics/clock.js";
import { Leveller } from "./level.js";
import { highestLoad, lowerLoads } from "./lower-loads.js";
import { FINAL_PASS } from "../parameters.js";

/** Tidies a line at no extra cost: first fewer workers and units, then a low highest load and even loads. */
export async function finish(given: Instance, found: Line, clock: Clock): Promise<Line> {
  if (given.uArcs) {
    const legs = drawLegs(given, new Random(1), placesOn(given, found));
    if (!legs) throw new Error("The line that was found keeps precedence on neither leg.");
    const view = viewOf(given, false, undefined, undefined, legs);
    return fromView(view, await finish(view, toView(view, found), clock));
  }
  // Loads are levelled for the mix of models.
  const instance = isTimed(given) ? { ...given, time: roundedDown(meanTimes(given.budgets)) } : given;
  const meter = new Meter();
  const pass = passesWithin(clock);
  const dearestFirst = [...instance.unitCost.keys()].sort((a, b) => instance.unitCost[b] - instance.unitCost[a]);

  const lean = { line: found };
  await pass(shed(instance, lean, meter), 0.3);
  const early = (line: Line): Station[] => line.map((station) => startedEarly(given, station));
  if (instance.hasChoices) {
    await stepUntil(lowerLoads(given, lean, meter), partOfTimeLeft(clock));
    return early(lean.line);
  }
  let line = early(lean.line);
  // The station solver needs times that every valid line keeps to.
  await pass(trim(given, line, dearestFirst, meter), 0.5);
  await pass(new Leveller(instance, line, meter).run(), 0.8);

  const even = refitted(instance, line);
  const lowered = { line: even };
  await stepUntil(lowerLoads(instance, lowered, meter), partOfTimeLeft(clock));
  if (lowered.line !== even) {
    const other = early(lowered.line);
    await passesWithin(clock)(new Leveller(instance, other, meter).run(), 0.5);
    if (highestLoad(instance, other) < highestLoad(instance, line)) line = other;
  }

  // Levelling can leave a station with a unit or a worker to spare.
  const levelled = [...refitted(instance, line)];
  await pass(trim(given, levelled, dearestFirst, meter), 1);
  return levelled;
}

/** Only drops what is free and not needed, so that the cost stays the work of the method that found the line. */
export async function finishAtEqualCost(instance: Instance, found: Line, clock: Clock): Promise<Line> {
  const line = [...found];
  const free = [...instance.unitCost.keys()].filter((pool) => instance.unitCost[pool] === 0);
  await passesWithin(clock)(trim(instance, line, free, new Meter()), 1);
  return line;
}

/** Runs a pass until `share` of the time now left has gone. Every pass leaves a valid line wherever it is stopped. */
function passesWithin(clock: Clock): (steps: Steps<void>, share: number) => Promise<void> {
  const [began, seconds] = [clock.elapsed, Math.max(clock.left, FINAL_PASS.grace)];
  return (steps, share) =>
    stepUntil(steps, (done) => done >= FINAL_PASS.iterations || clock.elapsed > began + seconds * share);
}

/** When to stop lowering loads. With no time limit only iterations count, so that the run repeats exactly. */
function partOfTimeLeft(clock: Clock): (iterations: number) => boolean {
  const end = clock.limit < Infinity ? clock.elapsed + Math.min(FINAL_PASS.loweringSeconds, clock.left / 2) : Infinity;
  return (done) => done >= FINAL_PASS.loweringIterations || clock.elapsed >= end || clock.left === 0;
}

/** Reworks windows with a small surcharge on every worker and unit, which breaks ties in favour of fewer. */
function* shed(instance: Instance, lean: { line: Line }, meter: Meter): Steps<void> {
  const weight = 1024;
  const units = instance.unitCost.map((_, pool) => unitsOn(lean.line, pool));
  const isLeanest = needsOf(instance).units.every((least, pool) => units[pool] <= least);
  if (isLeanest || lineCost(lean.line) * weight > 2 ** 50) return;
  const firstKind = firstTypePool(instance);
  const strict: Instance = {
    ...instance,
    stationCost: instance.stationCost * weight,
    copyCost: instance.copyCost * weight,
    unitCost: instance.unitCost.map((cost, pool) => cost * weight + (pool === WORKERS ? 4 : Number(pool < firstKind))),
    rules: instance.rules && { ...instance.rules, moveCost: instance.rules.moveCost * weight },
  };
  const redesigner = new Redesigner(strict, new Random(1), meter);
  let line = repriced(strict, lean.line);
  for (let tries = Math.max(1, 2 * line.length - 4); tries > 0; tries--) {
    const other = yield* redesigner.reworkWindow(line);
    if (valueOf(strict, other) >= valueOf(strict, line)) continue;
    const plain = repriced(instance, other);
    if (valueOf(instance, plain) <= valueOf(instance, lean.line)) [line, lean.line] = [other, plain];
  }
}

/** Reschedules each station, in place, until it can spare no unit of these pools. */
function* trim(instance: Instance, line: Station[], pools: readonly number[], meter: Meter): Steps<void> {
  const solver = new StationSolver(instance, meter);
  for (let at = 0; at < line.length; at++) {
    const tasks = tasksAt(line[at]).sort((a, b) => a - b);
    for (const pool of pools) {
      while (line[at].outfit[pool] > 1) {
        const { outfit, copies } = line[at];
        const leaner = yield* solver.fit({
          tasks,
          copies,
          most: outfit.with(pool, outfit[pool] - 1),
          patience: FINAL_PASS.trimming,
        });
        if (typeof leaner === "string") break;
        line[at] = leaner;
      }
    }
    if (meter.due()) yield;
  }
}
