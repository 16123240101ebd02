import { slotFault } from "../check/layout.js";
import { worded } from "../cures.js";
import { isU, onBothLegs } from "../legs.js";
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
              worded(["is on the way back, which a straight line lacks; make the line a U ", { by: "u" }]),
            ),
          ),
  describe(problem, { stations }) {
    const both = stations.filter(
      ({ workers }) => new Set(workers.flatMap(({ tasks }) => tasks.map(({ leg }) => leg))).size > 1,
    );
    const use =
      both.length > 0 ? `${counted(both.length, "station")} at work on both legs` : "no station at work on both legs";
    const mixes =
      both.length > 0 && onBothLegs(problem)
        ? ["two different models there can take longer, and a simulation shows how often"]
        : [];
    return [["Layout", isU(problem) ? [`a U, with ${use}`, ...mixes] : []]];
  },
  describeTask: ({ leg }) => leg && "on the way back",
  clauses: () => [],
  relax: (problem) => problem,
};
