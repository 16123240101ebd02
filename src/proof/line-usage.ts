import { countBits } from "../model/basics/lists.js";
import type { Station } from "../model/station/station.js";
import { NOWHERE, type Rules } from "../model/instance/rules.js";
import type { Ladder } from "./ladder.js";
import { HERE, LATER, type SplitBound, type Splits } from "./splits.js";

// Places in `entries`: the next station's number, and the stations with every copy counted, moves and units so far.
const STATION = 0;
const BUILT = 1;
const MOVES = 2;
const UNITS = 3;

/** What the ranges and today's line say about one station, as sets of ranks. */
interface StationSets {
  readonly tooEarly: Int32Array;
  readonly due: Int32Array;
  readonly hereToday: Int32Array;
  readonly laterToday: Int32Array;
}

/**
 * What the stations so far have used up of the line-wide limits. Two partial lines with the same tasks left are the same
 * state only if their usage is equal too. An entry that no rule cares about stays 0.
 */
export class LineUsage {
  readonly entries: Int32Array;
  /** The pools with a limit on the whole line. */
  readonly limited: readonly number[];
  private readonly stationSets: StationSets[] = [];
  private readonly lastNamed: number;

  constructor(
    private readonly ladder: Ladder,
    private readonly rules: Rules,
  ) {
    this.limited = [...rules.available.keys()].filter((pool) => rules.available[pool] < Infinity);
    this.entries = new Int32Array(UNITS + this.limited.length);
    this.lastNamed = [...rules.earliest, ...rules.current].reduce((a, b) => Math.max(a, b));
  }

  /** Whether it could pay to leave the next station empty. */
  get mayWait(): boolean {
    return this.entries[STATION] < this.lastNamed;
  }

  /** What the split's certain moves add to the value, or infinity if it passes a limit. */
  charge(splits: Splits, split: number, { stations, units }: SplitBound): number {
    const { entries, limited } = this;
    const { available, maxStations } = this.rules;
    if (entries[BUILT] + stations > maxStations) return Infinity;
    if (limited.some((pool, i) => entries[UNITS + i] + units[pool] > available[pool])) return Infinity;
    return this.valueOf(this.movesOf(splits, split, true));
  }

  /** The moves that become certain if the split's later tasks are put off, and perhaps its tasks here are taken. */
  movesOf(splits: Splits, split: number, withHere: boolean): number {
    if (!this.rules.namesStations) return 0;
    const { tooEarly, due, hereToday, laterToday } = this.setsAt(this.entries[STATION]);
    let moves = 0;
    for (let word = 0; word < due.length; word++) {
      const here = withHere ? splits.sets[splits.at(split, HERE) + word] : 0;
      const later = splits.sets[splits.at(split, LATER) + word];
      if ((here & tooEarly[word]) !== 0 || (later & due[word]) !== 0) return Infinity;
      moves += countBits(here & laterToday[word]) + countBits(later & hereToday[word]);
    }
    return moves;
  }

  /** What these moves add to the value, or infinity if they are too many. */
  valueOf(moves: number): number {
    return moves === Infinity || this.entries[MOVES] + moves > this.rules.maxMoves
      ? Infinity
      : moves * this.rules.moveCost;
  }

  /** Adds a station with `sign` 1, and takes it off again with −1. False if the line is then past a limit. */
  book({ outfit, copies }: Station, moves: number, sign: 1 | -1): boolean {
    const { entries, limited } = this;
    const { namesStations, maxStations, maxMoves, available } = this.rules;
    if (namesStations) entries[STATION] += sign;
    if (maxStations < Infinity) entries[BUILT] += sign * copies;
    if (maxMoves < Infinity) entries[MOVES] += sign * moves;
    limited.forEach((pool, i) => (entries[UNITS + i] += sign * copies * outfit[pool]));
    return entries[BUILT] <= maxStations && limited.every((pool, i) => entries[UNITS + i] <= available[pool]);
  }

  private setsAt(station: number): StationSets {
    const { earliest, latest, current } = this.rules;
    const { ladder } = this;
    return (this.stationSets[station] ??= {
      tooEarly: ladder.setOf((task) => earliest[task] > station),
      due: ladder.setOf((task) => latest[task] <= station),
      hereToday: ladder.setOf((task) => current[task] === station),
      laterToday: ladder.setOf((task) => current[task] !== NOWHERE && current[task] > station),
    });
  }
}
