import { describe, expect, test } from "vitest";
import { checkPlan, solve, today } from "../../dist/index.js";
import { bestUnderRules, fitsStation } from "../support/exhaustive.js";
import { CASES, dice, randomCopiedProblem, randomProblem, randomRuledProblem, seeds } from "../support/tiny.js";

const toTheEnd = { iterations: 5000, threads: 1 };

/** Stations that rise with the tasks' numbers, and so keep precedence, unless some are strewn. */
function withToday(problem, seed, strewn = 0) {
  const roll = dice(seed + 5e6);
  const perStation = roll(2, 4);
  const stationOf = ({ id }) => (roll(1, 10) <= strewn ? roll(1, 3) : 1 + Math.floor(Number(id.slice(1)) / perStation));
  return { ...problem, tasks: problem.tasks.map((task) => ({ ...task, currentStation: stationOf(task) })) };
}

describe("today's line", () => {
  test("costs what exhaustive search finds, under limits on units, workers and copies", async () => {
    let bound = 0;
    for (const seed of seeds(CASES)) {
      const roll = dice(seed);
      // With a short cycle, such a station needs a second unit of either of two resources.
      const tasks = [1, 2, 3].flatMap((station) => {
        const [first, second] = ["A", "B", "C"].toSpliced(roll(0, 2), 1);
        const place = { currentStation: station, earliestStation: station, latestStation: station };
        return [
          { id: `a${station}`, resources: [first] },
          { id: `b${station}`, resources: [second], predecessors: [`a${station}`] },
          { id: `c${station}`, resources: [first, second] },
        ].map((task) => ({ ...task, ...place, time: roll(0, 9) ? 2 : roll(0, 3) }));
      });
      const priced = ["A", "B", "C"].map((id) => ({ id, cost: roll(0, 9) }));
      const free = { cycleTime: 4, maxWorkersPerStation: 3, maxCopies: roll(1, 2), workerCost: roll(0, 9), tasks };
      const loose = await today({ ...free, resources: priced });
      // About what the cheapest outfits take, so that a limit often binds.
      const near = (count) =>
        Math.max(
          1,
          roll(-1, 2) + loose.stations.reduce((sum, station) => sum + (station.copies ?? 1) * count(station), 0),
        );
      const problem = {
        ...free,
        resources: priced.map((item) => ({ ...item, available: near(({ resources }) => resources[item.id] ?? 0) })),
        workersAvailable: near(({ workers }) => workers.length),
        maxStations: near(() => 1),
      };
      const [line, { cost }] = [await today(problem), bestUnderRules(problem)];
      expect(line.faults.length > 0 ? Infinity : line.cost, `seed ${seed}`).toBe(cost);
      if (cost < Infinity && cost > loose.cost) bound++;
    }
    expect(bound).toBeGreaterThan(CASES / 50);
  }, 1e6);

  test("mixes outfits across stations to keep what is available", async () => {
    // Each station needs a second saw or a second vice, and there is one of each to spare.
    const tasks = [1, 2].flatMap((currentStation) => [
      { id: `cut ${currentStation}`, time: 3, resources: ["saw"], currentStation },
      {
        id: `file ${currentStation}`,
        time: 3,
        resources: ["vice"],
        predecessors: [`cut ${currentStation}`],
        currentStation,
      },
      { id: `trim ${currentStation}`, time: 3, resources: ["saw", "vice"], currentStation },
    ]);
    const resources = [
      { id: "saw", cost: 5, available: 3 },
      { id: "vice", cost: 8, available: 3 },
    ];
    const problem = { cycleTime: 6, maxWorkersPerStation: 2, stationCost: 50, resources, tasks };
    expect(await today(problem)).toMatchObject({ cost: 139, faults: [] });
    expect((await solve(problem, toTheEnd)).today.cost).toBe(139);
  });

  test("is overloaded exactly where no schedule fits, and then runs as fast as it can", async () => {
    for (const seed of seeds(CASES)) {
      const problem = withToday(randomProblem(seed, { least: 4, most: 8 }), seed);
      const line = await today(problem);
      const units = { A: 3, B: 3, C: 3 };
      const lateAt = (cycle) =>
        seeds(line.stations.length).filter((station) => {
          const load = problem.tasks.filter(({ currentStation }) => currentStation === station);
          return !fitsStation(load, cycle, problem.maxWorkersPerStation, units);
        });
      expect(line.overloaded, `seed ${seed}`).toEqual(lateAt(problem.cycleTime));
      if (line.overloaded.length === 0) continue;
      expect(lateAt(line.shortestCycle - 1), `seed ${seed}`).toContain(line.bottleneck);
      expect(checkPlan({ ...problem, cycleTime: line.shortestCycle }, { stations: line.stations }).faults).toEqual([]);
    }
  });

  test("runs no faster than its workers, units and copies allow", async () => {
    for (const seed of seeds(CASES / 3)) {
      const base = randomProblem(seed, { least: 4, most: 6 });
      const resources = base.resources.map((item) => ({ ...item, available: 3 }));
      const limits = { maxWorkersPerStation: 3, workersAvailable: 3 + (seed % 2), maxMoves: 0 };
      const problem = withToday({ ...base, ...limits, resources, cycleTime: undefined }, seed);
      const fastest = await solve(problem, { ...toTheEnd, minimize: "cycle-time" });
      if (fastest.cycleTime < 1) continue;
      expect(await today(problem), `seed ${seed}`).toMatchObject({
        faults: [],
        cycleTime: fastest.cycleTime,
        cost: fastest.cost,
      });
      const hurried = await today({ ...problem, cycleTime: fastest.cycleTime - 0.5 });
      expect(hurried.shortestCycle, `seed ${seed}`).toBe(fastest.cycleTime);
      expect(hurried.faults.filter(({ place }) => place === "the line")).toEqual([]);
    }
  });

  test("keeps the table's order for a lone worker, and needs no cycle time", async () => {
    const tasks = [
      { id: "a", time: 1 },
      { id: "b", time: 2, predecessors: ["a", "d"] },
      { id: "c", time: 3 },
      { id: "d", time: 4 },
    ].map((task) => ({ ...task, currentStation: 1 }));
    const { stations, cycleTime, notes } = await today({ tasks });
    expect(stations[0].workers[0].tasks.map(({ id }) => id)).toEqual(["a", "d", "b", "c"]);
    expect([cycleTime, notes]).toEqual([10, [expect.stringContaining("No cycle time")]]);
  });

  test("is still a whole schedule when there is no time", async () => {
    const problem = withToday({ ...randomProblem(5, { least: 30, most: 30 }), cycleTime: 99 }, 5);
    expect(await today(problem, { timeLimit: 0 })).toMatchObject({
      faults: [],
      notes: [expect.stringContaining("ran out")],
    });
  });

  test("is refused without stations", async () => {
    await expect(today(randomProblem(1))).rejects.toThrow("currentStation");
    await expect(solve(randomProblem(1), { minimize: "moves" })).rejects.toThrow("currentStation");
  });
});

test("the fewest moves, and the cost with them, equal exhaustive search and are proved", async () => {
  for (const seed of seeds(CASES / 2)) {
    const base = seed % 3 ? randomRuledProblem(seed, { least: 3, most: 5 }) : randomCopiedProblem(seed, { most: 4 });
    const problem = withToday({ ...base, maxResourcesPerWorker: undefined }, seed, 4);
    const plan = await solve(problem, { ...toTheEnd, minimize: "moves" });
    const costWith = (moves) => bestUnderRules({ ...problem, maxMoves: Math.min(moves, problem.maxMoves ?? 9) }).cost;
    if (!plan.stations) {
      expect([plan.status, costWith(9)], `seed ${seed}`).toEqual(["infeasible", Infinity]);
      continue;
    }
    const moves = plan.today.moves.length;
    expect(plan, `seed ${seed}`).toMatchObject({ movesLowerBound: moves, status: "optimal", cost: costWith(moves) });
    expect(costWith(moves - 1), `seed ${seed}`).toBe(Infinity);
    expect(checkPlan(problem, { ...plan, movesLowerBound: moves + 1 }).faults).toHaveLength(1);
  }
}, 1e6);

test("under a limit on moves, the shortest cycle is never slower than today's, however short the search", async () => {
  for (const seed of seeds(20)) {
    const base = randomProblem(seed, { least: 20, most: 30 });
    const problem = withToday({ ...base, cycleTime: undefined, maxCopies: 2, maxStations: 18, maxMoves: 1 }, seed);
    const plan = await solve(problem, { minimize: "cycle-time", iterations: 0, threads: 1 });
    expect(plan.cycleTime, `seed ${seed}`).toBeLessThanOrEqual((await today(problem)).shortestCycle);
  }
});

test("a search for the fewest moves that is cut short still has a line", async () => {
  const problem = withToday(randomProblem(8, { least: 60, most: 60 }), 8, 5);
  const plan = await solve(problem, { minimize: "moves", iterations: 0, threads: 1 });
  expect(checkPlan(problem, plan).faults).toEqual([]);
  expect(plan.today.reason).toBeDefined();
});
