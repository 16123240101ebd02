import { expect, test } from "vitest";
import { STUDY_FORMATS } from "../../src/report/study/study-files.js";
import type { Study } from "../../src/report/study/study-table.js";

const run = (value: number, lowerBound: number, secondsToBest?: number) => ({
  status: "feasible",
  value,
  lowerBound,
  seconds: 4,
  secondsToBest,
});

const STUDY: Study = {
  goal: "cost",
  isCompared: true,
  problems: [
    {
      name: "door",
      known: 80,
      runs: [run(110, 90, 1), run(100, 100, 2), run(120, 95, 6), { status: "unknown", seconds: 8 }],
    },
    { name: "seat", known: 50, runs: [run(40, 40, 1)] },
    { name: "tight", runs: [{ status: "infeasible", seconds: 0 }] },
  ],
};

async function linesOf(extension: string, study: Study): Promise<string[]> {
  const text = await STUDY_FORMATS.find((format) => format.extension === extension).render(study);
  return String(text).trim().replace(/ +/g, " ").split(/\r?\n/);
}

test("a study's CSV has each problem's figures over the runs with a plan", async () => {
  expect(await linesOf(".csv", STUDY)).toEqual([
    "Problem,Runs,Plans,Best cost,Mean,Std dev,Lower bound,Proved,Time to best (s),Time (s),Best known,Best excess (%),Mean excess (%),Remark",
    "door,4,3,100,110,10,100,1,3,5,80,25,37.5,no plan found in 1 run",
    "seat,1,1,40,40,,40,1,1,4,50,-20,-20,",
    "tight,1,0,,,,,0,,0,,,,infeasible",
  ]);
});

test("Markdown and LaTeX round the figures, and end with a row for all problems", async () => {
  expect((await linesOf(".md", STUDY)).slice(3)).toEqual([
    "| seat | 1 | 1 | 40 | 40.00 | | 40 | 1 | 1.00 | 4.00 | 50 | -20.00 | -20.00 | |",
    "| tight | 1 | 0 | | | | | 0 | | 0.00 | | | | infeasible |",
    "| All | 6 | 4 | | | | | 2 | 2.00 | 3.00 | | 2.50 | 8.75 | |",
  ]);
  const latex = await linesOf(".tex", STUDY);
  expect(latex[0]).toBe("\\begin{tabular}{lrrrrrrrrrrrrl}");
  expect(latex[2]).toContain("Best excess (\\%)");
  expect(latex[5]).toBe("seat & 1 & 1 & 40 & 40.00 & & 40 & 1 & 1.00 & 4.00 & 50 & $-$20.00 & $-$20.00 & \\\\");
});

test("a table for reading has no empty column, and shows a mean as finely as the best", async () => {
  const problems = [{ name: "cuff", runs: [run(0.4545, 0.4, 1), run(0.4547, 0.4)] }];
  const [header, , row] = await linesOf(".md", { goal: "cycle-time", isCompared: false, problems });
  expect(header).toBe(
    "| Problem | Runs | Plans | Best cycle time | Mean | Std dev | Lower bound | Proved | Time (s) |",
  );
  expect(row).toBe("| cuff | 2 | 2 | 0.4545 | 0.4546 | 0.0001 | 0.4 | 0 | 4.00 |");
});

test("an excess over a known value of 0 is not a percentage", async () => {
  const problems = [{ name: "a", known: 0, runs: [run(0, 0, 1), run(2, 0, 1)] }];
  const [, row] = await linesOf(".csv", { goal: "moves", isCompared: true, problems });
  expect(row).toMatch(/,0,0,,no percentage of 0$/);
});

test.each([
  [".csv", "=1+1", "'=1+1,"],
  [".csv", "a;b\n@c", '"a;b\\u000a@c",'],
  [".md", "a|b_c*<i>[x](y)\n", "| a\\|b\\_c\\*\\<i\\>\\[x\\](y)\\\\u000a |"],
  [".tex", "[P7_1]&50%--\\x{$#}", "{[}P7\\_1]\\&50\\%-{}-\\textbackslash{}x\\{\\$\\#\\} &"],
])("in %s the name %j stays text", async (extension, name, expected) => {
  const lines = await linesOf(extension, { ...STUDY, problems: [{ name, runs: [] }] });
  expect(lines.filter((line) => line.startsWith(expected))).toHaveLength(1);
});
