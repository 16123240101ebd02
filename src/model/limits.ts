/** The largest input accepted. */
export const LIMITS = {
  tasks: 20_000,
  arcs: 200_000,
  resources: 256,
  workersPerStation: 32,
  /** Of any one time or cost. Up to here, a number holds six decimal places exactly. */
  amount: 1e9,
  fileBytes: 20 * 1024 * 1024,
} as const;
