import type { Command } from "commander";
import type { PlanFile } from "../../formats/read-plan.js";
import { type Fault, InputError } from "../../model/input-error.js";
import { PLAN_FORMATS } from "../../report/export-formats.js";
import { jsonText } from "../../report/json.js";
import { EXIT } from "../exit-status.js";
import { collect, parseCount, parseInteger, parseTime } from "../flag-values.js";
import { abortOnCtrlC } from "../interrupt.js";
import { extensionsOf, prepareOutputs } from "../output-files.js";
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
  linewright solve line.xlsx --cycle-time 70 --out plan.html --out plan.xlsx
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
    .option("--start <plan>", "begin from this plan (JSON, CSV or xlsx), and never return a worse one");
  addMethodOptions(command)
    .optionsGroup("Output:")
    .option("--json", "print only JSON on standard output")
    .option("--out <file>", `also write the plan to a ${extensionsOf(PLAN_FORMATS)} file; may be repeated`, collect)
    .addHelpText("after", EXAMPLES)
    .action(runSolve);
}

async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const method = methodOptions(flags);
  const problem = await loadProblem(file, flags);
  const startFile = flags.start === undefined ? undefined : await loadPlan(flags.start, problem);
  const writeOutputs = await prepareOutputs(flags.out ?? [], [file, flags.prices], PLAN_FORMATS);

  const signal = abortOnCtrlC();
  const [{ solve }, { planText }] = await Promise.all([
    import("../../solve/solve.js"),
    import("../../report/plan-text.js"),
  ]);
  const { iterations, threads, seed } = flags;
  const start = startFile?.plan;
  const timeLimit = secondsLeft(flags, process.uptime());
  const outcome = await withProgressLine((onProgress) =>
    solve(problem, { ...method, timeLimit, iterations, threads, seed, start, signal, onProgress }),
  ).catch((error: unknown) => blameInput(error, startFile));

  if (signal.aborted) process.exitCode = EXIT.interrupted;
  else if (!outcome.stations) process.exitCode = EXIT.noPlan;

  // Files come first, since a pager can hold up printing for ever; a full disk must not lose the plan either.
  try {
    await writeOutputs(problem, outcome);
  } finally {
    process.stdout.write(flags.json ? jsonText(outcome) : planText(problem, outcome));
  }
}

/** The library speaks of `options.threads` and a start plan, but the user typed `--threads` and edited a row. */
function blameInput(error: unknown, startFile: PlanFile | undefined): never {
  if (!(error instanceof InputError)) throw error;
  const atFlag = (fault: Fault): Fault => ({ ...fault, place: fault.place.replace(/^options\./, "--") });
  throw new InputError(error.faults.map((fault) => atFlag(startFile?.locate(fault) ?? fault)));
}
