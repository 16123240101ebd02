// Each budget on its own, as a size for every task and the room that there is for them: for bounds, and to guide the search.
import { type Budgets, columnOf, meanTimes, roundedDown } from "./budgets.js";
import { type Instance, isTimed, WORKERS } from "./instance.js";

/** How strongly a blend favours the tightest demands. */
const SHARPNESS = 12;

export interface Demand {
  /** By task, in whole numbers. */
  readonly sizes: Float64Array;
  /** The most that one holder takes on at each copy of a station. */
  readonly room: number;
  /** A `unit` is one of any pool, workers included. */
  readonly holder: "unit" | "worker" | "station";
}

export function demandsOf(instance: Instance): Demand[] {
  const { budgets, cycle, time } = instance;
  if (!budgets) return [];
  const { weights, perWorker, perStation, safetyFactor, overloadFactor } = budgets;
  const stretched = Math.ceil(cycle * overloadFactor);
  const models = modelDemands(budgets, cycle);
  const withMargins = (safetyFactor > 0 ? models : []).map(({ sizes }, model) => ({
    sizes: plusMargins(
      sizes,
      columnOf(budgets, weights.length + model),
      safetyFactor,
      instance.maxCopies * stretched + 1,
    ),
    room: stretched,
    holder: "worker" as const,
  }));
  const limits = perWorker.flatMap((_, limit): Demand[] => {
    const sizes = columnOf(budgets, 2 * weights.length + limit);
    return [
      { sizes, room: perWorker[limit], holder: "worker" },
      { sizes, room: perStation[limit], holder: "station" },
    ];
  });
  const mean = {
    sizes: isTimed(instance) ? roundedDown(meanTimes(budgets)) : time,
    room: cycle,
    holder: "worker" as const,
  };
  return [mean, ...models, ...withMargins, ...limits.filter(({ room }) => room > 0 && room < Infinity)];
}

function modelDemands(budgets: Budgets, cycle: number): Demand[] {
  const room = Math.ceil(cycle * budgets.overloadFactor);
  return budgets.weights.map((_, model) => ({ sizes: columnOf(budgets, model), room, holder: "unit" }));
}

/**
 * Each time with a part of the margin. No worker's variance V passes some greatest G, so their margin z√V is at least
 * zV/√G, which is a sum over their tasks. G is found by filling the span with the tasks that vary most for their time.
 */
function plusMargins(times: Float64Array, variances: Float64Array, z: number, span: number): Float64Array {
  const varying = [...times.keys()].filter((task) => variances[task] > 0);
  let [work, greatest] = [0, 0];
  for (const task of varying.sort((a, b) => variances[b] / times[b] - variances[a] / times[a])) {
    // Where work + (V − greatest) / density + z√V reaches the span, which is a quadratic in √V.
    const density = variances[task] / times[task];
    const left = span - work + greatest / density;
    const full = ((2 * left) / (z + Math.sqrt(z * z + (4 * left) / density))) ** 2;
    const isLast = full <= greatest + variances[task];
    [work, greatest] = [work + times[task], isLast ? full : greatest + variances[task]];
    if (isLast) break;
  }
  return times.map((time, task) => time + Math.floor((z * variances[task]) / Math.sqrt(greatest || 1)));
}

/** How much of a worker's cycle each task uses up, as a time. The demands count by how many workers each calls for. */
export function blend(instance: Instance, demands: readonly Demand[]): Float64Array {
  const { cycle, unitLimit, time } = instance;
  const rates = demands.map(({ room, holder }) => (cycle / room) * (holder === "station" ? unitLimit[WORKERS] : 1));
  const totals = demands.map(({ sizes }, i) => rates[i] * sizes.reduce((a, b) => a + b));
  const highest = Math.max(0, ...totals);
  if (highest === 0) return time;
  const weights = totals.map((total) => (total / highest) ** SHARPNESS);
  const sum = weights.reduce((a, b) => a + b);
  return time.map(
    (_, task) => demands.reduce((size, { sizes }, i) => size + weights[i] * rates[i] * sizes[task], 0) / sum,
  );
}

/** The instance with the one time for each task that best stands for all its models. It bounds nothing. */
export function withTypicalTimes(instance: Instance): Instance {
  if (!isTimed(instance)) return instance;
  const { budgets, cycle } = instance;
  const mean = { sizes: meanTimes(budgets), room: cycle, holder: "worker" as const };
  const time = roundedDown(blend(instance, [mean, ...modelDemands(budgets, cycle)]));
  // That is of each task's least form, so with choices the ways keep their means.
  return {
    ...instance,
    time,
    ways: instance.hasChoices ? instance.ways : instance.ways.map(([way], task) => [{ ...way, time: time[task] }]),
  };
}
