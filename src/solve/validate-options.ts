import * as z from "zod";
import { findPlanFaults } from "../model/check.js";
import { InputError } from "../model/input-error.js";
import type { PlanStation } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { parseShape } from "../model/shape.js";
import { validatePlan } from "../model/validate.js";
import type { PaperOptions, SolveOptions } from "./options.js";

const MOST_THREADS = 256;

const paperSchema = z.strictObject({
  temperature: z.number().min(0).optional(),
  cooling: z.number().min(0).max(1).optional(),
  neighbours: z.int().min(1).optional(),
  modelTimeLimit: z.number().min(0.001).optional(),
  asPublished: z.boolean().optional(),
} satisfies Record<keyof PaperOptions, z.ZodType>);

const optionsSchema = z.strictObject({
  method: z.enum(["auto", "paper"]).optional(),
  paper: paperSchema.optional(),
  timeLimit: z.custom((value) => typeof value === "number" && value >= 0, "must be 0 or more seconds").optional(),
  iterations: z.int().min(0).optional(),
  seed: z.int().optional(),
  threads: z.int().min(1).max(MOST_THREADS).optional(),
  start: z.unknown().optional(),
  signal: z.instanceof(AbortSignal, { error: "must be an AbortSignal" }).optional(),
  onProgress: z.custom((value) => typeof value === "function", "must be a function").optional(),
} satisfies Record<keyof SolveOptions, z.ZodType>);

/** @throws InputError with every fault. */
export function validateOptions(options: SolveOptions): void {
  const findings = [...parseShape(optionsSchema, options).findings];
  if (findings.length === 0 && options.paper && options.method !== "paper") {
    findings.push({ path: ["paper"], message: 'sets the published method, so it needs the method "paper"' });
  }
  if (findings.length === 0) return;
  throw new InputError(findings.map(({ path, message }) => ({ place: ["options", ...path].join("."), message })));
}

/**
 * The stations of a plan to begin from. What else it states is passed over, since prices may have changed since.
 * @throws InputError if they do not fit the problem.
 */
export function validateStart(problem: Problem, start: unknown): readonly PlanStation[] {
  const { stations } = validatePlan(start);
  const { faults } = findPlanFaults(problem, { stations });
  if (faults.length === 0) return stations;
  throw new InputError(faults.map((fault) => ({ ...fault, place: `start plan, ${fault.place}` })));
}
