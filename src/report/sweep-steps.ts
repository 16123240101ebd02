import { costHeading } from "../model/labels.js";
import type { Outcome } from "../model/plan.js";
import { entryOf } from "../model/problem/models.js";
import type { Resource, UnpacedProblem } from "../model/problem/problem.js";
import { nameOf, nameWithId } from "./models.js";
import { summarize } from "./summary.js";
import { outputAnHour, piecesAnHour } from "./wording.js";

/** The figures of one cycle time of a sweep. Without a plan there is a reason in their place. */
export interface SweepStep {
  readonly cycleTime: number;
  readonly status: Outcome["status"];
  readonly cost?: number;
  readonly lowerBound?: number;
  readonly stations?: number;
  readonly workers?: number;
  /** On the whole line, by resource id. */
  readonly units?: Readonly<Record<string, number>>;
  readonly reason?: string;
  readonly plan: Outcome;
}

type Cell = string | number | undefined;
type SweepColumn = readonly [heading: string, cellOf: (step: SweepStep) => Cell];

export interface SweepTable {
  readonly headings: readonly string[];
  /** One for each step. */
  readonly rows: readonly (readonly Cell[])[];
}

/** `outcomes` are those of `sweep`, which all state their cycle time. */
export function sweepSteps(problem: UnpacedProblem, outcomes: readonly Outcome[]): SweepStep[] {
  return outcomes.map((plan) => {
    if (!plan.stations) return { cycleTime: plan.cycleTime!, status: plan.status, reason: plan.reason, plan };
    const { cycleTime, status, cost, lowerBound } = plan;
    const { stations, workers, resources } = summarize(problem, plan).bill;
    const units = Object.fromEntries(resources.map(({ resource, count }) => [resource.id, count]));
    return { cycleTime, status, cost, lowerBound, stations: stations.count, workers: workers.count, units, plan };
  });
}

/** The table that people read, in the terminal, the page and the app. Resources go by their names. */
export function sweepTable(problem: UnpacedProblem, steps: readonly SweepStep[]): SweepTable {
  const { resources = [] } = problem;
  const headingOf = (resource: Resource): string => {
    const isAmbiguous = resources.some((other) => other !== resource && nameOf(other) === nameOf(resource));
    return isAmbiguous ? nameWithId(resource) : nameOf(resource);
  };
  return tableOf(steps, [...figureColumns(problem), ...outputColumns(problem), ...unitColumns(problem, headingOf)]);
}

/** The table that programs read, in CSV. Resources go by their ids, and a new column goes last so that none moves. */
export function sweepRecords(problem: UnpacedProblem, steps: readonly SweepStep[]): SweepTable {
  return tableOf(steps, [
    ...figureColumns(problem),
    ...unitColumns(problem, ({ id }) => id),
    ["Reason", ({ reason }) => reason],
    ...outputColumns(problem),
  ]);
}

function tableOf(steps: readonly SweepStep[], columns: readonly SweepColumn[]): SweepTable {
  return {
    headings: columns.map(([heading]) => heading),
    rows: steps.map((step) => columns.map(([, cellOf]) => cellOf(step))),
  };
}

function figureColumns(problem: UnpacedProblem): SweepColumn[] {
  return [
    ["Cycle time", ({ cycleTime }) => cycleTime],
    ["Status", ({ status }) => status],
    [costHeading(problem, "Cost"), ({ cost }) => cost],
    ["Lower bound", ({ lowerBound }) => lowerBound],
    ["Stations", ({ stations }) => stations],
    ["Workers", ({ workers }) => workers],
  ];
}

/** None unless the unit of time is known. */
function outputColumns(problem: UnpacedProblem): SweepColumn[] {
  if (piecesAnHour(problem, 1) === undefined) return [];
  return [["Pieces an hour", ({ plan }) => plan.stations && outputAnHour(problem, plan)]];
}

function unitColumns({ resources = [] }: UnpacedProblem, headingOf: (resource: Resource) => string): SweepColumn[] {
  return resources.map((resource) => [headingOf(resource), ({ units }) => units && (entryOf(units, resource.id) ?? 0)]);
}

/** Why steps have no plan. Those with one reason share a line. */
export function sweepReasons(steps: readonly SweepStep[]): string[] {
  const cycleTimes = new Map<string, number[]>();
  for (const { reason, cycleTime } of steps) {
    if (reason !== undefined) cycleTimes.set(reason, [...(cycleTimes.get(reason) ?? []), cycleTime]);
  }
  return [...cycleTimes].map(([reason, times]) => `No plan at ${times.join(", ")}: ${reason}`);
}
