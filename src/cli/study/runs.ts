// Does the runs of a study one after another, and prints and logs a line for each.
import { createHash } from "node:crypto";
import { InputError } from "../../model/input-error.js";
import type { Outcome } from "../../model/plan.js";
import type { SolveOptions } from "../../solve/options.js";
import type { BatchLog } from "../files/batch-log.js";
import { readInputFile } from "../files/input.js";
import { methodOptions } from "../flags/method.js";
import { inputPaths, loadProblem, type ProblemFlags, weightsIn } from "../flags/problem.js";
import type { SearchFlags } from "../flags/search.js";
import { printNote, withProgressLine } from "../terminal.js";
import { type RunKey, type RunRecord, RunRecorder } from "./run-record.js";

/** The flags that every run shares, and that are part of its key. */
export interface StudyFlags extends ProblemFlags, SearchFlags, Pick<SolveOptions, "minimize"> {}

interface Settings {
  readonly log?: BatchLog;
  readonly signal: AbortSignal;
  readonly withPlans: boolean;
  /** After an early stop, still look up the remaining runs in the log. */
  readonly wantsAllLogged: boolean;
}

type Read = (path: string) => Promise<Uint8Array>;

/** What one run is done with. */
interface Means {
  readonly read: Read;
  readonly signal: AbortSignal;
  readonly recorder: RunRecorder;
  readonly label: string;
  readonly onNote: (note: string) => void;
}

/** Gives the records of the runs done now, and of those that the log had. Stops early if aborted, or if nobody reads. */
export async function runStudy(
  runs: readonly Pick<RunKey, "file" | "seed">[],
  flags: StudyFlags,
  { log, signal, withPlans, wantsAllLogged }: Settings,
): Promise<{ fresh: RunRecord[]; logged: RunRecord[] }> {
  const options = Object.fromEntries(
    Object.entries({ ...flags, share: weightsIn(flags), json: undefined }).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  // A pipe can be read only once, and a run has to be of the content that its digest stands for.
  const contents = new Map<string, Promise<Uint8Array>>();
  const read: Read = (path) => {
    const content = contents.get(path) ?? readInputFile(path);
    contents.set(path, content);
    return content;
  };

  const [fresh, logged]: RunRecord[][] = [[], []];
  let isUnheard = false;
  for (const [index, run] of runs.entries()) {
    const hasStopped = isUnheard || signal.aborted;
    if (hasStopped && !(log && wantsAllLogged)) break;
    for (const path of contents.keys()) if (!inputPaths(run.file, flags).includes(path)) contents.delete(path);
    const key = { ...run, sha256: await digestOf([run.file, ...(flags.with ?? [])].map(read)), options };
    const earlier = log?.find(key);
    if (earlier) logged.push(earlier);
    if (earlier || hasStopped) continue;

    const recorder = new RunRecorder(key, flags.minimize ?? "cost");
    const label = `run ${index + 1} of ${runs.length}: `;
    // What there is to say of a file is the same for every seed.
    const onNote = fresh.at(-1)?.file === run.file ? () => {} : printNote;
    const result = await attempt(key, flags, { read, signal, recorder, label, onNote });
    // A run that was cut short is no result, and is done again next time.
    if (signal.aborted) continue;
    const record = recorder.finish(result);
    const plan = withPlans && !(result instanceof InputError) && result.stations ? result : undefined;
    const line = `${JSON.stringify({ ...record, plan })}\n`;
    await log?.append(line);
    fresh.push(record);
    isUnheard = await new Promise((resolve) => process.stdout.write(line, (error) => resolve(Boolean(error))));
  }
  return { fresh, logged };
}

export function solveOptions(flags: StudyFlags): SolveOptions {
  const { minimize, timeLimit, iterations, threads } = flags;
  return { ...methodOptions(flags), minimize, timeLimit, iterations, threads };
}

async function digestOf(files: readonly Promise<Uint8Array>[]): Promise<string | undefined> {
  const contents = await Promise.all(files).catch(() => undefined);
  return contents?.reduce((hash, content) => hash.update(content), createHash("sha256")).digest("hex");
}

async function attempt(
  { file, seed }: RunKey,
  flags: StudyFlags,
  { read, signal, recorder, label, onNote }: Means,
): Promise<Outcome | InputError> {
  const { solve } = await import("../../solve/solve.js");
  try {
    const cycleTimeOptional = flags.minimize === "cycle-time";
    const { problem } = await loadProblem(file, flags, { cycleTimeOptional, read, onNote });
    recorder.maxStations = problem.maxStations;
    return await withProgressLine(
      (show) =>
        solve(problem, {
          ...solveOptions(flags),
          seed,
          signal,
          onProgress(progress) {
            recorder.watch(progress);
            show?.(progress);
          },
        }),
      () => label,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ place, message }] = error.faults;
    const within = place.startsWith(file) ? place.slice(file.length).replace(/^,? /, "") : place;
    onNote(`${file} is faulty, and is recorded as an error: ${within && `${within}: `}${message}`);
    return error;
  }
}
