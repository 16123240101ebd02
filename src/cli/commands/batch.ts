import { existsSync } from "node:fs";
import { type Command, Option } from "commander";
import { refusal } from "../../model/input-error.js";
import { counted, quote } from "../../model/wording.js";
import { expandWildcards } from "../files/input.js";
import { demandOf } from "../flags/demand.js";
import { addMethodOptions } from "../flags/method.js";
import { addProblemOptions, inputPaths, weightsIn } from "../flags/problem.js";
import { addLimitOptions, blameInput, minimizeOption } from "../flags/search.js";
import { collect, parseSeeds, parseShard, type Shard } from "../flags/values.js";
import type { RunRecord } from "../study/run-record.js";
import type { StudyFlags } from "../study/runs.js";
import { abortOnCtrlC, EXIT, printNote } from "../terminal.js";

interface BatchFlags extends StudyFlags {
  readonly seeds?: number[];
  readonly shard?: Shard;
  readonly out?: string;
  readonly plans: boolean;
  readonly summary?: string[];
  readonly best?: string;
  readonly json?: boolean;
}

/** Names for `--out` that promise something else. */
const NOT_JSON_LINES = /\.(csv|tsv|xlsx?|md|tex|json|html?|svg)$/i;

const EXAMPLES = `
Examples:
  linewright batch problems/*.json --seeds 1:10 --time-limit 30 --out results.jsonl
  linewright batch problems/*.json --seeds 1:10 --shard 2/8 --out results-2.jsonl
  linewright batch problems/*.json --seeds 1:10 --out results.jsonl --summary table.tex --best known.csv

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
    .option("--out <file>", "also add each JSON line to this file, and skip the runs that it has")
    .option("--no-plans", "leave the plans out of the lines")
    .option(
      "--summary <file>",
      "write a table with a row a problem to a .csv, .md or .tex file; may be repeated",
      collect,
    )
    .option("--best <file>", "known values for the summary: a table of names and values, or an earlier --out")
    .addOption(new Option("--json", "the output is JSON in any case").hideHelp())
    .addHelpText("after", EXAMPLES)
    .action(runBatch);
}

async function runBatch(files: string[], flags: BatchFlags): Promise<void> {
  const { seed = 1, seeds = [seed], shard = { part: 1, parts: 1 }, out, plans, summary, best, ...study } = flags;
  await checkFlags(files, flags);
  // Sorted, so that shards agree however their shells order the files.
  const problems = [...new Set(await expandWildcards(files))].sort();
  const everyRun = problems.flatMap((file) => seeds.map((seed) => ({ file, seed })));
  const runs = everyRun.filter((_, i) => i % shard.parts === shard.part - 1);

  const [{ BatchLog }, { runStudy }] = await Promise.all([import("../files/batch-log.js"), import("../study/runs.js")]);
  const log = out === undefined ? undefined : await BatchLog.open(out);
  try {
    const inputs = [...new Set(problems.flatMap((file) => inputPaths(file, study)))];
    const request = summary && { paths: summary, goal: study.minimize ?? "cost", inputs, best, log: out };
    const writeSummary = request && (await (await import("../study/summary.js")).prepareSummary(request));
    const signal = abortOnCtrlC();
    const { fresh, logged } = await runStudy(runs, study, { log, signal, withPlans: plans, wantsAllLogged: !!summary });
    if (logged.length > 0) printNote(`Skipped ${counted(logged.length, "run")} that ${out} already has.`);
    process.exitCode ??= signal.aborted ? EXIT.interrupted : exitStatusOf(fresh);
    if (!writeSummary) return;

    const records = [...logged, ...fresh];
    const [missing, others] = [everyRun.length - records.length, (log?.size ?? 0) - logged.length];
    if (missing > 0) printNote(`The summary lacks ${missing} of the study's ${counted(everyRun.length, "run")}.`);
    if (others > 0)
      printNote(`The summary leaves out ${counted(others, "run")} in ${out} with other files, seeds or options.`);
    if (records.length > 0) await writeSummary(records);
    else printNote("There is no run to sum up, so no summary was written.");
  } finally {
    await log?.close();
  }
}

/** A faulty option would fail every run, so it is refused here and not recorded. */
async function checkFlags(files: readonly string[], flags: BatchFlags): Promise<void> {
  const { seeds, out, summary, best } = flags;
  const [{ validateOptions }, { solveOptions }] = await Promise.all([
    import("../../solve/validate-options.js"),
    import("../study/runs.js"),
  ]);
  demandOf(flags);
  weightsIn(flags);
  await Promise.resolve(solveOptions(flags))
    .then(validateOptions)
    .catch((error: unknown) => blameInput(error, undefined));
  if (best !== undefined && !summary) throw refusal("--best", "needs --summary FILE, the table that shows the excess");

  // Some launchers on Windows pass each item of a comma list as an argument of its own.
  const strays = files.filter((file) => /^\d+([:-]\d+)?,?$/.test(file) && !existsSync(file));
  if (seeds && strays.length > 0) {
    const cure = 'put all the seeds in quotes, as in --seeds "1,2,7"';
    throw refusal("--seeds", `${quote(strays[0])} came as an argument of its own, and is no file; ${cure}`);
  }
  if (out !== undefined && NOT_JSON_LINES.test(out)) {
    printNote(
      `--out writes JSON lines to ${out}, whatever its name. For a table, add --summary with a .csv, .md or .tex file.`,
    );
  }
}

function exitStatusOf(records: readonly RunRecord[]): number {
  const has = (...statuses: unknown[]): boolean => records.some(({ status }) => statuses.includes(status));
  if (has("error")) return EXIT.badInput;
  return has("infeasible", "unknown") ? EXIT.noPlan : EXIT.done;
}
