import { Meter, type Steps } from "../../model/basics/meter.js";
import type { Instance } from "../../model/instance/instance.js";
import type { Line } from "../../model/station/line.js";
import { NOWHERE, type Rules } from "../../model/instance/rules.js";
import { tightened } from "../../model/instance/tighten.js";
import { staticBound } from "../../proof/bounds.js";
import { leastMoves } from "../../proof/moves-bound.js";
import { Portfolio, type Role } from "../portfolio.js";
import { Probe } from "../probe.js";
import { valueOf, violationsOf } from "../rules/violations.js";
import { Bisection } from "./bisection.js";
import { MoveCutter } from "./move-cutter.js";
import { BISECTION } from "../parameters.js";

/** The line that moves the fewest tasks so far, whatever it costs. Some task must have a station today. */
export class FewestMoves extends Bisection {
  private readonly rules: Rules;

  constructor(instance: Instance) {
    const rules = instance.rules!;
    const placed = rules.current.filter((station) => station !== NOWHERE).length;
    const narrowed = tightened(instance);
    super(
      instance,
      staticBound(narrowed) < Infinity ? leastMoves(narrowed) : Infinity,
      Math.min(placed, rules.maxMoves) + 1,
    );
    this.rules = rules;
  }

  offer(line: Line): void {
    if (line.length === 0 || valueOf(this.instance, line) === Infinity) return;
    const { moves } = violationsOf(this.rules, line);
    if (moves < this.value) this.adopt(line, moves);
  }

  /** Probes alone find lines only as good as they are asked for, so a local search runs beside them. */
  override *search(role: Role): Steps<void> {
    const portfolio = new Portfolio();
    const cutter = new MoveCutter(this, role.random, new Meter());
    for (const steps of [cutter.mend(), cutter.cut()])
      portfolio.add({ steps, weight: () => BISECTION.cutterWeight, staleShare: 0.25, progress: () => this.value });
    portfolio.add({ steps: super.search(role), weight: () => 1, staleShare: 0.5, progress: () => this.bound });
    while (!this.proved) yield portfolio.step();
  }

  protected probe(maxMoves: number): Probe {
    return new Probe({ ...this.instance, rules: { ...this.rules, maxMoves } });
  }
}
