import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import type { Instance } from "../../model/instance/instance.js";
import { type Best, type Line, refitted, stationsOf } from "../../model/station/line.js";
import { fromView, toView } from "../../model/station/view.js";
import { NOWHERE, type Rules, type Stretch } from "../../model/instance/rules.js";
import { tightened } from "../../model/instance/tighten.js";
import { Annealer, hasRoomForRanges } from "../annealing/annealer.js";
import { asToday, todaysLine } from "../annealing/starts.js";
import { Redesigner } from "../line/redesigner.js";
import { annealedWhole } from "../operators/repair.js";
import { withoutCosts } from "../probe.js";
import { valueOf, violationsOf } from "../rules/violations.js";
import { ANNEALING, BISECTION } from "../parameters.js";

/** Looks for lines with ever fewer moves, in a version of the problem in which nothing else costs anything. */
export class MoveCutter {
  private readonly free: Instance & { readonly rules: Rules };
  private readonly redesigner: Redesigner;
  /** The best line, or another that is as good. */
  private line: Line = [];
  private moves = Infinity;

  constructor(
    private readonly best: Best,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    const bare = withoutCosts({ ...best.instance, rules: { ...best.instance.rules!, maxMoves: best.value } });
    this.free = tightened({ ...bare, rules: { ...bare.rules!, moveCost: 1 } });
    this.redesigner = new Redesigner(this.free, random, meter);
  }

  /** Anneals today's line time after time, at a low temperature at which only what is in the way is moved. */
  *mend(): Steps<never> {
    const run = (annealer: Annealer): Steps<Line | undefined> =>
      annealer.tighten(Infinity, ANNEALING.patience.repairing);
    for (;;) yield* this.offer(yield* annealedWhole(this.redesigner, todaysLine(this.free, this.random)!, run));
  }

  /** Reworks the best line around one move after another. */
  *cut(): Steps<never> {
    const { best, redesigner, random } = this;
    for (;;) {
      while (best.line.length === 0) yield;
      if (best.value < this.moves) [this.line, this.moves] = [refitted(this.free, best.line), best.value];
      const { line } = this;
      const window = this.aroundAMove(line);
      yield* this.offer(
        yield* random.chance(BISECTION.cutterBeams)
          ? redesigner.reworkWindow(line, window)
          : this.undoAMove(line, window),
      );
    }
  }

  /** The line with fewer tasks of a stretch away from today's stations, if annealing can get there from either of the two. */
  private *undoAMove(line: Line, stretch: Stretch): Steps<Line | undefined> {
    const { redesigner, random, meter } = this;
    const plain = redesigner.viewOf(line, stretch, { reversed: false, keepsLine: true });
    const stations = toView(plain, stationsOf(line, stretch));
    if (!hasRoomForRanges(plain, stations)) return undefined;
    const view = { ...plain, rules: { ...plain.rules!, maxMoves: violationsOf(plain.rules!, stations).moves - 1 } };
    const start = random.chance(0.5) ? stations : asToday(view, stretch.count, random);
    const found = yield* new Annealer(view, start, random, meter).tighten(Infinity, ANNEALING.patience.undoingAMove);
    return found && redesigner.replace(line, stretch, fromView(view, found));
  }

  private *offer(line: Line | undefined): Steps<void> {
    const { best, free, meter } = this;
    const moves = line ? valueOf(free, line) : Infinity;
    if (line && moves <= Math.min(this.moves, best.value)) [this.line, this.moves] = [line, moves];
    if (line && moves < best.value) best.offer(refitted(best.instance, line));
    meter.add(20 * free.size);
    if (meter.due()) yield;
  }

  /** The stations from some moved task to where it is today, and a few more. */
  private aroundAMove(line: Line): Stretch {
    const { random } = this;
    const { current } = this.free.rules;
    const moves = line.flatMap(({ jobs }, at) =>
      jobs.flatMap(({ task }) => (current[task] === NOWHERE || current[task] === at ? [] : [[at, current[task]]])),
    );
    const ends = moves[random.below(moves.length)] ?? [0];
    const first = Math.max(0, Math.min(...ends) - random.below(BISECTION.cutterReach + 1));
    const last = Math.min(line.length - 1, Math.max(...ends) + random.below(BISECTION.cutterReach + 1));
    return { first, count: last - first + 1 };
  }
}
