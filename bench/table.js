// Prints the columns of the paper's Table 2 for a folder of problems, as a Markdown table.
import { Command, Option } from "commander";
import { solve } from "../dist/index.js";
import { printHeader, printRow, problemsIn } from "./folder.js";

const program = new Command("npm run bench:table --")
  .argument("<folder>", "of problem files")
  .addOption(new Option("--method <name>", "to solve with").choices(["auto", "paper"]).default("paper"))
  .option("--time-limit <seconds>", "for each problem", Number, 30)
  .option("--seed <n>", "for the random choices", Number, 1)
  .option("--as-published", "switch off the published method's two shortcuts")
  .parse();
const { method, timeLimit, seed, asPublished } = program.opts();

printHeader("problem,n,resources,C,u,cost,LB,gap %,models solved,models repeated,iterations,seconds".split(","));
for await (const { name, problem } of problemsIn(program.args[0])) {
  const plan = await solve(problem, { method, timeLimit, seed, paper: asPublished && { asPublished } });
  const { modelsSolved = "–", modelsRepeated = "–", iterations, seconds } = plan.stats;
  for (const note of plan.notes ?? []) console.error(`${name}: ${note}`);
  const { tasks, resources = [], cycleTime, maxWorkersPerStation = 1 } = problem;
  const sizes = [tasks.length, resources.length, cycleTime, maxWorkersPerStation];
  const result = plan.stations ? [plan.cost, plan.lowerBound, (100 * plan.gap).toFixed(1)] : [plan.status, "–", "–"];
  printRow([name, ...sizes, ...result, modelsSolved, modelsRepeated, iterations, seconds.toFixed(1)]);
}
