import type { Steps } from "./meter.js";

/** Iterations without a gain that are never held against an activity. */
const GRACE = 100;

export interface Activity {
  readonly steps: Steps<void>;
  /** Its claim to the thread while it is gaining, and the share of that which it keeps when it has long gained nothing. */
  readonly weight: () => number;
  readonly staleShare: number;
  /** Changes whenever the activity has got somewhere. */
  readonly progress: () => number;
}

interface Account extends Activity {
  iterations: number;
  lastGain: number;
  /** Iterations, each divided by the share that the activity had at the time. */
  charge: number;
}

/** Shares a thread between searches. One that has stopped gaining gives way to the others, but is never shut out. */
export class Rota {
  private readonly activities: Account[] = [];

  /** @param delay Iterations that the others may do before it has its first. */
  add(activity: Activity, delay = 0): void {
    this.activities.push({ ...activity, iterations: 0, lastGain: 0, charge: delay });
  }

  /** Runs one iteration of whichever activity is furthest behind its share. */
  step(): void {
    const { activities } = this;
    const activity = activities.reduce((a, b) => (b.charge < a.charge ? b : a));
    const before = activity.progress();
    if (activity.steps.next().done) activities.splice(activities.indexOf(activity), 1);
    activity.iterations++;
    if (activity.progress() !== before) activity.lastGain = activity.iterations;
    const freshness = Math.min(1, (2 * activity.lastGain + GRACE) / activity.iterations);
    activity.charge += 1 / (activity.weight() * Math.max(activity.staleShare, freshness));
  }
}
