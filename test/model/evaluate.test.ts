import { expect, test } from "vitest";
import { checkPlan, evaluate, renderPlan, solve } from "../../dist/index.js";
import { CASES, dice, randomCopiedProblem, randomRuledProblem, seeds } from "../support/tiny.js";

const line = (...stations: string[][]) => ({
  stations: stations.map((lists) => ({ workers: lists.map((ids) => ({ tasks: [...ids].map((id) => ({ id })) })) })),
});
const timesIn = ({ stations }) =>
  stations.flatMap(({ workers }) =>
    workers.flatMap(({ tasks }) => tasks.map(({ id, start, end }) => `${id} ${start}-${end}`)),
  );

const PROBLEM = {
  cycleTime: 10,
  maxWorkersPerStation: 2,
  stationCost: 100,
  resources: [{ id: "jig", cost: 7 }],
  tasks: [
    { id: "a", time: 4, resources: ["jig"] },
    { id: "b", time: 5, resources: ["jig"] },
    { id: "c", time: 3, predecessors: ["a"] },
    { id: "d", time: 6, predecessors: ["c"] },
  ],
};

test("a valid assignment gets its schedule, loads and the fewest units", () => {
  const result = evaluate(PROBLEM, line(["ac", "b"], ["d"]));
  expect(timesIn(result)).toEqual(["a 0-4", "c 4-7", "b 4-9", "d 0-6"]);
  expect(result).toMatchObject({
    status: "feasible",
    cost: 207,
    loads: [[7, 5], [6]],
    shortestCycle: 9,
    bottleneck: 1,
    overloaded: [],
  });
  expect(evaluate({ ...PROBLEM, cycleTime: 8 }, line(["ac", "b"], ["d"]))).toMatchObject({ cost: 214, faults: [] });
});

test("stated units are kept, even where they make a station late", () => {
  const [first, second] = line(["ac", "b"], ["d"]).stations;
  const result = evaluate({ ...PROBLEM, cycleTime: 8 }, { stations: [{ ...first, resources: { jig: 1 } }, second] });
  expect(result).toMatchObject({ status: "invalid", cost: 207, overloaded: [1] });
});

test.each([
  [line(["abcd"]), ['task "c" ends at 12', 'task "d" ends at 18']],
  [line(["d", "b"], ["ac"]), ['task "d" comes before its predecessor "c"']],
  [line(["ca", "b"], ["d"]), ['task "c" starts at 0, before its predecessor "a" ends']],
  [line(["ac", "b"], ["x"]), ['task "x" is not a task', 'task "d" is missing']],
  [line(["a", "b", "c"], ["d"]), ["has 3 workers"]],
])("every broken rule is listed (%#)", (assignment, expected) => {
  const { status, faults } = evaluate(PROBLEM, assignment);
  expect(status).toBe("invalid");
  expect(faults.map(({ place, message }) => `${place} ${message}`)).toEqual(
    expected.map((text) => expect.stringContaining(text)),
  );
});

test("a task longer than the cycle is an overload, and without a cycle the line sets its own", () => {
  expect(evaluate({ ...PROBLEM, cycleTime: 5 }, line(["a", "b"], ["c"], ["d"])).overloaded).toEqual([3]);
  expect(evaluate({ ...PROBLEM, cycleTime: undefined }, line(["abc"], ["d"]))).toMatchObject({
    cycleTime: 12,
    faults: [],
  });
});

test("a malformed assignment is refused with its place", () => {
  expect(() => evaluate(PROBLEM, { stations: [{ workers: [{ tasks: [{}] }] }] })).toThrow(
    "stations[0].workers[0].tasks[0].id: is missing",
  );
  expect(() => evaluate(PROBLEM, { stations: [] })).toThrow("stations: is empty");
});

test("a solver's plan stays valid at its cost, and no task starts later", async () => {
  for (const seed of seeds(CASES / 3)) {
    const problem = randomCopiedProblem(seed, { most: 9 });
    const plan = await solve(problem, { iterations: 2, threads: 1 });
    if (!plan.stations) continue;
    const result = evaluate(problem, plan);
    expect(result, `seed ${seed}`).toMatchObject({ faults: [], cost: plan.cost });
    const starts = ({ stations }) =>
      stations.flatMap(({ workers }) => workers.flatMap(({ tasks }) => tasks.map(({ start }) => start)));
    expect(starts(result).filter((start, i) => start > starts(plan)[i])).toEqual([]);
  }
});

test("any assignment at all is timed with no clash of its own making, and is marked in every export", async () => {
  for (const seed of seeds(CASES / 3)) {
    const [problem, roll] = [randomRuledProblem(seed, { most: 10 }), dice(seed)];
    const stations = seeds(roll(1, 3)).map(() => ({ workers: seeds(roll(1, 3)).map(() => ({ tasks: [] })) }));
    const lists = stations.flatMap(({ workers }) => workers.map(({ tasks }) => tasks));
    for (const { id } of problem.tasks) lists[roll(0, lists.length - 1)].splice(roll(0, 2), 0, { id });
    const result = evaluate(problem, { stations });
    expect(result.stations).toMatchObject(stations);
    expect(checkPlan(problem, JSON.parse(JSON.stringify(result))).faults).toEqual(result.faults);
    expect(result.faults.filter(({ message }) => /overlaps|in zone|but takes|but has/.test(message))).toEqual([]);
    for (const format of ["html", "svg", "csv"] as const) {
      const file = await renderPlan(problem, result, format);
      expect(/broken rule/i.test(file), `seed ${seed}, ${format}`).toBe(result.faults.length > 0);
      expect(file).not.toMatch(/NaN|undefined/);
    }
  }
});

test("a line cannot pass for valid by leaving out its faults", async () => {
  const hidden = { ...evaluate(PROBLEM, line(["abcd"])), faults: [] };
  await expect(renderPlan(PROBLEM, hidden, "html")).rejects.toThrow("after the cycle time");
});
