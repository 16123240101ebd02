import type { Instance } from "../model/instance.js";
import type { Line } from "../model/line.js";
import type { Meter, Steps } from "./meter.js";
import type { Random } from "./random.js";
import { Redesigner } from "./redesigner.js";
import { splice } from "./splice.js";
import { T } from "./tune.js";

const MAXW = T("maxw", 32);
const EXPLORE = T("explore", 0.5);
const POLISH = T("polish", 1);

/** Looks for ever cheaper lines. */
export class Improver {
  private readonly redesigner: Redesigner;

  constructor(
    private readonly instance: Instance,
    public best: Line,
    random: Random,
    private readonly meter: Meter,
  ) {
    this.redesigner = new Redesigner(instance, random, meter);
  }

  /** Takes whatever is better in a line found elsewhere. */
  offer(line: Line): void {
    this.best = splice(line, this.best, this.instance.size);
  }

  *run(): Steps<never> {
    const { meter, redesigner } = this;
    this.offer(yield* redesigner.firstLine(20));
    redesigner.prices.learnFrom(this.best);
    let explored = 0;
    for (let round = 0; ;) {
      if (explored <= EXPLORE * meter.iterations) {
        const began = meter.iterations;
        let line = yield* redesigner.afresh(this.best, Math.min(MAXW, Math.ceil(1.3 ** round++)));
        for (let i = 0; i < POLISH * line.length; i++) line = yield* redesigner.reworkWindow(line);
        redesigner.prices.learnFrom(line);
        this.offer(line);
        explored += meter.iterations - began;
      } else {
        const before = this.best;
        const line = yield* redesigner.reworkWindow(before);
        if (line !== before) this.offer(line);
      }
    }
  }
}
