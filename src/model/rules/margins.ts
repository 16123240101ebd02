import { normalShareBelow } from "../basics/normal.js";
import { workerFault } from "../check/layout.js";
import { fromMillionths, toMillionths } from "../decimal.js";
import { onBothLegs } from "../legs.js";
import { Pacer, ROUNDING } from "../pace.js";
import { hasMargins, hasSpreads, modelsOf } from "../problem/models.js";
import { percentage, quote } from "../wording.js";
import type { Rule } from "./rule.js";

/** Each worker leaves time free for the spread of their tasks' times. */
export const margins: Rule = {
  fieldsIn: (problem) => [
    ...(problem.safetyFactor ? ["safetyFactor"] : []),
    ...(hasSpreads(problem) ? ["stdDev"] : []),
  ],

  *check({ problem, stations }) {
    if (!hasMargins(problem)) return;
    const pacer = new Pacer(problem);
    const shown = (time: number): number => fromMillionths(Math.ceil(time - ROUNDING));
    for (const [station, { workers, copies = 1 }] of stations.entries()) {
      const span = copies * toMillionths(problem.cycleTime);
      const isLate = (time: number): boolean => (time - ROUNDING) / pacer.pace.overloadFactor > span;
      for (const [worker, list] of workers.entries()) {
        for (const [model, { finish, margin }] of pacer.stintsOf(list).entries()) {
          // A task that itself ends too late is a fault already.
          if (isLate(finish) || !isLate(finish + margin)) continue;
          const where = problem.models ? `in model ${quote(modelsOf(problem)[model].id)}, ` : "";
          const finding = `finishes at ${shown(finish)} and needs a margin of ${shown(margin)}`;
          yield workerFault(
            problem,
            station,
            worker,
            `${where}${finding}, but has ${shown(span * pacer.pace.overloadFactor)}`,
          );
        }
      }
    }
  },

  describe(problem) {
    const { safetyFactor = 0, maxWorkersPerStation = 1, maxOverload } = problem;
    if (!hasMargins(problem)) {
      const [lone] = margins.fieldsIn(problem);
      const lack = lone === "stdDev" ? "no safety factor is set" : "no task has a standard deviation";
      return [["Margins", lone ? [`none, since ${lack}`] : []]];
    }
    const who = maxWorkersPerStation > 1 ? "a worker who never waits for another" : "each worker";
    const what = maxOverload ? "stays within the overload" : "is on time";
    const caution = maxOverload ? ", but may be on time for fewer" : "";
    const share = percentage(normalShareBelow(safetyFactor));
    return [
      [
        "Margins",
        [
          `${Number(safetyFactor.toPrecision(4))} standard deviations: ${who} ${what} for at least ${share} of products${onBothLegs(problem)}${caution}`,
        ],
      ],
    ];
  },

  clauses: (problem) =>
    hasMargins(problem)
      ? [
          {
            subject: "margins",
            text: `each worker leaves a margin of ${problem.safetyFactor} standard deviations`,
            cure: () => "lower the safety factor",
          },
        ]
      : [],

  relax: (problem, keeps) => (keeps("margins") ? problem : { ...problem, safetyFactor: undefined }),
};
