// The line that `batch` prints for a run: how it is made, and how it is read again.
import { InputError } from "../../model/input-error.js";
import type { Outcome } from "../../model/plan.js";
import { isObject } from "../../model/unchecked.js";
import type { RunResult } from "../../report/study/study-table.js";
import type { Progress } from "../../search/method.js";
import type { Goal } from "../../solve/options.js";

/** What tells one run from another. */
export interface RunKey {
  readonly file: string;
  readonly seed: number;
  /** Of the file's content, so that a corrected file is run again. Absent if it could not be read. */
  readonly sha256?: string;
  readonly options: object;
}

/** A run's key and its figures. It may come from any release, so a figure is checked where it is used. */
export type RunRecord = RunKey & Readonly<Record<string, unknown>>;

/** The fields of a line that hold a goal's value and its lower bound. Progress names the value in the same way. */
const GOAL_FIELDS = {
  cost: ["cost", "lowerBound"],
  "cycle-time": ["cycleTime", "cycleTimeLowerBound"],
  moves: ["moves", "movesLowerBound"],
} as const;

/** Follows one run, and makes its record. */
export class RunRecorder {
  /** The problem's own, since a known value may hold for one number of stations only. */
  maxStations: number | undefined;
  /** The second at which each value of the goal was first reached. */
  private readonly reachedAt = new Map<unknown, number>();

  constructor(
    private readonly key: RunKey,
    private readonly goal: Goal,
  ) {}

  watch(progress: Progress): void {
    const value = progress[GOAL_FIELDS[this.goal][0]];
    if (!this.reachedAt.has(value)) this.reachedAt.set(value, Number(progress.seconds.toFixed(3)));
  }

  /** The record has no plan, which is large. */
  finish(result: Outcome | InputError): RunRecord {
    if (result instanceof InputError) return { ...this.key, status: "error", error: result.message };
    const { status, cycleTime, stats } = result;
    const run = { ...this.key, maxStations: this.maxStations };
    if (!result.stations) return { ...run, status, cycleTime, reason: result.reason, seconds: stats.seconds };
    const { cost, lowerBound, gap, cycleTimeStatus, cycleTimeLowerBound, movesLowerBound } = result;
    const moves = movesLowerBound === undefined ? undefined : result.today?.moves.length;
    const figures = {
      status,
      cycleTime,
      cycleTimeStatus,
      cycleTimeLowerBound,
      moves,
      movesLowerBound,
      cost,
      lowerBound,
      gap,
    };
    // A value that the search never reported came from the final pass over the plan.
    const secondsToBest = this.reachedAt.get(figures[GOAL_FIELDS[this.goal][0]]) ?? stats.seconds;
    return { ...run, ...figures, seconds: stats.seconds, secondsToBest };
  }
}

/** The record on a line, without its plan, or nothing if `batch` did not write the line. */
export function parseRecord(line: string): RunRecord | undefined {
  try {
    const record: unknown = JSON.parse(line);
    const isOurs = isObject(record) && typeof record.file === "string" && typeof record.seed === "number";
    return isOurs ? ({ ...record, plan: undefined } as unknown as RunRecord) : undefined;
  } catch {
    return undefined;
  }
}

const LINE_START = '{"file":';

/** Whether a text could be the first part of a line, as a kill leaves it. */
export function beginsLikeRecord(text: string): boolean {
  return LINE_START.startsWith(text.slice(0, LINE_START.length));
}

export function resultOf(record: RunRecord, goal: Goal): RunResult {
  const [value, lowerBound] = GOAL_FIELDS[goal].map((field) => figureIn(record, field));
  const hasPlan = record.status === "optimal" || record.status === "feasible";
  return {
    status: String(record.status),
    seconds: figureIn(record, "seconds"),
    ...(hasPlan && { value, lowerBound, secondsToBest: figureIn(record, "secondsToBest") }),
  };
}

export function figureIn(record: object, field: string): number | undefined {
  const figure = isObject(record) ? record[field] : undefined;
  return typeof figure === "number" ? figure : undefined;
}
