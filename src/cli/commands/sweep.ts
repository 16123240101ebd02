import { type Command, Option } from "commander";
import { toSixPlaces } from "../../model/decimal.js";
import { SWEEP_FORMATS } from "../../report/export-formats.js";
import { jsonText } from "../../report/text/printable.js";
import { addOutputOptions } from "../files/output.js";
import { addMethodOptions, methodOptions } from "../flags/method.js";
import { addProblemCommand, loadProblem } from "../flags/problem.js";
import { addSearchOptions } from "../flags/search.js";
import { parseCycleRange } from "../flags/values.js";
import { prepareSearch, type SearchingFlags } from "./searching.js";

type SweepFlags = SearchingFlags & { readonly cycleTimes: number[] };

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
  addOutputOptions(addMethodOptions(addSearchOptions(command)), "the steps", SWEEP_FORMATS)
    .addHelpText("after", EXAMPLES)
    .action(runSweep);
}

async function runSweep(file: string, flags: SweepFlags): Promise<void> {
  const method = methodOptions(flags);
  const problemFile = await loadProblem(file, flags, { cycleTimeOptional: true });
  const { problem, timeScale } = problemFile;
  const cycleTimes = flags.cycleTimes.map((time) => toSixPlaces(time * timeScale));
  const search = await prepareSearch(file, problemFile, flags, SWEEP_FORMATS);
  const [{ sweep }, { sweepSteps }, { sweepText }] = await Promise.all([
    import("../../solve/sweep.js"),
    import("../../report/sweep-steps.js"),
    import("../../report/text/answers.js"),
  ]);
  let done = 0;
  const outcomes = await search.run(
    (options) => sweep(problem, cycleTimes, { ...options, ...method, onStep: () => void done++ }),
    () => `step ${done + 1} of ${cycleTimes.length}, cycle time ${cycleTimes[done]}: `,
  );
  const steps = sweepSteps(problem, outcomes);
  const text = flags.json ? jsonText({ version: 1, steps }) : sweepText(problem, steps);
  const hasPlan = steps.some(({ stations }) => stations);
  await search.deliver(hasPlan, text, problem, steps);
}
