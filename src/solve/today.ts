import { findPlanFaults } from "../model/check/check.js";
import type { Compiled } from "../model/instance/compile.js";
import { fromMillionths, toMillionths } from "../model/decimal.js";
import { type Instance, outfitCost } from "../model/instance/instance.js";
import { equip, type Line, lineCost, repriced, type Station } from "../model/instance/line.js";
import type { Move, Plan, Today } from "../model/plan.js";
import type { Problem } from "../model/problem/problem.js";
import { counted, quote } from "../model/wording.js";
import { OutfitSearch } from "../proof/station/outfit-search.js";
import { deal } from "../search/crew.js";
import { Meter, type Steps } from "../model/basics/meter.js";
import { toPlanStation } from "./plans.js";

/** Nodes spent on one outfit of one of today's stations. */
const PATIENCE = 20_000;
const FAULTS_SHOWN = 3;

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
  const cheapest = yield* equipToday(compiled, instance);
  const { rules } = instance;
  if (cheapest.line || !rules?.available.some((units) => units < Infinity)) return cheapest;

  // The cheapest equipment may take more of a limited resource than there is, where other equipment would not.
  const surcharge = 1 + outfitCost(instance, instance.unitLimit);
  const unitCost = instance.unitCost.map((cost, pool) => (rules.available[pool] < Infinity ? cost + surcharge : cost));
  return yield* equipToday(compiled, { ...instance, unitCost });
}

/** @param priced The instance with the costs to choose outfits by. */
function* equipToday(compiled: Compiled, priced: Instance): Steps<Appraisal> {
  const { problem, instance, tasks } = compiled;
  const loads: number[][] = [];
  tasks.forEach(({ currentStation = 1 }, task) => (loads[currentStation - 1] ??= []).push(task));

  const outfits = new OutfitSearch(priced, new Meter());
  const line: Station[] = [];
  for (const [at, load = []] of loads.entries()) {
    const station = load.length > 0 ? yield* cheapestStation(outfits, load) : equip(instance, [], []);
    if (typeof station === "string") return { reason: `${station} ${describeStation(compiled, at, load)}` };
    line.push(station);
  }

  const stations = line.map((station) => toPlanStation(compiled, deal(instance, station)));
  const { faults } = findPlanFaults(problem, { stations });
  const shown = faults.slice(0, FAULTS_SHOWN).map(({ place, message }) => `${place} ${message}`);
  if (faults.length > FAULTS_SHOWN) shown.push(`and ${faults.length - FAULTS_SHOWN} more`);
  return faults.length === 0 ? { line: repriced(instance, line) } : { reason: shown.join("; ") };
}

function* cheapestStation(outfits: OutfitSearch, load: readonly number[]): Steps<Station | string> {
  outfits.pose(load, load.length);
  if ((yield* outfits.cheapest(Infinity, PATIENCE)) === Infinity) return "no schedule exists for";
  const station = yield* outfits.station();
  if (station) return station;
  // The cheapest outfit could not be settled, so take what is known to work.
  outfits.pose(load, load.length, outfits.most.slice());
  yield* outfits.cheapest(Infinity, PATIENCE);
  return (yield* outfits.station()) ?? "no schedule was found for";
}

function describeStation({ problem, instance, times }: Compiled, at: number, load: readonly number[]): string {
  const work = times.toDecimal(load.reduce((sum, task) => sum + instance.time[task], 0));
  const crew = counted(problem.maxWorkersPerStation ?? 1, "worker");
  return `station ${at + 1}, which has ${work} of work for at most ${crew} and a cycle of ${problem.cycleTime}`;
}

export function compareWithToday({ problem, costs }: Compiled, today: Appraisal, plan: Plan): Today {
  const stationOf = new Map(
    plan.stations.flatMap(({ workers }, at) => workers.flatMap(({ tasks }) => tasks.map(({ id }) => [id, at + 1]))),
  );
  const moves = problem.tasks.flatMap(({ id, currentStation: from }): Move[] => {
    const to = stationOf.get(id);
    return from === undefined || to === undefined || from === to ? [] : [{ id, from, to }];
  });
  if (!today.line) return { reason: today.reason, moves };
  const cost = costs.toDecimal(lineCost(today.line));
  return { cost, saving: fromMillionths(toMillionths(cost) - toMillionths(plan.cost)), moves };
}
