import * as z from "zod";
import { InputError } from "../input-error.js";
import { LIMITS } from "../limits.js";
import { placeInPlan } from "../place.js";
import { type Side, SIDES } from "../problem/problem.js";
import { parseShape } from "../problem/shape.js";

/** A task on a worker's list. A `start` decides only who goes first where two tasks want one unit or zone. */
export interface AssignedTask {
  readonly id: string;
  /** The id of the way that it is done in, unless that is its own. */
  readonly alternative?: string;
  /** On a U-shaped line. Without it, the task is done on the way out. */
  readonly leg?: "back";
  readonly start?: number;
  /** The same for each model, by its id. */
  readonly models?: Readonly<Record<string, { readonly start?: number }>>;
}

/** Where the problem has types or sides, one that is left out is chosen to suit the tasks. */
export interface AssignedWorker {
  readonly type?: string;
  readonly side?: Side;
  /** A team's task is listed under each of its workers. */
  readonly tasks: readonly AssignedTask[];
}

export interface AssignedStation {
  readonly copies?: number;
  /** Its units, by resource id. Without this it gets as few as keep it within its time. */
  readonly resources?: Readonly<Record<string, number>>;
  /** Each does the tasks in the order listed. */
  readonly workers: readonly AssignedWorker[];
}

/** Who does what, where and in which order. Every plan is one. */
export interface Assignment {
  readonly stations: readonly AssignedStation[];
}

const run = { start: z.number().optional(), end: z.number().optional() };

const task = z.strictObject({
  id: z.string().describe("The id of a task of the problem."),
  alternative: z.string().optional(),
  leg: z.literal("back").optional(),
  ...run,
  models: z.record(z.string(), z.strictObject(run)).optional(),
});

const station = z.strictObject({
  copies: z.int().min(1).max(LIMITS.copies).optional(),
  resources: z.record(z.string(), z.int().min(0)).optional(),
  workers: z
    .array(
      z.strictObject({
        type: z.string().optional(),
        side: z.enum(SIDES).optional(),
        tasks: z.array(task).describe("The list of the worker's tasks."),
      }),
    )
    .describe("The list of the station's workers."),
});

const assignmentSchema = z.looseObject({
  stations: z.array(station).min(1).describe("The list of stations, in line order."),
});

/** @throws InputError with every fault of shape. */
export function validateAssignment(input: unknown): Assignment {
  const { findings } = parseShape(assignmentSchema, input);
  if (findings.length > 0) throw new InputError(findings.map(placeInPlan));
  return input as Assignment;
}
