import { TIME_UNITS } from "../formats/values/synonyms.js";
import { plain, timeUnitOf } from "../formats/values/words.js";
import { type Labels, stationName, stationPhrase } from "../model/labels.js";
import { type AnyPlan, type Evaluation, isEvaluation, type Plan, type Today } from "../model/plan.js";
import { hasPrices, type UnpacedProblem } from "../model/problem/problem.js";
import { counted, joined } from "../model/wording.js";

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

/** How fast a given line can run. For a solver's plan, what is known of the cycle time or the moves, if that was minimised. */
export function lineVerdict(problem: UnpacedProblem, plan: AnyPlan, time: Show): string[] {
  if (isEvaluation(plan)) return paceVerdict(problem, plan, time);
  return [...cycleVerdict(problem, plan, time), ...movesVerdict(plan)];
}

function cycleVerdict(problem: UnpacedProblem, plan: Plan, time: Show): string[] {
  const { cycleTime, cycleTimeLowerBound, cycleTimeStatus } = plan;
  if (cycleTimeLowerBound === undefined) return [];
  const verdict =
    cycleTimeStatus === "optimal"
      ? `The shortest cycle is ${time(cycleTime)}. This is proved: no shorter one is possible.`
      : `The shortest cycle found is ${time(cycleTime)}. A shorter one may exist, but none below ${time(cycleTimeLowerBound)}.`;
  const output = outputAnHour(problem, plan);
  const pace = output === undefined ? [] : [`That is ${output} pieces an hour.`];
  return [verdict, ...pace, "The cost and its bound are for this cycle."];
}

/** What the workers available can make, rounded down to a tenth, if that was asked and the unit of time is known. */
export function outputAnHour(problem: UnpacedProblem, plan: Plan): number | undefined {
  const isAsked = problem.workersAvailable !== undefined && plan.cycleTimeStatus !== undefined;
  return isAsked ? piecesAnHour(problem, plan.cycleTime) : undefined;
}

export function piecesAnHour({ timeUnit = "" }: UnpacedProblem, cycleTime: number): number | undefined {
  const unit = timeUnitOf(plain(timeUnit));
  // A cycle may have been rounded up to six places, which must not cost a tenth.
  return unit && Math.floor(Number((36_000 / TIME_UNITS[unit].seconds / cycleTime).toPrecision(6))) / 10;
}

const ORDINALS = "second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ");

/** Which products one of so many copies works on: `every third piece`. */
export function everyPiece(copies: number): string {
  return `every ${ORDINALS[copies - 2] ?? `${copies}th`} piece`;
}

/** A copy's load as its share of a cycle, to four digits. */
export function perCycle(load: number, copies: number): number {
  return copies > 1 ? Number((load / copies).toPrecision(4)) : load;
}

/** What a claim about the cost is limited to. */
export function scopeOf({ movesLowerBound }: Plan): string {
  return movesLowerBound === undefined ? "" : " with so few moves";
}

function movesVerdict({ movesLowerBound, today }: Plan): string[] {
  if (movesLowerBound === undefined) return [];
  const moves = counted(today?.moves.length ?? 0, "move");
  const verdict =
    movesLowerBound === today?.moves.length
      ? `It takes ${moves}. This is proved: no line has fewer.`
      : `The best line found takes ${moves}. One with fewer may exist, but none with fewer than ${movesLowerBound}.`;
  return [verdict, "A line that moves more may cost less."];
}

/** How fast a given line can run, and which stations hold it back. */
function paceVerdict(labels: Labels, line: Evaluation, time: Show): string[] {
  const { overloaded, bottleneck, shortestCycle, cycleTime } = line;
  const pace = `It can run at a cycle of ${time(shortestCycle)}; the bottleneck is ${stationPhrase(labels, bottleneck)}.`;
  if (overloaded.length === 0) return [pace];
  const names = overloaded.map((number) => stationName(labels, number));
  const late = overloaded.length > 1 ? `stations ${joined(names)} are` : `${stationPhrase(labels, overloaded[0])} is`;
  return [pace, `At ${time(cycleTime)}, ${late} overloaded.`];
}

/** What today's line costs or why it does not fit, and how many tasks move. */
export function todayVerdict(
  problem: UnpacedProblem,
  { cost, saving = 0, reason, moves }: Today,
  money: Show,
): string[] {
  const moving =
    moves.length === 0
      ? "No task moves."
      : `${counted(moves.length, "task")} ${moves.length === 1 ? "moves" : "move"}.`;
  if (cost === undefined) return [...(reason ? [`Today's assignment does not fit (${reason}).`] : []), moving];
  if (!hasPrices(problem)) {
    const change = saving === 0 ? "as many" : `${Math.abs(saving)} ${saving > 0 ? "fewer" : "more"}`;
    return [`Today's line has ${counted(cost, "station")}. This plan has ${change}.`, moving];
  }
  const gain = saving > 0 ? `saves ${money(saving)}` : saving < 0 ? `costs ${money(-saving)} more` : "costs the same";
  return [`Today's line costs ${money(cost)}. This plan ${gain}.`, moving];
}
