import { withTypicalTimes } from "../../model/instance/demands.js";
import { hasScarceTypes, type Instance, isClassic, isTimed, poolWork, WORKERS } from "../../model/instance/instance.js";
import { equip, type Line, lineCost, repriced, stationsOn, tasksOf, unitsOn } from "../../model/instance/line.js";
import type { Stretch } from "../../model/instance/rules.js";
import { fitsAlone } from "../../model/instance/staffing.js";
import { fromView, toView, type View } from "../../model/instance/view.js";
import { workBound } from "../../proof/bounds.js";
import { beamSearch, type BeamSettings } from "./beam.js";
import { limitsLeftFor, penalisedValue, violationsOf } from "../rules/violations.js";
import { complete, Meter, type Steps } from "../../model/basics/meter.js";
import { PenaltyManager } from "../rules/penalty-manager.js";
import { drawLegs, placesOn, straightView } from "./legs.js";
import { Prices } from "./prices.js";
import { Random } from "../../model/basics/random.js";
import { asToday, shortened } from "../annealing/starts.js";
import { generationOf } from "./splice.js";
import { stationsOf, Windows } from "./windows.js";
import { Annealer } from "../annealing/annealer.js";

/** Loads tried from each state: at first, and after so many iterations a task, when the easy gains are gone. */
const EFFORT = 150;
const LATE_EFFORT = 375;
const LATE = 45;
const MOST_EFFORT_A_TASK = 8;
/** The widest beam for a window, and for tightening when it is late. */
const WINDOW_WIDTH = 2;
const LATE_WIDTH = 4;
/** In packing under rules, the most that a cycle of idle time counts for, in costs of a station. */
const MOST_IDLE_PRICE = 4;
const BUCKETS_A_STATION = 2.5;
/** Where stations have numbers that matter, the share of beams that compare states station for station. */
const BY_STATION = 0.3;

/** Where copies seldom pay, the share of stretches without any that are designed without any. */
const STAY_SINGLE = 0.85;

/** How much longer the cycle is that `tighten` designs for, as a share. */
const LEAST_SLACK = 0.04;
const MOST_SLACK = 0.1;
/** Epochs of annealing with no progress before giving up. */
const TIGHTENING_PATIENCE = 3;
const REPAIR_PATIENCE = 18;
const UNDOING_PATIENCE = 6;

type Brief = Pick<BeamSettings, "guide" | "width" | "ceiling"> & { readonly packs?: boolean };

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

  private readonly instance: Instance;
  private readonly windows: Windows;
  /** Where units cost money, copies seldom pay unless a task needs them, since they multiply every unit. */
  private readonly doubtsCopies: boolean;

  constructor(
    given: Instance,
    private readonly random: Random,
    private readonly meter: Meter,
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

  /** The whole line packed anew with one worker a station, or unchanged if it cannot be had for `ceiling`. */
  *pack(line: Line, width: number, ceiling: number): Steps<Line> {
    const whole = { first: 0, count: line.length };
    return yield* this.redesign(line, whole, this.viewOf(line, whole), { guide: [], width, ceiling, packs: true });
  }

  /** The line with a stretch designed from nothing. */
  *afresh(line: Line, stretch: Stretch, width: number): Steps<Line> {
    if (isEmpty(line, stretch)) return line;
    const view = this.viewOf(line, stretch);
    return yield* this.redesign(line, stretch, view, { guide: [], width, ceiling: Infinity });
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
    if (isEmpty(line, window)) return line;
    const view = this.viewOf(line, window, {
      reversed: window.reversed,
      keepsLine: !!instance.uArcs && random.chance(0.5),
    });
    const guide = repriced(view, toView(view, stationsOf(line, window)));
    const leeway = (-Math.log(1 - random.next()) * heat * lineCost(guide)) / guide.length;
    const ceiling = penalisedValue(view, guide, penalties) + leeway;
    const other = yield* this.redesign(line, window, view, { guide, width: 1 + random.below(WINDOW_WIDTH), ceiling });
    if (!instance.rules) return other;
    // The beam saw surcharged costs, and not what a shift does to the later stations.
    const loss = penalisedValue(instance, other, penalties) - penalisedValue(instance, line, penalties);
    return loss <= leeway ? other : line;
  }

  /** The line with a stretch annealed, for better or worse. */
  *anneal(line: Line, stretch: Stretch, epochs: number): Steps<Line> {
    if (isEmpty(line, stretch)) return line;
    const view = this.viewOf(line, stretch, { keepsLine: true });
    if (view.isUnfolded && !hasRoomForRanges(view, stationsOf(line, stretch))) return line;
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
    const loose = this.viewOf(line, stretch, { cycle: instance.cycle + slack });
    const view = { ...loose, cycle: instance.cycle };
    const guide = repriced(loose, toView(loose, old));
    const ceiling = penalisedValue(loose, guide, this.penalties) - 1;
    this.meter.add(100 * view.size);
    if (workBound(view) > ceiling) return line;
    const found = yield* this.design(old, loose, {
      guide,
      width: 1 + random.below(1 + this.age * (LATE_WIDTH - 1)),
      ceiling,
    });
    if (!found || !couldFit(view, found)) return line;
    const annealer = new Annealer(view, repriced(view, toView(loose, found)), random, this.meter);
    const repaired = yield* annealer.tighten(ceiling + 1, TIGHTENING_PATIENCE);
    return repaired ? this.replace(line, stretch, fromView(view, repaired)) : line;
  }

  /** A line that keeps every rule, if annealing can make one of this line, which need not even fit the cycle. */
  repair(line: Line): Steps<Line | undefined> {
    return this.annealWhole(line, (annealer) => annealer.repair(REPAIR_PATIENCE));
  }

  /** The same at a low temperature, at which only what is in the way is moved. */
  mendGently(line: Line): Steps<Line | undefined> {
    return this.annealWhole(line, (annealer) => annealer.tighten(Infinity, REPAIR_PATIENCE));
  }

  /** The line with fewer tasks of a stretch away from today's stations, if annealing can get there from either of the two. */
  *undoAMove(line: Line, stretch: Stretch): Steps<Line | undefined> {
    const plain = this.viewOf(line, stretch, { reversed: false, keepsLine: true });
    const stations = toView(plain, stationsOf(line, stretch));
    if (!hasRoomForRanges(plain, stations)) return undefined;
    const view = { ...plain, rules: { ...plain.rules!, maxMoves: violationsOf(plain.rules!, stations).moves - 1 } };
    const start = this.random.chance(0.5) ? stations : asToday(view, stretch.count, this.random);
    const found = yield* new Annealer(view, start, this.random, this.meter).tighten(Infinity, UNDOING_PATIENCE);
    return found && this.replace(line, stretch, fromView(view, found));
  }

  private *annealWhole(line: Line, anneal: (annealer: Annealer) => Steps<Line | undefined>): Steps<Line | undefined> {
    const start = shortened(this.instance, line, this.random);
    const whole = { first: 0, count: start.length };
    const { instance, random } = this;
    const legs = instance.uArcs && drawLegs(instance, random, placesOn(instance, start));
    if (instance.uArcs && !legs) return undefined;
    const view = straightView(instance, legs, false, undefined, whole);
    if (!hasRoomForRanges(instance, start) || !hasRoomForRanges(view, start)) return undefined;
    const repaired = yield* anneal(new Annealer(view, toView(view, start), this.random, this.meter));
    return repaired && this.replace(start, whole, fromView(view, repaired));
  }

  /** From 0 at first to 1 when it is late. */
  private get age(): number {
    return Math.min(1, this.meter.iterations / (LATE * this.instance.size));
  }

  /** @param keepsLine Whether the line itself has to be one of the view, which on a U leaves less choice of legs. */
  private viewOf(
    line: Line,
    stretch: Stretch,
    { reversed = this.random.chance(0.5), cycle = this.instance.cycle, keepsLine = false } = {},
  ): View {
    const { instance, random } = this;
    const stations = stationsOf(line, stretch);
    const staysSingle = this.doubtsCopies && stationsOn(stations) === stations.length && random.chance(STAY_SINGLE);
    const maxCopies = staysSingle ? 1 : instance.maxCopies;
    const legs =
      instance.uArcs && drawLegs(instance, random, placesOn(instance, line, keepsLine ? undefined : stretch));
    if (legs) this.meter.add(30 * instance.size);
    const view = straightView(
      { ...instance, cycle, maxCopies },
      legs,
      reversed && canMirror(instance),
      tasksOf(stations),
      stretch,
    );
    if (!instance.rules || !view.rules) return view;
    const rules = { ...view.rules, ...limitsLeftFor(instance.rules, line, stretch, view.reversed) };
    this.meter.add(instance.size);
    return { ...view, rules, unitCost: this.penalties.unitCosts(random) };
  }

  private *redesign(line: Line, stretch: Stretch, view: View, settings: Brief): Steps<Line> {
    const found = yield* this.design(stationsOf(line, stretch), view, settings);
    return found ? this.replace(line, stretch, found) : line;
  }

  private *design(old: Line, view: View, settings: Brief): Steps<Line | undefined> {
    const { random, isClassic } = this;
    const { packs = isClassic } = settings;
    const cost = lineCost(repriced(view, old));
    const forecast = packs
      ? this.prices.packingForecast(
          view,
          isClassic && view.copyCost === 0
            ? 1
            : (random.between(1, MOST_IDLE_PRICE) * Math.max(1, cost)) / stationsOn(old),
          random,
        )
      : this.prices.forecast(view, cost, random);
    const byStation = packs || (view.rules?.namesStations && random.chance(BY_STATION));
    const buckets = byStation ? 1 : BUCKETS_A_STATION * stationsOn(old);
    const effort = Math.min(EFFORT + this.age * (LATE_EFFORT - EFFORT), MOST_EFFORT_A_TASK * view.size);
    return yield* this.beam(view, { ...settings, forecast, buckets, effort, packs });
  }

  private replace(line: Line, stretch: Stretch, stations: Line): Line {
    const generation = generationOf(stationsOf(line, stretch)) + 1;
    const fresh = repriced(this.instance, stations).map((station) => ({ ...station, generation }));
    const joined = line.slice(0, stretch.first).concat(fresh, line.slice(stretch.first + stretch.count));
    const end = joined.findLastIndex(({ tasks }) => tasks.length > 0) + 1;
    return joined.filter(({ tasks }, at) => tasks.length > 0 || (at < end && this.instance.rules?.namesStations));
  }

  private *beam(view: View, settings: Omit<BeamSettings, "penalties">): Steps<Line | undefined> {
    const line = yield* beamSearch(view, { ...settings, penalties: this.penalties }, this.random, this.meter);
    if (!line) return undefined;
    const padding = Array.from({ length: (view.rules?.minPlaces ?? 0) - line.length }, () => equip(view, [], []));
    return fromView(view, [...line, ...padding]);
  }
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
  return !rules || rules.earliest.every((station, task) => station < line.length && station <= rules.latest[task]);
}

/** With models or margins a station that was filled backwards has to be timed forwards, which is not done for teams and types. */
function canMirror(instance: Instance): boolean {
  return !instance.ways || !isTimed(instance) || instance.unitLimit[WORKERS] === 1;
}
