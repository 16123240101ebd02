import type { Plan, Today } from "../model/plan.js";
import { counted } from "../model/wording.js";

/** A share to a tenth of a percent, rounded up: a gap is a promise of "at most", and only a proof may read 0.0%. */
export function percentAtMost(share: number): string {
  return `${(Math.ceil(perMille(share)) / 10).toFixed(1)}%`;
}

/** A share to a tenth of a percent, rounded down, so that only the whole reads 100.0%. */
export function percentAtLeast(share: number): string {
  return `${(Math.floor(perMille(share)) / 10).toFixed(1)}%`;
}

/** Drops floating-point dust, which would otherwise tip an exact share over to the next tenth. */
function perMille(share: number): number {
  return Number((share * 1000).toPrecision(12));
}

type Show = (value: number) => string;

/** What is known of a cycle time that was minimised; nothing for one that was given. */
export function cycleVerdict({ cycleTime, cycleTimeLowerBound, cycleTimeStatus }: Plan, time: Show): string[] {
  if (cycleTimeLowerBound === undefined) return [];
  const verdict =
    cycleTimeStatus === "optimal"
      ? `The shortest cycle is ${time(cycleTime)}. This is proved: no shorter one is possible.`
      : `The shortest cycle found is ${time(cycleTime)}. A shorter one may exist, but none below ${time(cycleTimeLowerBound)}.`;
  return [verdict, "The cost and its bound are for this cycle."];
}

/** What today's line costs or why it does not fit, and how many tasks move. */
export function todayVerdict({ cost, saving = 0, reason, moves }: Today, money: Show): string[] {
  const moving =
    moves.length === 0
      ? "No task moves."
      : `${counted(moves.length, "task")} ${moves.length === 1 ? "moves" : "move"}.`;
  if (cost === undefined) return [`Today's assignment does not fit (${reason}).`, moving];
  const gain = saving > 0 ? `saves ${money(saving)}` : saving < 0 ? `costs ${money(-saving)} more` : "costs the same";
  return [`Today's line costs ${money(cost)}. This plan ${gain}.`, moving];
}
