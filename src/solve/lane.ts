import type { Instance } from "../model/instance.js";
import type { Line } from "../model/line.js";
import { LARGEST_PROOF, prove } from "../proof/prover.js";
import { Improver } from "../search/improver.js";
import { Incumbent } from "../search/incumbent.js";
import { Meter } from "../search/meter.js";
import { Random } from "../search/random.js";
import { Rota } from "../search/rota.js";

/** Up to this many tasks, a proof has as much claim to a thread as the search for cheaper lines. */
const PROVABLE = 90;
const LEAST_PROOF_WEIGHT = 0.1;

/** All that a thread needs to join the search. */
export interface LaneSetup {
  readonly instance: Instance;
  readonly line: Line;
  readonly bound: number;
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

/** One thread's share of the search. The first two also prove, one from each end of the line; a lone one does both. */
export class Lane {
  private readonly best: Incumbent;
  private readonly rota = new Rota();
  private reported: Line;

  constructor({ instance, line, bound, seed, index, count }: LaneSetup) {
    const best = (this.best = new Incumbent(instance, line, bound));
    this.reported = line;
    const improving = new Improver(best, new Random(seed, index), new Meter()).run();
    this.rota.add({ steps: improving, weight: 1, staleShare: 0.5, progress: () => best.cost });
    if (instance.size > LARGEST_PROOF) return;
    const weight = Math.max(LEAST_PROOF_WEIGHT, Math.min(1, (PROVABLE / instance.size) ** 1.5));
    for (const end of [0, 1].filter((end) => end % count === index)) {
      const steps = prove(best, end === 1, new Meter());
      this.rota.add({ steps, weight, staleShare: 0.25, progress: () => best.bound });
    }
  }

  take(turn: Turn): Report {
    const { best } = this;
    const end = performance.now() + turn.milliseconds;
    best.raise(turn.bound);
    if (turn.line) {
      best.offer(turn.line);
      if (best.line.every((station, at) => station === turn.line?.[at])) this.reported = best.line;
    }
    let iterations = 0;
    for (; iterations < turn.iterations && performance.now() < end && !best.proved; iterations++) this.rota.step();

    const line = best.line === this.reported ? undefined : best.line;
    this.reported = best.line;
    return { line, bound: best.bound, iterations };
  }
}
