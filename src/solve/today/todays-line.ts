import type { Steps } from "../../model/basics/meter.js";
import { evaluationOf } from "../../model/evaluate/evaluate.js";
import type { Compiled } from "../../model/instance/compile.js";
import { spanInTurn } from "../../model/instance/fits.js";
import type { Rules } from "../../model/instance/rules.js";
import type { Line } from "../../model/station/line.js";
import { roughStation } from "../../model/station/rough.js";
import { spanNeededBy, startedEarly, type Station, tasksAt } from "../../model/station/station.js";
import type { Evaluation, PlanStation } from "../../model/plan.js";
import type { Problem } from "../../model/problem/problem.js";
import { toPlanStation } from "../plans.js";
import { Effort, fastestVersion, Fitter } from "./fitting.js";
import { inTableOrder } from "./table-order.js";
import { limitsPassed, withinLimits } from "./within-limits.js";

export const IN_DOUBT =
  "today's line may be faster or cheaper than is shown, and may keep limits that it is said to pass";
export const CUT_SHORT = `The time ran out, so ${IN_DOUBT}.`;

/** The tasks at today's stations. Workers and units are not known, so it finds them. It is a whole schedule at any time. */
export class TodaysLine {
  stations: Station[];
  private readonly loads: readonly (readonly number[])[];

  constructor(
    private readonly compiled: Compiled,
    readonly effort = new Effort(),
  ) {
    const loads: (number[] | undefined)[] = [];
    compiled.tasks.forEach(
      ({ currentStation }, task) => currentStation && (loads[currentStation - 1] ??= []).push(task),
    );
    this.loads = Array.from(loads, (load = []) => load);
    this.stations = this.loads.map((load) => roughStation(compiled.instance, load));
  }

  /** Gives the stations the cheapest outfits that the line's limits allow. One that cannot fit is made as fast as it can be. */
  *equip(): Steps<void> {
    const { stations, effort } = this;
    const { instance } = this.compiled;
    const fitter = new Fitter(instance, effort);
    for (const [at, load] of this.loads.entries())
      stations[at] =
        (yield* fitter.cheapest(load)) ?? (yield* fastestVersion(instance, stations[at], instance.unitLimit, effort));
    const limited = instance.rules && (yield* withinLimits(instance.rules, stations, fitter, effort.meter));
    if (limited) this.stations = [...limited];
  }

  /** Where the cycle takes more workers, units or copies than the line has, it makes do with those, as fast as they allow. */
  *makeDo(): Steps<void> {
    const { instance } = this.compiled;
    const { rules } = instance;
    if (!rules || limitsPassed(rules, this.stations).length === 0) return;
    let [low, high] = [
      instance.cycle + 1,
      this.stations.reduce((most, station) => Math.max(most, spanInTurn(instance, tasksAt(station))), 1),
    ];
    let slower = yield* this.lineWithin(rules, high);
    if (!slower) return;
    while (low < high) {
      const cycle = Math.floor((low + high) / 2);
      const line = yield* this.lineWithin(rules, cycle);
      if (line) [slower, high] = [line, cycle];
      else low = cycle + 1;
    }
    // Stations keep their faster outfits for as long as there is enough to go round.
    this.stations = this.stations.reduce(
      (line, station, at) => (limitsPassed(rules, line.with(at, station)).length === 0 ? line.with(at, station) : line),
      [...slower],
    );
  }

  /** Reschedules whichever station is slowest, with the outfit that it has, until that one can go no faster. */
  *speedUp(): Steps<void> {
    const { stations, effort } = this;
    const { instance } = this.compiled;
    const cycleOf = (station: Station): number => spanNeededBy(instance, station.jobs) / station.copies;
    let slowest = 0;
    for (const at of [...stations.keys()].sort((a, b) => cycleOf(stations[b]) - cycleOf(stations[a]))) {
      if (cycleOf(stations[at]) <= slowest) return;
      const faster = yield* fastestVersion(instance, stations[at], stations[at].outfit, effort);
      slowest = Math.max(slowest, cycleOf((stations[at] = faster)));
    }
  }

  get evaluation(): Evaluation {
    const { problem, instance } = this.compiled;
    const stations = this.stations.map((station) => toPlanStation(this.compiled, startedEarly(instance, station)));
    return asToday(problem, inTableOrder(problem, stations));
  }

  private *lineWithin(rules: Rules, cycle: number): Steps<Line | undefined> {
    const fitter = new Fitter({ ...this.compiled.instance, cycle }, this.effort);
    const line: Station[] = [];
    for (const load of this.loads) {
      const station = yield* fitter.cheapest(load);
      if (!station) return undefined;
      line.push(station);
    }
    return yield* withinLimits(rules, line, fitter, this.effort.meter);
  }
}

export function asToday(problem: Problem, stations: readonly PlanStation[]): Evaluation {
  return { ...evaluationOf(problem, stations), today: undefined, isToday: true };
}
