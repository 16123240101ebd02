import { blend, demandsOf } from "../../model/instance/demands.js";
import { type Instance, leastCostOf, WORKERS } from "../../model/instance/instance.js";
import type { Line } from "../../model/station/line.js";
import type { View } from "../../model/station/view.js";
import type { Forecast } from "./beam.js";
import type { Random } from "../../model/basics/random.js";
import { PRICES } from "../parameters.js";

/**
 * What a task would cost in a line where nothing idles.
 * @param bulk How much of a worker's cycle it uses up, if more than its time decides that.
 */
function idealPrice(instance: Instance, task: number, bulk?: number): number {
  const { time, unitCost, unitLimit, stationCost, cycle } = instance;
  // The floor gives free and instant tasks some worth, so that doing them counts as progress.
  const price = leastCostOf(instance, task) + 1e-6;
  if (bulk === undefined) return price;
  return price + ((stationCost / unitLimit[WORKERS] + unitCost[WORKERS]) * (bulk - time[task])) / cycle;
}

/** What each task is expected to add to a line's cost. A beam is only as good as these. */
export class Prices {
  private readonly ideal: Float64Array;
  /** Each task's share of its station's cost, averaged over recent lines. */
  private readonly learnt: Float64Array;
  private readonly bulk: Float64Array | undefined;
  private lessons = 0;

  constructor(instance: Instance) {
    this.bulk = instance.budgets && blend(instance, demandsOf(instance));
    this.ideal = instance.time.map((_, task) => idealPrice(instance, task, this.bulk?.[task]));
    this.learnt = this.ideal.slice();
  }

  learnFrom(line: Line): void {
    const { ideal, learnt } = this;
    const weight = Math.max(PRICES.learningRate, 1 / ++this.lessons);
    for (const { jobs, cost } of line) {
      const markup = cost / jobs.reduce((sum, { task }) => sum + ideal[task], 0);
      for (const { task } of jobs) learnt[task] += weight * (markup * ideal[task] + 1e-6 - learnt[task]);
    }
  }

  /** What a line costs beyond the ideal prices of its tasks. */
  waste(line: Line): number {
    return line.reduce(
      (sum, { cost, jobs }) => jobs.reduce((left, { task }) => left - this.ideal[task], sum + cost),
      0,
    );
  }

  /** Ideal prices, for a line of which nothing is known yet. */
  firstForecast({ origin, stationCost, cycle }: View): Forecast {
    return { price: Float64Array.from(origin, (task) => 1.3 * this.ideal[task]), chainPrice: stationCost / cycle / 2 };
  }

  /** A random forecast that adds up to about `cost`. No one mix suits every line, and variety finds new ones. */
  forecast(view: View, cost: number, random: Random): Forecast {
    const { origin, tail, cycle, size } = view;
    const trust = random.between(0, PRICES.mostTrust);
    const noise = random.between(0, PRICES.noise);
    const price = new Float64Array(size);
    let total = 0;
    for (let task = 0; task < size; task++) {
      const markup = 1 - trust + (trust * this.learnt[origin[task]]) / this.ideal[origin[task]];
      price[task] = idealPrice(view, task, this.bulk?.[origin[task]]) * markup * (1 + noise * random.between(-1, 1));
      total += price[task];
    }
    const target = Math.max(cost, 1e-3) * random.between(0.95, 1.02);
    const chainPrice = Math.min(
      (random.between(0, PRICES.chain) * view.stationCost) / cycle,
      target / 2 / (tail[0] + 1),
    );
    const factor = (target - chainPrice * tail[0]) / total;
    for (let task = 0; task < size; task++) price[task] *= factor;
    return { price, chainPrice };
  }

  /**
   * A random forecast for packing stations of one worker. The price is the time, at `scale` for a cycle, so that the least idle line ranks first, and
   * the rest only breaks near-ties: long tasks are best done while there are short ones left to fill in around them.
   */
  packingForecast({ time, origin, cycle }: View, scale: number, random: Random): Forecast {
    const faint = (): number => 10 ** -random.between(0.3, 3);
    const [bias, noise] = [faint(), 0.1 * faint()];
    const { bulk } = this;
    const sizes = bulk ? time.map((_, task) => bulk[origin[task]]) : time;
    const price = sizes.map((t) => scale * (t / cycle) * (1 + (bias * t) / cycle + noise * random.next()) + 1e-9);
    return { price, chainPrice: (scale * 0.3 * faint()) / cycle };
  }
}
