import { stationFault } from "../check/layout.js";
import { stationPhrase } from "../labels.js";
import { allowsCopies, DEFAULTS } from "../problem/problem.js";
import type { Rule } from "./rule.js";

/** A station is built at most so many times, side by side. It allows lines, and so has no clause that could clash. */
export const maxCopies: Rule = {
  fieldsIn: (problem) => (allowsCopies(problem) ? ["maxCopies"] : []),

  *check({ problem, stations }) {
    const { maxCopies = DEFAULTS.maxCopies } = problem;
    for (const [station, { copies = 1 }] of stations.entries()) {
      if (copies > maxCopies)
        yield stationFault(problem, station, ["copies"], `has ${copies} copies, but maxCopies is ${maxCopies}`);
    }
  },

  describe(problem, { stations }) {
    if (!allowsCopies(problem)) return [];
    const copied = stations.flatMap(({ copies = 1 }, at) =>
      copies > 1 ? `${stationPhrase(problem, at + 1)} × ${copies}` : [],
    );
    return [[`Side by side (at most ${problem.maxCopies})`, copied.length > 0 ? copied : ["no station is copied"]]];
  },

  clauses: () => [],
  relax: (problem) => problem,
};
