import { type Command, InvalidArgumentError } from "commander";
import { TABLE_FIELDS } from "../formats/table/options.js";
import type { Problem } from "../model/problem.js";
import { printableLines } from "../report/printable.js";
import { collect, collectResourceCost, parseCost, parseCount, parseTime } from "./flag-values.js";
import { readInputFile } from "./input-file.js";

export interface ProblemFlags {
  readonly cycleTime?: number;
  readonly maxWorkers?: number;
  readonly stationCost?: number;
  readonly workerCost?: number;
  readonly resourceCost?: Record<string, number>;
  readonly sheet?: string;
  readonly column?: Record<string, string[]>;
  readonly prices?: string;
}

/** Adds a command that takes a problem file, and the flags that set or override the file's values. */
export function addProblemCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument("<file>", "the problem: a task table (xlsx, CSV or TSV), JSON, .alb or .IN2")
    .optionsGroup("Set or override the file's values:")
    .option("--cycle-time <time>", "the time that each station has for one product", parseTime)
    .option("--max-workers <n>", "most workers at one station", parseCount)
    .option("--station-cost <cost>", "the cost of a station", parseCost)
    .option("--worker-cost <cost>", "the cost of a worker", parseCost)
    .option("--resource-cost <id=cost>", "the cost of one unit of a resource; may be repeated", collectResourceCost)
    .optionsGroup("Say where a table's data is:")
    .option("--sheet <name>", "the sheet that lists the tasks")
    .option(
      "--column <field=header>",
      `the column for one of ${TABLE_FIELDS.join(", ")}; may be repeated`,
      collectColumn,
    )
    .option("--prices <file>", "a second table, of resources and their costs");
}

/** Adds one FIELD=HEADER to those before it. The header may itself contain "=". */
function collectColumn(text: string, columns: Record<string, string[]> = {}): Record<string, string[]> {
  const [name, ...header] = text.split("=");
  const field = TABLE_FIELDS.find((known) => known === name.trim().toLowerCase());
  if (!field || header.length === 0) {
    throw new InvalidArgumentError(`Expected FIELD=HEADER, where FIELD is one of ${TABLE_FIELDS.join(", ")}.`);
  }
  return { ...columns, [field]: collect(header.join("="), columns[field]) };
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
    sheet: flags.sheet,
    columns: flags.column,
    prices: flags.prices === undefined ? undefined : await readInputFile(flags.prices),
    pricesFileName: flags.prices,
    onNote: (note) => process.stderr.write(printableLines([`note: ${note}`])),
  });
}
