// Solves the rows of a table of published results for the classic problem, and compares with them.
// Its columns are file, cycleTime or stations, lower and upper; files are relative to the table.
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Command } from "commander";
import Papa from "papaparse";
import { readProblem } from "../dist/index.js";
import { solveWithCommand } from "./command.js";
import { mean } from "./folder.js";

const program = new Command("npm run bench:classic --")
  .argument("<table>", "a CSV file of published results")
  .option("--time-limit <seconds>", "for each row", Number, 2)
  .option("--only <text>", "only the files whose name contains this", "")
  .parse();
const { timeLimit, only } = program.opts();
const [table] = program.args;
const { data } = Papa.parse(await readFile(table, "utf8"), { header: true, dynamicTyping: true, skipEmptyLines: true });

async function run({ file, cycleTime, stations }) {
  const content = await readFile(join(dirname(table), file));
  if (cycleTime) {
    const plan = solveWithCommand(await readProblem(content, { cycleTime }), timeLimit);
    return { value: plan.cost, bound: plan.lowerBound, seconds: plan.stats.seconds };
  }
  const problem = await readProblem(content, { cycleTimeOptional: true, maxStations: stations });
  const plan = solveWithCommand(problem, timeLimit, "--minimize", "cycle-time");
  return { value: plan.cycleTime, bound: plan.cycleTimeLowerBound, seconds: plan.stats.seconds };
}

const results = [];
for (const row of data.filter(({ file }) => file.includes(only))) {
  const { value, bound, seconds } = await run(row);
  const isContradiction = value < row.lower || bound > row.upper;
  if (isContradiction) process.exitCode = 1;
  if (isContradiction || value !== row.upper) {
    const published = `published ${row.lower} to ${row.upper}${isContradiction ? ": CONTRADICTION" : ""}`;
    console.log(`${row.file} at ${row.cycleTime ?? row.stations}: ${bound} to ${value}, ${published}`);
  }
  results.push({ over: 100 * (value / row.upper - 1), isProved: value === bound, seconds });
}
const count = (test) => `${results.filter(test).length} of ${results.length}`;
console.log(
  `${count(({ over }) => over <= 0)} reach the published value, ${count(({ isProved }) => isProved)} are proved`,
);
console.log(
  `On average ${mean(results.map(({ over }) => over)).toFixed(3)}% above it, in ${mean(results.map(({ seconds }) => seconds)).toFixed(2)} s`,
);
