import * as z from "zod";
import { findPlanFaults } from "../model/check/check.js";
import { validatePlan } from "../model/check/validate-plan.js";
import { worded } from "../model/cures.js";
import { withMeans } from "../model/evaluate/runs.js";
import { type Fault, InputError } from "../model/input-error.js";
import { hasToday } from "../model/moves.js";
import type { Finding } from "../model/place.js";
import type { PlanStation } from "../model/plan.js";
import { isSizeLimited, type Problem, type UnpacedProblem } from "../model/problem/problem.js";
import { parseShape } from "../model/problem/shape.js";
import { RULES } from "../model/rules/rules.js";
import type { PaperOptions } from "../paper/method.js";
import { GOALS, type SolveOptions, type TodayOptions } from "./options.js";

const MOST_THREADS = 256;

export const signalSchema = z.instanceof(AbortSignal, { error: "must be an AbortSignal" }).optional();

const paperSchema = z.strictObject({
  temperature: z.number().min(0).optional(),
  cooling: z.number().min(0).max(1).optional(),
  neighbours: z.int().min(1).optional(),
  modelTimeLimit: z.number().min(0.001).optional(),
  asPublished: z.boolean().optional(),
} satisfies Record<keyof PaperOptions, z.ZodType>);

const optionsSchema = z.strictObject({
  minimize: z.enum(GOALS).optional(),
  method: z.enum(["auto", "paper"]).optional(),
  paper: paperSchema.optional(),
  timeLimit: z.custom((value) => typeof value === "number" && value >= 0, "must be 0 or more seconds").optional(),
  iterations: z.int().min(0).optional(),
  seed: z.int().optional(),
  threads: z.int().min(1).max(MOST_THREADS).optional(),
  start: z.unknown().optional(),
  signal: signalSchema,
  onProgress: z.custom((value) => typeof value === "function", "must be a function").optional(),
} satisfies Record<keyof SolveOptions, z.ZodType>);

/** @throws InputError with every fault. */
export function validateOptions(options: SolveOptions): void {
  const findings = [...parseShape(optionsSchema, options).findings];
  if (findings.length === 0 && options.paper && options.method !== "paper") {
    findings.push({ path: ["paper"], message: 'sets the published method, so it needs the method "paper"' });
  }
  refuseOptions(findings);
}

/** @throws InputError with every fault. */
export function validateTodayOptions(options: TodayOptions): void {
  refuseOptions(parseShape(optionsSchema.pick({ timeLimit: true, signal: true }), options).findings);
}

export function refuseOptions(findings: readonly Finding[]): void {
  if (findings.length === 0) return;
  throw new InputError(
    findings.map(({ path, message }) => ({ place: ["options", ...path].join("."), message: worded(message) })),
  );
}

/** @throws InputError if no task says where it is today. */
export function requireToday(problem: UnpacedProblem, question: string): void {
  if (hasToday(problem)) return;
  const cure = "give the tasks their currentStation, or name a table's column with --column currentStation=HEADER";
  throw new InputError([
    { place: "tasks", message: `none has a station, which ${question} needs; ${cure}`, path: ["tasks"] },
  ]);
}

/** @throws InputError if the options ask what this problem, or their method, cannot answer. */
export function validateQuestion(problem: UnpacedProblem, { minimize, method }: SolveOptions): void {
  if (minimize === "moves") requireToday(problem, "counting moves");
  const faults: Fault[] = [];
  if (minimize === "cycle-time" && !isSizeLimited(problem)) {
    faults.push({
      place: "maxStations",
      message: "is missing; the shortest cycle is found for a number of stations, or of workers (workersAvailable)",
      path: ["maxStations"],
    });
  }
  if (method === "paper") {
    const cure = 'the published method cannot honour this; remove it, or use the method "auto"';
    for (const place of [
      ...(minimize && minimize !== "cost" ? [`minimize ${minimize}`] : []),
      ...RULES.flatMap((rule) => rule.fieldsIn(problem)),
    ])
      faults.push({ place, message: cure });
  }
  if (faults.length > 0) throw new InputError(faults);
}

/**
 * The stations of a plan to begin from. What else it states is passed over, since prices and shares may have changed since.
 * @throws InputError if they do not fit the problem.
 */
export function validateStart(problem: Problem, start: unknown): readonly PlanStation[] | undefined {
  if (start === undefined) return undefined;
  const stations = withMeans(problem, validatePlan(start).stations);
  const { faults } = findPlanFaults(problem, { stations });
  if (faults.length === 0) return stations;
  throw new InputError(faults.map((fault) => ({ ...fault, place: `start plan, ${fault.place}` })));
}
