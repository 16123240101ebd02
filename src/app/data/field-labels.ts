/** What the fields of a problem, and the columns of a table, are called on screen. */
export const FIELD_LABELS = {
  id: "ID",
  name: "Name",
  time: "Time",
  predecessors: "Predecessors",
  successors: "Successors",
  resources: "Resources",
  zone: "Zone",
  earliestStation: "Earliest station",
  latestStation: "Latest station",
  fixedStation: "Pinned station",
  currentStation: "Today's station",
  together: "Together",
  apart: "Apart",
  tasks: "Tasks",
  cost: "Cost of a unit",
  available: "Units available",
  timeUnit: "Time unit",
  cycleTime: "Cycle time",
  maxWorkersPerStation: "Workers per station",
  stationCost: "Station cost",
  workerCost: "Worker cost",
  maxStations: "Most stations",
  maxMoves: "Most moves",
} as const;

export type Field = keyof typeof FIELD_LABELS;
