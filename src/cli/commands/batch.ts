import { type Command, Option } from "commander";
import { InputError } from "../../model/input-error.js";
import type { Outcome } from "../../model/plan.js";
import { counted } from "../../model/wording.js";
import type { SolveOptions } from "../../solve/options.js";
import type { RunKey } from "../files/batch-log.js";
import { expandWildcards, readInputFile } from "../files/input.js";
import { demandOf } from "../flags/demand.js";
import { addMethodOptions, methodOptions } from "../flags/method.js";
import { addProblemOptions, inputPaths, loadProblem, type ProblemFlags } from "../flags/problem.js";
import { addLimitOptions, blameInput, minimizeOption, type SearchFlags } from "../flags/search.js";
import { parseSeeds, parseShard, type Shard } from "../flags/values.js";
import { abortOnCtrlC, EXIT, printNote, withProgressLine } from "../terminal.js";

interface StudyFlags extends ProblemFlags, SearchFlags, Pick<SolveOptions, "minimize"> {}

interface BatchFlags extends StudyFlags {
  readonly seeds?: number[];
  readonly shard?: Shard;
  readonly out?: string;
  readonly plans: boolean;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  linewright batch problems/*.json --seeds 1:10 --time-limit 30 --out results.jsonl
  linewright batch problems/*.json --seeds 1:10 --shard 2/8 --out results-2.jsonl

The time limit is for each run. With --out, running the command again does only what is missing.`;

export function addBatch(program: Command): void {
  const command = program
    .command("batch")
    .description("solve many problems with many seeds, one JSON line a run")
    .argument("<files...>", "the problems; * and ? work on Windows too");
  addMethodOptions(addLimitOptions(addProblemOptions(command)).addOption(minimizeOption()))
    .optionsGroup("Study:")
    .addOption(
      new Option("--seeds <list>", "seeds and ranges, such as 1:10 or 1,2,7").argParser(parseSeeds).conflicts("seed"),
    )
    .option("--shard <k/n>", "do only the k-th of n equal parts of the runs", parseShard)
    .option("--out <file>", "also add each line to this file, and skip the runs that it has")
    .option("--no-plans", "leave the plans out of the lines")
    .addOption(new Option("--json", "the output is JSON in any case").hideHelp())
    .addHelpText("after", EXAMPLES)
    .action(runBatch);
}

async function runBatch(files: string[], flags: BatchFlags): Promise<void> {
  const { seed = 1, seeds = [seed], shard = { part: 1, parts: 1 }, out, plans, ...study } = flags;
  const [{ BatchLog }, { validateOptions }] = await Promise.all([
    import("../files/batch-log.js"),
    import("../../solve/validate-options.js"),
  ]);
  // A faulty option would fail every run, so it is refused here and not recorded.
  demandOf(study);
  await Promise.resolve(solveOptions(study))
    .then(validateOptions)
    .catch((error: unknown) => blameInput(error, undefined));

  // Sorted, so that shards agree however their shells order the files.
  const everyRun = [...new Set(await expandWildcards(files))]
    .sort()
    .flatMap((file) => seeds.map((seed) => ({ file, seed })));
  const runs = everyRun.filter((_, i) => i % shard.parts === shard.part - 1);
  const options = Object.fromEntries(
    Object.entries({ ...study, json: undefined }).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  const log = out === undefined ? undefined : await BatchLog.open(out);
  const signal = abortOnCtrlC();
  let [skipped, status]: number[] = [0, EXIT.done];
  // A pipe can be read only once, and a run has to be of the content that its digest stands for.
  const contents = new Map<string, Promise<Uint8Array>>();
  const read = (path: string): Promise<Uint8Array> => {
    const content = contents.get(path) ?? readInputFile(path);
    contents.set(path, content);
    return content;
  };
  for (const [index, run] of runs.entries()) {
    for (const path of contents.keys()) if (!inputPaths(run.file, study).includes(path)) contents.delete(path);
    const key = { ...run, sha256: await digestOf([run.file, ...(study.with ?? [])].map(read)), options };
    if (log?.has(key)) {
      skipped++;
      continue;
    }
    const result = await attempt(key, study, read, signal, `run ${index + 1} of ${runs.length}: `);
    // A run that was cut short is no result, and is done again next time.
    if (signal.aborted) break;
    const line = `${JSON.stringify({ ...key, ...figuresOf(result, plans) })}\n`;
    await log?.append(line);
    const isUnheard = await new Promise((resolve) => process.stdout.write(line, resolve));
    status = Math.max(status, result instanceof InputError ? EXIT.badInput : result.stations ? EXIT.done : EXIT.noPlan);
    if (isUnheard) break;
  }
  await log?.close();
  if (skipped > 0) printNote(`Skipped ${counted(skipped, "run")} that ${out} already has.`);
  process.exitCode ??= signal.aborted ? EXIT.interrupted : status;
}

function solveOptions(flags: StudyFlags): SolveOptions {
  const { minimize, timeLimit, iterations, threads } = flags;
  return { ...methodOptions(flags), minimize, timeLimit, iterations, threads };
}

async function digestOf(files: readonly Promise<Uint8Array>[]): Promise<string | undefined> {
  const contents = await Promise.all(files).catch(() => undefined);
  const { createHash } = await import("node:crypto");
  return contents?.reduce((hash, content) => hash.update(content), createHash("sha256")).digest("hex");
}

async function attempt(
  { file, seed }: RunKey,
  flags: StudyFlags,
  read: (path: string) => Promise<Uint8Array>,
  signal: AbortSignal,
  label: string,
): Promise<Outcome | InputError> {
  const { solve } = await import("../../solve/solve.js");
  try {
    const { problem } = await loadProblem(file, flags, { cycleTimeOptional: flags.minimize === "cycle-time", read });
    return await withProgressLine(
      (onProgress) => solve(problem, { ...solveOptions(flags), seed, signal, onProgress }),
      () => label,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printNote(`${file} is faulty, and is recorded as an error: ${error.faults[0].place}: ${error.faults[0].message}`);
    return error;
  }
}

function figuresOf(result: Outcome | InputError, withPlan: boolean): object {
  if (result instanceof InputError) return { status: "error", error: result.message };
  const { status, cycleTime, stats } = result;
  if (!result.stations) return { status, cycleTime, reason: result.reason, seconds: stats.seconds };
  const { cost, lowerBound, gap, cycleTimeLowerBound, movesLowerBound } = result;
  const moves = movesLowerBound === undefined ? {} : { moves: result.today?.moves.length, movesLowerBound };
  const figures = { status, cycleTime, cycleTimeLowerBound, ...moves, cost, lowerBound, gap, seconds: stats.seconds };
  return withPlan ? { ...figures, plan: result } : figures;
}
