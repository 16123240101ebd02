import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
// The built package, since worker threads cannot load TypeScript.
import { checkPlan, InputError, solve } from "../../dist/index.js";
import { cheapestLine, fitsStation } from "../support/exhaustive.js";
import { CASES, randomProblem, seeds } from "../support/tiny.js";

const bus = JSON.parse(readFileSync(new URL("../../examples/bus.json", import.meta.url), "utf8"));
const quick = { iterations: 15, threads: 1 };
const midSize = (seed) => ({
  ...randomProblem(seed, { least: 90, most: 90 }),
  maxWorkersPerStation: 3,
  stationCost: 50,
});
const withoutStats = (plan) => ({ ...plan, stats: undefined });
const loadsOf = (plan) =>
  plan.stations.flatMap(({ workers }) => workers.map(({ tasks }) => tasks.reduce((s, t) => s + t.end - t.start, 0)));

describe("solve", () => {
  it("equals exhaustive search on tiny problems, and proves it", async () => {
    for (const seed of seeds(CASES)) {
      const problem = randomProblem(seed);
      const plan = await solve(problem, { iterations: 1000, threads: 1 });
      expect(plan, `seed ${seed}`).toMatchObject({ status: "optimal", cost: cheapestLine(problem) });
      expect(checkPlan(problem, plan).faults).toEqual([]);
    }
  });

  it("gives valid plans for larger problems", async () => {
    for (const seed of seeds(25)) {
      const problem = randomProblem(seed, { least: 20, most: 150 });
      expect(checkPlan(problem, await solve(problem, { ...quick, seed })).faults).toEqual([]);
    }
  });

  it.each([1, 2, 3])("repeats exactly with an iteration limit on %i threads", async (threads) => {
    const options = { iterations: 64, threads, seed: 5 };
    const [first, second] = [await solve(bus, options), await solve(bus, options)];
    expect(first.stats.threads).toBe(threads);
    expect(withoutStats(second)).toEqual(withoutStats(first));
  });

  it("fills stations that hold thousands of tasks", async () => {
    const tasks = seeds(3000).map((id) => ({ id: `${id}`, time: 1 + (id % 5) }));
    expect((await solve({ cycleTime: 3100, tasks }, { iterations: 0 })).cost).toBe(3);
  });

  it("pairs long tasks with short ones when thousands are ready", async () => {
    const tasks = seeds(4000).map((id) => ({ id: `${id}`, time: id % 2 ? 7 : 3 }));
    expect((await solve({ cycleTime: 10, tasks }, { iterations: 0 })).cost).toBe(2000);
  });

  it("adds decimals exactly", async () => {
    const tasks = [0.1, 0.2].map((time) => ({ id: `${time}`, time, resources: ["r"] }));
    const plan = await solve({ cycleTime: 0.3, stationCost: 0.1, resources: [{ id: "r", cost: 0.2 }], tasks });
    expect(plan).toMatchObject({ status: "optimal", cost: 0.3, lowerBound: 0.3, gap: 0, stats: { threads: 1 } });
  });

  it("keeps six places of times too long for 32 bits", async () => {
    const tasks = [50000.000001, 50000, 49999.999999].map((time, i) => ({ id: `${i}`, time }));
    expect((await solve({ cycleTime: 99999.999998, tasks }, quick)).cost).toBe(3);
    expect((await solve({ cycleTime: 99999.999999, tasks }, quick)).cost).toBe(2);
  });

  it("takes any string as an id", async () => {
    const problem = {
      cycleTime: 5,
      resources: [{ id: "__proto__", cost: 7 }],
      tasks: [
        { id: "constructor", time: 3, predecessors: ["__proto__"] },
        { id: "__proto__", time: 3, resources: ["__proto__"] },
      ],
    };
    expect(checkPlan(problem, JSON.parse(JSON.stringify(await solve(problem, quick))))).toMatchObject({
      valid: true,
      cost: 9,
    });
  });

  it("never returns a worse plan than its start", async () => {
    const start = await solve(midSize(2), { iterations: 200, threads: 1 });
    expect((await solve(midSize(2), { start, iterations: 1, seed: 9 })).cost).toBeLessThanOrEqual(start.cost);
  });

  it("refuses a start that does not fit, and faulty options", async () => {
    await expect(solve(randomProblem(1), { start: { stations: [] } })).rejects.toThrow(/start plan/);
    await expect(solve(randomProblem(1), { timelimit: 1 })).rejects.toThrow(/did you mean "timeLimit"/);
    await expect(solve(randomProblem(1), { threads: 0 })).rejects.toBeInstanceOf(InputError);
  });

  it("returns its best plan when aborted, and reports progress until then", async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = (progress) => seen.push(progress) >= 3 && controller.abort();
    const plan = await solve(bus, { timeLimit: Infinity, signal: controller.signal, onProgress });
    expect(checkPlan(bus, plan).valid).toBe(true);
    expect(seen.map(({ cost }) => cost)).toEqual(seen.map(({ cost }) => cost).sort((a, b) => b - a));
    expect(plan.cost).toBeLessThanOrEqual(seen.at(-1).cost);
  });
});

describe("the final pass", () => {
  it("leaves no station with a worker or a unit to spare", async () => {
    for (const seed of seeds(150)) {
      const problem = randomProblem(seed);
      for (const { workers, resources } of (await solve(problem, quick)).stations) {
        const tasks = problem.tasks.filter(({ id }) => workers.some((w) => w.tasks.some((task) => task.id === id)));
        const fits = (crew, units) => crew > 0 && fitsStation(tasks, problem.cycleTime, crew, units);
        expect(fits(workers.length - 1, resources), `seed ${seed}`).toBe(false);
        for (const [id, units] of Object.entries(resources)) {
          expect(fits(workers.length, { ...resources, [id]: units - 1 }), `seed ${seed}`).toBe(false);
        }
      }
    }
  });

  it("uses fewer free workers, even if tasks must change station", async () => {
    const tasks = [6, 6, 6, 4, 4, 4].map((time, i) => ({ id: `${i}`, time }));
    expect(loadsOf(await solve({ cycleTime: 10, maxWorkersPerStation: 2, tasks }, quick))).toEqual([10, 10, 10]);
  });

  it("evens out the loads", async () => {
    const tasks = Array.from({ length: 12 }, (_, i) => ({ id: `${i}`, time: 1 }));
    expect(loadsOf(await solve({ cycleTime: 5, tasks }, quick))).toEqual([4, 4, 4]);
    expect(loadsOf(await solve({ cycleTime: 5, maxWorkersPerStation: 3, tasks }, quick))).toEqual([4, 4, 4]);
  });
});
