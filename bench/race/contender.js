// Runs one solver on one problem, in a process of its own so that its memory can be told, and sends back what happened.
import { readFile } from "node:fs/promises";
import { readProblem, solve } from "../../dist/index.js";

const [solver, path, seconds] = process.argv.slice(2);
const problem = await readProblem(await readFile(path));
const timeLimit = Number(seconds);
const trace = [];

async function run() {
  if (solver === "cp-sat") {
    const { solveWithCpSat } = await import("./cp-sat.js");
    return solveWithCpSat(problem, timeLimit, (point) => trace.push(point));
  }
  // Our clock includes starting the process and reading the file.
  const onProgress = ({ cost, lowerBound }) => trace.push({ seconds: process.uptime(), cost, lowerBound });
  const method = solver === "paper" ? "paper" : "auto";
  const plan = await solve(problem, { method, timeLimit: Math.max(0, timeLimit - process.uptime()), onProgress });
  onProgress(plan);
  return plan;
}

const { stations, lowerBound } = await run();
process.send({ stations, lowerBound, trace, megabytes: process.resourceUsage().maxRSS / 1024 }, () => process.exit());
