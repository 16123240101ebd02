export const DEFAULT_TIME_LIMIT = 10;

/** The seconds left for the search, since the limit covers the whole run. `--iterations` lifts the default limit. */
export function secondsLeft(flags: { timeLimit?: number; iterations?: number }, spent: number): number | undefined {
  if (flags.timeLimit === undefined && flags.iterations !== undefined) return undefined;
  return Math.max((flags.timeLimit ?? DEFAULT_TIME_LIMIT) - spent, 0);
}
