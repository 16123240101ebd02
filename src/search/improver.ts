import type { Line } from "../model/line.js";
import type { Incumbent } from "./incumbent.js";
import type { Meter, Steps } from "./meter.js";
import type { Random } from "./random.js";
import { Redesigner } from "./redesigner.js";

/** The most stations that a fresh start replaces. */
const LONGEST_STRETCH = 24;
/** A line of this many stations splits its time evenly between fresh starts and windows. Longer ones favour windows. */
const EVEN_SPLIT = 8;
const WIDEST_BEAM = 32;
/** The classic problem is won by whole-line beams, which are cheap there: they get this many times the windows' time. */
const CLASSIC_SPLIT = 4;
const WIDEST_CLASSIC_BEAM = 256;
/** Windows reworked in a fresh start, for each of its stations, before it is compared with the best line. */
const POLISH = 1;

/** Looks for ever cheaper lines, by turns reworking windows of the best one and starting afresh. */
export class Improver {
  private readonly redesigner: Redesigner;
  private freshStarts = 0;

  constructor(
    private readonly best: Incumbent,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.redesigner = new Redesigner(best.instance, random, meter);
  }

  *run(): Steps<never> {
    const { best, meter, redesigner } = this;
    best.offer(yield* redesigner.firstLine(60));
    redesigner.prices.learnFrom(best.line);
    for (let explored = 0; ;) {
      const began = meter.iterations;
      const before = best.line;
      const explore =
        explored < (began - explored) * (redesigner.isClassic ? CLASSIC_SPLIT : EVEN_SPLIT / before.length);
      const line = yield* explore ? this.startAfresh(before) : redesigner.reworkWindow(before);
      if (line !== before) best.offer(line);
      if (explore) explored += meter.iterations - began;
    }
  }

  private *startAfresh(line: Line): Steps<Line> {
    const { redesigner } = this;
    const growth = 1.25 ** this.freshStarts++;
    if (redesigner.isClassic) return yield* redesigner.tighter(line, Math.min(WIDEST_CLASSIC_BEAM, Math.ceil(growth)));
    const length = Math.min(line.length, LONGEST_STRETCH);
    const from = this.random.below(line.length - length + 1);
    const width = Math.min(WIDEST_BEAM, Math.ceil(growth));
    let stretch = yield* redesigner.afresh(line.slice(from, from + length), width);
    for (let i = 0; i < POLISH * stretch.length; i++) stretch = yield* redesigner.reworkWindow(stretch);
    redesigner.prices.learnFrom(stretch);
    return line.slice(0, from).concat(stretch, line.slice(from + length));
  }
}
