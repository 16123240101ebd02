import { expect, test } from "vitest";
import { evaluate, simulate } from "../../src/index.js";
import { safetyFactorFor } from "../../src/model/problem/models.js";
import { lineRules } from "../../src/model/rules/rules.js";
import { simulationMarkup } from "../../src/report/html/simulation.js";
import { simulationText } from "../../src/report/text/simulation.js";
import { stationsOf } from "./lines.js";

// The finish and the margin together are 65.88, which is just within both lines' limits.
const WORK = { safetyFactor: safetyFactorFor(0.95), tasks: [{ id: "a", time: 57, stdDev: 5.4 }] };

test.each([
  { cycleTime: 66, maxOverload: 0, column: "On time", onTime: 0.952, rule: "is on time for at least 95% of products" },
  {
    cycleTime: 60,
    maxOverload: 0.1,
    column: "Within overload",
    onTime: 0.711,
    rule: "stays within the overload for at least 95% of products, but may be on time for fewer",
  },
])("a lone worker's reliability is the simulated figure $column", async ({ column, onTime, rule, ...limits }) => {
  const problem = { ...WORK, ...limits };
  const line = evaluate(problem, { stations: stationsOf(["a"]) });
  expect(line.faults).toEqual([]);
  expect(lineRules(problem, line).join()).toContain(rule);

  const simulation = await simulate(problem, line);
  const text = simulationText(problem, simulation);
  expect(text).toContain(`a reliability of 95%: the least that "${column}" should be`);
  expect(simulationMarkup(problem, simulation).toString()).toContain(`the least that &quot;${column}&quot;`);
  const [headings, cells] = /^Station .*\n.*/m
    .exec(text)![0]
    .split("\n")
    .map((row) => row.split(/ {2,}/));
  expect(parseFloat(cells[headings.indexOf(column)])).toBeCloseTo(95.2, 0);
  expect(simulation.onTime).toBeCloseTo(onTime, 2);
});
