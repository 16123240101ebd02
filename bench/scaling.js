// How time and memory grow with the line, and work with the threads: a problem against ten copies of it end to end.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { readProblem, solve } from "../dist/index.js";
import { printHeader, printRow } from "./folder.js";

const program = new Command("node bench/scaling.js")
  .argument("<file>", "a problem")
  .option("--time-limit <seconds>", "for each run", Number, 10)
  .option("--one <copies,threads>", "do only this run, in this process")
  .parse();
const { timeLimit, one } = program.opts();
const [file] = program.args;

/** Each copy's first tasks wait for all the last tasks of the copy before. */
function endToEnd(problem, copies) {
  const followed = new Set(problem.tasks.flatMap(({ predecessors = [] }) => predecessors));
  const last = problem.tasks.map(({ id }) => id).filter((id) => !followed.has(id));
  const copy = (_, n) =>
    problem.tasks.map(({ id, predecessors = [], ...rest }) => ({
      ...rest,
      id: `${n}/${id}`,
      predecessors:
        predecessors.length > 0 || n === 0
          ? predecessors.map((id) => `${n}/${id}`)
          : last.map((id) => `${n - 1}/${id}`),
    }));
  return { ...problem, tasks: Array.from({ length: copies }, copy).flat() };
}

if (one) {
  const [copies, threads] = one.split(",").map(Number);
  const problem = endToEnd(await readProblem(await readFile(file)), copies);
  let first;
  const plan = await solve(problem, {
    timeLimit,
    threads,
    onProgress: ({ seconds, cost }) => cost && (first ??= seconds),
  });
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  printRow([
    problem.tasks.length,
    threads,
    first.toFixed(2),
    plan.cost / copies,
    plan.stats.iterations,
    plan.stats.seconds,
    megabytes,
  ]);
} else {
  printHeader(["tasks", "threads", "s to first plan", "cost a copy", "iterations", "seconds", "peak MB"]);
  for (const run of ["1,1", "1,2", "10,2"]) {
    execFileSync(
      process.execPath,
      [fileURLToPath(import.meta.url), file, "--time-limit", `${timeLimit}`, "--one", run],
      { stdio: "inherit" },
    );
  }
}
