import type { Command } from "commander";
import type { Problem } from "../model/problem.js";
import { printableLines } from "../report/printable.js";
import { collectResourceCost, parseCost, parseCount, parseTime } from "./flag-values.js";
import { readInputFile } from "./input-file.js";

export interface ProblemFlags {
  readonly cycleTime?: number;
  readonly maxWorkers?: number;
  readonly stationCost?: number;
  readonly workerCost?: number;
  readonly resourceCost?: Record<string, number>;
}

/** Adds a command that takes a problem file, and the flags that set or override the file's values. */
export function addProblemCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument("<file>", "the problem: JSON, .alb or .IN2")
    .optionsGroup("Set or override the file's values:")
    .option("--cycle-time <time>", "the time that each station has for one product", parseTime)
    .option("--max-workers <n>", "most workers at one station", parseCount)
    .option("--station-cost <cost>", "the cost of a station", parseCost)
    .option("--worker-cost <cost>", "the cost of a worker", parseCost)
    .option("--resource-cost <id=cost>", "the cost of one unit of a resource; may be repeated", collectResourceCost);
}

export async function loadProblem(file: string, flags: ProblemFlags): Promise<Problem> {
  const content = await readInputFile(file);
  const { readProblem } = await import("../formats/read-problem.js");
  return readProblem(content, {
    fileName: file,
    cycleTime: flags.cycleTime,
    maxWorkersPerStation: flags.maxWorkers,
    stationCost: flags.stationCost,
    workerCost: flags.workerCost,
    resourceCosts: flags.resourceCost,
    onNote: (note) => process.stderr.write(printableLines([`note: ${note}`])),
  });
}
