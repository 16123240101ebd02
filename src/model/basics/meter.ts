/** A search that its caller steps. It pauses after each iteration, and so can share a thread or be dropped at any time. */
export type Steps<Result> = Generator<void, Result, void>;

/** Elementary operations in an iteration: about a millisecond's worth. */
const ITERATION = 50_000;

/** Counts work instead of reading a clock, so that a search repeats exactly. */
export class Meter {
  private work = 0;
  iterations = 0;

  add(work: number): void {
    this.work += work;
  }

  /** The work that would complete the iteration. */
  get left(): number {
    return ITERATION - this.work;
  }

  /** Whether an iteration has just been completed, in which case the search must `yield`. */
  due(): boolean {
    if (this.work < ITERATION) return false;
    this.work = 0;
    this.iterations++;
    return true;
  }
}

/** Runs a search to its end without a pause. */
export function complete<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
