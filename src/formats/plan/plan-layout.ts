// The names by which a plan's tables are written, and found again.

export const PLAN_SHEETS = {
  summary: "Summary",
  assignments: "Assignments",
  equipment: "Equipment",
  staff: "Staff",
  loads: "Loads",
} as const;

export const PLAN_HEADERS = {
  station: "Station",
  stationName: "Station name",
  copies: "Copies",
  worker: "Worker",
  type: "Worker type",
  side: "Side",
  task: "Task",
  alternative: "Alternative",
  leg: "Leg",
  start: "Start",
  end: "End",
  time: "Time",
  resource: "Resource",
  units: "Units",
  shortestCycle: "Shortest cycle",
} as const;

export type PlanColumn = keyof typeof PLAN_HEADERS;

/** With models, a task has a start and an end in each, under `Start: sedan` and so on. */
export const RUN_COLUMNS = ["start", "end"] as const;

export const SUMMARY_LABELS = { cost: "Cost", cycleTime: "Cycle time" } as const;
