import fc from "fast-check";
import { expect, test } from "vitest";
import { readPlanFile } from "../../src/formats/read-plan.js";
import { readProblem } from "../../src/formats/read-problem.js";
import { evaluate } from "../../src/model/evaluate/evaluate.js";
import { planCsv } from "../../src/report/tables/csv.js";
import { problemWorkbook } from "../../src/report/tables/problem-workbook.js";
import { refusalOf } from "../model/faults.js";
import { awkwardProblem } from "../support/awkward-text.js";

const tableOf = (labels: string, header = "Current station", above = "") =>
  `${above}ID;Time;${header}\n${labels
    .split("|")
    .map((label, row) => `t${row};1;${label}`)
    .join("\n")}`;
const read = (table: string) => readProblem(table, { cycleTime: 9 });

test.each<[string, string[] | undefined, (number | undefined)[]]>([
  ["30|10|20|10", ["10", "20", "30"], [3, 1, 2, 1]],
  ["OP100|OP20|op 20|OP05", ["OP05", "OP20", "OP100"], [3, 2, 2, 1]],
  ["101|102|103", ["101", "102", "103"], [1, 2, 3]],
  ["0|10|15", ["0", "10", "15"], [1, 2, 3]],
  ["S20|Station 10|20", ["Station 10", "S20"], [2, 1, 2]],
  ["2|1|2a|3", ["1", "2", "2a", "3"], [2, 1, 3, 4]],
  ["L1-10|L1-2|L2-1", ["L1-2", "L1-10", "L2-1"], [2, 1, 3]],
  ["B|A|C", ["A", "B", "C"], [2, 1, 3]],
  ["Weld|Paint|weld|Trim", ["Weld", "Paint", "Trim"], [1, 2, 1, 3]],
  ["1|2|4", undefined, [1, 2, 4]],
  ["S3|Station 1|", undefined, [3, 1, undefined]],
  ["12|||||", undefined, [12, undefined, undefined, undefined, undefined, undefined]],
  ["#10|#20", undefined, [10, 20]],
])("the stations %s", async (labels, names, stations) => {
  const problem = await read(tableOf(labels));
  expect([problem.stationNames, problem.tasks.map(({ currentStation }) => currentStation)]).toEqual([names, stations]);
});

test("a few pins are positions, and pins for every task may be names", async () => {
  expect((await read(tableOf("10|20|", "Fixed station"))).tasks[1].latestStation).toBe(20);
  expect((await read(tableOf("10|20|20", "Fixed station"))).tasks[1].latestStation).toBe(2);
});

test("a range does not make names of positions", async () => {
  const problem = await read(tableOf("1;99|2;99", "Current station;Latest station"));
  expect([problem.stationNames, problem.tasks[0].latestStation]).toEqual([undefined, 99]);
});

test.each(["Weld, Paint, Trim", "Weld;Paint;Trim"])(
  "a setting gives the order, and further stations: %s",
  async (names) => {
    const problem = await read(tableOf("Trim|weld|#4", "Current station", `Station names;${names}\nCurrency;EUR\n`));
    expect(problem).toMatchObject({ stationNames: ["Weld", "Paint", "Trim"], currency: "EUR" });
    expect(problem.tasks.map(({ currentStation }) => currentStation)).toEqual([3, 1, 4]);
  },
);

test.each([
  [tableOf("1|2|tbd"), 'row 4, column C "Current station" (task "t2"): expected a station'],
  [tableOf("OP10|OP20|OP10, OP20"), 'expected one of the stations OP10, OP20, but found "OP10, OP20"'],
  [tableOf("1|2|1-2"), 'found "1-2"'],
  [tableOf("20|OP30"), '"Station names"'],
  [tableOf("S1|S2|SS3|S4"), 'found "SS3"'],
  [tableOf("10;|20;25|30;", "Current station;Latest station"), 'found "25"'],
  [tableOf("||OP30", "Fixed station"), 'found "OP30"; correct it, or list all the stations'],
  [tableOf("x|x", "Fixed station"), 'found "x"'],
  [tableOf("10|2", "Current station", "Station names;10, 20\n"), 'found "2"'],
  [tableOf("A|A", "Current station", "Station names;A, A\n"), "names two stations"],
])("a label that is in doubt is refused (%#)", async (table, expected) => {
  expect(await refusalOf(() => read(table))).toContain(expected);
});

test("our workbook reads back with any names, categories and currency, or with far-flung positions", async () => {
  const labelled = awkwardProblem.chain((problem) => {
    const text = fc.constantFrom(
      ...problem.tasks.map(({ id }) => id),
      "10",
      "2",
      "#1",
      "S1",
      "10 20",
      "none",
      "0",
      "a",
      "A",
    );
    const labels = fc.record({ currentStation: fc.constantFrom(1, 2, 3, 10, 20, 30), category: text });
    return fc
      .record(
        {
          stationNames: fc.uniqueArray(fc.oneof(text, fc.constant("")), { minLength: 1 }),
          currency: fc.constantFrom("EUR", "$", "TL", "min"),
          tasks: fc.tuple(...problem.tasks.map((task) => labels.map((more) => ({ ...task, ...more })))),
        },
        { requiredKeys: ["tasks"] },
      )
      .map((added) => ({ ...problem, ...added }));
  });
  const labelsOf = ({ stationNames, currency, tasks }) => [
    stationNames,
    currency,
    tasks.map((task) => [task.currentStation, task.category]),
  ];
  const readsBack = async (problem) => {
    expect(labelsOf(await readProblem(await problemWorkbook(problem)))).toEqual(labelsOf(problem));
  };
  await fc.assert(fc.asyncProperty(labelled, readsBack), { seed: 7, numRuns: 100 });
});

test("a plan's table shows the names, and says so if one was changed in place of the number", async () => {
  const problem = await read(tableOf("OP10|OP20"));
  const stations = ["t0", "t1"].map((id) => ({ workers: [{ tasks: [{ id }] }] }));
  const csv = planCsv(problem, evaluate(problem, { stations }));
  expect(csv).toContain("\r\n2,OP20,1,t1,,0,1,1,,OP20,no");
  expect((await readPlanFile(csv, problem)).notes).toEqual([]);
  expect((await readPlanFile(csv.replace("2,OP20", "2,OP10"), problem)).notes).toEqual([
    expect.stringContaining("row 3: Station name"),
  ]);
});
