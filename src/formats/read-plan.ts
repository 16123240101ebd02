import { type StatedPlan, validatePlan } from "../model/check/validate-plan.js";
import { type Fault, InputError } from "../model/input-error.js";
import type { UnpacedProblem } from "../model/problem/problem.js";
import { parseJson } from "./json.js";
import { inUnitOf } from "./plan/plan-unit.js";
import { isZip } from "./sheets/signature.js";
import { type Content, openContent, openText, placeIn } from "./text.js";

/** A plan as it was understood from a file. */
export interface PlanFile {
  readonly plan: StatedPlan;
  /** What was worked out or passed over, for the user to see. */
  readonly notes: readonly string[];
  /** Adds to a fault of `checkPlan` where in the file it is, if its place does not say so already. */
  readonly locate: (fault: Fault) => Fault;
}

/**
 * Reads a plan from JSON, CSV or xlsx, recognised by what is in it. The problem fills in what a table leaves out.
 * @param timeScale As in `ProblemFile`.
 * @throws InputError if it is not a well-formed plan.
 */
export async function readPlanFile(
  content: Content,
  problem: UnpacedProblem,
  fileName?: string,
  timeScale = 1,
): Promise<PlanFile> {
  const file = await readInAnyFormat(content, problem, fileName);
  const plan = timeScale === 1 ? file.plan : inUnitOf(problem, timeScale, file.plan);
  if (plan === file.plan) return file;
  return {
    ...file,
    plan,
    notes: [`The plan's times were converted to ${problem.timeUnit}, as the tasks' times were.`],
  };
}

async function readInAnyFormat(content: Content, problem: UnpacedProblem, fileName?: string): Promise<PlanFile> {
  const source = openContent(content, fileName);
  if (!isZip(source) && /^\s*([{[]|\/[/*])/.test(openText(source, fileName).text)) {
    return { plan: await readPlan(source, fileName), notes: [], locate: (fault) => fault };
  }
  const { readPlanTable } = await import("./plan/plan-table.js");
  return readPlanTable(source, problem, fileName);
}

/**
 * Reads the content of a plan's JSON file. Whether the plan suits a problem is for `checkPlan` to say.
 * @throws InputError if it is not a well-formed plan.
 */
export async function readPlan(content: Content, fileName?: string): Promise<StatedPlan> {
  const file = openText(content, fileName);
  const json = parseJson(file);
  try {
    return validatePlan(json);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.faults.map((fault) => ({ ...fault, place: placeIn(file, fault.place) })));
  }
}
