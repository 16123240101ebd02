import { describe, expect, it } from "vitest";
import { checkPlan, solve, sweep } from "../../dist/index.js";
import { bestUnderRules } from "../support/exhaustive.js";
import { mixOf, planted, RULES } from "../support/planted.js";
import { expectPlanFor, expectProvedBest } from "../support/proved.js";
import { CASES, randomProblem, randomRuledProblem, seeds } from "../support/tiny.js";

const toTheEnd = { iterations: 5000, threads: 1 };
const task = (id, time, more = {}) => ({ id, time, ...more });

describe("under any mix of rules", () => {
  it("cost, moves and infeasibility equal exhaustive search, and are proved", async () => {
    let infeasible = 0;
    for (const seed of seeds(CASES)) {
      const plan = await expectProvedBest(randomRuledProblem(seed), seed);
      if (!plan.stations) infeasible++;
    }
    expect(infeasible).toBeGreaterThan(CASES / 10);
  }, 1e6);

  it("the shortest cycle equals exhaustive search, and so does its cost", async () => {
    for (const seed of seeds(CASES / 3)) {
      const problem = { ...randomRuledProblem(seed, { most: 5 }), cycleTime: undefined, maxStations: 2 + (seed % 3) };
      const plan = await solve(problem, { ...toTheEnd, minimize: "cycle-time" });
      const costAt = (cycleTime) =>
        problem.tasks.some(({ time }) => time > cycleTime) ? Infinity : bestUnderRules({ ...problem, cycleTime }).cost;
      if (!plan.stations) {
        expect([plan.status, costAt(45)], `seed ${seed}`).toEqual(["infeasible", Infinity]);
      } else if (plan.cycleTime >= 1) {
        expect(plan, `seed ${seed}`).toMatchObject({
          cycleTimeStatus: "optimal",
          status: "optimal",
          cost: costAt(plan.cycleTime),
        });
        expect(costAt(plan.cycleTime - 1), `seed ${seed}`).toBe(Infinity);
        expect(checkPlan(problem, plan).faults).toEqual([]);
      }
    }
  }, 1e6);

  it("larger problems that are known to have a plan get a valid one, on two threads too", async () => {
    for (const seed of seeds(CASES / 10)) {
      const fields = ["tools", ...mixOf(seed, RULES, ["crews", "workersAvailable"])];
      await expectPlanFor(planted(seed, 25 + (seed % 16), fields, { slack: 0.25 }), seed);
    }
  }, 1e6);
});

it("leaves thousands of stations empty for one late task", async () => {
  const tasks = [task("a", 6), task("b", 6, { earliestStation: 5000 })];
  expect((await solve({ cycleTime: 10, tasks }, { iterations: 20, threads: 1 })).stations).toHaveLength(5000);
});

it("finds a line when nearly every task is in a together list", async () => {
  const tasks = seeds(400).map((id) => task(`${id}`, 1 + ((id * 37) % 60)));
  const together = seeds(190).map((id) => [`${id}`, `${id + 200}`]);
  expect(
    await solve({ cycleTime: 100, maxWorkersPerStation: 3, tasks, together }, { iterations: 300, threads: 1 }),
  ).toHaveProperty("stations");
});

describe("the reason why there is no plan", () => {
  const reasonFor = async (problem) => (await solve({ cycleTime: 10, ...problem }, toTheEnd)).reason;

  it("names only the rules that clash", async () => {
    const tasks = [
      task("a", 1, { earliestStation: 3 }),
      task("b", 1, { predecessors: ["a"], latestStation: 2 }),
      task("c", 1, { latestStation: 5 }),
    ];
    const reason = await reasonFor({ tasks, apart: [["a", "c"]], maxStations: 9 });
    expect(reason).toMatch(
      /"a" may not be before station 3; task "b" may not be after station 2\. .*let task "a" come earlier/,
    );
    expect(reason).not.toMatch(/"c"|9|longer/);
  });

  it("says how many stations or units would help, and whether a longer cycle would", async () => {
    const tasks = seeds(4).map((id) => task(`${id}`, 6, { resources: ["hoist"] }));
    expect(await reasonFor({ tasks, resources: [{ id: "hoist" }], maxStations: 2 })).toMatch(
      /at least 4 stations, or use a cycle time longer than 10/,
    );
    expect(await reasonFor({ tasks, resources: [{ id: "hoist", available: 1 }] })).toMatch(
      /at least 4 units of "hoist"/,
    );
  });

  it("is `unknown`, not `infeasible`, when the search was only cut short", async () => {
    const tasks = [5, 4, 3, 3, 3, 2].map((time, i) => task(`${i}`, time));
    expect(await solve({ cycleTime: 10, tasks, maxStations: 2 }, { iterations: 0 })).toMatchObject({
      status: "unknown",
    });
    expect(await solve({ cycleTime: 10, tasks, maxStations: 2 }, toTheEnd)).toMatchObject({
      status: "optimal",
      cost: 2,
    });
  });
});

describe("today's line", () => {
  const at = (...stations) => ({
    cycleTime: 10,
    stationCost: 100,
    tasks: stations.map((currentStation, i) => task(`${i}`, 5, { currentStation })),
  });

  it("is costed, and as few tasks move as the saving needs", async () => {
    expect((await solve(at(1, 2, 2, 3), toTheEnd)).today).toEqual({
      cost: 300,
      saving: 100,
      moves: [{ id: "3", from: 3, to: 1 }],
    });
    expect((await solve({ ...at(1, 2, 2, 3), maxMoves: 0 }, toTheEnd)).today).toEqual({
      cost: 300,
      saving: 0,
      moves: [],
    });
  });

  it("is equipped to stay within the units available", async () => {
    const tasks = [5, 5, 4, 4].map((time, i) =>
      task(`${i}`, time, { currentStation: 1, resources: i < 2 ? ["jig"] : [] }),
    );
    const problem = { cycleTime: 10, maxWorkersPerStation: 2, resources: [{ id: "jig", available: 1 }], tasks };
    expect((await solve(problem, toTheEnd)).today).toEqual({ cost: 1, saving: 0, moves: [] });
  });

  it("is where the search for the shortest cycle starts", async () => {
    const tasks = seeds(200).map((id) => task(`${id}`, 1 + (id % 9), { currentStation: 1 + (id % 40) }));
    const plan = await solve({ tasks, maxStations: 40, maxMoves: 0 }, { minimize: "cycle-time", iterations: 0 });
    expect(plan.today.moves).toEqual([]);
  });

  it("gets a reason in place of a cost when it does not fit", async () => {
    expect((await solve(at(1, 1, 1), toTheEnd)).today.reason).toMatch(/station 1, which has 15 of work/);
    expect((await solve(at(1, undefined), toTheEnd)).today.reason).toMatch(/no station for 1 task, such as "1"/);
    expect((await solve({ ...at(1, 1), apart: [["0", "1"]] }, toTheEnd)).today.reason).toMatch(/must be apart/);
  });
});

it("sweeps with a cost that never rises, however short the search", async () => {
  const problem = { ...randomProblem(3, { least: 80, most: 80 }), stationCost: 50, maxWorkersPerStation: 2 };
  const [first, ...rest] = await sweep(problem, [0.5, ...seeds(12).map((step) => 21 - step)], { iterations: 0 });
  expect(first.status).toBe("infeasible");
  expect(rest.map(({ cycleTime }) => cycleTime)).toEqual(seeds(12).map((step) => 8 + step));
  expect(rest.map(({ cost }) => cost)).toEqual(rest.map(({ cost }) => cost).sort((a, b) => b - a));
  for (const plan of rest) expect(checkPlan({ ...problem, cycleTime: plan.cycleTime }, plan).faults).toEqual([]);
});

it("refuses each rule by name for the published method", async () => {
  const problem = { cycleTime: 9, tasks: [task("a", 1, { zone: "z", latestStation: 1 })], maxStations: 2 };
  await expect(solve(problem, { method: "paper" })).rejects.toThrow(/zone: .*\nlatestStation: .*\nmaxStations: /);
});

it("has a checker that finds a violation of each rule", () => {
  const tasks = [
    task("a", 2, { zone: "z", earliestStation: 2, resources: ["r"] }),
    task("b", 2, { zone: "z" }),
    task("c", 2, { latestStation: 1, currentStation: 1 }),
  ];
  const rules = {
    together: [["a", "c"]],
    apart: [["a", "b"]],
    maxStations: 1,
    maxMoves: 0,
    resources: [{ id: "r", available: 0 }],
  };
  const worker = (id) => ({ tasks: [{ id, start: 0, end: 2 }] });
  const stations = [{ resources: { r: 1 }, workers: [worker("a"), worker("b")] }, { workers: [worker("c")] }];
  const { faults } = checkPlan({ cycleTime: 5, maxWorkersPerStation: 2, tasks, ...rules }, { stations });
  const expected = [
    /in zone "z"/,
    /earliest/,
    /latest/,
    /together/,
    /apart/,
    /0 can be had/,
    /maxStations/,
    /maxMoves/,
  ];
  expect(faults.map(({ message }) => message)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
