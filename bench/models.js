// Solves each problem of a folder as it is, and with three models that leave its optimum unchanged.
import { Command } from "commander";
import { solveWithCommand } from "./command.js";
import { mean, printHeader, printRow, problemsIn } from "./folder.js";

const program = new Command("node bench/models.js")
  .argument("<folder>", "of problem files")
  .option("--time-limit <seconds>", "for each solve", Number, 10)
  .parse();
const { timeLimit } = program.opts();

/** With 20% overload, a model at 1.2 times is as tight as the plain problem. The others keep the mean within the cycle. */
const FACTORS = {
  "in proportion": () => [1.2, 1, 0.8],
  uneven: (at) => [1.2, 0.4 + ((at * 7) % 11) / 20, at % 3 ? 0.9 : 0],
};

function withModels(problem, factorsOf) {
  const models = ["a", "b", "c"].map((id) => ({ id, share: 1 }));
  const timesOf = ({ time }, at) => Object.fromEntries(factorsOf(at).map((factor, i) => [models[i].id, factor * time]));
  return {
    ...problem,
    models,
    maxOverload: 0.2,
    tasks: problem.tasks.map((task, at) => ({ ...task, modelTimes: timesOf(task, at) })),
  };
}

const changes = [];
printHeader(["problem", "cost", ...Object.keys(FACTORS)]);
for await (const { name, problem } of problemsIn(program.args[0])) {
  const variants = Object.values(FACTORS).map((factorsOf) => withModels(problem, factorsOf));
  const [plain, ...costs] = [problem, ...variants].map((variant) => solveWithCommand(variant, timeLimit).cost);
  changes.push(costs.map((cost) => 100 * (cost / plain - 1)));
  printRow([name, plain, ...costs]);
}
printRow(["mean change %", "", ...Object.keys(FACTORS).map((_, at) => mean(changes.map((row) => row[at])).toFixed(2))]);
