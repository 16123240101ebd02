import { expect, test } from "vitest";
import { compile } from "../../src/model/instance/compile.js";
import { ANYONE, stationOf } from "../../src/model/station/station.js";

/** The first station of the example in docs/engine.md, with a task of time 0. */
const { instance, numberOf } = compile({
  cycleTime: 10,
  maxWorkersPerStation: 2,
  stationCost: 100,
  workerCost: 20,
  resources: [{ id: "drill", cost: 30 }],
  tasks: [
    { id: "a", time: 4 },
    { id: "b", time: 3, predecessors: ["a"], resources: ["drill"] },
    { id: "c", time: 3, predecessors: ["a"], resources: ["drill"] },
    { id: "d", time: 6 },
    { id: "z", time: 0, predecessors: ["a"], resources: ["drill"] },
  ],
});

test.each([
  ["a waits for nothing, and c for the drill", "a0 d1 b0 c1", [2, 1], { a: 0, d: 0, b: 4, c: 7 }, 170],
  ["a second drill is used, and paid for", "a0 d1 b0 c1", [2, 2], { a: 0, d: 0, b: 4, c: 6 }, 200],
  ["a unit that is not needed is not paid for", "a0 b0 c0 d1", [2, 2], { a: 0, b: 4, c: 7, d: 0 }, 170],
  ["no job goes into an earlier gap", "a0 b1 d1", [2, 1], { a: 0, b: 4, d: 7 }, 170],
  ["a job of time 0 waits only for its predecessors", "a0 b0 z0", [1, 1], { a: 0, b: 4, z: 4 }, 150],
  ["workers who are not named are a pool", "a d b c", [2, 1], { a: 0, d: 0, b: 4, c: 7 }, 170],
])("%s", (_, order, units, starts, cost) => {
  const jobs = order
    .split(" ")
    .map(([id, worker]) => ({ task: numberOf.get(id), way: 0, team: worker ? [+worker] : ANYONE }));
  const station = stationOf(instance, jobs, units);
  const startOf = (id) => station.jobs.find(({ task }) => task === numberOf.get(id)).starts[0];
  expect(Object.fromEntries(Object.keys(starts).map((id) => [id, startOf(id)]))).toEqual(starts);
  expect(10 * station.cost).toBe(cost);
});
