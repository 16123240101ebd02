import type { Instance } from "../model/instance.js";
import { type Line, lineCost } from "../model/line.js";
import { splice } from "../search/splice.js";
import type { Report } from "./lane.js";

/** The best that is known, from all lanes. */
export class Board {
  cost: number;
  iterations = 0;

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

  post({ line, bound, iterations }: Report): void {
    this.iterations += iterations;
    this.bound = Math.max(this.bound, bound);
    if (!line) return;
    this.line = splice(line, this.line, this.instance.size);
    this.cost = lineCost(this.line);
  }
}
