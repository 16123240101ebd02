import { layOut, type PlacedLine, workplace } from "../check/layout.js";
import { waysOf } from "../problem/ways.js";
import { counted, listed, quote } from "../wording.js";
import type { Rule } from "./rule.js";

/** One worker uses at most so many different resources. */
export const maxResourcesPerWorker: Rule = {
  fieldsIn: ({ maxResourcesPerWorker: most }) => (most === undefined ? [] : ["maxResourcesPerWorker"]),

  *check(line) {
    const most = line.problem.maxResourcesPerWorker;
    if (most === undefined) return;
    for (const [place, { path, ids }] of resourcesByWorker(line)) {
      if (ids.size <= most) continue;
      const message = `uses ${ids.size} resources (${listed([...ids].map(quote))}), but maxResourcesPerWorker is ${most}`;
      yield { place, message, path };
    }
  },

  describe(problem, { cycleTime, stations }) {
    const most = problem.maxResourcesPerWorker;
    if (most === undefined) return [];
    const workers = [...resourcesByWorker(layOut({ ...problem, cycleTime }, stations)).values()];
    return [
      ["Resources per worker", [`${workers.reduce((a, { ids }) => Math.max(a, ids.size), 0)} of at most ${most}`]],
    ];
  },

  clauses({ maxResourcesPerWorker: most, tasks }) {
    if (most === undefined) return [];
    const needs = tasks.map((task) => ({
      id: task.id,
      count: Math.min(...waysOf(task).map(({ resources }) => new Set(resources).size)),
    }));
    const { id, count } = needs.reduce((a, b) => (b.count > a.count ? b : a));
    const text = `a worker may use at most ${counted(most, "resource")}${count > most ? `, and task ${quote(id)} needs ${count}` : ""}`;
    return [
      { subject: "resources", text, cure: () => `allow a worker at least ${Math.max(most + 1, count)} resources` },
    ];
  },
  relax: (problem, keeps) => (keeps("resources") ? problem : { ...problem, maxResourcesPerWorker: undefined }),
};

/** By each worker's place. */
function resourcesByWorker({ slots }: PlacedLine): Map<string, { path: (string | number)[]; ids: Set<string> }> {
  const workers = new Map<string, { path: (string | number)[]; ids: Set<string> }>();
  for (const slot of slots) {
    const worker = workers.get(workplace(slot)) ?? {
      path: ["stations", slot.station, "workers", slot.worker],
      ids: new Set(),
    };
    for (const id of slot.task?.resources ?? []) worker.ids.add(id);
    workers.set(workplace(slot), worker);
  }
  return workers;
}
