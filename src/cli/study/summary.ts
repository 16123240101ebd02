// What `batch --summary` does: gathers the runs by problem, looks up the known values, and writes the table.
import { readKnownValues } from "../../formats/benchmark/known-values.js";
import { decode, stemOf } from "../../formats/text.js";
import { isSameAmount } from "../../model/decimal.js";
import { refusal } from "../../model/input-error.js";
import { counted, listed, quote } from "../../model/wording.js";
import { STUDY_FORMATS } from "../../report/study/study-files.js";
import type { StudiedProblem } from "../../report/study/study-table.js";
import type { Goal } from "../../solve/options.js";
import { readInputFile } from "../files/input.js";
import { prepareOutputs } from "../files/output.js";
import { isSameFile } from "../files/replace-file.js";
import { printNote } from "../terminal.js";
import { matchByName, type Matches } from "./known-by-name.js";
import { matchByContent, parseLog } from "./known-from-log.js";
import { resultOf, type RunRecord } from "./run-record.js";

/** A log with plans is far larger than any problem. */
const MOST_LOG_BYTES = 500 * 2 ** 20;

export interface SummaryRequest {
  readonly paths: readonly string[];
  readonly goal: Goal;
  /** The files that the problems are read from, that of the known values, and the log. None may be written over. */
  readonly inputs: readonly string[];
  readonly best?: string;
  readonly log?: string;
}

type Matcher = (problems: readonly RunRecord[]) => Matches;

/** Tries the paths and reads the known values now, before any long work, and gives back the function that writes. */
export async function prepareSummary(
  request: SummaryRequest,
): Promise<(records: readonly RunRecord[]) => Promise<void>> {
  const { paths, goal, inputs, best, log } = request;
  const write = await prepareOutputs(
    paths,
    best === undefined ? inputs : [...inputs, best],
    STUDY_FORMATS,
    "--summary",
  );
  const clash = paths.find((path) => log !== undefined && isSameFile(path, log));
  if (clash !== undefined) throw refusal(`--summary ${clash}`, "is the file of --out too; give each its own name");
  const match = best === undefined ? undefined : await loadKnownValues(best, goal);

  return (records) => {
    const groups = byProblem(records);
    const samples = groups.map(([first]) => first);
    const names = namesOf(samples.map(({ file }) => file));
    const known = match?.(samples);
    const problems = groups.map((runs, at) => ({
      name: names[at],
      runs: runs.map((run) => resultOf(run, goal)),
      known: known?.matches[at].value,
    }));
    noteMissingTimes(problems);
    if (known) for (const finding of findingsAbout(known, problems)) printNote(`${best} ${finding}.`);
    return write({ goal, problems, isCompared: known !== undefined });
  };
}

async function loadKnownValues(path: string, goal: Goal): Promise<Matcher> {
  const content = await readInputFile(path, MOST_LOG_BYTES);
  const { text } = decode(content);
  if (/^\s*\{/.test(text)) {
    const earlier = parseLog(text, path, goal);
    return (problems) => matchByContent(earlier, problems, goal);
  }
  const rows = await readKnownValues(content, path, goal, printNote);
  return (problems) => matchByName(rows, problems);
}

/** The runs of each file, with the files in the order that people expect: p9 comes before p10. */
function byProblem(records: readonly RunRecord[]): RunRecord[][] {
  const groups = new Map(records.map(({ file }) => [file, [] as RunRecord[]]));
  for (const record of records) groups.get(record.file)?.push(record);
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...groups.values()].sort(([a], [b]) => compare(a.file, b.file));
}

/** A file goes by its name without folder and extension, unless another has the same. */
function namesOf(files: readonly string[]): string[] {
  const stems = files.map(stemOf);
  return stems.map((stem, at) => (stem && stems.indexOf(stem) === stems.lastIndexOf(stem) ? stem : files[at]));
}

function noteMissingTimes(problems: readonly StudiedProblem[]): void {
  const untimed = problems.filter(({ runs }) =>
    runs.some((run) => run.value !== undefined && run.secondsToBest === undefined),
  );
  if (untimed.length === 0) return;
  printNote(
    `The time to best is left blank for ${listNames(untimed)}, since an earlier release logged runs without it. ` +
      "To measure it, give --out a new file.",
  );
}

/** What did not match, or cannot be right. Each finding follows the name of the file of known values. */
function* findingsAbout({ matches, unused }: Matches, problems: readonly StudiedProblem[]): Generator<string> {
  for (const reason of new Set(matches.flatMap((match) => match.reason ?? []))) {
    yield `${reason} ${listNames(problems.filter((_, at) => matches[at].reason === reason))}, so the excess is left blank`;
  }
  if (unused.length > 0) yield `has ${counted(unused.length, "name")} with no run here: ${listed(unused.map(quote))}`;
  const tooLow = problems.filter(({ known = Infinity, runs }) =>
    runs.some(({ lowerBound = 0 }) => known < lowerBound && !isSameAmount(known, lowerBound)),
  );
  if (tooLow.length > 0) {
    yield `has a value below the proved lower bound for ${listNames(tooLow)}; check that it is for the same goal and options`;
  }
}

function listNames(problems: readonly StudiedProblem[]): string {
  return listed(problems.map(({ name }) => quote(name)));
}
