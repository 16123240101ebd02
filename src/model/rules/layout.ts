import { slotFault } from "../check/layout.js";
import { isU } from "../legs.js";
import { counted } from "../wording.js";
import type { Rule } from "./rule.js";

/** Only a U has a way back. It allows lines, and so has no clause that could clash. Precedence is checked along its path. */
export const layout: Rule = {
  fieldsIn: (problem) => (isU(problem) ? ["layout"] : []),
  check: ({ problem, slots }) =>
    isU(problem)
      ? []
      : slots
          .filter(({ leg }) => leg)
          .map((slot) =>
            slotFault(
              slot,
              'is on the way back, which a straight line lacks; remove its leg, or set the layout to "u"',
            ),
          ),
  describe(problem, { stations }) {
    const both = stations.filter(
      ({ workers }) => new Set(workers.flatMap(({ tasks }) => tasks.map(({ leg }) => leg))).size > 1,
    );
    return [["Layout", isU(problem) ? [`a U, with ${counted(both.length, "station")} at work on both legs`] : []]];
  },
  describeTask: ({ leg }) => leg && "on the way back",
  clauses: () => [],
  relax: (problem) => problem,
};
