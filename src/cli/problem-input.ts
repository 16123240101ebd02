import { type Command, InvalidArgumentError } from "commander";
import type { ReadOptions } from "../formats/read-problem.js";
import { TABLE_FIELDS } from "../formats/table-options.js";
import type { Problem, UnpacedProblem } from "../model/problem.js";
import { addDemandOptions, demandedCycleTime, type DemandFlags } from "./demand-flags.js";
import { collect, collectResourceCost, parseCost, parseCount, parseTime, parseWhole } from "./flag-values.js";
import { readInputFile } from "./input-file.js";
import { printNote } from "./note.js";

export interface ProblemFlags extends DemandFlags {
  readonly cycleTime?: number;
  readonly maxWorkers?: number;
  readonly maxStations?: number;
  readonly maxMoves?: number;
  readonly stationCost?: number;
  readonly workerCost?: number;
  readonly resourceCost?: Record<string, number>;
  readonly sheet?: string;
  readonly column?: Record<string, string[]>;
  readonly prices?: string;
}

/** Adds a command that takes a problem file, and the flags that set or override the file's values. */
export function addProblemCommand(program: Command, name: string): Command {
  return addProblemOptions(
    program.command(name).argument("<file>", "the problem: a task table (xlsx, CSV or TSV), JSON, .alb or .IN2"),
  );
}

export function addProblemOptions(command: Command): Command {
  command
    .optionsGroup("Set or override the file's values:")
    .option("--cycle-time <time>", "the time that each station has for one product", parseTime)
    .option("--max-workers <n>", "most workers at one station", parseCount)
    .option("--max-stations <n>", "most stations on the line", parseCount)
    .option("--max-moves <n>", "most tasks that may leave their current station", parseWhole)
    .option("--station-cost <cost>", "the cost of a station", parseCost)
    .option("--worker-cost <cost>", "the cost of a worker", parseCost)
    .option("--resource-cost <id=cost>", "the cost of one unit of a resource; may be repeated", collectResourceCost);
  return addDemandOptions(command)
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
  const field = TABLE_FIELDS.find((known) => known.toLowerCase() === name.trim().toLowerCase());
  if (!field || header.length === 0) {
    throw new InvalidArgumentError(`Expected FIELD=HEADER, where FIELD is one of ${TABLE_FIELDS.join(", ")}.`);
  }
  return { ...columns, [field]: collect(header.join("="), columns[field]) };
}

export async function loadProblem(file: string, flags: ProblemFlags): Promise<Problem> {
  const options = await readOptions(file, flags);
  const { readProblem } = await import("../formats/read-problem.js");
  return readProblem(await readInputFile(file), options);
}

/** For a question that can do without the file's cycle time. */
export async function loadUnpacedProblem(file: string, flags: ProblemFlags): Promise<UnpacedProblem> {
  const options = await readOptions(file, flags);
  const { readProblem } = await import("../formats/read-problem.js");
  return readProblem(await readInputFile(file), { ...options, cycleTimeOptional: true });
}

async function readOptions(file: string, flags: ProblemFlags): Promise<Omit<ReadOptions, "cycleTimeOptional">> {
  return {
    fileName: file,
    cycleTime: demandedCycleTime(flags) ?? flags.cycleTime,
    maxStations: flags.maxStations,
    maxMoves: flags.maxMoves,
    maxWorkersPerStation: flags.maxWorkers,
    stationCost: flags.stationCost,
    workerCost: flags.workerCost,
    resourceCosts: flags.resourceCost,
    sheet: flags.sheet,
    columns: flags.column,
    prices: flags.prices === undefined ? undefined : await readInputFile(flags.prices),
    pricesFileName: flags.prices,
    onNote: printNote,
  };
}
