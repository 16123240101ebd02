import { type Line, lineCost } from "../model/line.js";
import { finedValue } from "./breaches.js";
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
  /** What to work on until there is a best line: the one that comes nearest. */
  private attempt: Line = [];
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
    best.offer((this.attempt = yield* redesigner.firstLine(60)));
    redesigner.prices.learnFrom(this.line);
    for (let explored = 0, windows = 0; ;) {
      const began = meter.iterations;
      const before = this.line;
      const split = redesigner.isClassic ? CLASSIC_SPLIT : EVEN_SPLIT / before.length;
      const explore = explored < (began - explored) * split;
      const line = yield* explore ? this.startAfresh(before) : redesigner.reworkWindow(before);
      if (line !== before) this.offer(line);
      if (explore) explored += meter.iterations - began;
      else if (++windows % before.length === 0) redesigner.pressure.escalate(this.line);
    }
  }

  private get line(): Line {
    return this.best.line.length > 0 ? this.best.line : this.attempt;
  }

  private offer(line: Line): void {
    const { best } = this;
    const value = (of: Line): number => finedValue(best.instance, of, this.redesigner.pressure);
    best.offer(line);
    if (best.line.length === 0 && value(line) <= value(this.attempt)) this.attempt = line;
  }

  private *startAfresh(line: Line): Steps<Line> {
    const { redesigner } = this;
    const growth = Math.ceil(1.25 ** this.freshStarts++);
    if (redesigner.isClassic) {
      const ceiling = Math.min(lineCost(line), this.best.value) - 1;
      return yield* redesigner.afresh(
        line,
        { first: 0, count: line.length },
        Math.min(WIDEST_CLASSIC_BEAM, growth),
        ceiling,
      );
    }

    const count = Math.min(line.length, LONGEST_STRETCH);
    const first = this.random.below(line.length - count + 1);
    if (line.slice(first, first + count).every(({ tasks }) => tasks.length === 0)) return line;
    const outside = line.length - count;
    line = yield* redesigner.afresh(line, { first, count }, Math.min(WIDEST_BEAM, growth));
    redesigner.pressure.learnFrom(line);
    for (let i = 0; i < POLISH * count && line.length > outside; i++) {
      line = yield* redesigner.reworkWindow(line, { first, count: line.length - outside });
    }
    redesigner.prices.learnFrom(line.slice(first, first + line.length - outside));
    return line;
  }
}
