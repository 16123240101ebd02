// Random sets of all the fields on lines too long for exhaustive search.
import { expect, test } from "vitest";
import { readPlanFile } from "../../src/formats/read-plan.js";
import { checkPlan, evaluate, readProblem, renderPlan, solve } from "../../src/index.js";
import { problemWorkbook } from "../../src/report/tables/problem-workbook.js";
import {
  CASES,
  dice,
  randomBudgetedProblem,
  randomCopiedProblem,
  randomProblem,
  seeds,
  withRandomWays,
} from "../support/tiny.js";

const briefly = { iterations: 12, threads: 1 };

/** A line with no rule that could clash. */
function randomLine(seed, roll) {
  const drawn = [randomProblem, randomCopiedProblem, randomBudgetedProblem][roll(0, 2)](seed, { least: 20, most: 45 });
  const free = (items, ...keys) => items?.map((item) => without(item, ...keys));
  const line = {
    ...without(drawn, "together", "apart", "maxStations", "maxMoves", "workersAvailable"),
    ...(roll(0, 2) === 0 && { layout: "u", maxWorkersPerStation: 1 }),
    ...(drawn.maxResourcesPerWorker && { maxResourcesPerWorker: 3 }),
    resources: free(drawn.resources, "available"),
    limits: drawn.limits?.map(({ id, perWorker, perStation }) => ({
      id,
      perWorker: perWorker && perWorker + 1,
      perStation: perStation && perStation + 1,
    })),
    tasks: free(drawn.tasks, "earliestStation", "latestStation", "currentStation"),
  };
  const problem = roll(0, 1) ? withRandomWays(line, seed) : line;
  return { ...problem, workerTypes: free(problem.workerTypes, "available") };
}

/** The same with labels, and with rules that one of its plans keeps. */
function withRulesOf({ stations }, problem, roll) {
  const sometimes = (value) => (roll(0, 1) ? value : undefined);
  const loads = stations.map(({ workers }) => [...new Set(workers.flatMap(({ tasks }) => tasks.map(({ id }) => id)))]);
  const total = (count) => 1 + stations.reduce((sum, station) => sum + (station.copies ?? 1) * count(station), 0);
  const [isPinned, isToday, isLabelled] = seeds(3).map(() => roll(0, 1));
  const tasks = problem.tasks.map((task) => {
    const station = 1 + loads.findIndex((ids) => ids.includes(task.id));
    const range = isPinned &&
      roll(0, 9) === 0 && { earliestStation: Math.max(1, station - roll(0, 2)), latestStation: station + roll(0, 2) };
    return {
      ...task,
      ...range,
      ...(isToday && { currentStation: station }),
      ...(isLabelled && { category: `kind ${roll(1, 3)}` }),
    };
  });
  return {
    ...problem,
    tasks,
    resources: problem.resources.map((resource) => ({
      ...resource,
      available: sometimes(total(({ resources }) => resources[resource.id] ?? 0)),
    })),
    workerTypes: problem.workerTypes?.map((type) => ({
      ...type,
      available: sometimes(total(({ workers }) => workers.filter((worker) => worker.type === type.id).length)),
    })),
    together: sometimes([loads.find((ids) => ids.length > 1) ?? loads[0]]),
    apart: sometimes([loads.slice(0, 4).map(([id]) => id)]),
    maxStations: sometimes(total(() => 1)),
    workersAvailable: sometimes(total(({ workers }) => workers.length)),
    maxMoves: isToday ? sometimes(roll(0, 20)) : undefined,
    ...(isLabelled && { currency: "EUR", stationNames: loads.map((_, at) => `OP${10 * at + 10}`) }),
  };
}

const without = (owner, ...keys) => Object.fromEntries(Object.entries(owner).filter(([key]) => !keys.includes(key)));

/** Without the empty values that mean as much as none. Those of an alternative say that it inherits nothing. */
function meaningOf(problem) {
  const lean = (owner, ...keys) => without(owner, ...keys.filter((key) => Object.keys(owner[key] ?? "").length === 0));
  const tasks = problem.tasks.map((task) => ({
    ...lean(task, "zone", "modelTimes", "amounts"),
    predecessors: [...new Set(task.predecessors)],
    alternatives: task.alternatives?.map((way) => lean(way, "modelTimes")),
  }));
  return JSON.parse(JSON.stringify({ ...lean(without(problem, "version"), "resources"), tasks }));
}

/** A table lists a task that takes no time before one that starts at the same moment. */
function byTime(stations) {
  const sorted = (worker) => ({
    ...worker,
    tasks: worker.tasks.toSorted((a, b) => a.start - b.start || a.end - b.end),
  });
  return stations.map((station) => ({ ...station, workers: station.workers.map(sorted) }));
}

test("every plan passes the checker, and problem and plan come back from xlsx as they were", async () => {
  for (const seed of seeds(CASES / 15)) {
    const roll = dice(seed + 11e6);
    const line = randomLine(seed, roll);
    const first = await solve(line, briefly);
    const problem = withRulesOf(first, line, roll);
    const found = await solve(problem, briefly);
    const plan = found.stations ? found : await solve(problem, { ...briefly, start: first });
    expect([found.status, checkPlan(problem, plan).faults, evaluate(problem, plan).faults], `seed ${seed}`).toEqual([
      expect.not.stringMatching("infeasible"),
      [],
      [],
    ]);
    expect(Math.max(first.lowerBound, found.lowerBound ?? 0), `seed ${seed}`).toBeLessThanOrEqual(plan.cost);

    const back = await readProblem(await problemWorkbook(problem));
    expect(meaningOf(back), `seed ${seed}`).toEqual(meaningOf(problem));
    const sheet = await readPlanFile(await renderPlan(problem, plan, "xlsx"), back);
    expect(sheet.plan.stations, `seed ${seed}`).toEqual(problem.models ? plan.stations : byTime(plan.stations));
    const rows = await readPlanFile(await renderPlan(problem, plan, "csv"), back);
    expect(checkPlan(back, rows.plan).faults, `seed ${seed}`).toEqual([]);
  }
}, 1e6);
