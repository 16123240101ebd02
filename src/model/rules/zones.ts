import { type Slot, slotFault, span, takesTime } from "../check/layout.js";
import type { UnpacedProblem } from "../problem/problem.js";
import { quote } from "../wording.js";
import type { Rule } from "./rule.js";

/** At a station, two tasks of one zone never overlap. */
export const zones: Rule = {
  isTimed: true,
  fieldsIn: (problem) => (zonesOf(problem).length > 0 ? ["zone"] : []),

  *check({ slotsAt }) {
    for (const slots of slotsAt) {
      const lastToEnd = new Map<string, Slot>();
      for (const slot of slots.filter(takesTime)) {
        const zone = slot.task?.zone;
        if (!zone || slot.isMate) continue;
        const other = lastToEnd.get(zone);
        if (other && other.end > slot.start) {
          const where = `in zone ${quote(zone)}, where task ${quote(other.id)} runs ${span(other)}`;
          yield slotFault(slot, `runs ${span(slot)} ${where}`);
        }
        if (!other || slot.end > other.end) lastToEnd.set(zone, slot);
      }
    }
  },

  describe: (problem) => [["Zones", zonesOf(problem)]],
  describeTask: ({ zone }) => zone && `zone ${zone}`,

  clauses: (problem) =>
    zonesOf(problem).map((zone) => ({
      subject: zone,
      text: `tasks of zone ${quote(zone)} may not overlap`,
      cure: () => `take tasks out of zone ${quote(zone)}`,
    })),
  relax: (problem, keeps) => ({
    ...problem,
    tasks: problem.tasks.map((task) => (task.zone && !keeps(task.zone) ? { ...task, zone: undefined } : task)),
  }),
};

function zonesOf({ tasks }: UnpacedProblem): string[] {
  return [...new Set(tasks.flatMap(({ zone }) => zone || []))];
}
