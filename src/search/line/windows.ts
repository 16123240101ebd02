import type { Random } from "../../model/basics/random.js";
import type { Instance } from "../../model/instance/instance.js";
import { type Line, stationsOf } from "../../model/station/line.js";
import type { Stretch } from "../../model/instance/rules.js";
import { violationsOf } from "../rules/violations.js";
import type { Prices } from "./prices.js";
import { WINDOWS } from "../parameters.js";

/** A few neighbouring stations, and the end from which to design them. */
export interface Window extends Stretch {
  readonly reversed: boolean;
}

/** Chooses where a line is reworked next. */
export class Windows {
  /** How far the sweep has come from the end that it began at. */
  private sweep = { done: 0, reversed: false };

  constructor(
    private readonly instance: Instance,
    private readonly prices: Prices,
    private readonly random: Random,
  ) {}

  pick(line: Line, within: Stretch): Window {
    const { random, instance, prices } = this;
    const count = Math.min(within.count, 2 + random.below(WINDOWS.mostStations - 1));
    if (within.count === line.length && random.chance(WINDOWS.sweeping))
      return this.sweepOn(line.length - count, count);

    const at = (first: number): Window => ({
      first: Math.max(within.first, Math.min(within.first + within.count - count, first)),
      count,
      reversed: random.chance(0.5),
    });
    const places = instance.rules ? violationsOf(instance.rules, line).places : [];
    if (places.length > 0 && random.chance(WINDOWS.atViolations))
      return at(places[random.below(places.length)] - random.below(count));
    // Reaching past the ends gives the first and last stations their fair share of windows.
    const [a, b] = [0, 1].map(() => at(within.first + random.below(within.count - count + 3) - 1));
    return prices.waste(stationsOf(line, a)) > prices.waste(stationsOf(line, b)) ? a : b;
  }

  /** A beam leaves idle time at its last station, so a sweep gathers it from all along the line until a unit can go. */
  private sweepOn(last: number, count: number): Window {
    const { done, reversed } = this.sweep;
    this.sweep = done < last ? { done: done + 1, reversed } : { done: 0, reversed: !reversed };
    return { first: reversed ? Math.max(0, last - done) : Math.min(last, done), count, reversed };
  }
}
