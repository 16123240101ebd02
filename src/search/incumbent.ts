import { Best, type Line } from "../model/station/line.js";
import { generationOf, splice } from "./line/splice.js";
import { firstPenalties } from "./rules/penalty-manager.js";
import { penalisedValue, valueOf } from "./rules/violations.js";
import { PENALTIES } from "./parameters.js";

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
    const penalised = penalisedValue(this.instance, line, firstPenalties(this.instance, PENALTIES.strictness));
    if (beats(penalised, this.leadValue)) [this.lead, this.leadValue] = [line, penalised];
  }
}
