import type { Meter, Steps } from "../../model/basics/meter.js";
import type { Random } from "../../model/basics/random.js";
import type { Stretch } from "../../model/instance/rules.js";
import type { Line } from "../../model/station/line.js";
import type { Incumbent } from "../incumbent.js";
import type { Redesigner } from "../line/redesigner.js";
import { BEAM, WINDOWS } from "../parameters.js";

/** One way to make a new line from an old one. The improver gives the operators turns, each by its share. */
export interface Operator {
  /** The iterations that an operator of share 1 does before this one has its first turn. */
  readonly delay: number;
  /** Its claim to the thread now. With 0 it has no turn. */
  share(): number;
  /** A whole line, or the same one if it has found nothing. It may be dearer, and may break the rules that the search bends. */
  apply(line: Line): Steps<Line>;
}

/** What the operators of one thread share. */
export interface Context {
  readonly best: Incumbent;
  readonly random: Random;
  readonly meter: Meter;
  readonly redesigner: Redesigner;
  /** Shows the improver a line before the operator has done with it. */
  readonly offer: (line: Line) => void;
  /** The line that the last fresh start led to. */
  lastFresh?: Line;
}

/** Whether no line keeps the rules yet. */
export function isStuck({ best }: Context): boolean {
  return best.line.length === 0;
}

/** At most so many neighbouring stations. Reaching past the ends gives the first and last their fair share. */
export function pickStretch({ random }: Context, line: Line, most: number): Stretch {
  const count = Math.min(line.length, most);
  return { first: Math.max(0, Math.min(line.length - count, random.below(line.length - count + 3) - 1)), count };
}

/** Each try has a wider beam than the last. */
export function widthAfter(tries: number, widest: number, widening = BEAM.widening): number {
  return Math.min(widest, Math.ceil(widening ** tries));
}

/**
 * Reworks a few windows for each station of a new stretch, before it has to face the best line.
 * @param outside The number of the line's other stations.
 */
export function* polished(context: Context, line: Line, first: number, outside: number): Steps<Line> {
  for (let done = 0; done < (isStuck(context) ? 1 : WINDOWS.polish) * (line.length - outside); done++) {
    if (isStuck(context)) context.offer(line);
    line = yield* context.redesigner.reworkWindow(line, { first, count: line.length - outside });
  }
  return line;
}
