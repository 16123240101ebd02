import type { Instance } from "../model/instance/instance.js";
import type { Line } from "../model/instance/line.js";
import { penalisedValue, valueOf } from "./rules/violations.js";
import { firstPenalties } from "./rules/penalty-manager.js";
import { generationOf, splice } from "./line/splice.js";

/** How many times the first penalties count in choosing between faulty lines: so that fewer violations count for more than cost. */
const STRICTNESS = 5;

/** The best line so far by some value to be minimised, and a value that no line is below. */
export abstract class Best {
  /** Empty until there is one. */
  line: Line = [];
  /** What to work on, and to tell other threads of: the best line or, until there is one, what comes nearest. */
  lead: Line = this.line;

  /** @param value What a first line has to beat. */
  constructor(
    readonly instance: Instance,
    public bound: number,
    public value = Infinity,
  ) {}

  /** Whether nothing better can exist. Without a line, that means that there is none. */
  get proved(): boolean {
    return this.bound >= this.value;
  }

  raise(bound: number): void {
    this.bound = Math.max(this.bound, bound);
  }

  abstract offer(line: Line): void;

  protected adopt(line: Line, value: number): void {
    this.lead = this.line = line;
    this.value = value;
  }
}

/** The cheapest line so far that keeps every rule. */
export class Incumbent extends Best {
  /** Until there is a line, how faulty the lead is. */
  leadValue = Infinity;

  /** Takes whatever is better in another line. */
  offer(line: Line): void {
    const { lead, instance } = this;
    if (line.length === 0) return;
    // Pieces that are each sound can break a line-wide limit together, so the whole line gets its chance too.
    if (lead.length === 0 || instance.rules) this.consider(line);
    if (lead.length > 0) this.consider(splice(line, lead, instance.size, instance.rules?.namesStations));
  }

  private consider(line: Line): void {
    const beats = (value: number, rival: number): boolean =>
      value < rival || (value === rival && generationOf(line) >= generationOf(this.lead));
    const value = valueOf(this.instance, line);
    if (this.line.length > 0 ? beats(value, this.value) : value < this.value) return this.adopt(line, value);
    if (this.line.length > 0) return;
    const penalised = penalisedValue(this.instance, line, firstPenalties(this.instance, STRICTNESS));
    if (beats(penalised, this.leadValue)) [this.lead, this.leadValue] = [line, penalised];
  }
}
