import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { dice, seeds } from "../support/tiny.js";

const SEARCH = { iterations: 300, threads: 1 };

/** Stations of one worker, each full with three tasks in a chain. Every task is where it is today. */
function fullLine(seed, stations) {
  const roll = dice(seed);
  return seeds(stations).flatMap((currentStation) => {
    const [a, b] = [roll(15, 40), roll(15, 40)];
    return [a, b, 100 - a - b].map((time, i) => ({
      id: `${currentStation}.${i}`,
      time,
      predecessors: i > 0 ? [`${currentStation}.${i - 1}`] : [],
      currentStation,
    }));
  });
}

describe("today's line is repaired", () => {
  it.each(seeds(3))("when a new task has to join it and none may move (seed %i)", async (seed) => {
    const tasks = fullLine(seed, 30);
    const added = { ...tasks[40], currentStation: undefined };
    const plan = await solve({ cycleTime: 100, maxMoves: 0, tasks: tasks.with(40, added) }, SEARCH);
    expect([plan.cost, plan.today.moves]).toEqual([30, []]);
  });

  it.each(seeds(3))("when a few tasks overload their stations (seed %i)", async (seed) => {
    const tasks = fullLine(seed, 30).map((task, i) =>
      i % 18 === 2 ? { ...task, currentStation: task.currentStation + 1 } : task,
    );
    const plan = await solve({ cycleTime: 100, maxStations: 30, maxMoves: 5, tasks }, SEARCH);
    expect([plan.cost, plan.today.moves.length]).toEqual([30, 5]);
  });
});

describe("the highest load is as low as it goes", () => {
  const highestLoad = ({ stations }) =>
    Math.max(
      ...stations.flatMap(({ workers }) =>
        workers.map(({ tasks }) => tasks.reduce((sum, { start, end }) => sum + end - start, 0)),
      ),
    );

  // No worker can have less than the mean of 100, which the line was built to allow.
  it.each(seeds(4))("on a classic line (seed %i)", async (seed) => {
    const tasks = fullLine(seed, 7).map((task) => ({ ...task, currentStation: undefined }));
    const plan = await solve({ cycleTime: 112, tasks }, SEARCH);
    expect([plan.cost, highestLoad(plan)]).toEqual([7, 100]);
  });

  it.each(seeds(4))("where there are tools to buy, at the same cost (seed %i)", async (seed) => {
    const tasks = fullLine(seed, 6).map((task) => ({ ...task, currentStation: undefined, resources: ["A"] }));
    const plan = await solve({ cycleTime: 115, resources: [{ id: "A", cost: 2 }], tasks }, SEARCH);
    expect([plan.cost, highestLoad(plan)]).toEqual([18, 100]);
  });
});
