import { costHeading } from "../model/labels.js";
import type { Outcome } from "../model/plan.js";
import type { UnpacedProblem } from "../model/problem/problem.js";
import { summarize } from "./summary.js";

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

export interface SweepTable {
  readonly headings: readonly string[];
  /** One for each step. */
  readonly rows: readonly (readonly (string | number | undefined)[])[];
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

/** The table that the terminal, the CSV file and the page share, with a column of units for each resource. */
export function sweepTable(problem: UnpacedProblem, steps: readonly SweepStep[]): SweepTable {
  const ids = (problem.resources ?? []).map(({ id }) => id);
  return {
    headings: ["Cycle time", "Status", costHeading(problem, "Cost"), "Lower bound", "Stations", "Workers", ...ids],
    rows: steps.map(({ cycleTime, status, cost, lowerBound, stations, workers, units }) => [
      cycleTime,
      status,
      cost,
      lowerBound,
      stations,
      workers,
      ...ids.map((id) => units && (Object.hasOwn(units, id) ? units[id] : 0)),
    ]),
  };
}

/** Why steps have no plan. Those with one reason share a line. */
export function sweepReasons(steps: readonly SweepStep[]): string[] {
  const cycleTimes = new Map<string, number[]>();
  for (const { reason, cycleTime } of steps) {
    if (reason !== undefined) cycleTimes.set(reason, [...(cycleTimes.get(reason) ?? []), cycleTime]);
  }
  return [...cycleTimes].map(([reason, times]) => `No plan at ${times.join(", ")}: ${reason}`);
}
