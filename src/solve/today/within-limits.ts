// The cheapest outfits for given stations under limits on the whole line: a multiple-choice knapsack.
import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Line } from "../../model/station/line.js";
import { type Station, tasksAt } from "../../model/station/station.js";
import type { Rules } from "../../model/instance/rules.js";
import type { Caps, Fitter } from "./fitting.js";

/** Stands for the stations themselves among the pools. */
const STATIONS = -1;

/** The stations so far, as a list from the last one back. */
interface Choice {
  readonly cost: number;
  readonly used: readonly number[];
  readonly station?: Station;
  readonly before?: Choice;
}

/**
 * The same loads within the limits, or nothing if they cannot be. Only limits that turn out to be passed are heeded, which
 * keeps the knapsack small.
 * @param line With the cheapest outfit at each station.
 */
export function* withinLimits(rules: Rules, line: Line, fitter: Fitter, meter: Meter): Steps<Line | undefined> {
  const heeded: number[] = [];
  for (let best: Line | undefined = line; best;) {
    const passed = limitsPassed(rules, best);
    if (passed.length === 0) return best;
    heeded.push(...passed);
    const options: Station[][] = [];
    for (const station of line) options.push(yield* optionsFor(station, heeded, fitter));
    best = yield* cheapestChoice(
      options,
      heeded,
      heeded.map((pool) => limitOf(rules, pool)),
      meter,
    );
  }
  return undefined;
}

export function limitsPassed(rules: Rules, line: Line): number[] {
  return [STATIONS, ...rules.available.keys()].filter(
    (pool) => line.reduce((sum, station) => sum + useOf(station, pool), 0) > limitOf(rules, pool),
  );
}

function limitOf({ maxStations, available }: Rules, pool: number): number {
  return pool === STATIONS ? maxStations : available[pool];
}

function useOf({ outfit, copies }: Station, pool: number): number {
  return copies * (pool === STATIONS ? 1 : outfit[pool]);
}

/** Every way to run a station that no other beats both in cost and in each of these pools, and some more. */
function* optionsFor(station: Station, pools: readonly number[], fitter: Fitter): Steps<Station[]> {
  const load = tasksAt(station).sort((a, b) => a - b);
  const options = [station];
  for (const copies of load.length > 0 ? fitter.copiesFor(load) : []) {
    const uncapped: Caps = new Map(pools.filter((pool) => pool !== STATIONS).map((pool) => [pool, Infinity]));
    // Whatever an option does not beat has fewer units of some pool. The loop takes in the caps that it adds.
    const queue = new Map([["", uncapped]]);
    for (const caps of queue.values()) {
      const option = yield* fitter.cheapestWithin(load, copies, caps);
      if (!option) continue;
      options.push(option);
      for (const [pool, cap] of caps) {
        const tighter = new Map(caps).set(pool, Math.min(cap, option.outfit[pool]) - 1);
        if (tighter.get(pool)! >= fitter.fewestUnits) queue.set([...tighter.values()].join(), tighter);
      }
      yield;
    }
  }
  return options;
}

/** Dynamic programming over what the stations so far have used beyond the least that they could. */
function* cheapestChoice(
  options: readonly Station[][],
  pools: readonly number[],
  limits: readonly number[],
  meter: Meter,
): Steps<Line | undefined> {
  const least = options.map((own) =>
    pools.map((pool) => own.reduce((units, option) => Math.min(units, useOf(option, pool)), Infinity)),
  );
  const slack = limits.map((limit, i) => least.reduce((left, units) => left - units[i], limit));
  let choices: Choice[] = [{ cost: 0, used: pools.map(() => 0) }];
  for (const [at, own] of options.entries()) {
    const next = new Map<string, Choice>();
    for (const before of choices) {
      for (const station of own) {
        const used = pools.map((pool, i) => before.used[i] + useOf(station, pool) - least[at][i]);
        const [key, cost] = [used.join(), before.cost + station.cost];
        if (used.every((units, i) => units <= slack[i]) && cost < (next.get(key)?.cost ?? Infinity))
          next.set(key, { cost, used, station, before });
      }
      meter.add(100 * own.length);
      if (meter.due()) yield;
    }
    choices = [...next.values()];
  }
  if (choices.length === 0) return undefined;
  const line: Station[] = [];
  let choice = choices.reduce((a, b) => (b.cost < a.cost ? b : a));
  for (; choice.station; choice = choice.before!) line.push(choice.station);
  return line.reverse();
}
