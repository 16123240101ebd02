import type { Instance } from "../model/instance.js";
import { type Line, lineCost } from "../model/line.js";
import { splice } from "./splice.js";

/** The best line that is known for an instance, and the best lower bound. */
export class Incumbent {
  cost: number;

  constructor(
    readonly instance: Instance,
    public line: Line,
    public bound: number,
  ) {
    this.cost = lineCost(line);
  }

  get proved(): boolean {
    return this.bound >= this.cost;
  }

  /** Takes whatever is better in another line. */
  offer(line: Line): void {
    this.line = splice(line, this.line, this.instance.size);
    this.cost = lineCost(this.line);
  }

  raise(bound: number): void {
    this.bound = Math.max(this.bound, bound);
  }
}
