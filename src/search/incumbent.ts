import type { Instance } from "../model/instance.js";
import type { Line } from "../model/line.js";
import { valueOf } from "./breaches.js";
import { generationOf, splice } from "./splice.js";

/** The best line so far by some value to be minimised, and a value that no line is below. */
export abstract class Best {
  /** Empty until there is one. */
  line: Line = [];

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
}

/** The cheapest line so far that keeps every rule. */
export class Incumbent extends Best {
  /** Takes whatever is better in another line. */
  offer(line: Line): void {
    const { size, rules } = this.instance;
    if (line.length === 0) return;
    // Pieces that are each fine can break a line-wide limit together.
    if (this.line.length === 0 || rules) this.consider(line);
    if (this.line.length > 0) this.consider(splice(line, this.line, size, rules?.namesStations));
  }

  private consider(line: Line): void {
    const value = valueOf(this.instance, line);
    const isNewer = this.line.length > 0 && value === this.value && generationOf(line) >= generationOf(this.line);
    if (value < this.value || isNewer) [this.line, this.value] = [line, value];
  }
}
