// Prints the columns of the paper's Table 2 for a folder of problems, as a Markdown table.
import { readdir, readFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { Command, Option } from "commander";
import { InputError, readProblem, solve } from "../dist/index.js";

const program = new Command("npm run bench:table --")
  .argument("<folder>", "of problem files")
  .addOption(new Option("--method <name>", "to solve with").choices(["auto", "paper"]).default("paper"))
  .option("--time-limit <seconds>", "for each problem", Number, 30)
  .option("--seed <n>", "for the random choices", Number, 1)
  .option("--as-published", "switch off the published method's two shortcuts")
  .parse();
const { method, timeLimit, seed, asPublished } = program.opts();
const [folder] = program.args;

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const COLUMNS = "problem,n,resources,C,u,cost,LB,gap %,models solved,models repeated,iterations,seconds".split(",");

async function rowFor(file) {
  const problem = await readProblem(await readFile(join(folder, file)), { fileName: file });
  const plan = await solve(problem, { method, timeLimit, seed, paper: asPublished && { asPublished } });
  const { modelsSolved = "–", modelsRepeated = "–", iterations, seconds } = plan.stats;
  for (const note of plan.notes ?? []) console.error(`${file}: ${note}`);
  const { tasks, resources = [], cycleTime, maxWorkersPerStation = 1 } = problem;
  const sizes = [tasks.length, resources.length, cycleTime, maxWorkersPerStation];
  const result = plan.stations ? [plan.cost, plan.lowerBound, (100 * plan.gap).toFixed(1)] : [plan.status, "–", "–"];
  return [parse(file).name, ...sizes, ...result, modelsSolved, modelsRepeated, iterations, seconds.toFixed(1)];
}

const files = await readdir(folder).catch((error) => program.error(`Cannot list ${folder}: ${error.code}`));
printRow(COLUMNS);
printRow(COLUMNS.map(() => "---"));
for (const file of files.sort()) {
  try {
    printRow(await rowFor(file));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`${file}: ${error.message}`);
    process.exitCode = 2;
  }
}
