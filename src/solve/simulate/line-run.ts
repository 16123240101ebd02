// A paced line, cycle after cycle, and what is counted on the way. Times are in millionths.
import { fromMillionths, toSixPlaces } from "../../model/decimal.js";
import { ROUNDING } from "../../model/pace.js";
import type { SimulatedStation, Simulation } from "./simulation.js";
import { StationRun } from "./station-run.js";

/** For 95% confidence. */
const Z = 1.96;
/** Cycles that are averaged before their spread is taken, since with copies one depends on the last few. */
const BATCH = 50;
/** Enough batches to tell an error by. */
export const LEAST_CYCLES = 20 * BATCH;
const MOST_BOTTLENECKS = 3;
/** Of the likeliest station's share, for another to be named beside it. */
const LEAST_LIKELY = 0.25;

class Tally {
  onTime = 0;
  withinOverload = 0;
  slowest = 0;
  time = 0;
}

/** In each cycle every station finishes one product, which it took on as many cycles before as it has copies. */
export class LineRun {
  cycles = 0;
  private readonly line = new Tally();
  private readonly tallies: readonly Tally[];
  private readonly paces: Float64Array;
  /** How long each of the last cycles took, the latest first. */
  private readonly lengths: Float64Array;
  private readonly batches: number[] = [];

  /** @param overloadFactor 1 + the overload. */
  constructor(
    private readonly stations: readonly StationRun[],
    private readonly cycle: number,
    private readonly overloadFactor: number,
  ) {
    this.tallies = stations.map(() => new Tally());
    this.paces = new Float64Array(stations.length);
    this.lengths = new Float64Array(stations.reduce((most, { copies }) => Math.max(most, copies), 1)).fill(cycle);
  }

  runCycle(): void {
    const { stations, tallies, paces, lengths, line, cycle } = this;
    let [length, slowest, ties] = [cycle, 0, 0];
    for (let at = 0; at < stations.length; at++) {
      const { copies } = stations[at];
      const time = stations[at].next();
      const pace = (paces[at] = time / copies);
      this.count(tallies[at], pace, time);
      let left = time;
      for (let earlier = 0; earlier < copies - 1; earlier++) left -= lengths[earlier];
      length = Math.max(length, left);
      if (pace > slowest) [slowest, ties] = [pace, 0];
      if (pace === slowest) ties++;
    }
    for (let at = 0; at < stations.length; at++) if (paces[at] === slowest) tallies[at].slowest += 1 / ties;
    this.count(line, slowest, length);
    lengths.copyWithin(1, 0)[0] = length;
    const batch = Math.floor(this.cycles++ / BATCH);
    this.batches[batch] = (this.batches[batch] ?? 0) + length / BATCH;
  }

  /** After at least `LEAST_CYCLES`. */
  figures(): Omit<Simulation, "version" | "cycleTime" | "seed" | "faults"> {
    const { cycles, cycle, line } = this;
    const isExact = this.stations.every(({ isFixed }) => isFixed);
    const punctuality = (
      tally: Tally,
      isFixed: boolean,
    ): Pick<Simulation, "onTime" | "onTimeError" | "withinOverload"> => ({
      onTime: tally.onTime / cycles,
      onTimeError: isFixed ? 0 : toSixPlaces(errorOfShare(tally.onTime / cycles, cycles)),
      ...(this.overloadFactor > 1 && { withinOverload: tally.withinOverload / cycles }),
    });
    const stations = this.tallies.map((tally, at) => ({
      ...punctuality(tally, this.stations[at].isFixed),
      meanTime: fromMillionths(Math.round(tally.time / cycles)),
      slowest: toSixPlaces(tally.slowest / cycles),
    }));
    // A fixed line settles at the pace of its slowest station, though with copies its cycles alternate.
    const meanCycle = isExact ? this.paces.reduce((a, b) => Math.max(a, b), cycle) : line.time / cycles;
    return {
      cycles,
      isExact,
      ...punctuality(line, isExact),
      meanCycle: fromMillionths(Math.ceil(meanCycle - ROUNDING)),
      meanCycleError: isExact
        ? 0
        : fromMillionths(Math.round(errorOfMean(this.batches.slice(0, Math.floor(cycles / BATCH))))),
      output: toSixPlaces(cycle / meanCycle),
      bottlenecks: bottlenecksOf(stations),
      stations,
    };
  }

  /** @param pace The time for a product, over the copies. */
  private count(tally: Tally, pace: number, time: number): void {
    tally.onTime += Number(pace <= this.cycle);
    tally.withinOverload += Number(pace - ROUNDING <= this.cycle * this.overloadFactor);
    tally.time += time;
  }
}

/** The farther end of Wilson's interval, which holds near 0 and 1 too. */
function errorOfShare(share: number, count: number): number {
  const pull = (Z * Z) / count;
  const half = Math.sqrt(pull * (share * (1 - share) + pull / 4));
  return (Math.abs(pull * (0.5 - share)) + half) / (1 + pull);
}

function errorOfMean(values: readonly number[]): number {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return Z * Math.sqrt(squares / (values.length - 1) / values.length);
}

function bottlenecksOf(stations: readonly SimulatedStation[]): number[] {
  const ranked = [...stations.keys()].sort((a, b) => stations[b].slowest - stations[a].slowest);
  const isLikely = (at: number): boolean => stations[at].slowest >= LEAST_LIKELY * stations[ranked[0]].slowest;
  return ranked
    .slice(0, MOST_BOTTLENECKS)
    .filter(isLikely)
    .map((at) => at + 1);
}
