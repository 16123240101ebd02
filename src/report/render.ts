import * as z from "zod";
import { checkPlan } from "../model/check/check.js";
import { InputError, refusal } from "../model/input-error.js";
import { placeInPlan } from "../model/place.js";
import { type Answer, type Evaluation, faultsOf, type Outcome } from "../model/plan.js";
import type { UnpacedProblem } from "../model/problem/problem.js";
import { schemaOfAnswer } from "../model/problem/schema.js";
import { parseShape } from "../model/problem/shape.js";
import { validateUnpacedProblem } from "../model/problem/validate.js";
import { refuseOptions } from "../solve/validate-options.js";
import { type ExportFormat, PLAN_FORMATS, SWEEP_FORMATS } from "./export-formats.js";
import { COLOR_BY, type RenderOptions } from "./render-options.js";
import { sweepSteps } from "./sweep-steps.js";

const optionsSchema = z.strictObject({
  colorBy: z.enum(COLOR_BY).optional(),
  date: z.string().optional(),
} satisfies Record<keyof RenderOptions, z.ZodType>);

/**
 * The content of the file that `linewright solve --out` writes. It takes what `today` and `evaluate` return too, and marks
 * their faults.
 * @throws InputError if the problem is faulty, or the plan has faults that it does not state.
 */
export function renderPlan(
  problem: UnpacedProblem,
  plan: Outcome | Evaluation,
  format: "html" | "svg" | "csv" | "json",
  options?: RenderOptions,
): Promise<string>;
export function renderPlan(problem: UnpacedProblem, plan: Outcome | Evaluation, format: "xlsx"): Promise<Uint8Array>;
export async function renderPlan(
  problem: UnpacedProblem,
  plan: Answer,
  format: string,
  options: RenderOptions = {},
): Promise<string | Uint8Array> {
  const valid = validateUnpacedProblem(problem);
  refuseIfFaulty(valid, plan, "");
  refuseOptions(parseShape(optionsSchema, options).findings);
  return formatNamed(format, PLAN_FORMATS).render(valid, plan, options);
}

/** The same for what `sweep` returned. */
export async function renderSweep(
  problem: UnpacedProblem,
  plans: readonly Outcome[],
  format: "html" | "csv" | "json",
): Promise<string> {
  const valid = validateUnpacedProblem(problem);
  const steps: readonly Outcome[] = Array.isArray(plans) ? plans : [];
  if (steps.length === 0 || steps.some((plan) => plan?.cycleTime === undefined))
    throw refusal("plans", "must be the list that sweep returned");
  steps.forEach((plan, step) => refuseIfFaulty(valid, plan, `plans[${step}], `));
  return formatNamed(format, SWEEP_FORMATS).render(valid, sweepSteps(valid, plans)) as Promise<string>;
}

/** Each plan is judged at its own cycle time, which is the one that its report shows. */
function refuseIfFaulty(problem: UnpacedProblem, plan: Answer, within: string): void {
  if (!plan?.status) throw refusal(`${within}plan`, "must be all that solve returned, with its status and figures");
  const faults = parseShape(schemaOfAnswer(plan), plan).findings.map(placeInPlan);
  const isChecked = faults.length === 0 && plan.stations && faultsOf(plan).length === 0;
  const all = isChecked ? checkPlan({ ...problem, cycleTime: plan.cycleTime }, plan).faults : faults;
  if (all.length > 0) throw new InputError(all.map((fault) => ({ ...fault, place: within + fault.place })));
}

function formatNamed<Format extends Pick<ExportFormat<[]>, "extension">>(
  name: string,
  formats: readonly Format[],
): Format {
  const names = formats.map(({ extension }) => extension.slice(1));
  if (!names.includes(name)) throw refusal("format", `must be one of ${names.join(", ")}`);
  return formats[names.indexOf(name)];
}
