import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import type { Instance } from "../../model/instance/instance.js";
import { type Best, type Line, refitted } from "../../model/instance/line.js";
import { NOWHERE, type Rules, type Stretch } from "../../model/instance/rules.js";
import { tightened } from "../../model/instance/tighten.js";
import { todaysLine } from "../annealing/starts.js";
import { Redesigner } from "../line/redesigner.js";
import { withoutCosts } from "../probe.js";
import { valueOf } from "../rules/violations.js";

/** The share of windows that get a beam. The others are annealed. */
const BEAM_SHARE = 0.3;
/** The most stations that a window has on either side of a move. */
const REACH = 4;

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

  /** Mends today's line, time after time. */
  *mend(): Steps<never> {
    for (;;) yield* this.offer(yield* this.redesigner.mendGently(todaysLine(this.free, this.random)!));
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
        yield* random.chance(BEAM_SHARE) ? redesigner.reworkWindow(line, window) : redesigner.undoAMove(line, window),
      );
    }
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
    const moves = line.flatMap(({ tasks }, at) =>
      tasks.filter((task) => current[task] !== NOWHERE && current[task] !== at).map((task) => [at, current[task]]),
    );
    const ends = moves[random.below(moves.length)] ?? [0];
    const first = Math.max(0, Math.min(...ends) - random.below(REACH + 1));
    const last = Math.min(line.length - 1, Math.max(...ends) + random.below(REACH + 1));
    return { first, count: last - first + 1 };
  }
}
