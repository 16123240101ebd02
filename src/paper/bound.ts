import type { Compiled } from "../model/instance/compile.js";
import { toMillionths } from "../model/decimal.js";
import { poolWork, WORKERS } from "../model/instance/instance.js";

/**
 * The paper's bound (15): β ⌈Σt / uC⌉ + Σ α ⌈(time needing the resource) / C⌉, with paid workers as one more resource.
 * It uses the cycle time as given, where the compiled one is rounded down and would give more.
 */
export function paperBound({ problem, instance, times }: Compiled): number {
  const [cycle, step] = [problem.cycleTime, times.toDecimal(1)].map((time) => BigInt(toMillionths(time)));
  const units = poolWork(instance).map((work) => Number((BigInt(work) * step + cycle - 1n) / cycle));
  const stations = Math.ceil(units[WORKERS] / instance.unitLimit[WORKERS]);
  return units.reduce((cost, count, pool) => cost + count * instance.unitCost[pool], stations * instance.stationCost);
}
