// Solves each problem of a folder as it is, and with models or types that leave its optimum unchanged.
import { Argument, Command } from "commander";
import { solveWithCommand } from "./command.js";
import { mean, printHeader, printRow, problemsIn } from "./folder.js";

const program = new Command("node bench/equivalents.js")
  .argument("<folder>", "of problem files")
  .addArgument(new Argument("<kind>").choices(["models", "types"]))
  .option("--time-limit <seconds>", "for each solve", Number, 10)
  .parse();
const { timeLimit } = program.opts();

const KINDS = {
  // With 20% overload, a model at 1.2 times is as tight as the plain problem. The others keep the mean within the cycle.
  models: {
    "in proportion": (problem) => withModels(problem, () => [1.2, 1, 0.8]),
    uneven: (problem) => withModels(problem, (at) => [1.2, 0.4 + ((at * 7) % 11) / 20, at % 3 ? 0.9 : 0]),
  },
  types: {
    slower: (problem) => withNovices(problem, () => 1.25),
    uneven: (problem) => withNovices(problem, (at) => [1, 1.1, 1, 1.5, 1.02][at % 5]),
  },
};

/** A second type that costs the same and is never faster. It is listed first, and its way is each task's own. */
function withNovices(problem, factorOf) {
  const withBoth = ({ time, ...task }, at) => ({
    ...task,
    time: Math.ceil(time * factorOf(at)),
    workerTypes: ["novice"],
    alternatives: [{ id: "expert", time, workerTypes: ["expert"] }],
  });
  return { ...problem, workerTypes: [{ id: "novice" }, { id: "expert" }], tasks: problem.tasks.map(withBoth) };
}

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

const [variants, changes] = [KINDS[program.args[1]], []];
printHeader(["problem", "cost", ...Object.keys(variants)]);
for await (const { name, problem } of problemsIn(program.args[0])) {
  const others = Object.values(variants).map((vary) => vary(problem));
  const [plain, ...costs] = [problem, ...others].map((variant) => solveWithCommand(variant, timeLimit).cost);
  changes.push(costs.map((cost) => 100 * (cost / plain - 1)));
  printRow([name, plain, ...costs]);
}
printRow([
  "mean change %",
  "",
  ...Object.keys(variants).map((_, at) => mean(changes.map((row) => row[at])).toFixed(2)),
]);
