import { slotFault } from "../check/layout.js";
import type { Task } from "../problem/problem.js";
import { quote } from "../wording.js";
import type { Clause, Rule } from "./rule.js";

/** A task stays between its earliest and its latest station. */
export const stationRanges: Rule = {
  namesTasks: true,
  fieldsIn: ({ tasks }) =>
    (["earliestStation", "latestStation"] as const).filter((key) => tasks.some((task) => task[key])),

  *check({ slots }) {
    for (const slot of slots) {
      const { earliestStation: from = 1, latestStation: to = Infinity } = slot.task ?? {};
      if (slot.station + 1 < from) yield slotFault(slot, `is before its earliest station, ${from}`);
      if (slot.station + 1 > to) yield slotFault(slot, `is after its latest station, ${to}`);
    }
  },

  describe: ({ tasks }) => [["Placed", tasks.flatMap((task) => (rangeOf(task) ? `${task.id} ${rangeOf(task)}` : []))]],
  describeTask: rangeOf,

  clauses: ({ tasks }) =>
    tasks.flatMap(({ id, earliestStation: from = 1, latestStation: to }) => [
      ...(from > 1 ? [clause(id, "before", from)] : []),
      ...(to === undefined ? [] : [clause(id, "after", to)]),
    ]),
  relax: (problem, keeps) => ({
    ...problem,
    tasks: problem.tasks.map((task) => ({
      ...task,
      earliestStation: keeps(`before ${task.id}`) ? task.earliestStation : undefined,
      latestStation: keeps(`after ${task.id}`) ? task.latestStation : undefined,
    })),
  }),
};

function clause(id: string, side: "before" | "after", station: number): Clause {
  const text = `task ${quote(id)} may not be ${side} station ${station}`;
  return {
    subject: `${side} ${id}`,
    text,
    cure: () => `let task ${quote(id)} come ${side === "before" ? "earlier" : "later"}`,
  };
}

function rangeOf({ earliestStation: from, latestStation: to }: Task): string {
  if (to === undefined) return from === undefined ? "" : `at station ${from} or later`;
  if (from === undefined) return `at station ${to} or earlier`;
  return from === to ? `pinned to station ${to}` : `at stations ${from} to ${to}`;
}
