import type { Steps } from "../model/basics/meter.js";
import { type Instance, poolWork, WORKERS } from "../model/instance/instance.js";
import { Best, type Line } from "../model/instance/line.js";
import { NOWHERE } from "../model/instance/rules.js";
import type { Verdict } from "../proof/station/timeline.js";
import type { Role } from "./portfolio.js";
import { Probe } from "./probe.js";
import { deal, stationOf } from "./crew.js";

/** Iterations for each probe of the first round, and their growth from round to round. */
const FIRST_PATIENCE = 8;
const GROWTH = 2.5;

/** The line with the shortest cycle so far. The instance's own cycle is ignored. */
export class Fastest extends Best {
  constructor(instance: Instance) {
    const work = Math.max(1, poolWork(instance)[WORKERS]);
    const longest = instance.time.reduce((a, b) => Math.max(a, b), 1);
    const workers = (instance.rules?.maxStations ?? Infinity) * instance.unitLimit[WORKERS];
    // A cycle longer than all the work together gains nothing.
    super({ ...instance, cycle: work }, Math.max(longest, Math.ceil(work / workers)), work + 1);
  }

  offer(line: Line): void {
    if (line.length === 0) return;
    const { instance } = this;
    const early = line.map((station) => stationOf(instance, deal(instance, station).jobs));
    const ends = early.flatMap(({ tasks, starts }) => tasks.map((task, i) => starts[i] + instance.time[task]));
    const cycle = ends.reduce((a, b) => Math.max(a, b), 1);
    if (cycle < this.value) this.adopt(early, cycle);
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
      if (cycle === this.instance.cycle) return;
      cycle = Math.min(this.instance.cycle, Math.ceil(cycle * (1 + growth)));
    }
  }

  /**
   * Bisects the cycles that are still open, with more patience each round. A probe that runs out of patience says
   * nothing, so each round goes twice: upwards from such probes for a line, and downwards for a bound.
   */
  *search(role: Role): Steps<void> {
    for (let patience = FIRST_PATIENCE; !this.proved; patience *= GROWTH) {
      const tried = new Set<number>();
      for (const upwards of [true, false]) {
        for (let [low, high] = [this.bound, this.value - 1]; low <= high;) {
          const cycle = Math.floor((low + high) / 2);
          const verdict = tried.has(cycle) ? "open" : yield* this.test(cycle, role, upwards ? patience : patience / 3);
          tried.add(cycle);
          if (verdict === "open") [low, high] = upwards ? [cycle + 1, high] : [low, cycle - 1];
          [low, high] = [Math.max(low, this.bound), Math.min(high, this.value - 1)];
        }
      }
    }
  }

  private *test(cycle: number, role: Role, patience: number): Steps<Verdict> {
    const probe = this.probe(cycle);
    const verdict = yield* probe.search(role, (done) => done < patience && this.bound <= cycle && cycle < this.value);
    this.learn(probe, cycle, verdict);
    yield;
    return verdict;
  }

  private probe(cycle: number): Probe {
    return new Probe({ ...this.instance, cycle });
  }

  private learn(probe: Probe, cycle: number, verdict: Verdict): void {
    if (verdict === "fits") this.offer(probe.line);
    if (verdict === "fails") this.raise(cycle + 1);
  }
}
