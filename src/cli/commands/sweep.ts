import { type Command, Option } from "commander";
import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { SWEEP_FORMATS } from "../../report/export-formats.js";
import { jsonText } from "../../report/text/printable.js";
import { collect, parseCycleRange } from "../flags/values.js";
import { loadPlan } from "../files/input.js";
import { addMethodOptions, methodOptions } from "../flags/method.js";
import { extensionsOf, prepareOutputs } from "../files/output.js";
import { addProblemCommand, inputPaths, loadProblem, type ProblemFlags } from "../flags/problem.js";
import { addSearchOptions, blameInput, type SearchFlags, secondsLeft } from "../flags/search.js";
import { abortOnCtrlC, EXIT, withProgressLine } from "../terminal.js";

interface SweepFlags extends ProblemFlags, SearchFlags {
  readonly cycleTimes: number[];
  readonly json?: boolean;
  readonly out?: string[];
}

const EXAMPLES = `
Examples:
  linewright sweep line.xlsx --cycle-times 50:70:2.5 --out sweep.html
  linewright sweep line.json --cycle-times 100:140:10 --time-limit 60 --json

The time limit is for all the steps together. Ctrl-C prints and writes the steps so far.`;

export function addSweep(program: Command): void {
  const command = addProblemCommand(program, "sweep")
    .description("design the cheapest line at each of a range of cycle times")
    .optionsGroup("Question:")
    .addOption(
      new Option("--cycle-times <from:to:step>", "the cycle times to try, in place of the file's")
        .argParser(parseCycleRange)
        .conflicts(["cycleTime", "demand"])
        .makeOptionMandatory(),
    );
  addMethodOptions(addSearchOptions(command))
    .optionsGroup("Output:")
    .option("--json", "print only JSON on standard output")
    .option("--out <file>", `also write the steps to a ${extensionsOf(SWEEP_FORMATS)} file; may be repeated`, collect)
    .addHelpText("after", EXAMPLES)
    .action(runSweep);
}

async function runSweep(file: string, flags: SweepFlags): Promise<void> {
  const method = methodOptions(flags);
  const problemFile = await loadProblem(file, flags, { cycleTimeOptional: true });
  const { problem, timeScale } = problemFile;
  const cycleTimes = flags.cycleTimes.map((time) => fromMillionths(toMillionths(time * timeScale)));
  const startFile = flags.start === undefined ? undefined : await loadPlan(flags.start, problemFile);
  const writeOutputs = await prepareOutputs(flags.out ?? [], inputPaths(file, flags), SWEEP_FORMATS);

  const signal = abortOnCtrlC();
  const [{ sweep }, { sweepSteps }, { sweepText }] = await Promise.all([
    import("../../solve/sweep.js"),
    import("../../report/sweep-steps.js"),
    import("../../report/text/sweep-text.js"),
  ]);
  const { iterations, threads, seed } = flags;
  const timeLimit = secondsLeft(flags, process.uptime());
  const options = { ...method, timeLimit, iterations, threads, seed, start: startFile?.plan, signal };
  let done = 0;
  const outcomes = await withProgressLine(
    (onProgress) => sweep(problem, cycleTimes, { ...options, onProgress, onStep: () => void done++ }),
    () => `step ${done + 1} of ${cycleTimes.length}, cycle time ${cycleTimes[done]}: `,
  ).catch((error: unknown) => blameInput(error, startFile));

  if (signal.aborted) process.exitCode = EXIT.interrupted;
  else if (!outcomes.some(({ stations }) => stations)) process.exitCode = EXIT.noPlan;

  const steps = sweepSteps(problem, outcomes);
  try {
    await writeOutputs(problem, steps);
  } finally {
    process.stdout.write(flags.json ? jsonText({ version: 1, steps }) : sweepText(problem, steps));
  }
}
