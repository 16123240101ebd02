// The tuning and the limits of the bounds and the exact search. A bound is true whatever these are.

export const SEARCH = {
  /** The most tasks that it takes on. Its relations grow with their square. */
  mostTasks: 1200,
  tableBytes: 192 * 2 ** 20,
  /** The most stations and rungs that it is inside at once, each of which takes room on the call stack. */
  deepest: 300,
  /** Each step of a proof aims to close this share of the gap. */
  stride: 0.05,
};

export const RUNGS = {
  first: 6,
  /** Each has this many times the tasks of the one below. The classic problem gains less from rungs, so has fewer. */
  growth: 1.08,
  classicGrowth: 1.5,
};

/** The searches of one station. */
export const ONE_STATION = {
  /** The most tasks that are scheduled exactly. */
  mostTasks: 128,
  cacheBytes: 48 * 2 ** 20,
  /** For the partial schedules that cannot be completed. */
  deadEndBytes: 16 * 2 ** 20,
  deadEndNumbers: 2 ** 22,
  /** Nodes searched from one end of the cycle before the other has a turn. */
  longestTurn: 1024,
  /** Nodes spent on one outfit for an estimate. One that is still open after that is taken to fit. */
  outfitNodes: 60,
  /** Nodes of the search over ways: for an estimate, and to settle a station. A step through the teams counts as part of one. */
  wayNodesATask: 12,
  settlingNodes: 200_000,
  teamStep: 0.125,
};
