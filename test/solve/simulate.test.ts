import { describe, expect, it } from "vitest";
import { simulate, solve } from "../../dist/index.js";
import { CASES, randomCopiedProblem, seeds } from "../support/tiny.js";

/** One worker a station, with these tasks. */
const lineOf = (...stations) => ({
  stations: stations.map((ids) => ({ workers: [{ tasks: ids.map((id) => ({ id })) }] })),
});
const expectNear = (value, truth, error) => expect(Math.abs(value - truth)).toBeLessThanOrEqual(2 * error);

describe("simulate", () => {
  // Work of 50 ± 5, and of 50 ± 4. The values of the normal distribution are from tables.
  const tasks = [
    { id: "a", time: 30, stdDev: 3 },
    { id: "b", time: 20, stdDev: 4 },
    { id: "c", time: 50, stdDev: 4 },
  ];

  it.each([
    [50, 0.5],
    [55, 0.841345],
    [58.225, 0.950015],
    [40, 0.02275],
  ])("agrees with the normal distribution at a cycle of %d", async (cycleTime, share) => {
    const { onTime, onTimeError } = await simulate({ cycleTime, tasks: tasks.slice(0, 2) }, lineOf(["a", "b"]));
    expectNear(onTime, share, onTimeError);
    expect(onTimeError).toBeLessThan(0.0032);
  });

  it("has the line on time when every station is, and names the likelier bottleneck first", async () => {
    const { onTime, onTimeError, stations } = await simulate({ cycleTime: 55, tasks }, lineOf(["a", "b"], ["c"]));
    expectNear(stations[1].onTime, 0.89435, stations[1].onTimeError);
    expectNear(onTime, 0.841345 * 0.89435, onTimeError);
    expect((await simulate({ cycleTime: 55, tasks }, lineOf(["a"], ["b", "c"]))).bottlenecks).toEqual([2]);
  });

  it("waits for a late station: the mean excess of a normal time over its mean is σ/√(2π)", async () => {
    const { meanCycle, meanCycleError, output } = await simulate({ cycleTime: 50, tasks: [tasks[2]] }, lineOf(["c"]));
    expectNear(meanCycle, 50 + 4 / Math.sqrt(2 * Math.PI), meanCycleError);
    expect(output).toBeCloseTo(50 / meanCycle, 5);
  });

  it("cuts times at 0", async () => {
    const { stations } = await simulate(
      { cycleTime: 50, tasks: [{ id: "a", time: 0.001, stdDev: 10 }] },
      lineOf(["a"]),
    );
    expect(stations[0].meanTime).toBeCloseTo(10 / Math.sqrt(2 * Math.PI), 1);
  });

  it("draws models by their shares, and spares a model the spread of a task that it skips", async () => {
    const models = [
      { id: "x", share: 3 },
      { id: "y", share: 1 },
    ];
    const mixed = [
      { id: "a", time: 10 },
      { id: "b", time: 2, stdDev: 0.1, modelTimes: { x: 0 } },
    ];
    const run = await simulate({ cycleTime: 10, maxOverload: 0.5, models, tasks: mixed }, lineOf(["a", "b"]));
    expectNear(run.onTime, 0.75, run.onTimeError);
    expectNear(run.meanCycle, 10.5, run.meanCycleError);
    expect([run.withinOverload, run.faults.length]).toEqual([1, 1]);
  });

  it.each([{ predecessors: ["a"] }, { zone: "left" }, { resources: ["R"] }])(
    "lets a worker wait for another: %j",
    async (tie) => {
      const tied = [
        { ...tasks[0], zone: "left", resources: ["R"] },
        { ...tasks[1], ...tie },
      ];
      const problem = { cycleTime: 55, maxWorkersPerStation: 2, resources: [{ id: "R" }], tasks: tied };
      const workers = ["a", "b"].map((id) => ({ tasks: [{ id }] }));
      const { onTime, onTimeError } = await simulate(problem, { stations: [{ resources: { R: 1 }, workers }] });
      expectNear(onTime, 0.841345, onTimeError);
    },
  );

  it("is exact for an overloaded line with fixed times, where each copy has its cycles", async () => {
    const problem = {
      cycleTime: 10,
      maxCopies: 2,
      tasks: [
        { id: "a", time: 25 },
        { id: "b", time: 9 },
      ],
    };
    const [first, second] = lineOf(["a"], ["b"]).stations;
    expect(await simulate(problem, { stations: [{ ...first, copies: 2 }, second] })).toMatchObject({
      isExact: true,
      onTime: 0,
      meanCycle: 12.5,
      output: 0.8,
      bottlenecks: [1],
      stations: [{ onTime: 0 }, { onTime: 1, onTimeError: 0 }],
    });
  });

  it("is at 100% for any valid plan with one model and fixed times, however its tasks are listed", async () => {
    let planned = 0;
    for (const seed of seeds(CASES / 3)) {
      const problem = randomCopiedProblem(seed, { least: 4, most: 12 });
      const plan = await solve(problem, { iterations: 3, threads: 1 });
      for (const { tasks } of plan.stations?.flatMap(({ workers }) => workers) ?? []) tasks.reverse();
      if (!plan.stations) continue;
      expect(await simulate(problem, plan, { cycles: 1000 }), `seed ${seed}`).toMatchObject({
        onTime: 1,
        output: 1,
        faults: [],
      });
      planned++;
    }
    expect(planned).toBeGreaterThan(CASES / 12);
  }, 1e6);

  it("repeats for a seed, stops when told to, and refuses too few cycles", async () => {
    const run = (options) =>
      simulate({ cycleTime: 55, tasks }, lineOf(["a", "b"], ["c"]), { cycles: 2000, ...options });
    expect(await run({ seed: 7 })).toEqual(await run({ seed: 7 }));
    expect((await run({ seed: 7 })).meanCycle).not.toBe((await run({ seed: 8 })).meanCycle);
    expect((await run({ cycles: 1e8, signal: AbortSignal.abort() })).cycles).toBeLessThan(10_000);
    await expect(run({ cycles: 10 })).rejects.toThrow("options.cycles: is 10; it must be 1000 or more");
  });
});
