import { type Command, Option } from "commander";
import type { PlanFile } from "../../formats/read-plan.js";
import { DEFAULT_TIME_LIMIT, timeLimitOf } from "../../model/basics/clock.js";
import { type Fault, InputError } from "../../model/input-error.js";
import { GOALS } from "../../solve/options.js";
import type { MethodFlags } from "./method.js";
import { parseCount, parseInteger, parseTime } from "./values.js";

export interface SearchFlags extends MethodFlags {
  readonly timeLimit?: number;
  readonly iterations?: number;
  readonly threads?: number;
  readonly seed?: number;
  readonly start?: string;
}

export function minimizeOption(): Option {
  const description =
    "the cost (default), the cycle time for --max-stations or --workers-available, or the moves from today's line";
  return new Option("--minimize <what>", description).choices(GOALS);
}

export function timeLimitOption(): Option {
  const description = `for the whole run; a proof ends it sooner (default: ${DEFAULT_TIME_LIMIT})`;
  return new Option("--time-limit <seconds>", description).argParser(parseTime);
}

export function addSearchOptions(command: Command): Command {
  return addLimitOptions(command).option(
    "--start <plan>",
    "begin from this plan (JSON, CSV or xlsx), and never return a worse one",
  );
}

export function addLimitOptions(command: Command): Command {
  return command
    .optionsGroup("Search:")
    .addOption(timeLimitOption())
    .option(
      "--iterations <n>",
      "steps of search for each thread; lifts the default time limit, so that runs repeat exactly",
      parseInteger,
    )
    .option("--threads <n>", "threads to search with (default: all cores, within CPU and memory limits)", parseCount)
    .option("--seed <n>", "for the random choices (default: 1)", parseInteger);
}

/** The library speaks of `options.threads` and a start plan, but the user typed `--threads` and edited a row. */
export function blameInput(error: unknown, startFile?: PlanFile): never {
  if (!(error instanceof InputError)) throw error;
  const atFlag = (fault: Fault): Fault => ({ ...fault, place: fault.place.replace(/^options\./, "--") });
  throw new InputError(error.faults.map((fault) => atFlag(startFile?.locate(fault) ?? fault)));
}

/** The seconds left for the search, since the limit covers the whole run. */
export function secondsLeft(flags: SearchFlags, spent: number): number {
  return Math.max(timeLimitOf(flags) - spent, 0);
}
