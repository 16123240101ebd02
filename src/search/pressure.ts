import { type Instance, outfitCost } from "../model/instance.js";
import type { Line } from "../model/line.js";
import { breachesOf, type Fines } from "./breaches.js";
import type { Random } from "./random.js";

/** The first fines, in costs of a station with one unit of everything. */
const BREACH_FINE = 2;
const EXCESS_FINE = 0.18;
/** How much a fine grows each time that it has failed to cure its breach. */
const ESCALATION = 1.02;
const HIGHEST_FINE = 1000;
/** How much a scarce pool's surcharge changes for each unit that a fresh line is over or under, in the same costs. */
const SURCHARGE_STEP = 0.06;
const HIGHEST_SURCHARGE = 2;

export function firstFines(instance: Instance, strictness = 1): Fines {
  const scale = strictness * scaleOf(instance);
  return { breach: BREACH_FINE * scale, excess: Array.from(instance.unitCost, () => EXCESS_FINE * scale) };
}

function scaleOf(instance: Instance): number {
  return Math.max(
    1,
    outfitCost(
      instance,
      instance.unitCost.map(() => 1),
    ),
  );
}

/** Steers the search towards lines that keep the rules: with fines for breaches, and a surcharge on scarce units. */
export class Pressure implements Fines {
  breach: number;
  readonly excess: number[];
  private readonly surcharge: number[];
  private readonly scale: number;

  constructor(private readonly instance: Instance) {
    const { breach, excess } = firstFines(instance);
    this.scale = scaleOf(instance);
    this.breach = breach;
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

  /** Raises the fines for what a line still breaks, which in time pushes the search out of where it is stuck. */
  escalate(line: Line): void {
    if (!this.instance.rules) return;
    const { count, excess } = breachesOf(this.instance.rules, line);
    const raised = (fine: number): number => Math.min(fine * ESCALATION, HIGHEST_FINE * this.scale);
    if (count > 0) this.breach = raised(this.breach);
    excess.forEach((units, pool) => units > 0 && (this.excess[pool] = raised(this.excess[pool])));
  }

  /** Makes the pools that a fresh line overuses dearer, and those that it has to spare cheaper. */
  learnFrom(line: Line): void {
    this.instance.rules?.available.forEach((available, pool) => {
      const over = line.reduce((units, { outfit }) => units + outfit[pool], -available);
      const change = SURCHARGE_STEP * Math.max(-2, Math.min(2, over));
      this.surcharge[pool] = Math.max(0, Math.min(HIGHEST_SURCHARGE, this.surcharge[pool] + change));
    });
  }
}
