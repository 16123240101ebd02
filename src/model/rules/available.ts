import { lineFault } from "../check/layout.js";
import { type PlanStation, totalOn } from "../plan.js";
import type { Resource, UnpacedProblem } from "../problem/problem.js";
import { counted, quote } from "../wording.js";
import type { Rule } from "./rule.js";

/** The whole line has at most so many units of a resource. */
export const available: Rule = {
  fieldsIn: (problem) => (limitedIn(problem).length > 0 ? ["available"] : []),

  *check({ problem, stations }) {
    for (const { id, available } of limitedIn(problem)) {
      const units = unitsOn(stations, id);
      if (units <= available) continue;
      yield lineFault(`has ${counted(units, "unit")} of resource ${quote(id)}, of which ${available} can be had`);
    }
  },

  describe: (problem, { stations }) =>
    limitedIn(problem).map(({ id, name, available }) => [
      `Units of ${name || id}`,
      [`${unitsOn(stations, id)} used of ${available} available`],
    ]),

  clauses: (problem) =>
    limitedIn(problem).map(({ id, available }) => ({
      subject: id,
      text: `resource ${quote(id)} has ${counted(available, "unit")} available`,
      cure: ({ unitsOf }) =>
        `make at least ${counted(Math.max(available + 1, unitsOf(id)), "unit")} of ${quote(id)} available`,
    })),
  relax: (problem, keeps) => ({
    ...problem,
    resources: problem.resources?.map((resource) =>
      keeps(resource.id) ? resource : { ...resource, available: undefined },
    ),
  }),
};

function limitedIn({ resources = [] }: UnpacedProblem): (Resource & { available: number })[] {
  return resources.flatMap(({ available, ...resource }) => (available === undefined ? [] : { ...resource, available }));
}

function unitsOn(stations: readonly PlanStation[], id: string): number {
  return totalOn(stations, ({ resources }) => (Object.hasOwn(resources, id) ? resources[id] : 0));
}
