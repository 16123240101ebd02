import type { Steps } from "./meter.js";

/** An activity's share when it has gained nothing for long, against 1 when it has just gained. */
const STALE = 0.15;
/** Iterations without a gain that are never held against an activity. */
const GRACE = 100;

interface Activity {
  readonly steps: Steps<void>;
  readonly weight: number;
  /** Changes whenever the activity has got somewhere. */
  readonly progress: () => number;
  iterations: number;
  lastGain: number;
  /** Iterations, each divided by the share that the activity had at the time. */
  charge: number;
}

/** Shares a thread between searches. One that has stopped gaining gives way to the others, but is never shut out. */
export class Rota {
  private readonly activities: Activity[] = [];

  add(steps: Steps<void>, weight: number, progress: () => number): void {
    this.activities.push({ steps, weight, progress, iterations: 0, lastGain: 0, charge: 1 / weight });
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
    activity.charge += 1 / (activity.weight * Math.max(STALE, freshness));
  }
}
