// Takes the best values of an earlier study as the known ones.
import { refusal } from "../../model/input-error.js";
import { fieldOf } from "../../model/unchecked.js";
import type { Goal } from "../../solve/options.js";
import type { MethodFlags } from "../flags/method.js";
import type { SearchFlags } from "../flags/search.js";
import type { Match, Matches } from "./known-by-name.js";
import { beginsLikeRecord, parseRecord, resultOf, type RunRecord } from "./run-record.js";

/** These options change how a problem is searched. Any other changes the problem, and so its best value. */
const SEARCH_OPTIONS: Record<keyof (SearchFlags & MethodFlags) | "minimize", true> = {
  minimize: true,
  timeLimit: true,
  iterations: true,
  threads: true,
  seed: true,
  start: true,
  method: true,
  temperature: true,
  cooling: true,
  neighbours: true,
  modelTimeLimit: true,
  asPublished: true,
};

/**
 * The runs of a log that had this goal. A last line that a kill cut short is passed over.
 * @throws InputError if any other line is not a run, or no run had the goal.
 */
export function parseLog(text: string, path: string, goal: Goal): RunRecord[] {
  const lines = text.split(/\r\n?|\n/);
  const records = lines.flatMap((raw, index) => {
    const line = raw.trim();
    const record = parseRecord(line);
    if (record || line === "" || (index === lines.length - 1 && beginsLikeRecord(line))) return record ?? [];
    const cure = "give --best a log that batch wrote, or a table of names and values";
    throw refusal(`${path}, line ${index + 1}`, `is not a result of linewright batch; ${cure}`);
  });
  const ofGoal = records.filter(({ options }) => (fieldOf(options, "minimize") ?? "cost") === goal);
  if (ofGoal.length === 0) throw refusal(path, `has no run with --minimize ${goal}; give --best a log that has`);
  return ofGoal;
}

/**
 * Runs are of one problem if the file's content and the options that set the problem are the same. Its name may differ.
 * @param problems A run of each.
 */
export function matchByContent(earlier: readonly RunRecord[], problems: readonly RunRecord[], goal: Goal): Matches {
  const bests = new Map<string, number>();
  for (const record of earlier) {
    const [identity, { value }] = [identityOf(record), resultOf(record, goal)];
    if (value !== undefined) bests.set(identity, Math.min(value, bests.get(identity) ?? Infinity));
  }
  const matches = problems.map((problem): Match => {
    const value = bests.get(identityOf(problem));
    if (value !== undefined) return { value };
    const hasOtherPlans = earlier.some((run) => run.file === problem.file && bests.has(identityOf(run)));
    return { reason: hasOtherPlans ? "has plans only with other content or options for" : "has no plan for" };
  });
  const [files, digests] = [new Set(problems.map(({ file }) => file)), new Set(problems.map(({ sha256 }) => sha256))];
  const unused = earlier.filter((run) => !files.has(run.file) && !digests.has(run.sha256));
  return { matches, unused: [...new Set(unused.map(({ file }) => file))] };
}

function identityOf({ sha256, options }: RunRecord): string {
  const settings = Object.entries(options ?? {}).filter(
    ([key, value]) => value !== undefined && !(key in SEARCH_OPTIONS),
  );
  return JSON.stringify([sha256, settings]);
}
