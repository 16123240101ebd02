import { meanTimes, roundedDown } from "../../model/instance/budgets.js";
import { type Instance, isTimed, WORKERS } from "../../model/instance/instance.js";
import { type Line, lineCost, repriced, type Station, unitsOn } from "../../model/instance/line.js";
import { staffed } from "../../model/instance/staffing.js";
import { toView, viewOf } from "../../model/instance/view.js";
import { firstTypePool } from "../../model/instance/ways.js";
import { needsOf } from "../../proof/bounds.js";
import { StationScheduler } from "../../proof/station/station-scheduler.js";
import { drawLegs, placesOn } from "../line/legs.js";
import { valueOf } from "../rules/violations.js";
import { type Crew, deal, stationOf } from "../crew.js";
import { Meter, type Steps } from "../../model/basics/meter.js";
import { Random } from "../../model/basics/random.js";
import { Redesigner } from "../line/redesigner.js";
import { type Clock, stepUntil } from "../../model/basics/clock.js";
import { Leveller } from "./level.js";
import { finishEarly, highestLoad, lowerLoads } from "./lower-loads.js";

/** The most iterations that each of the passes may take. */
const PASS_ITERATIONS = 100;

/** The most that is spent on lowering the highest load, of the time that a proof leaves over. */
const LOWERING_SECONDS = 0.9;
const LOWERING_ITERATIONS = 400;

/** Seconds that the passes get even when the time is up. */
const GRACE = 0.1;

/** Tidies a line at no extra cost: first fewer workers and units, then a low highest load and even loads. */
export async function finish(given: Instance, found: Line, clock: Clock): Promise<Crew[]> {
  if (given.uArcs) {
    const legs = drawLegs(given, new Random(1), placesOn(given, found));
    if (!legs) throw new Error("The line that was found keeps precedence on neither leg.");
    const view = viewOf(given, false, undefined, undefined, legs);
    const crews = await finish(view, toView(view, found), clock);
    return crews.map((crew) => ({ ...crew, jobs: crew.jobs.map((job) => ({ ...job, task: view.origin[job.task] })) }));
  }
  // Loads are levelled for the mix of models.
  const instance = isTimed(given) ? { ...given, time: roundedDown(meanTimes(given.budgets)) } : given;
  const meter = new Meter();
  const pass = passesWithin(clock);
  const dearestFirst = [...instance.unitCost.keys()].sort((a, b) => instance.unitCost[b] - instance.unitCost[a]);

  const lean = { line: found };
  await pass(shed(instance, lean, meter), 0.3);
  if (instance.ways) {
    await stepUntil(finishEarly(given, lean, meter), partOfTimeLeft(clock));
    return lean.line.map((station) => deal(given, station));
  }
  const line = [...lean.line];
  await pass(trim(instance, line, dearestFirst, meter), 0.5);
  let crews = line.map((station) => deal(instance, station));
  await pass(new Leveller(instance, crews, meter).run(), 0.8);

  const even = crews.map(({ jobs }) => stationOf(instance, jobs));
  const lowered: { line: Line } = { line: even };
  await stepUntil(lowerLoads(instance, lowered, meter), partOfTimeLeft(clock));
  if (lowered.line !== even) {
    const others = lowered.line.map((station) => deal(instance, station));
    await passesWithin(clock)(new Leveller(instance, others, meter).run(), 0.5);
    if (highestLoad(instance, others) < highestLoad(instance, crews)) crews = others;
  }

  // Levelling can leave a station with a unit or a worker to spare.
  const levelled = crews.map(({ jobs }) => stationOf(instance, jobs));
  await pass(trim(instance, levelled, dearestFirst, meter), 1);
  return levelled.map((station, at) =>
    station.copies === crews[at].copies && station.outfit.every((units, pool) => units === crews[at].outfit[pool])
      ? crews[at]
      : deal(instance, station),
  );
}

/** Only drops what is free and not needed, so that the cost stays the work of the method that found the line. */
export async function finishAtEqualCost(instance: Instance, found: Line, clock: Clock): Promise<Crew[]> {
  const line = [...found];
  const free = [...instance.unitCost.keys()].filter((pool) => instance.unitCost[pool] === 0);
  await passesWithin(clock)(trim(instance, line, free, new Meter()), 1);
  return line.map((station) => deal(instance, station));
}

/** Runs a pass until `share` of the time now left has gone. Every pass leaves a valid line wherever it is stopped. */
function passesWithin(clock: Clock): (steps: Steps<void>, share: number) => Promise<void> {
  const [began, seconds] = [clock.elapsed, Math.max(clock.left, GRACE)];
  return (steps, share) =>
    stepUntil(steps, (done) => done >= PASS_ITERATIONS || clock.elapsed > began + seconds * share);
}

/** When to stop lowering loads. With no time limit only iterations count, so that the run repeats exactly. */
function partOfTimeLeft(clock: Clock): (iterations: number) => boolean {
  const end = clock.limit < Infinity ? clock.elapsed + Math.min(LOWERING_SECONDS, clock.left / 2) : Infinity;
  return (done) => done >= LOWERING_ITERATIONS || clock.elapsed >= end || clock.left === 0;
}

/** Reworks windows with a small surcharge on every worker and unit, which breaks ties in favour of fewer. */
function* shed(instance: Instance, lean: { line: Line }, meter: Meter): Steps<void> {
  const weight = 1024;
  const units = instance.unitCost.map((_, pool) => unitsOn(lean.line, pool));
  const isLeanest = needsOf(instance).units.every((least, pool) => units[pool] <= least);
  if (isLeanest || lineCost(lean.line) * weight > 2 ** 50) return;
  const firstKind = instance.ways ? firstTypePool(instance.poolCount, instance.ways) : Infinity;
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

/** Nodes spent on deciding whether a station can spare one unit. */
const PATIENCE = 3000;

/** Reschedules each station, in place, until it can spare no unit of these pools. */
function* trim(instance: Instance, line: Station[], pools: readonly number[], meter: Meter): Steps<void> {
  const scheduler = new StationScheduler(instance, meter);
  for (let at = 0; at < line.length; at++) {
    const tasks = line[at].tasks.toSorted((a, b) => a - b);
    for (const pool of pools) {
      while (line[at].outfit[pool] > 1) {
        const outfit = line[at].outfit.with(pool, line[at].outfit[pool] - 1);
        if ((yield* scheduler.decide(tasks, tasks.length, outfit, PATIENCE, line[at].copies)) !== "fits") break;
        const leaner = staffed(instance, scheduler.station(), { outfit, copies: line[at].copies });
        if (!leaner || leaner.outfit[WORKERS] > outfit[WORKERS]) break;
        line[at] = leaner;
      }
    }
    if (meter.due()) yield;
  }
}
