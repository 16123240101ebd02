import * as z from "zod";
import { toSixPlaces } from "../decimal.js";
import { LIMITS } from "../limits.js";
import { fieldOf } from "../unchecked.js";
import { catalogueOf, type Field, type KeyedField, LINE_FIELDS, storedFields } from "./fields.js";
import { LAYOUTS, type Problem, SIDES, type UnpacedProblem } from "./problem.js";

function shapeOf(catalogue: Record<string, Field>): Record<string, z.ZodType> {
  const entries = storedFields(catalogue).map((field) => {
    const type = field.isRequired ? typeOf(field) : typeOf(field).optional();
    const about = { description: field.description, ...(field.default !== undefined && { default: field.default }) };
    return [field.key, type.meta(about)] as const;
  });
  return Object.fromEntries(entries);
}

function typeOf({ key, kind, least = 0, most }: KeyedField): z.ZodType {
  const decimal = z.number().min(least).max(LIMITS.amount).overwrite(toSixPlaces);
  if (kind === "time" || kind === "cost" || kind === "number") return decimal;
  if (kind === "record") return z.record(z.string(), decimal);
  if (kind === "count") return most ? z.int().min(least).max(most) : z.int().min(least);
  if (kind === "layout") return z.enum(LAYOUTS);
  if (kind === "side") return z.enum(SIDES);
  if (kind === "station") return z.int().min(1).max(LIMITS.stations);
  if (kind === "names") return z.array(z.string()).max(most ?? Infinity);
  if (kind === "groups") return z.array(z.array(z.string()));
  if (kind !== "items") return kind.endsWith("Ids") ? z.array(z.string()) : z.string();
  const catalogue = catalogueOf(key as Parameters<typeof catalogueOf>[0]);
  const items = z.array(z.strictObject(shapeOf(catalogue)));
  return (least ? items.min(least) : items).max(most ?? Infinity);
}

const header = {
  $schema: z.string().optional().describe("Where an editor finds this schema."),
  version: z.literal(1).optional().describe("The version of the format."),
};

const problem = z
  .strictObject<z.ZodRawShape>({ ...header, ...shapeOf(LINE_FIELDS) })
  .meta({ title: "linewright problem", description: "A line to design. Times and costs are exact to six places." });

// The catalogue has an entry for each key of these types.
export const problemSchema = problem as z.ZodType as z.ZodType<Problem>;
export const unpacedProblemSchema = problem.partial({ cycleTime: true }) as z.ZodType as z.ZodType<UnpacedProblem>;

const run = {
  start: z.number().describe("When the task starts, counted from the start of the station's cycle."),
  end: z.number().describe("When the task ends, counted from the start of the station's cycle."),
};

const scheduledTask = z.strictObject({
  id: z.string().describe("The id of a task of the problem."),
  alternative: z.string().optional().describe("The id of the way chosen, unless it is the task's own."),
  leg: z.literal("back").optional().describe("On a U-shaped line: it is done on the product's way back."),
  ...run,
  models: z
    .record(z.string(), z.strictObject(run))
    .optional()
    .describe("Its start and end by model id. Its own are then their means, weighted by share."),
});

const worker = z.strictObject({
  type: z.string().optional().describe("The id of their type, if the problem has types."),
  side: z.enum(SIDES).optional().describe("The side that they keep to, if the problem has sides."),
  tasks: z.array(scheduledTask).describe("The list of the worker's tasks."),
});

const station = z.strictObject({
  copies: z
    .int()
    .min(1)
    .optional()
    .describe("How often it is built, side by side. Its workers and units are those of one copy."),
  resources: z.record(z.string(), z.int().min(0)).optional().describe("Units to buy, by resource id."),
  workers: z.array(worker).describe("The list of the station's workers."),
});

const remarks = {
  notes: z.array(z.string()).optional().describe("What the reader should know about how the answer came about."),
  stats: z.looseObject({ seconds: z.number().optional() }).optional().describe("Figures about the search."),
};

const today = z.strictObject({
  cost: z.number().optional().describe("The cost of today's assignment, equipped as cheaply as it can be."),
  saving: z.number().optional().describe("Today's cost less the plan's."),
  reason: z.string().optional().describe("Why today's assignment does not fit."),
  moves: z
    .array(z.strictObject({ id: z.string(), from: z.int(), to: z.int() }))
    .describe("The list of tasks that change station."),
});

/** Only in a line that was given, and not searched for. */
const findings = {
  shortestCycle: z.number().optional().describe("The cycle at which the line can run as it is scheduled."),
  bottleneck: z.int().optional().describe("The first station that needs all of that cycle."),
  overloaded: z.array(z.int()).optional().describe("The stations that need more than the cycle time."),
  faults: z
    .array(
      z.strictObject({
        place: z.string(),
        message: z.string(),
        path: z.array(z.union([z.string(), z.number()])).optional(),
      }),
    )
    .optional()
    .describe("The list of broken rules."),
  loads: z.array(z.array(z.number())).optional().describe("The sum of the task times, by station and worker."),
  isToday: z.boolean().optional().describe("It is the line that the tasks' currentStation describe."),
};

export const planSchema = z.strictObject({
  ...header,
  status: z
    .enum(["optimal", "feasible", "invalid"])
    .optional()
    .describe("optimal exactly when lowerBound equals cost; invalid for a given line that has faults."),
  cycleTime: z.number().optional().describe("The cycle time that the plan was made for."),
  cost: z.number().optional().describe("The cost of all stations, workers and units."),
  lowerBound: z.number().optional().describe("No line costs less."),
  gap: z.number().optional().describe("(cost − lowerBound) / cost."),
  stations: z.array(station).describe("The list of stations, in line order."),
  cycleTimeLowerBound: z.number().optional().describe("No line has a shorter cycle."),
  cycleTimeStatus: z
    .enum(["optimal", "feasible"])
    .optional()
    .describe("optimal exactly when the cycle time equals its bound."),
  movesLowerBound: z.int().optional().describe("No line moves fewer tasks from today's stations."),
  ...findings,
  today: today.optional().describe("How the plan compares with today's line."),
  ...remarks,
});

const noPlanSchema = z.strictObject({
  ...header,
  status: z.enum(["infeasible", "unknown"]).describe("infeasible is proved; unknown means none was found in time."),
  cycleTime: z.number().optional().describe("The cycle time that was asked for."),
  reason: z.string().describe("Why there is no plan."),
  ...remarks,
});

export const outcomeSchema = z
  .union([planSchema, noPlanSchema])
  .meta({ title: "linewright plan", description: "A designed line, or the reason why there is none." });

/** For all of what `solve`, `today` and `evaluate` return. */
export function schemaOfAnswer(answer: unknown): z.ZodType {
  if (fieldOf(answer, "stations") === undefined) return noPlanSchema;
  const figures = { status: true, cycleTime: true, cost: true } as const;
  if (fieldOf(answer, "faults") === undefined) return planSchema.required({ ...figures, lowerBound: true, gap: true });
  return planSchema.required({ ...figures, shortestCycle: true, bottleneck: true, overloaded: true, loads: true });
}
