import type { Command } from "commander";
import { InputError } from "../../model/input-error.js";
import { jsonText } from "../../report/json.js";
import { EXIT } from "../exit-status.js";
import { collect, parseCount, parseInteger, parseTime } from "../flag-values.js";
import { abortOnCtrlC } from "../interrupt.js";
import { prepareOutputs } from "../output-files.js";
import { addMethodOptions, type MethodFlags, methodOptions } from "../method-flags.js";
import { loadPlan } from "../plan-input.js";
import { addProblemCommand, loadProblem, type ProblemFlags } from "../problem-input.js";
import { withProgressLine } from "../progress-line.js";
import { DEFAULT_TIME_LIMIT, secondsLeft } from "../time-limit.js";

interface SolveFlags extends ProblemFlags, MethodFlags {
  readonly timeLimit?: number;
  readonly iterations?: number;
  readonly threads?: number;
  readonly seed?: number;
  readonly start?: string;
  readonly json?: boolean;
  readonly out?: string[];
}

const EXAMPLES = `
Examples:
  linewright solve line.json
  linewright solve line.json --cycle-time 55 --resource-cost hoist=250
  linewright solve line.json --time-limit 60 --start plan.json --out plan.json
  linewright solve line.json --iterations 200 --threads 2 --seed 7 --json
  linewright solve line.json --method paper --time-limit 1800 --as-published

Ctrl-C ends the search, then prints and writes the best plan so far.`;

export function addSolve(program: Command): void {
  const command = addProblemCommand(program, "solve")
    .description("design the cheapest line")
    .optionsGroup("Search:")
    .option(
      "--time-limit <seconds>",
      `for the whole run; a proof ends it sooner (default: ${DEFAULT_TIME_LIMIT})`,
      parseTime,
    )
    .option(
      "--iterations <n>",
      "steps of search for each thread; lifts the default time limit, so that runs repeat exactly",
      parseInteger,
    )
    .option("--threads <n>", "threads to search with (default: all cores)", parseCount)
    .option("--seed <n>", "for the random choices (default: 1)", parseInteger)
    .option("--start <plan>", "begin from this plan, and never return a worse one");
  addMethodOptions(command)
    .optionsGroup("Output:")
    .option("--json", "print only JSON on standard output")
    .option("--out <file>", "also write the plan to a .json file; may be repeated", collect)
    .addHelpText("after", EXAMPLES)
    .action(runSolve);
}

async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const method = methodOptions(flags);
  const problem = await loadProblem(file, flags);
  const start = flags.start === undefined ? undefined : await loadPlan(flags.start);
  const writeOutputs = prepareOutputs(flags.out ?? [], file, { ".json": jsonText });

  const signal = abortOnCtrlC();
  const [{ solve }, { planText }] = await Promise.all([
    import("../../solve/solve.js"),
    import("../../report/plan-text.js"),
  ]);
  const { iterations, threads, seed } = flags;
  const timeLimit = secondsLeft(flags, process.uptime());
  const outcome = await withProgressLine((onProgress) =>
    solve(problem, { ...method, timeLimit, iterations, threads, seed, start, signal, onProgress }).catch(blameFlags),
  );

  if (signal.aborted) process.exitCode = EXIT.interrupted;
  else if (!outcome.stations) process.exitCode = EXIT.noPlan;

  // Files come first, since a pager can hold up printing for ever; a full disk must not lose the plan either.
  try {
    writeOutputs(outcome);
  } finally {
    process.stdout.write(flags.json ? jsonText(outcome) : planText(problem, outcome));
  }
}

/** The library calls it `options.threads`, but the user typed `--threads`. */
function blameFlags(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(error.faults.map((fault) => ({ ...fault, place: fault.place.replace(/^options\./, "--") })));
}
