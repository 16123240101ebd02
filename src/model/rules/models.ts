import { workerFault } from "../check/layout.js";
import { fromMillionths, toMillionths } from "../decimal.js";
import { onBothLegs } from "../legs.js";
import { Pacer, ROUNDING } from "../pace.js";
import { hasTimeBudgets, weightsOf } from "../problem/models.js";
import { percentage } from "../wording.js";
import type { Rule } from "./rule.js";

/** One product may run past the span, so long as each worker finishes within it on average. */
export const models: Rule = {
  fieldsIn: ({ models, maxOverload }) => [...(models ? ["models"] : []), ...(maxOverload ? ["maxOverload"] : [])],

  *check({ problem, stations }) {
    // Without overload every product fits, and so does their mean.
    if (!problem.maxOverload || !hasTimeBudgets(problem)) return;
    const pacer = new Pacer(problem);
    for (const [station, { workers, copies = 1 }] of stations.entries()) {
      const span = copies * toMillionths(problem.cycleTime);
      for (const [worker, list] of workers.entries()) {
        const mean = Math.ceil(pacer.meanOf(pacer.stintsOf(list), "finish") - ROUNDING);
        if (mean <= span) continue;
        const message = `finishes at ${fromMillionths(mean)} on average, but has ${fromMillionths(span)} for a product`;
        yield workerFault(problem, station, worker, message);
      }
    }
  },

  describe(problem) {
    const weights = weightsOf(problem);
    const mix = problem.models?.map(({ id, name }, at) => `${name || id} ${percentage(weights[at])}`) ?? [];
    const overload = problem.maxOverload
      ? [
          `a product may take ${percentage(problem.maxOverload)} longer, if the mean fits the cycle${onBothLegs(problem) && " and both legs hold the same model"}`,
        ]
      : [];
    return [
      ["Models", mix],
      [
        "Overload",
        overload.length === 0 && mix.length > 1 ? [`none: every model fits the cycle${onBothLegs(problem)}`] : overload,
      ],
    ];
  },

  clauses: () => [],
  relax: (problem) => problem,
};
