import type { Instance } from "../model/instance.js";
import { type Line, lineCost, tasksOf } from "../model/line.js";
import { fromView, type View, viewOf } from "../model/view.js";
import { Beam, type BeamSettings } from "./beam.js";
import type { Meter, Steps } from "./meter.js";
import { Prices } from "./prices.js";
import type { Random } from "./random.js";
import { T } from "./tune.js";

const EFFORT = T("effort", 80);
const WEFFORT = T("weffort", 80);
const WWIDTH = T("wwidth", 3);
const WMAX = T("wmax", 6);
const BUCKETS_A_STATION = T("bps", 3);

/** The moves of the search. Each is a beam over some of the tasks, in a random direction and with random prices. */
export class Redesigner {
  readonly prices: Prices;

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.prices = new Prices(instance);
  }

  /** A line from nothing, one station at a time. */
  *firstLine(effort: number): Steps<Line> {
    const view = viewOf(this.instance, false);
    const forecast = this.prices.firstForecast(view);
    return (yield* this.beam(view, { forecast, buckets: 1, width: 1, effort, ceiling: Infinity })) ?? [];
  }

  /** Another line for the tasks of `stations`, at any cost. */
  *afresh(stations: Line, width: number): Steps<Line> {
    return (yield* this.redesign(stations, width, EFFORT, Infinity)) ?? stations;
  }

  /** The line with a few neighbouring stations designed anew, if that costs no more. */
  *reworkWindow(line: Line): Steps<Line> {
    const { random } = this;
    const length = Math.min(line.length, 2 + random.below(WMAX - 1));
    const from = Math.max(0, Math.min(line.length - length, random.below(line.length - length + 3) - 1));
    const window = line.slice(from, from + length);
    const other = yield* this.redesign(window, 1 + random.below(2 * WWIDTH - 1), WEFFORT, lineCost(window));
    return other ? line.slice(0, from).concat(other, line.slice(from + length)) : line;
  }

  private *redesign(stations: Line, width: number, effort: number, ceiling: number): Steps<Line | undefined> {
    const view = viewOf(this.instance, this.random.chance(0.5), tasksOf(stations));
    const forecast = this.prices.forecast(view, lineCost(stations), this.random);
    return yield* this.beam(view, { forecast, buckets: BUCKETS_A_STATION * stations.length, width, effort, ceiling });
  }

  private *beam(view: View, settings: BeamSettings): Steps<Line | undefined> {
    const line = yield* new Beam(view, settings, this.random, this.meter).run();
    return line && fromView(view, line);
  }
}
