import { slotFault, stationFault, workerFault } from "../check/layout.js";
import { SIDES } from "../problem/problem.js";
import { hasSides, workersPerSide } from "../problem/ways.js";
import type { Rule } from "./rule.js";

/** If any task has a side, every worker keeps to one, and a side has room for only so many. */
export const sides: Rule = {
  fieldsIn: (problem) => [
    ...(hasSides(problem) ? ["side"] : []),
    ...(problem.maxWorkersPerSide ? ["maxWorkersPerSide"] : []),
  ],

  *check({ problem, stations, slots }) {
    if (!hasSides(problem)) return;
    const most = workersPerSide(problem);
    for (const [station, { workers }] of stations.entries()) {
      for (const [worker, { side }] of workers.entries())
        if (!side) yield workerFault(problem, station, worker, 'has no side; give "left" or "right"');
      for (const side of SIDES) {
        const count = workers.filter((worker) => worker.side === side).length;
        if (count > most)
          yield stationFault(
            problem,
            station,
            ["workers"],
            `has ${count} workers on the ${side}, but a side has room for ${most}`,
          );
      }
    }
    for (const slot of slots) {
      const [wanted, { side }] = [slot.task?.side, stations[slot.station].workers[slot.worker]];
      if (wanted && side && wanted !== side)
        yield slotFault(slot, `is on the ${wanted}, but its worker is on the ${side}`);
    }
  },

  describe(problem) {
    if (hasSides(problem))
      return [["Sides", [`each worker keeps to one, with at most ${workersPerSide(problem)} on it`]]];
    return [["Sides", problem.maxWorkersPerSide ? ["none, since no task has a side"] : []]];
  },

  describeTask: ({ side }) => side && `${side} side`,

  clauses: (problem) =>
    hasSides(problem)
      ? [
          {
            subject: "sides",
            text: `each worker keeps to one side, which has room for ${workersPerSide(problem)}`,
            cure: () => "let more tasks be done from either side",
          },
        ]
      : [],

  relax: (problem, keeps) =>
    keeps("sides") ? problem : { ...problem, tasks: problem.tasks.map((task) => ({ ...task, side: undefined })) },
};
