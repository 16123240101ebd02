import { type Instance, outfitCost } from "../../model/instance/instance.js";
import { type Line, unitsOn } from "../../model/station/line.js";
import { firstTypePool } from "../../model/instance/ways.js";
import { violationsOf, type Penalties } from "./violations.js";
import type { Random } from "../../model/basics/random.js";
import { PENALTIES } from "../parameters.js";

export function firstPenalties(instance: Instance, strictness = 1): Penalties {
  const scale = strictness * scaleOf(instance);
  return {
    violation: PENALTIES.violation * scale,
    excess: Array.from(instance.unitCost, () => PENALTIES.excessUnit * scale),
  };
}

function scaleOf(instance: Instance): number {
  const oneOfEach = instance.unitCost.map(() => 1);
  return Math.max(1, outfitCost(instance, oneOfEach));
}

/** Steers the search towards lines that keep the rules: with penalties for violations, and a surcharge on scarce units. */
export class PenaltyManager implements Penalties {
  violation: number;
  readonly excess: number[];
  private readonly surcharge: number[];
  private readonly scale: number;

  constructor(private readonly instance: Instance) {
    const { violation, excess } = firstPenalties(instance);
    this.scale = scaleOf(instance);
    this.violation = violation;
    this.excess = [...excess];
    this.surcharge = excess.map(() => 0);
  }

  /** Unit costs with a random part of the surcharges. A limited pool is never free, so that loaders are sparing with it. */
  unitCosts(random: Random): Float64Array {
    const { unitCost, rules } = this.instance;
    const part = random.next();
    return unitCost.map((cost, pool) =>
      rules?.available[pool] === Infinity ? cost : cost + this.scale * (1e-3 + part * this.surcharge[pool]),
    );
  }

  /** Raises the penalties for what a line still breaks, which in time pushes the search out of where it is stuck. */
  escalate(line: Line): void {
    if (!this.instance.rules) return;
    const { count, excess } = violationsOf(this.instance.rules, line);
    const raised = (penalty: number): number =>
      Math.min(penalty * PENALTIES.escalation, PENALTIES.highest * this.scale);
    if (count > 0) this.violation = raised(this.violation);
    excess.forEach((units, pool) => units > 0 && (this.excess[pool] = raised(this.excess[pool])));
  }

  /** Makes the pools that a fresh line overuses dearer, and those that it has to spare cheaper. The beam has a better measure for types. */
  learnFrom(line: Line): void {
    const { rules } = this.instance;
    rules?.available.subarray(0, firstTypePool(this.instance)).forEach((available, pool) => {
      const over = unitsOn(line, pool) - available;
      const change = PENALTIES.surchargeStep * Math.max(-2, Math.min(2, over));
      this.surcharge[pool] = Math.max(0, Math.min(PENALTIES.highestSurcharge, this.surcharge[pool] + change));
    });
  }
}
