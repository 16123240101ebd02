import { type Line, lineCost, tasksOf } from "../model/line.js";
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

const SQUEEZE_STUCK = 6;
const SQUEEZE_RULED = 1;
const SQUEEZE_FREE = 0;
const WHOLE_STUCK = 0.5;
const WHOLE = 0.2;
const SQUEEZE_WINDOW = 4;
const SQUEEZE_MOST = 3;
const SQUEEZE_EFFORT = 1.2;
const SQUEEZE_GROWTH = 1.1;
const SQUEEZE_POLISH = 1;

type Move = "windows" | "freshStarts" | "squeezes";

/** Looks for ever cheaper lines, by turns reworking windows of the best one and starting afresh. */
export class Improver {
  private readonly redesigner: Redesigner;
  /** What to work on until there is a best line: the one that comes nearest. */
  private attempt: Line = [];
  private freshStarts = 0;
  private squeezes = 0;
  private squeezeCredit = 0;
  private creditedWindows = 0;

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
    const spent = { windows: 0, freshStarts: 0, squeezes: 0 };
    for (let windows = 0; ;) {
      const began = meter.iterations;
      const before = this.line;
      const move = this.nextMove(spent);
      const line = yield* move === "windows"
        ? redesigner.reworkWindow(before)
        : move === "squeezes"
          ? this.squeeze(before)
          : this.startAfresh(before);
      if (line !== before) this.offer(line);
      spent[move] += meter.iterations - began;
      if (move === "windows" && ++windows % before.length === 0) redesigner.pressure.escalate(this.line);
      meter.add(50);
      if (meter.due()) yield;
    }
  }

  /** The kind of move that is furthest behind its share of the time. */
  private nextMove(spent: Record<Move, number>): Move {
    const { best, line } = this;
    const { isClassic } = this.redesigner;
    if (spent.freshStarts < spent.windows * (isClassic ? CLASSIC_SPLIT : EVEN_SPLIT / line.length / (best.line.length > 0 ? 1 : 2)))
      return "freshStarts";
    const share = isClassic
      ? 0
      : best.line.length === 0
        ? SQUEEZE_STUCK
        : best.instance.rules
          ? SQUEEZE_RULED
          : SQUEEZE_FREE;
    const isDue = this.squeezeCredit + share * (spent.windows - this.creditedWindows) > spent.squeezes;
    this.squeezeCredit += share * (spent.windows - this.creditedWindows);
    this.creditedWindows = spent.windows;
    return isDue ? "squeezes" : "windows";
  }

  private *squeeze(line: Line): Steps<Line> {
    const { random, redesigner } = this;
    const isWhole = random.chance(this.best.line.length === 0 ? WHOLE_STUCK : WHOLE);
    const count = Math.min(line.length, isWhole ? LONGEST_STRETCH : 3 + random.below(SQUEEZE_WINDOW));
    const first = Math.max(0, Math.min(line.length - count, random.below(line.length - count + 3) - 1));
    const tasks = tasksOf(line.slice(first, first + count)).length;
    if (tasks === 0) return line;
    const outside = line.length - count;
    const effort = Math.min(SQUEEZE_MOST, SQUEEZE_EFFORT * SQUEEZE_GROWTH ** this.squeezes++);
    line = yield* redesigner.squeeze(line, { first, count }, Math.ceil(effort * tasks));
    for (let i = 0; i < SQUEEZE_POLISH * count && line.length > outside; i++) {
      line = yield* redesigner.reworkWindow(line, { first, count: line.length - outside });
    }
    return line;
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
