// Makes a problem with resources and several workers from the graph and task times of any .alb or .IN2 file.
import { readFile } from "node:fs/promises";
import { parse } from "node:path";
import { Command } from "commander";
import { InputError, readProblem } from "../dist/index.js";
import { validateProblem } from "../dist/model/problem/validate.js";
import { Random } from "../dist/model/basics/random.js";

const STATION_COST = 100;
const PAID_WORKER_COST = 60;

const program = new Command("node bench/generate.js")
  .argument("<graph>", "a .alb or .IN2 file")
  .option("--resources <n>", "how many kinds", Number, 4)
  .option("--workers <n>", "most at a station", Number, 3)
  .option("--cycle-time <time>", "default: the file's", Number)
  .option("--plant", "paid workers, and none, one or two resources a task, the first kinds most often")
  .option("--seed <n>", "for the costs and needs", Number, 1)
  .parse();
const { resources: kinds, workers, cycleTime, plant, seed } = program.opts();
const [file] = program.args;
const random = new Random(seed);

function generate(graph) {
  const resources = Array.from({ length: kinds }, (_, i) => ({ id: `R${i + 1}`, cost: 5 * (3 + random.below(18)) }));
  const pick = () => resources[Math.floor(kinds * random.next() ** (plant ? 2 : 1))].id;
  const needs = () => [...new Set(Array.from({ length: plant ? [0, 1, 1, 1, 2][random.below(5)] : 1 }, pick))];
  return validateProblem({
    version: 1,
    name: `${parse(file).name}-r${kinds}-u${workers}${plant ? "-plant" : ""}-s${seed}`,
    cycleTime: graph.cycleTime,
    maxWorkersPerStation: workers,
    stationCost: STATION_COST,
    workerCost: plant ? PAID_WORKER_COST : 0,
    resources,
    tasks: graph.tasks.map((task) => ({ ...task, resources: kinds > 0 ? needs() : [] })),
  });
}

try {
  console.log(JSON.stringify(generate(await readProblem(await readFile(file), { fileName: file, cycleTime }))));
} catch (error) {
  if (!(error instanceof InputError || error.code)) throw error;
  program.error(error.message, { exitCode: 2 });
}
