import type { Steps } from "../../model/basics/meter.js";
import { Best } from "../../model/station/line.js";
import type { Verdict } from "../../proof/station/timeline.js";
import type { Role } from "../portfolio.js";
import type { Probe } from "../probe.js";
import { BISECTION } from "../parameters.js";

/** Seeks the lowest limit under which some line exists, by asking probes about one limit at a time. */
export abstract class Bisection extends Best {
  /** Far more limits are open than there are lines between them, so after each failure it asks whether the best can be beaten at all. */
  protected isFine = false;
  /** How far from the bound towards the best line it looks for a better one. */
  protected aim = 0.5;

  /**
   * Bisects the limits that are still open, with more patience each round. A probe that runs out of patience says
   * nothing, so each round goes twice: upwards from such probes for a line, and downwards for a bound.
   */
  *search(role: Role): Steps<void> {
    for (let patience = BISECTION.firstPatience; !this.proved; patience *= BISECTION.growth) {
      const tried = new Set<number>();
      for (const upwards of [true, false]) {
        for (let [low, high] = [this.bound, this.value - 1]; low <= high;) {
          const limit = Math.max(low, this.lowestLike(Math.floor(low + (upwards ? this.aim : 0.5) * (high - low))));
          const verdict = tried.has(limit) ? "open" : yield* this.test(limit, role, upwards ? patience : patience / 3);
          tried.add(limit);
          const justBelow = this.value - 1;
          if (this.isFine && verdict === "fails" && this.line.length > 0 && !this.proved && !tried.has(justBelow)) {
            tried.add(justBelow);
            yield* this.test(justBelow, role, patience);
          }
          if (verdict === "open") [low, high] = upwards ? [this.nextAfter(limit), high] : [low, limit - 1];
          [low, high] = [Math.max(low, this.bound), Math.min(high, this.value - 1)];
        }
      }
    }
  }

  protected abstract probe(limit: number): Probe;

  /** The next limit that allows more lines. */
  protected nextAfter(limit: number): number {
    return limit + 1;
  }

  /** The lowest limit that allows the same lines. */
  protected lowestLike(limit: number): number {
    return limit;
  }

  protected learn(probe: Probe, limit: number, verdict: Verdict): void {
    if (verdict === "fits") this.offer(probe.line);
    if (verdict === "fails") this.raise(this.nextAfter(limit));
  }

  private *test(limit: number, role: Role, patience: number): Steps<Verdict> {
    const probe = this.probe(limit);
    const verdict = yield* probe.search(role, (done) => done < patience && this.bound <= limit && limit < this.value);
    this.learn(probe, limit, verdict);
    yield;
    return verdict;
  }
}
