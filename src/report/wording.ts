import { TIME_UNITS } from "../formats/values/synonyms.js";
import { plain, timeUnitOf } from "../formats/values/words.js";
import { stationName, stationPhrase } from "../model/labels.js";
import { type AnyPlan, type Evaluation, isEvaluation, type Plan, type Today } from "../model/plan.js";
import { hasPrices, type UnpacedProblem } from "../model/problem/problem.js";
import { counted, grouped, joined } from "../model/wording.js";
import { roundedDown, roundedUpWithin, shownCycle } from "./rounding.js";
import type { Summary } from "./summary.js";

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

/**
 * How fast a given line can run. For a solver's plan, what is known of the cycle time or the moves, if that was minimised.
 * @param cycle The cycle time as it is shown.
 */
export function lineVerdict(
  problem: UnpacedProblem,
  plan: AnyPlan,
  time: Show,
  cycle: number = shownCycle(problem, plan),
): string[] {
  if (isEvaluation(plan)) return paceVerdict(problem, plan, time, cycle);
  return [...cycleVerdict(problem, plan, time, cycle), ...movesVerdict(plan)];
}

function cycleVerdict(problem: UnpacedProblem, plan: Plan, time: Show, cycle: number): string[] {
  const { cycleTime, cycleTimeLowerBound, cycleTimeStatus } = plan;
  if (cycleTimeLowerBound === undefined) return [];
  const shortest = time(cycle) + (cycle === cycleTime ? "" : ", rounded up");
  const verdict =
    cycleTimeStatus === "optimal"
      ? `The shortest cycle is ${shortest}. This is proved: no shorter one is possible.`
      : `The shortest cycle found is ${shortest}. A shorter one may exist, but none below ${time(roundedDown(cycleTimeLowerBound))}.`;
  const lead = cycleTimeStatus === "optimal" ? "That is" : "The line found makes";
  return [verdict, ...outputVerdict(problem, plan, lead), "The cost and its bound are for this cycle."];
}

function outputVerdict(problem: UnpacedProblem, plan: AnyPlan, lead: string): string[] {
  const output = outputAnHour(problem, plan);
  return output === undefined ? [] : [`${lead} ${piecesPhrase(output)}.`];
}

/** `76.2 pieces an hour` */
export function piecesPhrase(output: number): string {
  return `${output} ${output === 1 ? "piece" : "pieces"} an hour`;
}

/** What a plan makes at its cycle time, or a given line at the cycle that it can run. */
export function outputAnHour(problem: UnpacedProblem, plan: AnyPlan): number | undefined {
  return piecesAnHour(problem, isEvaluation(plan) ? plan.shortestCycle : plan.cycleTime);
}

/** If the unit of time is known. It is rounded down to a tenth, or to three digits if that is finer. */
export function piecesAnHour({ timeUnit = "" }: UnpacedProblem, cycleTime: number): number | undefined {
  const unit = timeUnitOf(plain(timeUnit));
  if (!unit) return undefined;
  const output = 3600 / TIME_UNITS[unit].seconds / cycleTime;
  const scale = 10 ** Math.max(1, 2 - Math.floor(Math.log10(output)));
  // A cycle may have been rounded up to six places, which must not cost a digit.
  return Math.floor(Number((output * scale).toPrecision(6))) / scale;
}

/** `18 along the line, plus 13 copies`, if there are copies. Counts of stations include them, and station numbers do not. */
export function copiesPhrase({ stations, bill }: Summary): string | undefined {
  const copies = bill.stations.count - stations.length;
  if (copies === 0) return undefined;
  return `${grouped(stations.length)} along the line, plus ${grouped(copies)} ${copies === 1 ? "copy" : "copies"}`;
}

/** `8 stations`, or `31 stations (18 along the line, plus 13 copies)`. */
export function stationsPhrase(summary: Summary): string {
  const copies = copiesPhrase(summary);
  return counted(summary.bill.stations.count, "station") + (copies ? ` (${copies})` : "");
}

const ORDINALS = "second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ");

/** Which products one of so many copies works on: `every third piece`. */
export function everyPiece(copies: number): string {
  return `every ${ORDINALS[copies - 2] ?? `${copies}th`} piece`;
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
function paceVerdict(problem: UnpacedProblem, line: Evaluation, time: Show, cycle: number): string[] {
  const { overloaded, bottleneck } = line;
  // Where rounding would hide an overload, both cycles are exact.
  const isHidden = overloaded.length > 0 && line.shortestCycle <= cycle;
  const [needed, given] = isHidden
    ? [line.shortestCycle, line.cycleTime]
    : [roundedUpWithin(line.shortestCycle, cycle), cycle];
  const pace = [
    `It can run at a cycle of ${time(needed)}; the bottleneck is ${stationPhrase(problem, bottleneck)}.`,
    ...outputVerdict(problem, line, "That is"),
  ];
  if (overloaded.length === 0) return pace;
  const names = overloaded.map((number) => stationName(problem, number));
  const late = overloaded.length > 1 ? `stations ${joined(names)} are` : `${stationPhrase(problem, overloaded[0])} is`;
  return [...pace, `At ${time(given)}, ${late} overloaded.`];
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
