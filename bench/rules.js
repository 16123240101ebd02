// Solves each problem of a folder, adds rules that its plan keeps, and solves it again with no start plan.
import { Command } from "commander";
import { solveWithCommand } from "./command.js";
import { mean, printHeader, printRow, problemsIn } from "./folder.js";
import { withRulesKeptBy } from "./plant-rules.js";

const program = new Command("npm run bench:rules --")
  .argument("<folder>", "of problem files")
  .option("--time-limit <seconds>", "for each solve", Number, 10)
  .option("--seed <n>", "for the rules", Number, 1)
  .parse();
const { timeLimit, seed } = program.opts();

const changes = [];
printHeader(["problem", "cost", "with rules", "change %", "status"]);
for await (const { name, problem } of problemsIn(program.args[0])) {
  const free = solveWithCommand(problem, timeLimit);
  const ruled = solveWithCommand(withRulesKeptBy(problem, free, seed), timeLimit);
  const change = 100 * (ruled.cost / free.cost - 1);
  if (ruled.stations) changes.push(change);
  printRow([name, free.cost, ruled.cost ?? "–", ruled.stations ? change.toFixed(2) : "–", ruled.status]);
}
console.log(`\n${changes.length} with a plan, on average ${mean(changes).toFixed(2)}% dearer`);
