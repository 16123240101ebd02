// What `solve` and `sweep` share.
import type { ProblemFile } from "../../formats/read-problem.js";
import { timeLimitOf } from "../../model/basics/clock.js";
import { modelsOf } from "../../model/problem/models.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import type { ExportFormat } from "../../report/export-formats.js";
import type { SolveOptions } from "../../solve/options.js";
import { loadPlan } from "../files/input.js";
import { type OutputFlags, prepareOutputs } from "../files/output.js";
import { inputPaths, type ProblemFlags } from "../flags/problem.js";
import { blameInput, type SearchFlags, secondsLeft } from "../flags/search.js";
import { abortOnCtrlC, EXIT, withProgressLine } from "../terminal.js";

/** For each task in each model, about what a plan takes to check and to write to a file. */
const SECONDS_A_TIME = 35e-6;
/** Of the time limit. */
const MOST_RESERVED = 1 / 3;

export interface SearchingFlags extends ProblemFlags, SearchFlags, OutputFlags {}

/** Loads the start plan and tries the output paths, and then lets Ctrl-C end the search in place of the process. */
export async function prepareSearch<Subject extends readonly unknown[]>(
  file: string,
  problemFile: ProblemFile,
  flags: SearchingFlags,
  formats: readonly ExportFormat<Subject>[],
): Promise<Search<Subject>> {
  const startFile = flags.start === undefined ? undefined : await loadPlan(flags.start, problemFile);
  const writeOutputs = await prepareOutputs(flags.out ?? [], inputPaths(file, flags), formats);
  const { iterations, threads, seed } = flags;
  const options = { iterations, threads, seed, start: startFile?.plan, signal: abortOnCtrlC() };
  const reserve = Math.min(secondsToWrite(problemFile.problem, flags), MOST_RESERVED * timeLimitOf(flags));
  return {
    run: (search, label) =>
      withProgressLine(
        (onProgress) => search({ ...options, timeLimit: secondsLeft(flags, process.uptime() + reserve), onProgress }),
        label,
      ).catch((error: unknown) => blameInput(error, startFile)),
    async deliver(hasPlan, text, ...subject) {
      if (options.signal.aborted) process.exitCode = EXIT.interrupted;
      else if (!hasPlan) process.exitCode = EXIT.noPlan;
      // Files come first, since a pager can hold up printing for ever; a full disk must not lose the plan either.
      await writeOutputs(...subject).finally(() => process.stdout.write(text));
    },
  };
}

/** The time limit covers the whole run, so the search of a very large line ends a little before it. */
function secondsToWrite(problem: UnpacedProblem, { out = [] }: OutputFlags): number {
  return out.length * problem.tasks.length * modelsOf(problem).length * SECONDS_A_TIME;
}

interface Search<Subject extends readonly unknown[]> {
  run<Result>(search: (options: SolveOptions) => Promise<Result>, label?: () => string): Promise<Result>;
  deliver(hasPlan: boolean, text: string, ...subject: Subject): Promise<void>;
}
