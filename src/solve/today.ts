import { findPlanFaults } from "../model/check/check.js";
import type { Compiled } from "../model/instance/compile.js";
import { fromMillionths, toMillionths } from "../model/decimal.js";
import { copiesFor, type Instance, outfitCost } from "../model/instance/instance.js";
import { equip, type Line, lineCost, repriced, type Station, stationsOn, unitsOn } from "../model/instance/line.js";
import type { Move, Plan, Today } from "../model/plan.js";
import type { Problem } from "../model/problem/problem.js";
import { counted, quote } from "../model/wording.js";
import { OutfitSearch } from "../proof/station/outfit-search.js";
import { deal } from "../search/crew.js";
import { Meter, type Steps } from "../model/basics/meter.js";
import { toPlanStation } from "./plans.js";

/** Nodes spent on one outfit of one of today's stations. */
const PATIENCE = 20_000;
/** Tries at equipping it within the limits, each with a further surcharge on what the last had too much of. */
const ROUNDS = 4;
const FAULTS_SHOWN = 3;
const NO_SCHEDULE = "no schedule exists for";

/** Today's line with each station equipped as cheaply as it can be, or why there is no such line. */
export type Appraisal = { readonly line: Line } | { readonly line?: undefined; readonly reason: string };

export function hasToday({ tasks }: Pick<Problem, "tasks">): boolean {
  return tasks.some(({ currentStation }) => currentStation !== undefined);
}

export function* appraiseToday(compiled: Compiled): Steps<Appraisal> {
  const { problem, instance } = compiled;
  const unplaced = problem.tasks.filter(({ currentStation }) => currentStation === undefined);
  if (unplaced.length > 0) {
    return { reason: `it has no station for ${counted(unplaced.length, "task")}, such as ${quote(unplaced[0].id)}` };
  }
  // The cheapest equipment may take more of what is limited than there is, where other equipment would not.
  const surcharge = 1 + outfitCost(instance, instance.unitLimit, instance.maxCopies);
  const { rules } = instance;
  for (let priced = instance, round = 1; ; round++) {
    const line = yield* equipToday(compiled, priced);
    if (typeof line === "string") return { reason: line };
    const reason = faultsOf(compiled, line);
    if (!reason) return { line: repriced(instance, line) };
    const isOver = (pool: number): boolean => unitsOn(line, pool) > (rules?.available[pool] ?? Infinity);
    const hasTooManyCopies = instance.maxCopies > 1 && stationsOn(line) > (rules?.maxStations ?? Infinity);
    if (round === ROUNDS || !(hasTooManyCopies || instance.unitCost.some((_, pool) => isOver(pool)))) return { reason };
    const unitCost = priced.unitCost.map((cost, pool) => (isOver(pool) ? cost + surcharge : cost));
    priced = { ...priced, unitCost, stationCost: priced.stationCost + (hasTooManyCopies ? surcharge : 0) };
  }
}

/** Today's stations, or why one of them cannot be had.
 * @param priced The instance with the costs to choose outfits by. */
function* equipToday(compiled: Compiled, priced: Instance): Steps<Line | string> {
  const { instance, tasks } = compiled;
  const loads: number[][] = [];
  tasks.forEach(({ currentStation = 1 }, task) => (loads[currentStation - 1] ??= []).push(task));

  const outfits = new OutfitSearch(priced, new Meter());
  const line: Station[] = [];
  for (const [at, load = []] of loads.entries()) {
    const station = load.length > 0 ? yield* cheapestStation(priced, outfits, load) : equip(instance, [], []);
    if (typeof station === "string") return `${station} ${describeStation(compiled, at, load)}`;
    line.push(station);
  }
  return line;
}

/** Empty if it has none. */
function faultsOf(compiled: Compiled, line: Line): string {
  const { problem, instance } = compiled;
  const stations = line.map((station) => toPlanStation(compiled, deal(instance, station)));
  const { faults } = findPlanFaults(problem, { stations });
  const shown = faults.slice(0, FAULTS_SHOWN).map(({ place, message }) => `${place} ${message}`);
  if (faults.length > FAULTS_SHOWN) shown.push(`and ${faults.length - FAULTS_SHOWN} more`);
  return shown.join("; ");
}

function* cheapestStation(instance: Instance, outfits: OutfitSearch, load: readonly number[]): Steps<Station | string> {
  const longest = load.reduce((most, task) => Math.max(most, instance.time[task]), 0);
  let best: Station | string = NO_SCHEDULE;
  for (let copies = copiesFor(instance, longest); copies <= instance.maxCopies; copies++) {
    const station = yield* cheapestWith(outfits, load, copies);
    if (station === NO_SCHEDULE) continue;
    if (typeof best === "string" || (typeof station !== "string" && station.cost < best.cost)) best = station;
  }
  return best;
}

function* cheapestWith(outfits: OutfitSearch, load: readonly number[], copies: number): Steps<Station | string> {
  outfits.pose(load, load.length, copies);
  if ((yield* outfits.cheapest(Infinity, PATIENCE)) === Infinity) return NO_SCHEDULE;
  const station = yield* outfits.station();
  if (station) return station;
  // The cheapest outfit could not be settled, so take what is known to work.
  const plenty = outfits.most.map((units) => copies * units);
  outfits.pose(load, load.length, copies, plenty);
  yield* outfits.cheapest(Infinity, PATIENCE);
  return (yield* outfits.station()) ?? "no schedule was found for";
}

function describeStation({ problem, instance, times }: Compiled, at: number, load: readonly number[]): string {
  const work = times.toDecimal(load.reduce((sum, task) => sum + instance.time[task], 0));
  const crew = counted(problem.maxWorkersPerStation ?? 1, "worker");
  const copies = instance.maxCopies > 1 ? ` at each of ${instance.maxCopies} copies` : "";
  const budget =
    instance.resourcesPerWorker < Infinity ? `, with ${counted(instance.resourcesPerWorker, "resource")} a worker` : "";
  return `station ${at + 1}, which has ${work} of work for at most ${crew}${copies} and a cycle of ${problem.cycleTime}${budget}`;
}

export function compareWithToday({ problem, costs }: Compiled, today: Appraisal, plan: Plan): Today {
  const stationOf = new Map(
    plan.stations.flatMap(({ workers }, at) => workers.flatMap(({ tasks }) => tasks.map(({ id }) => [id, at + 1]))),
  );
  const moves = problem.tasks.flatMap(({ id, currentStation: from }): Move[] => {
    const to = stationOf.get(id);
    return from === undefined || to === undefined || from === to ? [] : [{ id, from, to }];
  });
  // A plan that moves nothing is today's line, and may be better equipped than the appraisal managed.
  const isTodays = moves.length === 0 && problem.tasks.every(({ currentStation }) => currentStation !== undefined);
  if (!today.line && !isTodays) return { reason: today.reason, moves };
  const cost = Math.min(today.line ? costs.toDecimal(lineCost(today.line)) : Infinity, isTodays ? plan.cost : Infinity);
  return { cost, saving: fromMillionths(toMillionths(cost) - toMillionths(plan.cost)), moves };
}
