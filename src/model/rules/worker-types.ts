import type { WorkerType } from "../problem/problem.js";
import type { Fault } from "../input-error.js";
import { type PlanStation, totalOn } from "../plan.js";
import { mayDo, typeOf } from "../problem/ways.js";
import { counted, listed, quote } from "../wording.js";
import type { Rule } from "./rule.js";
import { type PlacedLine, lineFault, slotFault, stationFault, workerFault } from "../check/layout.js";

/** Each worker is of a type that may do their tasks, and there are only so many of a type. */
export const workerTypes: Rule = {
  fieldsIn: (problem) => (problem.workerTypes ? ["workerTypes"] : []),

  *check(line) {
    const { problem, stations, slots } = line;
    for (const [station, { workers }] of stations.entries()) {
      for (const [worker, own] of workers.entries()) {
        if (typeOf(problem, own) || (!problem.workerTypes && own.type === undefined)) continue;
        const cure = problem.workerTypes
          ? `give one of ${listed(problem.workerTypes.map(({ id }) => quote(id)))}`
          : "remove it";
        yield workerFault(
          problem,
          station,
          worker,
          `${own.type === undefined ? "has no type" : `has the unknown type ${quote(own.type)}`}; ${cure}`,
        );
      }
    }
    for (const slot of slots) {
      const type = typeOf(problem, stations[slot.station].workers[slot.worker]);
      if (!type || !slot.task || mayDo(slot.task, type.id)) continue;
      yield slotFault(slot, `is done by a ${quote(type.id)}, but is for ${listed(slot.task.workerTypes!.map(quote))}`);
    }
    for (const type of problem.workerTypes ?? []) yield* beyondLimits(line, type);
  },

  describe: (problem, { stations }) => [
    [
      "Staff",
      (problem.workerTypes ?? []).flatMap(({ id, name, available }) => {
        const count = totalOn(stations, (station) => countOf(station, id));
        return available === undefined ? [] : `${name || id} ${count} of ${available} available`;
      }),
    ],
  ],

  clauses: (problem) =>
    (problem.workerTypes ?? []).flatMap(({ id, available, maxPerStation }) => [
      ...(available === undefined
        ? []
        : [
            {
              subject: `available ${id}`,
              text: `the line may have at most ${available} of type ${quote(id)}`,
              cure: () => `make more of type ${quote(id)} available`,
            },
          ]),
      ...(maxPerStation === undefined
        ? []
        : [
            {
              subject: `maxPerStation ${id}`,
              text: `a station may have at most ${maxPerStation} of type ${quote(id)}`,
              cure: () => `allow a station more of type ${quote(id)}`,
            },
          ]),
    ]),

  relax: (problem, keeps) => ({
    ...problem,
    workerTypes: problem.workerTypes?.map((type) => ({
      ...type,
      available: keeps(`available ${type.id}`) ? type.available : undefined,
      maxPerStation: keeps(`maxPerStation ${type.id}`) ? type.maxPerStation : undefined,
    })),
  }),
};

function* beyondLimits(
  { problem, stations }: PlacedLine,
  { id, available = Infinity, maxPerStation = Infinity }: WorkerType,
): Generator<Fault> {
  const has = (count: number): string => `has ${counted(count, "worker")} of type ${quote(id)}`;
  for (const [at, station] of stations.entries()) {
    const count = countOf(station, id);
    if (count > maxPerStation)
      yield stationFault(problem, at, ["workers"], `${has(count)}, but may have ${maxPerStation}`);
  }
  const total = totalOn(stations, (station) => countOf(station, id));
  if (total > available) yield lineFault(`${has(total)}, of which ${available} can be had`);
}

function countOf({ workers }: PlanStation, type: string): number {
  return workers.filter((worker) => worker.type === type).length;
}
