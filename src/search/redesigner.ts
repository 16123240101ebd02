import { type Instance, isClassic } from "../model/instance.js";
import { type Line, lineCost, tasksOf } from "../model/line.js";
import { fromView, toView, type View, viewOf } from "../model/view.js";
import { Beam, type BeamSettings } from "./beam.js";
import { complete, Meter, type Steps } from "./meter.js";
import { packingForecast, Prices } from "./prices.js";
import { Random } from "./random.js";
import { generationOf } from "./splice.js";

/** Loads tried from each state. */
const EFFORT = 200;
const LONGEST_WINDOW = 5;
/** The widest beam for a window. */
const WINDOW_WIDTH = 2;
const BUCKETS_A_STATION = 2.5;

/** A valid line at once, with no search. */
export function quickLine(instance: Instance): Line {
  return complete(new Redesigner(instance, new Random(1), new Meter()).firstLine(1));
}

/** The moves of the search. Each is a beam over some of the tasks, in a random direction and with random prices. */
export class Redesigner {
  readonly prices: Prices;
  readonly isClassic: boolean;

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.prices = new Prices(instance);
    this.isClassic = isClassic(instance);
  }

  /** A line from nothing, one station at a time. */
  *firstLine(effort: number): Steps<Line> {
    const view = viewOf(this.instance, false);
    const forecast = this.prices.firstForecast(view);
    return (yield* this.beam(view, { forecast, guide: [], buckets: 1, width: 1, effort, ceiling: Infinity })) ?? [];
  }

  /** Another line for the tasks of `stations`, at any cost. */
  *afresh(stations: Line, width: number): Steps<Line> {
    return (yield* this.redesign(stations, width, Infinity)) ?? stations;
  }

  /** A cheaper line for the tasks of `stations` if one is found, or else the same. */
  *tighter(stations: Line, width: number): Steps<Line> {
    return (yield* this.redesign(stations, width, lineCost(stations) - 1)) ?? stations;
  }

  /** The line with a few neighbouring stations designed anew, if that costs no more. */
  *reworkWindow(line: Line): Steps<Line> {
    const { random } = this;
    const length = Math.min(line.length, 2 + random.below(LONGEST_WINDOW - 1));
    const from = Math.max(0, Math.min(line.length - length, random.below(line.length - length + 3) - 1));
    const window = line.slice(from, from + length);
    const other = yield* this.redesign(window, 1 + random.below(WINDOW_WIDTH), lineCost(window));
    return other ? line.slice(0, from).concat(other, line.slice(from + length)) : line;
  }

  private *redesign(stations: Line, width: number, ceiling: number): Steps<Line | undefined> {
    const view = viewOf(this.instance, this.random.chance(0.5), tasksOf(stations));
    const forecast = this.isClassic
      ? packingForecast(view, this.random)
      : this.prices.forecast(view, lineCost(stations), this.random);
    const guide = ceiling < Infinity ? toView(view, stations) : [];
    const buckets = this.isClassic ? 1 : BUCKETS_A_STATION * stations.length;
    const line = yield* this.beam(view, { forecast, guide, buckets, width, effort: EFFORT, ceiling });
    const generation = generationOf(stations) + 1;
    return line?.map((station) => ({ ...station, generation }));
  }

  private *beam(view: View, settings: BeamSettings): Steps<Line | undefined> {
    const line = yield* new Beam(view, settings, this.random, this.meter).run();
    return line && fromView(view, line);
  }
}
