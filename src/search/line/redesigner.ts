import { complete, Meter, type Steps } from "../../model/basics/meter.js";
import { Random } from "../../model/basics/random.js";
import { withTypicalTimes } from "../../model/instance/demands.js";
import { fitsAlone } from "../../model/instance/fits.js";
import { hasScarceTypes, type Instance, isClassic, WORKERS } from "../../model/instance/instance.js";
import type { Stretch } from "../../model/instance/rules.js";
import {
  isEmpty,
  type Line,
  lineCost,
  repriced,
  stationsOf,
  stationsOn,
  tasksOf,
  withoutEmptyStations,
} from "../../model/station/line.js";
import { emptyStation } from "../../model/station/station.js";
import { fromView, toView, type View } from "../../model/station/view.js";
import { BEAM, PACKING, WINDOWS } from "../parameters.js";
import { PenaltyManager } from "../rules/penalty-manager.js";
import { limitsLeftFor, penalisedValue } from "../rules/violations.js";
import { beamSearch, type BeamSettings } from "./beam.js";
import { drawLegs, placesOn, straightView } from "./legs.js";
import { Prices } from "./prices.js";
import { generationOf } from "./splice.js";
import { Windows } from "./windows.js";

/** What a caller says of a beam. By default it has no guide and no ceiling, and packs only the classic problem. */
type Brief = Pick<BeamSettings, "width"> & Partial<Pick<BeamSettings, "guide" | "ceiling" | "packs">>;

/** A line at once, with no search. It may break rules. */
export function quickLine(instance: Instance): Line {
  return complete(greedySteps(instance));
}

/** `quickLine`, for a caller that must not be held up. */
export function greedySteps(instance: Instance): Steps<Line> {
  return new Redesigner(instance, new Random(1), new Meter()).firstLine(1);
}

/** What the operators are made of: it takes a stretch of a line as a view, designs that with a beam, and puts the result back. */
export class Redesigner {
  readonly prices: Prices;
  readonly penalties: PenaltyManager;
  readonly isClassic: boolean;
  /** With models, its times are the typical ones that guide the kernel. */
  readonly instance: Instance;

  private readonly windows: Windows;
  /** Where units cost money, copies seldom pay unless a task needs them, since they multiply every unit. */
  private readonly doubtsCopies: boolean;

  constructor(
    given: Instance,
    readonly random: Random,
    readonly meter: Meter,
  ) {
    const instance = (this.instance = withTypicalTimes(given));
    this.prices = new Prices(instance);
    this.penalties = new PenaltyManager(instance);
    this.windows = new Windows(instance, this.prices, random);
    this.doubtsCopies = instance.maxCopies > 1 && instance.unitCost.some((cost, pool) => pool !== WORKERS && cost > 0);
    this.isClassic = isClassic(instance);
  }

  /** A line from nothing, one station at a time. */
  *firstLine(effort: number): Steps<Line> {
    const { instance } = this;
    const staysSingle = this.doubtsCopies && instance.time.every((_, task) => fitsAlone(instance, task, 1));
    const view = straightView(
      staysSingle ? { ...instance, maxCopies: 1 } : instance,
      instance.uArcs && drawLegs(instance, this.random),
    );
    const forecast = this.prices.firstForecast(view);
    return (
      (yield* this.beam(view, {
        forecast,
        guide: [],
        buckets: 1,
        width: 1,
        effort,
        packs: this.isClassic || (hasScarceTypes(instance) && instance.unitLimit[WORKERS] === 1),
        ceiling: Infinity,
      })) ?? []
    );
  }

  /** The line with a stretch designed anew, or unchanged if that cannot be had for the ceiling. */
  *afresh(line: Line, stretch: Stretch, brief: Brief): Steps<Line> {
    if (isEmpty(stationsOf(line, stretch))) return line;
    return yield* this.redesign(line, stretch, this.viewOf(line, stretch), brief);
  }

  /**
   * The line with a few neighbouring stations designed anew, if that is no worse.
   * @param heat How much worse it may be after all, on average, in costs of one of those stations.
   */
  *reworkWindow(line: Line, within: Stretch = { first: 0, count: line.length }, heat = 0): Steps<Line> {
    const { instance, penalties, random } = this;
    this.meter.add(line.length * (instance.rules ? 10 : 1));
    if (this.meter.due()) yield;
    const window = this.windows.pick(line, within);
    if (isEmpty(stationsOf(line, window))) return line;
    const view = this.viewOf(line, window, {
      reversed: window.reversed,
      keepsLine: !!instance.uArcs && random.chance(0.5),
    });
    const guide = repriced(view, toView(view, stationsOf(line, window)));
    const leeway = (-Math.log(1 - random.next()) * heat * lineCost(guide)) / guide.length;
    const ceiling = penalisedValue(view, guide, penalties) + leeway;
    const other = yield* this.redesign(line, window, view, {
      guide,
      width: 1 + random.below(WINDOWS.widestBeam),
      ceiling,
    });
    if (!instance.rules) return other;
    // The beam saw surcharged costs, and not what a shift does to the later stations.
    const loss = penalisedValue(instance, other, penalties) - penalisedValue(instance, line, penalties);
    return loss <= leeway ? other : line;
  }

  /** From 0 at first to 1 when it is late. */
  get age(): number {
    return Math.min(1, this.meter.iterations / (BEAM.late * this.instance.size));
  }

  /**
   * A stretch as a problem of its own, with what the rest of the line leaves of each limit.
   * @param keepsLine Whether the line itself has to be one of the view, which on a U leaves less choice of legs.
   */
  viewOf(
    line: Line,
    stretch: Stretch,
    { reversed = this.random.chance(0.5), cycle = this.instance.cycle, keepsLine = false } = {},
  ): View {
    const { instance, random } = this;
    const stations = stationsOf(line, stretch);
    const staysSingle = this.doubtsCopies && stationsOn(stations) === stations.length && random.chance(BEAM.staySingle);
    const maxCopies = staysSingle ? 1 : instance.maxCopies;
    const legs =
      instance.uArcs && drawLegs(instance, random, placesOn(instance, line, keepsLine ? undefined : stretch));
    if (legs) this.meter.add(30 * instance.size);
    const view = straightView({ ...instance, cycle, maxCopies }, legs, reversed, tasksOf(stations), stretch);
    if (!instance.rules || !view.rules) return view;
    const rules = { ...view.rules, ...limitsLeftFor(instance.rules, line, stretch, view.isReversed) };
    this.meter.add(instance.size);
    return { ...view, rules, unitCost: this.penalties.unitCosts(random) };
  }

  private *redesign(line: Line, stretch: Stretch, view: View, brief: Brief): Steps<Line> {
    const found = yield* this.design(stationsOf(line, stretch), view, brief);
    return found ? this.replace(line, stretch, found) : line;
  }

  /** New stations for `old`, with random prices and in the whole instance's numbers. */
  *design(old: Line, view: View, brief: Brief): Steps<Line | undefined> {
    const { random, isClassic } = this;
    const { width, guide = [], ceiling = Infinity, packs = isClassic } = brief;
    const cost = lineCost(repriced(view, old));
    const forecast = packs
      ? this.prices.packingForecast(
          view,
          isClassic && view.copyCost === 0
            ? 1
            : (random.between(1, PACKING.mostIdlePrice) * Math.max(1, cost)) / stationsOn(old),
          random,
        )
      : this.prices.forecast(view, cost, random);
    const byStation = packs || (view.rules?.namesStations && random.chance(BEAM.byStation));
    const buckets = byStation ? 1 : BEAM.bucketsAStation * stationsOn(old);
    const effort = Math.min(BEAM.effort + this.age * (BEAM.lateEffort - BEAM.effort), BEAM.mostEffortATask * view.size);
    return yield* this.beam(view, { width, guide, ceiling, forecast, buckets, effort, packs });
  }

  replace(line: Line, stretch: Stretch, stations: Line): Line {
    const generation = generationOf(stationsOf(line, stretch)) + 1;
    const fresh = repriced(this.instance, stations).map((station) => ({ ...station, generation }));
    return withoutEmptyStations(
      this.instance,
      line.slice(0, stretch.first).concat(fresh, line.slice(stretch.first + stretch.count)),
    );
  }

  private *beam(view: View, settings: Omit<BeamSettings, "penalties">): Steps<Line | undefined> {
    const line = yield* beamSearch(view, { ...settings, penalties: this.penalties }, this.random, this.meter);
    if (!line) return undefined;
    const padding = Array.from({ length: (view.rules?.minPlaces ?? 0) - line.length }, () => emptyStation(view));
    return fromView(view, [...line, ...padding]);
  }
}
