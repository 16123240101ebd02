import { describe, expect, test } from "vitest";
import { summarize } from "../../src/report/summary.js";
import { PLAN, PROBLEM } from "./fixture.js";

describe("summarize", () => {
  test("splits the cost exactly, for the line and for each station", () => {
    const { bill, stations } = summarize(PROBLEM, PLAN);
    expect(bill).toEqual({
      stations: { count: 2, each: 0.1, cost: 0.2 },
      workers: { count: 3, cost: 0.3 },
      staff: [{ count: 3, each: 0.1, cost: 0.3 }],
      resources: [{ resource: PROBLEM.resources?.[0], count: 2, each: 0.7, cost: 1.4 }],
      total: 1.9,
    });
    expect(stations.map((station) => station.bill.total)).toEqual([1, 0.9]);
  });

  test("gives exact loads and idle times", () => {
    const summary = summarize(PROBLEM, PLAN);
    expect(summary.stations.flatMap((station) => station.workers)).toMatchObject([
      { load: 0.3, idle: 0 },
      { load: 0.2, idle: 0.1 },
      { load: 0.1, idle: 0.2 },
    ]);
    expect(summary).toMatchObject({ load: 0.6, idle: 0.3 });
    expect(summary.efficiency).toBeCloseTo(2 / 3);
  });

  test("uses the default costs, and copes with a line that has no work", () => {
    const summary = summarize(
      { cycleTime: 1, tasks: [] },
      { cycleTime: 1, stations: [{ resources: {}, workers: [] }] },
    );
    expect(summary).toMatchObject({ bill: { total: 1 }, efficiency: 0 });
  });
});
