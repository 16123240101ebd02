import { type Instance, isClassic, poolWork } from "../../model/instance/instance.js";
import { equip, type Line, lineCost, repriced, tasksOf, unitsOn } from "../../model/instance/line.js";
import type { Stretch } from "../../model/instance/rules.js";
import { fromView, toView, type View, viewOf } from "../../model/instance/view.js";
import { Beam, type BeamSettings } from "./beam.js";
import { limitsLeftFor, violationsOf, penalisedValue } from "../rules/violations.js";
import { complete, Meter, type Steps } from "../../model/basics/meter.js";
import { PenaltyManager } from "../rules/penalty-manager.js";
import { packingForecast, Prices } from "./prices.js";
import { Random } from "../../model/basics/random.js";
import { shortened } from "../annealing/starts.js";
import { generationOf } from "./splice.js";
import { Annealer } from "../annealing/annealer.js";

/** Loads tried from each state. */
const EFFORT = 200;
const RULED_EFFORT = 120;
const MOST_EFFORT_A_TASK = 5;
const LONGEST_WINDOW = 6;
/** The widest beam for a window. */
const WINDOW_WIDTH = 2;
const RULED_WINDOW_WIDTH = 5;
const BUCKETS_A_STATION = 2.5;
/** The share of windows that go to a violation of the rules, while there is one. */
const REPAIRS = 0.7;
/** Where stations have numbers that matter, the share of beams that compare states station for station. */
const BY_STATION = 0.3;

/** How much longer the cycle is that `tighten` designs for, as a share. */
const LEAST_SLACK = 0.02;
const MOST_SLACK = 0.1;
/** Epochs of annealing with no progress before giving up. */
const TIGHTENING_PATIENCE = 3;
const REPAIR_PATIENCE = 18;

/** A line at once, with no search. It may break rules. */
export function quickLine(instance: Instance): Line {
  return complete(greedySteps(instance));
}

/** `quickLine`, for a caller that must not be held up. */
export function greedySteps(instance: Instance): Steps<Line> {
  return new Redesigner(instance, new Random(1), new Meter()).firstLine(1);
}

/** The moves of the search. Each is a beam over some of the tasks, in a random direction and with random prices. */
export class Redesigner {
  readonly prices: Prices;
  readonly penalties: PenaltyManager;
  readonly isClassic: boolean;

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.prices = new Prices(instance);
    this.penalties = new PenaltyManager(instance);
    this.isClassic = isClassic(instance);
  }

  /** A line from nothing, one station at a time. */
  *firstLine(effort: number): Steps<Line> {
    const view = viewOf(this.instance, false);
    const forecast = this.prices.firstForecast(view);
    return (yield* this.beam(view, { forecast, guide: [], buckets: 1, width: 1, effort, ceiling: Infinity })) ?? [];
  }

  /** The line with a stretch designed from nothing, or unchanged if that stretch cannot be had for `ceiling`. */
  *afresh(line: Line, stretch: Stretch, width: number, ceiling = Infinity): Steps<Line> {
    if (isEmpty(line, stretch)) return line;
    const view = this.viewOf(line, stretch);
    return yield* this.redesign(line, stretch, view, { guide: [], width, ceiling });
  }

  /** The line with a few neighbouring stations designed anew, if that is no worse. */
  *reworkWindow(line: Line, within: Stretch = { first: 0, count: line.length }): Steps<Line> {
    const { instance, penalties } = this;
    this.meter.add(line.length * (instance.rules ? 10 : 1));
    if (this.meter.due()) yield;
    const window = this.pickWindow(line, within);
    const stations = stationsOf(line, window);
    if (isEmpty(line, window)) return line;
    const view = this.viewOf(line, window);
    const guide = repriced(view, toView(view, stations));
    const width = 1 + this.random.below(instance.rules ? RULED_WINDOW_WIDTH : WINDOW_WIDTH);
    const other = yield* this.redesign(line, window, view, {
      guide,
      width,
      ceiling: penalisedValue(view, guide, penalties),
    });
    // The beam saw surcharged costs, and not what a shift does to the later stations.
    return !instance.rules || penalisedValue(instance, other, penalties) <= penalisedValue(instance, line, penalties)
      ? other
      : line;
  }

  /** The line with a stretch annealed, for better or worse. */
  *anneal(line: Line, stretch: Stretch, epochs: number): Steps<Line> {
    if (isEmpty(line, stretch)) return line;
    const view = this.viewOf(line, stretch);
    const stations = repriced(view, toView(view, stationsOf(line, stretch)));
    const found = yield* new Annealer(view, stations, this.random, this.meter).explore(epochs);
    return found ? this.replace(line, stretch, fromView(view, found)) : line;
  }

  /**
   * Designs a cheaper stretch for a slightly longer cycle, then anneals the overtime out of it. On a nearly full line a
   * beam cannot pack well enough to find the cheapest outfits, and annealing cannot change them enough.
   */
  *tighten(line: Line, stretch: Stretch): Steps<Line> {
    const { instance, random } = this;
    if (isEmpty(line, stretch)) return line;
    const old = stationsOf(line, stretch);
    const slack = Math.ceil(instance.cycle * random.between(LEAST_SLACK, MOST_SLACK));
    const loose = this.viewOf(line, stretch, instance.cycle + slack);
    const guide = repriced(loose, toView(loose, old));
    const ceiling = penalisedValue(loose, guide, this.penalties) - 1;
    const found = yield* this.design(old, loose, { guide, width: 1, ceiling });
    const view = { ...loose, cycle: instance.cycle };
    if (!found || !couldFit(view, found)) return line;
    const annealer = new Annealer(view, repriced(view, toView(loose, found)), random, this.meter);
    const repaired = yield* annealer.tighten(ceiling + 1, TIGHTENING_PATIENCE);
    return repaired ? this.replace(line, stretch, fromView(view, repaired)) : line;
  }

  /** A line that keeps every rule, if annealing can make one of this line, which need not even fit the cycle. */
  *repair(line: Line): Steps<Line | undefined> {
    const start = shortened(this.instance, line, this.random);
    const whole = { first: 0, count: start.length };
    const view = viewOf(this.instance, false, undefined, whole);
    if (!hasRoomForRanges(this.instance, start)) return undefined;
    const repaired = yield* new Annealer(view, toView(view, start), this.random, this.meter).repair(REPAIR_PATIENCE);
    return repaired && this.replace(start, whole, fromView(view, repaired));
  }

  private pickWindow(line: Line, within: Stretch): Stretch {
    const { random, instance } = this;
    const count = Math.min(within.count, 2 + random.below(LONGEST_WINDOW - 1));
    const places = instance.rules ? violationsOf(instance.rules, line).places : [];
    const isRepair = places.length > 0 && random.chance(REPAIRS);
    // Reaching past the ends gives the first and last stations their fair share of windows.
    const first = isRepair
      ? places[random.below(places.length)] - random.below(count)
      : within.first + random.below(within.count - count + 3) - 1;
    return { first: Math.max(within.first, Math.min(within.first + within.count - count, first)), count };
  }

  private viewOf(line: Line, stretch: Stretch, cycle = this.instance.cycle): View {
    const { instance, random } = this;
    const view = viewOf({ ...instance, cycle }, random.chance(0.5), tasksOf(stationsOf(line, stretch)), stretch);
    if (!instance.rules || !view.rules) return view;
    const rules = { ...view.rules, ...limitsLeftFor(instance.rules, line, stretch, view.reversed) };
    this.meter.add(instance.size);
    return { ...view, rules, unitCost: this.penalties.unitCosts(random) };
  }

  private *redesign(
    line: Line,
    stretch: Stretch,
    view: View,
    settings: Pick<BeamSettings, "guide" | "width" | "ceiling">,
  ): Steps<Line> {
    const found = yield* this.design(stationsOf(line, stretch), view, settings);
    return found ? this.replace(line, stretch, found) : line;
  }

  private *design(
    old: Line,
    view: View,
    settings: Pick<BeamSettings, "guide" | "width" | "ceiling">,
  ): Steps<Line | undefined> {
    const { random, isClassic } = this;
    const forecast = isClassic
      ? packingForecast(view, random)
      : this.prices.forecast(view, lineCost(repriced(view, old)), random);
    const byStation = isClassic || (view.rules?.namesStations && random.chance(BY_STATION));
    const buckets = byStation ? 1 : BUCKETS_A_STATION * old.length;
    return yield* this.beam(view, {
      ...settings,
      forecast,
      buckets,
      effort: Math.min(view.rules ? RULED_EFFORT : EFFORT, MOST_EFFORT_A_TASK * view.size),
    });
  }

  private replace(line: Line, stretch: Stretch, stations: Line): Line {
    const generation = generationOf(stationsOf(line, stretch)) + 1;
    const fresh = repriced(this.instance, stations).map((station) => ({ ...station, generation }));
    const joined = line.slice(0, stretch.first).concat(fresh, line.slice(stretch.first + stretch.count));
    const end = joined.findLastIndex(({ tasks }) => tasks.length > 0) + 1;
    return joined.filter(({ tasks }, at) => tasks.length > 0 || (at < end && this.instance.rules?.namesStations));
  }

  private *beam(view: View, settings: Omit<BeamSettings, "penalties">): Steps<Line | undefined> {
    const line = yield* new Beam(view, { ...settings, penalties: this.penalties }, this.random, this.meter).run();
    if (!line) return undefined;
    const padding = Array.from({ length: (view.rules?.minStations ?? 0) - line.length }, () => equip(view, [], []));
    return fromView(view, [...line, ...padding]);
  }
}

function stationsOf(line: Line, { first, count }: Stretch): Line {
  return line.slice(first, first + count);
}

function isEmpty(line: Line, stretch: Stretch): boolean {
  return stationsOf(line, stretch).every(({ tasks }) => tasks.length === 0);
}

/** Whether a line has the units for all the work, and the stations that ranges call for. */
function couldFit(view: View, line: Line): boolean {
  const hasUnits = poolWork(view).every(
    (work, pool) => view.unitCost[pool] === 0 || work <= view.cycle * unitsOn(line, pool),
  );
  return hasUnits && hasRoomForRanges(view, line);
}

function hasRoomForRanges({ rules }: Instance, line: Line): boolean {
  return !rules || rules.earliest.every((station) => station < line.length);
}
