// Makes a problem harder without making its plan worse, by adding rules that the plan already keeps.
import { Random } from "../dist/model/basics/random.js";

const PINNED = 0.1;
const LISTS = 5;
const LIST_LENGTH = 3;
const ZONES = 4;

/** @param zoned The share of the tasks that get a zone. */
export function withRulesKeptBy(problem, plan, seed, zoned = 0.5) {
  const random = new Random(seed);
  const shuffled = (items) =>
    items
      .map((item) => [random.next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const stations = plan.stations.map(({ workers }) => workers.flatMap(({ tasks }) => tasks));
  const added = new Map(problem.tasks.map(({ id }) => [id, {}]));

  const placed = stations.flatMap((slots, at) => slots.map(({ id }) => [id, at + 1]));
  for (const [id, station] of shuffled(placed).slice(0, Math.round(PINNED * placed.length))) {
    Object.assign(added.get(id), { earliestStation: station, latestStation: station });
  }
  for (const slots of stations) {
    for (const slot of shuffled(slots).filter(() => random.chance(zoned))) {
      const overlapping = slots.filter(({ start, end }) => start < slot.end && slot.start < end);
      const zones = shuffled(Array.from({ length: ZONES }, (_, i) => `zone ${i + 1}`));
      added.get(slot.id).zone = zones.find((zone) => overlapping.every(({ id }) => added.get(id).zone !== zone));
    }
  }

  const some = (items) => shuffled(items).slice(0, LIST_LENGTH);
  const lists = (make) => Array.from({ length: LISTS }, () => make().map(({ id }) => id));
  const unitsOf = (id) => plan.stations.reduce((units, { resources }) => units + (resources[id] ?? 0), 0);
  return {
    ...problem,
    tasks: problem.tasks.map((task) => ({ ...task, ...added.get(task.id) })),
    resources: problem.resources.map((resource) => ({ ...resource, available: unitsOf(resource.id) })),
    together: lists(() => some(some(stations.filter((slots) => slots.length > 1))[0])),
    apart: lists(() => some(stations).map((slots) => some(slots)[0])),
  };
}
