import { SEARCH } from "../proof/parameters.js";
import { prove } from "../proof/prover.js";
import { Improver } from "./improver.js";
import type { Incumbent } from "./incumbent.js";
import { Meter, type Steps } from "../model/basics/meter.js";
import type { Random } from "../model/basics/random.js";
import { PORTFOLIO } from "./parameters.js";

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
export class Portfolio {
  private readonly activities: Account[] = [];
  private readonly waiting: { isDue: () => boolean; activity: Activity }[] = [];

  /** @param delay Iterations that the others may do before it has its first. */
  add(activity: Activity, delay = 0): Readonly<Account> {
    const account = { ...activity, iterations: 0, lastGain: 0, charge: delay };
    this.activities.push(account);
    return account;
  }

  /** It joins level with the others, and does not make up for the wait. */
  addWhen(isDue: () => boolean, activity: Activity): void {
    if (isDue()) this.add(activity);
    else this.waiting.push({ isDue, activity });
  }

  /** Runs one iteration of whichever activity is furthest behind its share. */
  step(): void {
    const { activities } = this;
    const activity = activities.reduce((a, b) => (b.charge < a.charge ? b : a));
    if (this.waiting[0]?.isDue()) this.add(this.waiting.shift()!.activity, activity.charge);
    const before = activity.progress();
    if (activity.steps.next().done) activities.splice(activities.indexOf(activity), 1);
    activity.iterations++;
    if (activity.progress() !== before) activity.lastGain = activity.iterations;
    const freshness = Math.min(1, (2 * activity.lastGain + PORTFOLIO.grace) / activity.iterations);
    activity.charge += 1 / (activity.weight() * Math.max(activity.staleShare, freshness));
  }
}

/** One thread's part in a search. */
export interface Role {
  readonly random: Random;
  /** The ends of the line that it proves from: `false` for the first station, `true` for the last. */
  readonly ends: readonly boolean[];
}

/** The heuristic and the proofs, all working on `best`. Until there is a line, the heuristic has `eagerness` times its share. */
export function portfolioFor(best: Incumbent, { random, ends }: Role, eagerness = 1): Portfolio {
  const { size } = best.instance;
  const portfolio = new Portfolio();
  const heuristic: Activity = {
    steps: new Improver(best, random, new Meter()).run(),
    weight: () => (best.line.length > 0 ? 1 : eagerness),
    staleShare: 0.5,
    progress: () => best.value,
  };
  // A tiny proof is done before the heuristic has warmed up.
  const record = portfolio.add(heuristic, size <= 25 ? 12 : 0);
  const mayProve = (): boolean =>
    size <= PORTFOLIO.fewTasks ||
    record.iterations >
      Math.min(
        PORTFOLIO.longestWait,
        best.line.length > 0 ? record.lastGain + PORTFOLIO.quiet * size : PORTFOLIO.waitStuck,
      );
  const weight =
    PORTFOLIO.kernelPace * Math.max(PORTFOLIO.leastProofShare, Math.min(1, (PORTFOLIO.provable / size) ** 1.5));
  for (const reversed of size > SEARCH.mostTasks ? [] : ends) {
    const steps = prove(best, reversed, new Meter());
    portfolio.addWhen(mayProve, { steps, weight: () => weight, staleShare: 0.25, progress: () => best.bound });
  }
  return portfolio;
}
