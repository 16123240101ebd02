import type { Instance } from "../../model/instance/instance.js";
import type { Line } from "../../model/instance/line.js";
import { NOWHERE, type Rules } from "../../model/instance/rules.js";
import { tightened } from "../../model/instance/tighten.js";
import { leastMoves } from "../../proof/moves-bound.js";
import { Probe } from "../probe.js";
import { valueOf, violationsOf } from "../rules/violations.js";
import { Bisection } from "./bisection.js";

/** The line that moves the fewest tasks so far, whatever it costs. Some task must have a station today. */
export class FewestMoves extends Bisection {
  private readonly rules: Rules;

  constructor(instance: Instance) {
    const rules = instance.rules!;
    const placed = rules.current.filter((station) => station !== NOWHERE).length;
    super(instance, leastMoves(tightened(instance)), Math.min(placed, rules.maxMoves) + 1);
    this.rules = rules;
  }

  offer(line: Line): void {
    if (line.length === 0 || valueOf(this.instance, line) === Infinity) return;
    const { moves } = violationsOf(this.rules, line);
    if (moves < this.value) this.adopt(line, moves);
  }

  protected probe(maxMoves: number): Probe {
    return new Probe({ ...this.instance, rules: { ...this.rules, maxMoves } });
  }
}
