// What a solve says of today's line.
import type { Steps } from "../../model/basics/meter.js";
import { fromMillionths, toMillionths } from "../../model/decimal.js";
import type { Compiled } from "../../model/instance/compile.js";
import type { Line } from "../../model/station/line.js";
import { stationPhrase } from "../../model/labels.js";
import { comparedWithToday, movesIn } from "../../model/moves.js";
import type { Evaluation, Plan, Today } from "../../model/plan.js";
import { DEFAULTS, type UnpacedProblem } from "../../model/problem/problem.js";
import { counted, quote } from "../../model/wording.js";
import { IN_DOUBT, TodaysLine } from "./todays-line.js";

const FAULTS_SHOWN = 3;

/** Today's cost, or why it does not fit. */
export type Appraisal = Pick<Today, "cost" | "reason"> & { readonly note?: string };

/** With the line itself, if it keeps every rule. */
export function* appraiseToday(compiled: Compiled): Steps<Appraisal & { readonly line?: Line }> {
  const reason = whyIncomplete(compiled.problem);
  if (reason) return { reason };
  const line = new TodaysLine(compiled);
  yield* line.equip();
  const note = line.effort.hasDoubts
    ? `Some of today's stations were too hard to schedule quickly, so ${IN_DOUBT}.`
    : undefined;
  const appraisal = { ...appraisalOf(compiled.problem, line.evaluation), note };
  return appraisal.cost === undefined ? appraisal : { ...appraisal, line: line.stations };
}

export function appraisalOf(problem: UnpacedProblem, line: Evaluation): Appraisal {
  if (line.faults.length === 0) return { cost: line.cost };
  return { reason: whyIncomplete(problem) ?? whyOverloaded(problem, line) ?? firstFaults(line) };
}

export function compareWithToday(problem: UnpacedProblem, appraisal: Appraisal, plan: Plan): Today {
  // Where a station was too hard to settle, a plan that moves nothing can be a better way to run today's line.
  const isTodays = !whyIncomplete(problem) && movesIn(problem, plan.stations).length === 0;
  return comparedWithToday(
    problem,
    isTodays ? { cost: Math.min(appraisal.cost ?? Infinity, plan.cost) } : appraisal,
    plan,
  );
}

function whyIncomplete({ tasks }: UnpacedProblem): string | undefined {
  const unplaced = tasks.filter(({ currentStation }) => currentStation === undefined);
  if (unplaced.length === 0) return undefined;
  return `it has no station for ${counted(unplaced.length, "task")}, such as ${quote(unplaced[0].id)}`;
}

function whyOverloaded(problem: UnpacedProblem, { overloaded, loads, cycleTime }: Evaluation): string | undefined {
  if (overloaded.length === 0) return undefined;
  const { maxWorkersPerStation = DEFAULTS.maxWorkersPerStation, maxCopies = DEFAULTS.maxCopies } = problem;
  const [first, ...others] = overloaded;
  const work = fromMillionths(loads[first - 1].reduce((sum, load) => sum + toMillionths(load), 0));
  const crew = counted(maxWorkersPerStation, "worker") + (maxCopies > 1 ? ` at each of ${maxCopies} copies` : "");
  const more = others.length > 0 ? `, as ${others.length > 1 ? "are" : "is"} ${counted(others.length, "other")}` : "";
  return `${stationPhrase(problem, first)}, which has ${work} of work for at most ${crew}, is too slow for a cycle of ${cycleTime}${more}`;
}

function firstFaults({ faults }: Evaluation): string {
  const shown = faults.slice(0, FAULTS_SHOWN).map(({ place, message }) => `${place} ${message}`);
  if (faults.length > FAULTS_SHOWN) shown.push(`and ${faults.length - FAULTS_SHOWN} more`);
  return shown.join("; ");
}
