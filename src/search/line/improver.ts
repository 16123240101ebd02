import { type Line, lineCost } from "../../model/instance/line.js";
import { hasScarceTypes, stepAboveCopies, WORKERS } from "../../model/instance/instance.js";
import type { Stretch } from "../../model/instance/rules.js";
import { Incumbent } from "../incumbent.js";
import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import { shortened, todaysLine } from "../annealing/starts.js";
import { Redesigner } from "./redesigner.js";

/** The most stations that a fresh start or an annealing run replaces. */
const LONGEST_STRETCH = 24;
const WIDENING = 1.25;
/** The share of packings of a line with copies that aim at fewer stations, not at fewer with copies. */
const FEWER_STATIONS = 0.85;
const WIDEST_BEAM = 64;
const WIDEST_STUCK_BEAM = 10;
const WIDEST_CLASSIC_BEAM = 256;
/** Where types can run out, the order in which they are used calls for far wider beams, and sooner. */
const WIDEST_TYPED_BEAM = 1024;
const TYPED_WIDENING = 1.7;
const TYPED_FIRST_TRY = 3;
const LONGEST_TIGHTENING = 6;
const ANNEALING_EPOCHS = 60;
/** The share of annealing runs that take a long stretch, not a few stations. */
const LONG_ANNEALING_RUNS = 0.7;
/** Windows for each station: of a new stretch, and of a walk away from the best line. */
const POLISH = 2;
const WALK = 30;
/** After a walk that gained nothing, the chance that the next sets out from the last fresh start. */
const FRESH_WALKS = 0.5;
/** How much dearer a window on such a walk may get, on average, in costs of a station. */
const HEAT = 0.05;

// Shares of the time, against 1 for windows.
/** Fresh starts get this over the number of stations: the longer the line, the less they can do. */
const FRESH_SHARE = 4;
const STUCK_FRESH_SHARE = 1;
/** Tightening gets less on lines of more than so many tasks, whose windows are seldom exhausted. */
const TIGHTENING_SHARE = 5;
const TIGHTENED_IN_FULL = 200;
/** It gets this part of that until there is a line that keeps the rules. */
const STUCK_TIGHTENING = 0.4;
/** Packing, with one worker a station under rules. */
const PACKING_SHARE = 0.5;
const STUCK_PACKING_SHARE = 12;
/** Where types can run out, little else finds a line. It goes first, for so many iterations a task. */
const TYPED_PACKING_SHARE = 40;
const TYPED_HEAD_START = 4;
const REPAIR_SHARE = 2.5;
/** The classic problem is won by whole-line beams, which are cheap there. */
const CLASSIC_FRESH_SHARE = 4;
/** Annealing: before there is a line that keeps the rules, after that, and where there are no rules. */
const STUCK_ANNEALING_SHARE = 1;
const RULED_ANNEALING_SHARE = 0.7;
const ANNEALING_SHARE = 0.25;
/** Windows and fresh starts gain far more at first, so annealing waits for this many of their iterations. */
const ANNEALING_DELAY = 300;
const RULED_ANNEALING_DELAY = 100;
/** The same for tightening, in iterations a task. */
const TIGHTENING_DELAY = 0.3;
/** A repair takes on the whole line, and so waits for this many iterations a task. */
const REPAIR_DELAY = 0.02;
/** The share of repairs that start from today's line, if there is one. */
const FROM_TODAY = 0.8;

/** Iterations for each task without progress, after which a lead that still breaks rules is left for a new one. */
const PATIENCE = 8;

interface Move {
  readonly make: (line: Line) => Steps<Line>;
  readonly share: () => number;
  /** Its iterations so far, each divided by its share at the time. */
  charge: number;
}

/** Looks for ever cheaper lines, by turns reworking and tightening windows of the best one, starting afresh, and annealing. */
export class Improver {
  private readonly redesigner: Redesigner;
  /** What is being worked on: the shared best, or a new try of its own while that is stuck. */
  private trial: Incumbent;
  private lastProgress = { value: Infinity, at: 0 };
  private freshStarts = 0;
  private packings = 0;
  private annealingRuns = 0;
  private windows = 0;
  private fresh: Line | undefined = undefined;
  /** The line that windows have wandered to, the best value when they set out, and the window at which they go back. */
  private walk: { line: Line; from: number; until: number } = { line: [], from: Infinity, until: 0 };

  constructor(
    private readonly best: Incumbent,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.trial = best;
    this.redesigner = new Redesigner(best.instance, random, meter);
  }

  *run(): Steps<never> {
    const { best, meter, redesigner } = this;
    best.offer(yield* redesigner.firstLine(60));
    redesigner.prices.learnFrom(best.lead);
    const moves = this.moves();
    for (;;) {
      const move = moves.reduce((a, b) => (b.charge < a.charge && b.share() > 0 ? b : a));
      const share = move.share();
      yield* this.restartIfStuck();
      const [began, before] = [meter.iterations, this.trial.lead];
      const line = yield* move.make(before);
      if (line !== before) this.offer(line);
      meter.add(50);
      if (meter.due()) yield;
      move.charge += Math.max(0.01, meter.iterations - began) / share;
    }
  }

  private offer(line: Line): void {
    this.best.offer(line);
    if (this.trial !== this.best) this.trial.offer(line);
  }

  /** Under tight rules most tries end in a dead end that no local change leaves, while the next may succeed at once. */
  private *restartIfStuck(): Steps<void> {
    const { best, meter, trial } = this;
    if (best.line.length > 0 || !best.instance.rules) {
      this.trial = best;
    } else if (trial.leadValue < this.lastProgress.value) {
      this.lastProgress = { value: trial.leadValue, at: meter.iterations };
    } else if (
      meter.iterations > this.lastProgress.at + PATIENCE * best.instance.size &&
      best.lead.length <= LONGEST_STRETCH
    ) {
      this.trial = new Incumbent(best.instance, 0, best.value);
      this.lastProgress.value = Infinity;
      this.offer(yield* this.redesigner.afresh(best.lead, { first: 0, count: best.lead.length }, 2));
    }
  }

  private moves(): Move[] {
    const { best } = this;
    const { rules, size, unitLimit } = best.instance;
    const isStuck = (): boolean => best.line.length === 0;
    const move = (make: Move["make"], share: Move["share"], charge = 0): Move => ({ make, share, charge });
    const windows = move(this.reworkWindow.bind(this), () => 1);
    if (this.redesigner.isClassic) return [windows, move(this.packTighter.bind(this), () => CLASSIC_FRESH_SHARE)];

    const freshStarts = move(this.startAfresh.bind(this), () =>
      isStuck() ? STUCK_FRESH_SHARE : FRESH_SHARE / best.lead.length,
    );
    const share = (): number => (isStuck() ? STUCK_ANNEALING_SHARE : rules ? RULED_ANNEALING_SHARE : ANNEALING_SHARE);
    const isTyped = hasScarceTypes(best.instance);
    const stuckPackingShare = isTyped ? TYPED_PACKING_SHARE : STUCK_PACKING_SHARE;
    const tighteningShare = TIGHTENING_SHARE * Math.min(1, TIGHTENED_IN_FULL / size);
    return [
      windows,
      freshStarts,
      move(
        this.packUnderRules.bind(this),
        () => (rules && unitLimit[WORKERS] === 1 ? (isStuck() ? stuckPackingShare : PACKING_SHARE) : 0),
        isTyped ? (-TYPED_HEAD_START * size) / TYPED_PACKING_SHARE : 0,
      ),
      move(
        this.tighten.bind(this),
        () => (isStuck() ? STUCK_TIGHTENING * tighteningShare : tighteningShare),
        TIGHTENING_DELAY * size,
      ),
      move(this.anneal.bind(this), share, rules ? RULED_ANNEALING_DELAY : ANNEALING_DELAY),
      move(this.repair.bind(this), () => (isStuck() && rules ? REPAIR_SHARE : 0), REPAIR_DELAY * size),
    ];
  }

  /** Windows wander from the best line and may make it worse, so that threads do not all share its dead end. */
  private *reworkWindow(lead: Line): Steps<Line> {
    const { best, redesigner } = this;
    if (++this.windows % lead.length === 0) redesigner.penalties.escalate(lead);
    if (best.line.length === 0 || redesigner.isClassic) return yield* redesigner.reworkWindow(lead);
    const until = this.windows + WALK * lead.length;
    if (best.value < this.walk.from) this.walk = { line: lead, from: best.value, until };
    else if (this.windows > this.walk.until)
      this.walk = { line: this.random.chance(FRESH_WALKS) ? (this.fresh ?? lead) : lead, from: best.value, until };
    const before = this.walk.line;
    this.walk.line = yield* redesigner.reworkWindow(before, undefined, HEAT);
    return this.walk.line === before ? lead : this.walk.line;
  }

  private *packTighter(line: Line): Steps<Line> {
    const { copyCost, size } = this.best.instance;
    const value = Math.min(lineCost(line), this.best.value);
    // Fewer stations come first, for as long as there may be fewer, and then fewer with copies.
    const copied = copyCost > 0 ? value % stepAboveCopies(size) : 0;
    const ceiling =
      value - 1 - (copied > 0 && value - copied > this.best.bound && this.random.chance(FEWER_STATIONS) ? copied : 0);
    return yield* this.redesigner.pack(line, widthAfter(this.packings++, WIDEST_CLASSIC_BEAM), ceiling);
  }

  /** Counting from the far end, the line must be taken to have no more stations than it may. */
  private *packUnderRules(line: Line): Steps<Line> {
    const { redesigner } = this;
    const short = shortened(this.best.instance, line, this.random);
    const tries = this.packings++;
    const width = hasScarceTypes(this.best.instance)
      ? widthAfter(tries + TYPED_FIRST_TRY, WIDEST_TYPED_BEAM, TYPED_WIDENING)
      : widthAfter(tries, WIDEST_BEAM);
    const packed = yield* redesigner.pack(short, width, Infinity);
    if (packed === short) return line;
    redesigner.penalties.learnFrom(packed);
    return packed;
  }

  private *startAfresh(line: Line): Steps<Line> {
    const { redesigner } = this;
    const stretch = this.pickStretch(line, LONGEST_STRETCH);
    const fresh = yield* redesigner.afresh(
      line,
      stretch,
      widthAfter(this.freshStarts++, this.best.line.length > 0 ? WIDEST_BEAM : WIDEST_STUCK_BEAM),
    );
    redesigner.penalties.learnFrom(fresh);
    const polished = yield* this.polish(fresh, stretch.first, line.length - stretch.count);
    redesigner.prices.learnFrom(
      polished.slice(stretch.first, stretch.first + stretch.count + polished.length - line.length),
    );
    return (this.fresh = polished);
  }

  private *anneal(line: Line): Steps<Line> {
    const { random } = this;
    const stretch = this.pickStretch(line, random.chance(LONG_ANNEALING_RUNS) ? LONGEST_STRETCH : 3 + random.below(4));
    const epochs = ANNEALING_EPOCHS * Math.min(1, 0.3 * 1.2 ** this.annealingRuns++);
    const annealed = yield* this.redesigner.anneal(line, stretch, Math.ceil(epochs));
    return annealed === line ? line : yield* this.polish(annealed, stretch.first, line.length - stretch.count);
  }

  private *repair(line: Line): Steps<Line> {
    const today = this.random.chance(FROM_TODAY) ? todaysLine(this.best.instance, this.random) : undefined;
    return (yield* this.redesigner.repair(today ?? line)) ?? line;
  }

  private *tighten(line: Line): Steps<Line> {
    return yield* this.redesigner.tighten(line, this.pickStretch(line, 2 + this.random.below(LONGEST_TIGHTENING - 1)));
  }

  /** Gives a new stretch a few windows for each of its stations, before it has to face the best line. */
  private *polish(line: Line, first: number, outside: number): Steps<Line> {
    for (let done = 0; done < (this.best.line.length > 0 ? POLISH : 1) * (line.length - outside); done++) {
      if (this.best.line.length === 0) this.offer(line);
      line = yield* this.redesigner.reworkWindow(line, { first, count: line.length - outside });
    }
    return line;
  }

  private pickStretch(line: Line, most: number): Stretch {
    const count = Math.min(line.length, most);
    return { first: Math.max(0, Math.min(line.length - count, this.random.below(line.length - count + 3) - 1)), count };
  }
}

/** Each try has a wider beam than the last. */
function widthAfter(tries: number, widest: number, widening = WIDENING): number {
  return Math.min(widest, Math.ceil(widening ** tries));
}
