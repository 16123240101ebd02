// The table that a paper gives for a study: a row for each problem, with figures over its runs.
import { toSixPlaces } from "../../model/decimal.js";
import { counted } from "../../model/wording.js";
import type { Goal } from "../../solve/options.js";

/** What one run came to. */
export interface RunResult {
  readonly status: string;
  /** Of what was minimised, if there is a plan. */
  readonly value?: number;
  readonly lowerBound?: number;
  readonly seconds?: number;
  readonly secondsToBest?: number;
}

export interface StudiedProblem {
  readonly name: string;
  readonly runs: readonly RunResult[];
  /** The best value known from elsewhere. */
  readonly known?: number;
}

export interface Study {
  readonly goal: Goal;
  readonly problems: readonly StudiedProblem[];
  /** Known values were given, so the table has their columns. */
  readonly isCompared: boolean;
}

export type StudyCell = string | number | undefined;

export interface StudyColumn {
  readonly header: string;
  /** Text, numbers to show as they are, or numbers to round to so many decimal places for reading. */
  readonly format: "text" | "exact" | number;
  /** One for each problem. */
  readonly cells: readonly StudyCell[];
  /** For all problems together, where that has a meaning. */
  readonly overall?: StudyCell;
}

const BEST_HEADERS: Record<Goal, string> = { cost: "Best cost", "cycle-time": "Best cycle time", moves: "Best moves" };

/** The words for a run without a plan, by its status. */
const FAILURES = { infeasible: "infeasible", unknown: "no plan found", error: "faulty file" };

const PLACES = 2;

export function studyColumns({ goal, problems, isCompared }: Study): StudyColumn[] {
  const rows = problems.map(rowFor);
  const column = (
    header: string,
    key: keyof Row,
    format: StudyColumn["format"],
    combine?: (figures: readonly number[]) => StudyCell,
  ): StudyColumn => {
    const cells = rows.map((row) => row[key]);
    return { header, format, cells, overall: combine?.(cells.filter((cell) => typeof cell === "number")) };
  };
  // A mean is shown at least as finely as the values that it is the mean of.
  const meanPlaces = rows.reduce((most, { best = 0 }) => Math.max(most, decimalPlacesOf(best)), PLACES);
  const comparison = [
    column("Best known", "known", "exact"),
    column("Best excess (%)", "bestExcess", PLACES, meanOf),
    column("Mean excess (%)", "meanExcess", PLACES, meanOf),
  ];
  return [
    column("Problem", "name", "text", () => "All"),
    column("Runs", "runs", "exact", sumOf),
    column("Plans", "plans", "exact", sumOf),
    column(BEST_HEADERS[goal], "best", "exact"),
    column("Mean", "mean", meanPlaces),
    column("Std dev", "deviation", meanPlaces),
    column("Lower bound", "lowerBound", "exact"),
    column("Proved", "proved", "exact", sumOf),
    column("Time to best (s)", "secondsToBest", PLACES, meanOf),
    column("Time (s)", "seconds", PLACES, meanOf),
    ...(isCompared ? comparison : []),
    column("Remark", "remark", "text"),
  ];
}

interface Row {
  readonly name: string;
  readonly runs: number;
  readonly plans: number;
  readonly best?: number;
  readonly mean?: number;
  readonly deviation?: number;
  readonly lowerBound?: number;
  readonly proved: number;
  readonly secondsToBest?: number;
  readonly seconds?: number;
  readonly known?: number;
  readonly bestExcess?: number;
  readonly meanExcess?: number;
  readonly remark?: string;
}

/** All figures but the counts and the time are over the runs that have a plan. */
function rowFor({ name, runs, known }: StudiedProblem): Row {
  const planned = runs.filter(({ value }) => value !== undefined);
  const [values, bounds, timesToBest] = (["value", "lowerBound", "secondsToBest"] as const).map((key) =>
    planned.flatMap((run) => run[key] ?? []),
  );
  const [best, mean] = [values.toSorted((a, b) => a - b).at(0), meanOf(values)];
  const meanExcess = excessOf(mean, known);
  const remarks = [
    ...failuresIn(runs),
    ...(known === 0 && mean !== undefined && meanExcess === undefined ? ["no percentage of 0"] : []),
  ];
  return {
    name,
    runs: runs.length,
    plans: planned.length,
    best,
    mean,
    deviation: deviationOf(values),
    lowerBound: bounds.toSorted((a, b) => a - b).at(-1),
    proved: planned.filter(({ value = 0, lowerBound = -1 }) => value <= lowerBound).length,
    // A mean over only some of the runs would not go with the other figures.
    secondsToBest: timesToBest.length === planned.length ? meanOf(timesToBest) : undefined,
    seconds: meanOf(runs.flatMap(({ seconds }) => seconds ?? [])),
    known,
    bestExcess: excessOf(best, known),
    meanExcess,
    remark: remarks.join("; ") || undefined,
  };
}

function failuresIn(runs: readonly RunResult[]): string[] {
  return Object.entries(FAILURES).flatMap(([status, words]) => {
    const count = runs.filter((run) => run.status === status).length;
    if (count === 0) return [];
    return count === runs.length ? words : `${words} in ${counted(count, "run")}`;
  });
}

/** In percent of the known value, and below 0 where that was beaten. Nothing is a percentage of 0 but 0 itself. */
function excessOf(value: number | undefined, known: number | undefined): number | undefined {
  if (value === undefined || known === undefined) return undefined;
  if (known === 0) return value === 0 ? 0 : undefined;
  return (100 * (value - known)) / known;
}

function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

function meanOf(values: readonly number[]): number | undefined {
  return values.length > 0 ? sumOf(values) / values.length : undefined;
}

/** The standard deviation of a sample, which takes two values at least. */
function deviationOf(values: readonly number[]): number | undefined {
  if (values.length < 2) return undefined;
  const mean = sumOf(values) / values.length;
  return Math.sqrt(sumOf(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}

function decimalPlacesOf(value: number): number {
  return String(toSixPlaces(value)).split(".").at(1)?.length ?? 0;
}
