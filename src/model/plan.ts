import { fromMillionths, toMillionths } from "./decimal.js";
import type { Fault } from "./input-error.js";
import type { Side } from "./problem/problem.js";

/** Times count from the start of the station's cycle. */
export interface TaskRun {
  readonly start: number;
  readonly end: number;
}

/** A task on a worker's list. */
export interface ScheduledTask extends TaskRun {
  readonly id: string;
  /** The id of the way chosen, unless it is the task's own. */
  readonly alternative?: string;
  /** On a U-shaped line: it is done on the product's way back. */
  readonly leg?: "back";
  /** By model id, if the problem has models. The task's own times are then their means, weighted by share. */
  readonly models?: Readonly<Record<string, TaskRun>>;
}

export interface PlanWorker {
  /** If the problem has types, or sides. */
  readonly type?: string;
  readonly side?: Side;
  /** A task of several workers is listed under each, with the same times. */
  readonly tasks: readonly ScheduledTask[];
}

export interface PlanStation {
  /** How often it is built, side by side, if more than once. Its workers and units are those of one copy. */
  readonly copies?: number;
  /** Units to buy, by resource id. */
  readonly resources: Readonly<Record<string, number>>;
  readonly workers: readonly PlanWorker[];
}

export interface PlanStats {
  readonly seconds: number;
  readonly iterations?: number;
  readonly threads?: number;
  /** With the published method: station models sent to the solver, and those answered from memory. */
  readonly modelsSolved?: number;
  readonly modelsRepeated?: number;
}

/** A task that the plan puts at another station than today's. */
export interface Move {
  readonly id: string;
  readonly from: number;
  readonly to: number;
}

/** How a plan compares with the line that the tasks' `currentStation` describe. */
export interface Today {
  /** Of today's assignment with each station equipped as cheaply as it can be. Absent if it does not fit. */
  readonly cost?: number;
  /** Today's cost less the plan's. */
  readonly saving?: number;
  /** Why today's assignment does not fit. */
  readonly reason?: string;
  readonly moves: readonly Move[];
}

/** A designed line. */
export interface Plan {
  readonly version: 1;
  /** `optimal` exactly when `lowerBound` equals `cost`. */
  readonly status: "optimal" | "feasible";
  readonly cycleTime: number;
  readonly cost: number;
  /** No line costs less. */
  readonly lowerBound: number;
  /** (cost − lowerBound) / cost. */
  readonly gap: number;
  readonly stations: readonly PlanStation[];
  /** When the cycle time was minimised: none shorter can do, and whether this one is proved the shortest. */
  readonly cycleTimeLowerBound?: number;
  readonly cycleTimeStatus?: "optimal" | "feasible";
  /** When moves were minimised: no line moves fewer tasks. The cost and its bound are then for this plan's moves. */
  readonly movesLowerBound?: number;
  /** When tasks have a `currentStation`. */
  readonly today?: Today;
  /** What the reader should know about how the plan came about. */
  readonly notes?: readonly string[];
  readonly stats: PlanStats;
}

/** The answer when there is no line to show. */
export interface NoPlan {
  readonly version: 1;
  /** `infeasible` is proved; `unknown` means that none was found in time. */
  readonly status: "infeasible" | "unknown";
  readonly cycleTime?: number;
  readonly reason: string;
  readonly stations?: undefined;
  readonly notes?: readonly string[];
  readonly stats: PlanStats;
}

export type Outcome = Plan | NoPlan;

/** A line that was given, and not searched for. It may break rules, and has no bound. */
export interface Evaluation extends Pick<Plan, "version" | "cycleTime" | "cost" | "stations" | "today" | "notes"> {
  /** `invalid` exactly when there are `faults`. */
  readonly status: "feasible" | "invalid";
  /** The cycle at which the line can run as it is scheduled. */
  readonly shortestCycle: number;
  /** The first station that needs all of that cycle. Stations count from 1. */
  readonly bottleneck: number;
  /** The stations that need more than `cycleTime`. */
  readonly overloaded: readonly number[];
  /** Every broken rule. */
  readonly faults: readonly Fault[];
  /** The sum of the task times, by station and worker. With models it is the mean. */
  readonly loads: readonly (readonly number[])[];
  /** It is the line that the tasks' `currentStation` describe. */
  readonly isToday?: boolean;
}

/** Whatever has stations to show. */
export type AnyPlan = Plan | Evaluation;

/** Whatever can be reported. */
export type Answer = Outcome | Evaluation;

export function isEvaluation(answer: Answer): answer is Evaluation {
  return "faults" in answer;
}

/** None for what the solver made. */
export function faultsOf(answer: Answer): readonly Fault[] {
  return isEvaluation(answer) ? answer.faults : [];
}

/** The paper's gap (16), as a share of the cost rather than in percent. */
export function gapOf(cost: number, bound: number): number {
  return cost === bound ? 0 : (cost - bound) / cost;
}

/** The sum of something over the whole line, with every copy of a station counted. */
export function totalOn(stations: readonly PlanStation[], count: (station: PlanStation) => number = () => 1): number {
  return stations.reduce((total, station) => total + (station.copies ?? 1) * count(station), 0);
}

/** The time that a station has for a product: a cycle for each copy. */
export function spanOf({ copies = 1 }: Pick<PlanStation, "copies">, cycleTime: number): number {
  return fromMillionths(copies * toMillionths(cycleTime));
}

/** Some workers' tasks by id. A team's task, which each of them lists, is there once. */
export function tasksById<Entry extends { readonly id: string }>(
  workers: readonly { readonly tasks: readonly Entry[] }[],
): Map<string, Entry> {
  return new Map(workers.flatMap(({ tasks }) => tasks.map((entry) => [entry.id, entry] as const)));
}

/** The same station, with each worker's list of tasks changed. */
export function withLists<Station extends { readonly workers: readonly { readonly tasks: readonly unknown[] }[] }>(
  station: Station,
  change: (tasks: Station["workers"][number]["tasks"]) => Station["workers"][number]["tasks"],
): Station {
  return { ...station, workers: station.workers.map((worker) => ({ ...worker, tasks: change(worker.tasks) })) };
}
