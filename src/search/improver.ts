import type { Meter, Steps } from "../model/basics/meter.js";
import type { Random } from "../model/basics/random.js";
import type { Line } from "../model/station/line.js";
import { Incumbent } from "./incumbent.js";
import { Redesigner } from "./line/redesigner.js";
import { anneal } from "./operators/anneal.js";
import type { Context } from "./operators/operator.js";
import { packClassic, packUnderRules } from "./operators/pack.js";
import { repair } from "./operators/repair.js";
import { reworkWindows } from "./operators/rework-windows.js";
import { startAfresh } from "./operators/start-afresh.js";
import { tighten } from "./operators/tighten.js";
import { BEAM, LONGEST_STRETCH, RESTART_PATIENCE } from "./parameters.js";

const OPERATORS = [reworkWindows, startAfresh, packUnderRules, tighten, anneal, repair];
const CLASSIC_OPERATORS = [reworkWindows, packClassic];

/** Looks for ever cheaper lines, by giving the best one to whichever operator is furthest behind its share of the time. */
export class Improver {
  private readonly context: Context;
  /** What is being worked on: the shared best, or a new try of its own while no line keeps the rules. */
  private trial: Incumbent;
  private lastProgress = { value: Infinity, at: 0 };

  constructor(best: Incumbent, random: Random, meter: Meter) {
    const redesigner = new Redesigner(best.instance, random, meter);
    this.context = { best, random, meter, redesigner, offer: (line) => this.offer(line) };
    this.trial = best;
  }

  *run(): Steps<never> {
    const { best, meter, redesigner } = this.context;
    best.offer(yield* redesigner.firstLine(BEAM.firstEffort));
    redesigner.prices.learnFrom(best.lead);
    // An account's charge is its iterations so far, each divided by its share at the time.
    const accounts = (redesigner.isClassic ? CLASSIC_OPERATORS : OPERATORS)
      .map((make) => make(this.context))
      .map((operator) => ({ operator, charge: operator.delay }));
    for (;;) {
      const account = accounts.reduce((a, b) => (b.charge < a.charge && b.operator.share() > 0 ? b : a));
      const share = account.operator.share();
      yield* this.restartIfStuck();
      const [began, before] = [meter.iterations, this.trial.lead];
      const line = yield* account.operator.apply(before);
      if (line !== before) this.offer(line);
      meter.add(50);
      if (meter.due()) yield;
      account.charge += Math.max(0.01, meter.iterations - began) / share;
    }
  }

  private offer(line: Line): void {
    const { best } = this.context;
    best.offer(line);
    if (this.trial !== best) this.trial.offer(line);
  }

  /** Under tight rules most tries end in a dead end that no local change leaves, while the next may succeed at once. */
  private *restartIfStuck(): Steps<void> {
    const [{ best, meter, redesigner }, { trial }] = [this.context, this];
    if (best.line.length > 0 || !best.instance.rules) {
      this.trial = best;
    } else if (trial.leadValue < this.lastProgress.value) {
      this.lastProgress = { value: trial.leadValue, at: meter.iterations };
    } else if (
      meter.iterations > this.lastProgress.at + RESTART_PATIENCE * best.instance.size &&
      best.lead.length <= LONGEST_STRETCH
    ) {
      this.trial = new Incumbent(best.instance, 0, best.value);
      this.lastProgress.value = Infinity;
      this.offer(yield* redesigner.afresh(best.lead, { first: 0, count: best.lead.length }, { width: 2 }));
    }
  }
}
