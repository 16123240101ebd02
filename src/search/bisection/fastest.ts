import { greatestCommonDivisor } from "../../model/decimal.js";
import {
  hasScarceTypes,
  type Instance,
  isTimed,
  poolWork,
  tellsWorkersApart,
  WORKERS,
} from "../../model/instance/instance.js";
import { leastSpan, spanInTurn } from "../../model/instance/fits.js";
import { NOWHERE } from "../../model/instance/rules.js";
import { type Line, refitted } from "../../model/station/line.js";
import { spanNeededBy, startedEarly } from "../../model/station/station.js";
import { Probe } from "../probe.js";
import { Bisection } from "./bisection.js";
import { BISECTION } from "../parameters.js";

/** The line with the shortest cycle so far. The instance's own cycle is ignored. */
export class Fastest extends Bisection {
  /** What all task times are multiples of. */
  private readonly grain: number;

  constructor(instance: Instance) {
    const { time, rules, unitLimit, maxCopies } = instance;
    const work = poolWork(instance)[WORKERS];
    const longest = time.reduce((most, _, task) => Math.max(most, leastSpan(instance, task)), 0);
    const workers = Math.min(
      (rules?.maxStations ?? Infinity) * unitLimit[WORKERS],
      rules?.available[WORKERS] ?? Infinity,
    );
    // A cycle longer than all the work together gains nothing.
    const cycle = Math.max(1, spanInTurn(instance, time.keys()));
    super({ ...instance, cycle }, 0, cycle + 1);
    this.isFine = isTimed(instance);
    if (hasScarceTypes(instance)) this.aim = BISECTION.aimWithWeakBound;
    const times = instance.ways.flat().map((way) => way.time);
    this.grain = this.isFine ? 1 : times.reduce(greatestCommonDivisor, 0) || 1;
    const least = Math.max(Math.ceil(longest / maxCopies), work && Math.ceil(work / workers));
    this.raise(least > 0 ? this.nextAfter(least - 1) : 1);
  }

  offer(line: Line): void {
    if (line.length === 0) return;
    const { instance } = this;
    const early = line.map((station) => startedEarly(instance, station));
    const cycles = early.map(({ jobs, copies }) => Math.ceil(spanNeededBy(instance, jobs) / copies));
    const cycle = cycles.reduce((a, b) => Math.max(a, b), 1);
    if (cycle < this.value) this.adopt(early, cycle);
  }

  /** The next cycle at which some number of copies has room for more. Without copies, that is the next of all. */
  protected override nextAfter(cycle: number): number {
    return Math.min(...this.cyclesNear(cycle, 1));
  }

  /** The shortest cycle that leaves any number of copies as much room as this one does. */
  protected override lowestLike(cycle: number): number {
    return Math.max(1, ...this.cyclesNear(cycle, 0));
  }

  /** For each number of copies, the shortest cycle at which their span holds so many more grains. */
  private cyclesNear(cycle: number, more: number): number[] {
    const { grain } = this;
    return Array.from({ length: this.instance.maxCopies }, (_, i) =>
      Math.ceil(((Math.floor(((i + 1) * cycle) / grain) + more) * grain) / (i + 1)),
    );
  }

  /** Starts from today's assignment, so that a limit on moves cannot keep the search from any line at all. */
  tryToday(): void {
    const { rules } = this.instance;
    if (!rules?.current.some((station) => station !== NOWHERE)) return;
    const earliest = rules.earliest.map((station, task) => Math.max(station, rules.current[task]));
    const latest = rules.latest.map((station, task) =>
      rules.current[task] === NOWHERE ? station : Math.min(station, rules.current[task]),
    );
    const pinned = new Fastest({ ...this.instance, rules: { ...rules, earliest, latest } });
    pinned.findAny();
    this.offer(pinned.line);
  }

  /** Greedy tries at ever longer cycles, until one fits. */
  findAny(): void {
    for (let cycle = this.bound, growth = 0.02; this.line.length === 0 && !this.proved; growth *= 2) {
      const probe = this.probe(cycle);
      this.learn(probe, cycle, probe.glance());
      if (this.line.length === 0 && tellsWorkersApart(this.instance) && !this.instance.hasChoices) this.tryAlone(cycle);
      if (cycle === this.instance.cycle) return;
      cycle = Math.min(this.instance.cycle, Math.ceil(cycle * (1 + growth)));
    }
  }

  /** A greedy crew hires whoever can start soonest, and so may never do with few workers. */
  private tryAlone(cycle: number): void {
    const { instance } = this;
    const probe = new Probe({ ...instance, cycle, unitLimit: instance.unitLimit.map(() => 1) });
    if (probe.glance() === "fits") this.offer(refitted(instance, probe.line));
  }

  protected probe(cycle: number): Probe {
    return new Probe({ ...this.instance, cycle });
  }
}
