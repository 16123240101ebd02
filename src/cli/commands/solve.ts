import type { Command } from "commander";
import { InputError } from "../../model/input-error.js";
import { PLAN_FORMATS } from "../../report/export-formats.js";
import { jsonText } from "../../report/text/printable.js";
import type { SolveOptions } from "../../solve/options.js";
import { collect } from "../flags/values.js";
import { loadPlan } from "../files/input.js";
import { addMethodOptions, methodOptions } from "../flags/method.js";
import { extensionsOf, prepareOutputs } from "../files/output.js";
import { addProblemCommand, inputPaths, loadProblem, type ProblemFlags } from "../flags/problem.js";
import { addSearchOptions, blameInput, minimizeOption, type SearchFlags, secondsLeft } from "../flags/search.js";
import { abortOnCtrlC, EXIT, withProgressLine } from "../terminal.js";

interface SolveFlags extends ProblemFlags, SearchFlags {
  readonly minimize?: SolveOptions["minimize"];
  readonly json?: boolean;
  readonly out?: string[];
}

const EXAMPLES = `
Examples:
  linewright solve line.xlsx --cycle-time 70 --out plan.html --out plan.xlsx
  linewright solve tasks.csv --with arcs.csv --cycle-time "5 min"
  linewright solve line.json --cycle-time 55 --resource-cost hoist=250
  linewright solve line.json --minimize cycle-time --max-stations 6
  linewright solve line.json --demand 400 --available-time 27000 --efficiency 85%
  linewright solve line.json --time-limit 60 --start plan.json --out plan.json
  linewright solve line.json --iterations 200 --threads 2 --seed 7 --json
  linewright solve line.json --method paper --time-limit 1800 --as-published

Ctrl-C ends the search, then prints and writes the best plan so far.`;

export function addSolve(program: Command): void {
  const command = addProblemCommand(program, "solve")
    .description("design the cheapest line")
    .optionsGroup("Question:")
    .addOption(minimizeOption());
  addMethodOptions(addSearchOptions(command))
    .optionsGroup("Output:")
    .option("--json", "print only JSON on standard output")
    .option("--out <file>", `also write the plan to a ${extensionsOf(PLAN_FORMATS)} file; may be repeated`, collect)
    .addHelpText("after", EXAMPLES)
    .action(runSolve);
}

async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const method = methodOptions(flags);
  const { minimize } = flags;
  if (minimize === "cycle-time" && flags.demand !== undefined) {
    const message = "sets the cycle time, which --minimize cycle-time is to find; leave one of them out";
    throw new InputError([{ place: "--demand", message }]);
  }
  const problemFile = await loadProblem(file, flags, { cycleTimeOptional: minimize === "cycle-time" });
  const { problem } = problemFile;
  if (minimize === "cycle-time" && problem.maxStations === undefined) {
    const message = "needs the number of stations; add --max-stations N";
    throw new InputError([{ place: "--minimize cycle-time", message }]);
  }
  const startFile = flags.start === undefined ? undefined : await loadPlan(flags.start, problemFile);
  const writeOutputs = await prepareOutputs(flags.out ?? [], inputPaths(file, flags), PLAN_FORMATS);

  const signal = abortOnCtrlC();
  const [{ solve }, { planText }] = await Promise.all([
    import("../../solve/solve.js"),
    import("../../report/text/plan-text.js"),
  ]);
  const { iterations, threads, seed } = flags;
  const start = startFile?.plan;
  const timeLimit = secondsLeft(flags, process.uptime());
  const outcome = await withProgressLine((onProgress) =>
    solve(problem, { ...method, minimize, timeLimit, iterations, threads, seed, start, signal, onProgress }),
  ).catch((error: unknown) => blameInput(error, startFile));

  if (signal.aborted) process.exitCode = EXIT.interrupted;
  else if (!outcome.stations) process.exitCode = EXIT.noPlan;

  // Files come first, since a pager can hold up printing for ever; a full disk must not lose the plan either.
  try {
    await writeOutputs({ ...problem, cycleTime: outcome.cycleTime }, outcome);
  } finally {
    process.stdout.write(flags.json ? jsonText(outcome) : planText(problem, outcome));
  }
}
