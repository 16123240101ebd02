/** The largest input accepted. */
export const LIMITS = {
  tasks: 20_000,
  arcs: 200_000,
  resources: 256,
  zones: 256,
  models: 64,
  limits: 16,
  workerTypes: 64,
  /** Of one task. */
  alternatives: 64,
  /** The highest station that a rule can name. */
  stations: 20_000,
  /** Ids in all together and apart lists. */
  listedIds: 200_000,
  workersPerStation: 32,
  /** Of one station, side by side. */
  copies: 16,
  /** Of any one time or cost. Up to here, a number holds six decimal places exactly. */
  amount: 1e9,
  sweepSteps: 1000,
  fileBytes: 20 * 1024 * 1024,
} as const;
