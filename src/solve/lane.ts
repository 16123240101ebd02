import type { Instance } from "../model/instance.js";
import { type Line, lineCost } from "../model/line.js";
import { Improver } from "../search/improver.js";
import { Meter, type Steps } from "../search/meter.js";
import { Random } from "../search/random.js";

/** All that a thread needs to join the search. */
export interface LaneSetup {
  readonly instance: Instance;
  readonly line: Line;
  readonly seed: number;
  readonly index: number;
  readonly count: number;
}

/** What lanes tell each other. The line is left out when the other side has it. */
export interface News {
  readonly line?: Line;
  readonly bound: number;
}

/** A turn of searching, which ends at whichever limit comes first. */
export interface Turn extends News {
  readonly iterations: number;
  readonly milliseconds: number;
}

export interface Report extends News {
  readonly iterations: number;
}

/** One thread's share of the search. */
export class Lane {
  private readonly improver: Improver;
  private readonly improving: Steps<never>;
  private reported: Line;

  constructor({ instance, line, seed, index }: LaneSetup) {
    this.improver = new Improver(instance, line, new Random(seed, index), new Meter());
    this.improving = this.improver.run();
    this.reported = line;
  }

  take(turn: Turn): Report {
    const { improver } = this;
    const end = performance.now() + turn.milliseconds;
    if (turn.line) {
      const upToDate = improver.best === this.reported;
      improver.offer(turn.line);
      if (upToDate) this.reported = improver.best;
    }
    let iterations = 0;
    do this.improving.next();
    while (++iterations < turn.iterations && performance.now() < end && lineCost(improver.best) > turn.bound);

    const line = improver.best === this.reported ? undefined : improver.best;
    this.reported = improver.best;
    return { line, bound: turn.bound, iterations };
  }
}
