import { Meter, type Steps } from "../../model/basics/meter.js";
import { evaluationOf } from "../../model/evaluate/evaluate.js";
import type { Compiled } from "../../model/instance/compile.js";
import { longestSpan } from "../../model/instance/instance.js";
import type { Station } from "../../model/instance/line.js";
import type { Evaluation } from "../../model/plan.js";
import { deal } from "../../search/crew.js";
import { toPlanStation } from "../plans.js";
import { finishOf, Fitter, hastened, roughSchedule } from "./fitting.js";
import { inTableOrder } from "./table-order.js";
import { withinLimits } from "./within-limits.js";

/** The tasks at today's stations. Workers and units are not known, so it finds them. It is a whole schedule at any time. */
export class TodaysLine {
  stations: Station[];
  private readonly meter = new Meter();

  constructor(private readonly compiled: Compiled) {
    const loads: (number[] | undefined)[] = [];
    compiled.tasks.forEach(
      ({ currentStation }, task) => currentStation && (loads[currentStation - 1] ??= []).push(task),
    );
    this.stations = Array.from(loads, (load = []) => roughSchedule(compiled.instance, load));
  }

  /** Gives the stations the cheapest outfits that the line's limits allow. One that cannot fit is made as fast as it can be. */
  *equip(): Steps<void> {
    const { stations, meter } = this;
    const { instance } = this.compiled;
    const fitter = new Fitter(instance, meter);
    for (const [at, rough] of stations.entries()) {
      if (rough.tasks.length === 0) continue;
      const cheapest = yield* fitter.cheapest(rough.tasks.toSorted((a, b) => a - b));
      const isLate = finishOf(instance, rough) > longestSpan(instance);
      stations[at] = cheapest ?? (isLate ? yield* hastened(instance, rough, instance.unitLimit, meter) : rough);
      meter.add(200 * rough.tasks.length);
      if (meter.due()) yield;
    }
    if (instance.rules)
      this.stations = [...((yield* withinLimits(instance.rules, stations, fitter, meter)) ?? stations)];
  }

  /** Reschedules whichever station is slowest, with the outfit that it has, until that one can go no faster. */
  *hasten(): Steps<void> {
    const { stations, meter } = this;
    const { instance } = this.compiled;
    const cycleOf = (station: Station): number => finishOf(instance, station) / station.copies;
    let slowest = 0;
    for (const at of [...stations.keys()].sort((a, b) => cycleOf(stations[b]) - cycleOf(stations[a]))) {
      if (cycleOf(stations[at]) <= slowest) return;
      const faster = yield* hastened(instance, stations[at], stations[at].outfit, meter);
      slowest = Math.max(slowest, cycleOf((stations[at] = faster)));
    }
  }

  get evaluation(): Evaluation {
    const { problem, instance } = this.compiled;
    const stations = this.stations.map((station) => toPlanStation(this.compiled, deal(instance, station)));
    const evaluation = evaluationOf(problem, inTableOrder(problem, stations));
    return { ...evaluation, today: undefined, isToday: true };
  }
}
