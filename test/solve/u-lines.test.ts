import { describe, expect, it } from "vitest";
import { checkPlan, evaluate, readProblem, renderPlan, simulate, solve, today } from "../../dist/index.js";
import { readPlanFile } from "../../dist/formats/read-plan.js";
import { bestUnderRules } from "../support/exhaustive.js";
import { expectProvedBest } from "../support/proved.js";
import { CASES, randomU, seeds } from "../support/tiny.js";

const toTheEnd = { iterations: 3000, threads: 1 };

describe("on a U, with all the other fields", () => {
  it("cost, moves and copied stations equal exhaustive search and are proved", async () => {
    let gains = 0;
    for (const seed of seeds(CASES)) {
      const problem = randomU(seed, { least: 3, most: 6 });
      const { cost = Infinity } = await expectProvedBest(problem, seed);
      if (gains <= CASES / 15) gains += Number(cost < bestUnderRules({ ...problem, layout: "straight" }).cost);
    }
    expect(gains).toBeGreaterThan(CASES / 15);
  }, 1e6);

  it("so do the shortest cycle, today's line and the fewest moves", async () => {
    for (const seed of seeds(CASES / 4)) {
      const drawn = randomU(seed, { least: 3, most: 5 });
      const tasks = drawn.tasks.map((task) => ({ ...task, currentStation: 1 + ((seed >> task.id.slice(1)) % 3) }));
      const problem = { ...drawn, tasks, maxMoves: undefined };
      const costWith = (fields) => bestUnderRules({ ...problem, ...fields }).cost;
      const line = await today(problem);
      expect(line.faults.length > 0 ? Infinity : line.cost, `seed ${seed}`).toBe(costWith({ maxMoves: 0 }));
      const plan = await solve(problem, { ...toTheEnd, minimize: "moves" });
      const moves = plan.today?.moves.length;
      expect(plan.cost ?? Infinity, `seed ${seed}`).toBe(costWith({ maxMoves: moves }));
      if (moves > 0) expect(costWith({ maxMoves: moves - 1 }), `seed ${seed}`).toBe(Infinity);
      const fastest = await solve({ ...problem, maxStations: 3 }, { ...toTheEnd, minimize: "cycle-time" });
      expect(fastest.cycleTimeStatus ?? fastest.status, `seed ${seed}`).toMatch(/optimal|infeasible/);
      if (fastest.cycleTime > 1)
        expect(costWith({ maxStations: 3, cycleTime: fastest.cycleTime - 0.01 }), `seed ${seed}`).toBe(Infinity);
    }
  }, 1e6);
});

describe("the legs of a station", () => {
  const tasks = [
    { id: "a", time: 4 },
    { id: "b", time: 9, predecessors: ["a"] },
    { id: "c", time: 5, predecessors: ["a", "b"] },
  ];
  const problem = { cycleTime: 9, layout: "u", tasks };
  const lineOf = (...lists) => ({ stations: lists.map((list) => ({ workers: [{ tasks: list }] })) });
  const back = { id: "c", leg: "back" };

  it("hold different products, so that a task on the way back need not wait", () => {
    const line = evaluate(problem, lineOf([back, { id: "a" }], [{ id: "b" }]));
    expect([line.faults, line.stations[0].workers[0].tasks[0]]).toEqual([[], { ...back, start: 0, end: 5 }]);
    expect(checkPlan({ ...problem, layout: "straight" }, { stations: line.stations }).faults[0].message).toContain(
      "which a straight line lacks",
    );
  });

  it("keep precedence along the product's path", () => {
    const { faults } = evaluate(problem, lineOf([{ id: "a", leg: "back" }, back], [{ id: "b" }]));
    expect(faults.map(({ message }) => message)).toEqual([
      'comes before its predecessor "a", which is at station 1 on the way back; this task is on the way out, so set its leg to "back"',
    ]);
  });

  it("are not changed by an arc that no choice of legs can keep", async () => {
    const chain = [1, 2, 1, 3, 3, 4, 4].map((currentStation, at) => ({
      id: `t${at}`,
      time: 1,
      currentStation,
      predecessors: at > 0 ? [`t${at - 1}`] : [],
    }));
    const { stations, faults } = await today({ ...problem, tasks: chain });
    expect([JSON.stringify(stations).includes("back"), faults.length]).toEqual([false, 1]);
  });

  it.each([
    ["Station,Worker,Task,Start\n1,1,c,4\n1,1,a,0\n2,1,b,0", ["c"]],
    ["Station,Worker,Task,Start,Leg\n1,1,a,0,out\n2,1,b,0,back\n2,1,c,9,", ["b", "c"]],
    ["Station,Worker,Task,Start,Leg\n1,1,a,0,\n1,1,c,4,out\n2,1,b,0,", []],
  ])("are worked out where a table leaves them blank: %j", async (table, ids) => {
    const { plan, notes } = await readPlanFile(table, problem);
    const entries = plan.stations.flatMap(({ workers }) => workers[0].tasks);
    expect(entries.filter(({ leg }) => leg).map(({ id }) => id)).toEqual(ids);
    expect(notes.join()).toContain("no Leg is given");
  });

  it("meet the models apart in a simulation", async () => {
    // Either model takes 9 in all, but a long one on both legs takes 12, which comes one time in four.
    const models = ["x", "y"].map((id) => ({ id, share: 1 }));
    const [a, b, c] = tasks;
    const mixed = {
      ...problem,
      models,
      tasks: [{ ...a, time: 3, modelTimes: { x: 6 } }, b, { ...c, time: 3, modelTimes: { y: 6 } }],
    };
    const { faults, onTime } = await simulate(mixed, lineOf([{ id: "a" }, back], [{ id: "b" }]));
    expect([faults, onTime]).toEqual([[], expect.closeTo(0.75, 2)]);
    expect(await renderPlan(mixed, await solve(mixed, toTheEnd), "html")).toContain(
      "every model fits the cycle, if both legs hold the same model",
    );
  });

  it("take one worker, and not the published method", async () => {
    await expect(solve({ ...problem, maxWorkersPerStation: 2 })).rejects.toThrow(
      "maxWorkersPerStation: allows 2 workers a station, but a U has only one; lower it with --max-workers 1",
    );
    await expect(solve({ ...problem, tasks: [{ id: "a", time: 4, workers: 2 }] })).rejects.toThrow(
      "give it an alternative for one worker",
    );
    await expect(solve(problem, { method: "paper" })).rejects.toThrow("layout");
  });
});

describe("a table's setting Layout", () => {
  const table = (layout) => `Cycle time,9\nLayout,${layout}\n\nID,Time\na,4\nb,5`;

  it.each([
    ["U", "u"],
    ["u-shaped", "u"],
    ["U-Linie", "u"],
    ["Ｕ字", "u"],
    ["U型线", "u"],
    ["U-type", "u"],
    ["horseshoe", "u"],
    ["Straight", "straight"],
  ])("reads %s", async (text, layout) => {
    expect((await readProblem(table(text))).layout).toBe(layout);
  });

  it("is left unread, with a note, if it names no layout", async () => {
    const notes = [];
    const problem = await readProblem(table("drawing 4711"), { onNote: (note) => notes.push(note) });
    expect([problem.layout, notes.join()]).toEqual([
      undefined,
      expect.stringContaining('"drawing 4711" is no layout of a line'),
    ]);
  });
});
