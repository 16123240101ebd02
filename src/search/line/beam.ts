import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import type { Line } from "../../model/station/line.js";
import type { View } from "../../model/station/view.js";
import { Kernel, lineFrom } from "../kernel.js";
import type { Penalties } from "../rules/violations.js";

/** What the rest of a line is expected to cost. */
export interface Forecast {
  /** For each unfinished task. */
  readonly price: Float64Array;
  /** For each unit of time in the longest unfinished chain. */
  readonly chainPrice: number;
}

export interface BeamSettings {
  readonly forecast: Forecast;
  /** A good line of the view, whose stations the loader may start from. It can be empty. */
  readonly guide: Line;
  /** How many groups partial lines are sorted into, by the price of their finished tasks. */
  readonly buckets: number;
  /** Partial lines extended from each group. */
  readonly width: number;
  /** Loads tried from each partial line. */
  readonly effort: number;
  /** Whether loads are enumerated to leave no time idle, which is only for one worker a station. */
  readonly packs: boolean;
  readonly penalties: Penalties;
  /** The highest value of interest, penalties included. */
  readonly ceiling: number;
}

/** The cheapest line of the view that the kernel's beam search finds at or under the ceiling. */
export function* beamSearch(view: View, settings: BeamSettings, random: Random, meter: Meter): Steps<Line | undefined> {
  const { forecast, guide, penalties } = settings;
  const kernel = Kernel.borrow(view, guide, random);
  kernel.exports.startBeam({ ...settings, ...forecast, violation: penalties.violation, excess: penalties.excess });
  meter.add(100 * view.size + 2000);
  for (let isDone = false; !isDone;) {
    isDone = kernel.exports.advanceBeam(meter.left);
    if (kernel.book(meter)) yield;
  }
  const found = kernel.exports.beamLine();
  kernel.giveBack();
  return found.length > 0 ? lineFrom(view, found) : undefined;
}
