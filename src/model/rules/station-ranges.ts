import { slotFault } from "../check/layout.js";
import { type Labels, stationName, stationPhrase } from "../labels.js";
import type { Task } from "../problem/problem.js";
import { quote } from "../wording.js";
import type { Clause, Rule } from "./rule.js";

/** A task stays between its earliest and its latest station. */
export const stationRanges: Rule = {
  namesTasks: true,
  fieldsIn: ({ tasks }) =>
    (["earliestStation", "latestStation"] as const).filter((key) => tasks.some((task) => task[key])),

  *check({ problem, slots }) {
    for (const slot of slots.filter(({ isMate }) => !isMate)) {
      const { earliestStation: from = 1, latestStation: to = Infinity } = slot.task ?? {};
      if (slot.station + 1 < from)
        yield slotFault(slot, `is before its earliest station, ${stationName(problem, from)}`);
      if (slot.station + 1 > to) yield slotFault(slot, `is after its latest station, ${stationName(problem, to)}`);
    }
  },

  describe: (problem) => [
    ["Placed", problem.tasks.flatMap((task) => (rangeOf(task, problem) ? `${task.id} ${rangeOf(task, problem)}` : []))],
  ],
  describeTask: rangeOf,

  clauses: (problem) =>
    problem.tasks.flatMap(({ id, earliestStation: from = 1, latestStation: to }) => [
      ...(from > 1 ? [clause(id, "before", stationPhrase(problem, from))] : []),
      ...(to === undefined ? [] : [clause(id, "after", stationPhrase(problem, to))]),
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

function clause(id: string, side: "before" | "after", station: string): Clause {
  const text = `task ${quote(id)} may not be ${side} ${station}`;
  return {
    subject: `${side} ${id}`,
    text,
    cure: () => `let task ${quote(id)} come ${side === "before" ? "earlier" : "later"}`,
  };
}

function rangeOf({ earliestStation: from, latestStation: to }: Task, labels: Labels): string {
  if (to === undefined) return from === undefined ? "" : `at ${stationPhrase(labels, from)} or later`;
  if (from === undefined) return `at ${stationPhrase(labels, to)} or earlier`;
  if (from === to) return `pinned to ${stationPhrase(labels, to)}`;
  return `at stations ${stationName(labels, from)} to ${stationName(labels, to)}`;
}
