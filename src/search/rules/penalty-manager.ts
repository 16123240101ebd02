import { type Instance, outfitCost } from "../../model/instance/instance.js";
import { type Line, unitsOn } from "../../model/instance/line.js";
import { firstTypePool } from "../../model/instance/ways.js";
import { violationsOf, type Penalties } from "./violations.js";
import type { Random } from "../../model/basics/random.js";

/** The first penalties, in costs of a station with one unit of everything. */
const VIOLATION_PENALTY = 2;
const EXCESS_PENALTY = 0.18;
/** How much a penalty grows each time that it has failed to cure its violation. */
const ESCALATION = 1.02;
const HIGHEST_PENALTY = 1000;
/** How much a scarce pool's surcharge changes for each unit that a fresh line is over or under, in the same costs. */
const SURCHARGE_STEP = 0.06;
const HIGHEST_SURCHARGE = 2;

export function firstPenalties(instance: Instance, strictness = 1): Penalties {
  const scale = strictness * scaleOf(instance);
  return { violation: VIOLATION_PENALTY * scale, excess: Array.from(instance.unitCost, () => EXCESS_PENALTY * scale) };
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
    const raised = (penalty: number): number => Math.min(penalty * ESCALATION, HIGHEST_PENALTY * this.scale);
    if (count > 0) this.violation = raised(this.violation);
    excess.forEach((units, pool) => units > 0 && (this.excess[pool] = raised(this.excess[pool])));
  }

  /** Makes the pools that a fresh line overuses dearer, and those that it has to spare cheaper. The beam has a better measure for types. */
  learnFrom(line: Line): void {
    const { rules, ways, poolCount } = this.instance;
    rules?.available.subarray(0, ways ? firstTypePool(poolCount, ways) : poolCount).forEach((available, pool) => {
      const over = unitsOn(line, pool) - available;
      const change = SURCHARGE_STEP * Math.max(-2, Math.min(2, over));
      this.surcharge[pool] = Math.max(0, Math.min(HIGHEST_SURCHARGE, this.surcharge[pool] + change));
    });
  }
}
