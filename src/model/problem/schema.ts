import * as z from "zod";
import { fromMillionths, toMillionths } from "../decimal.js";
import { LIMITS } from "../limits.js";
import { DEFAULTS } from "./problem.js";

/** A time or cost, rounded to six places. */
function amount(least = 0): z.ZodNumber {
  return z
    .number()
    .min(least)
    .max(LIMITS.amount)
    .overwrite((value) => fromMillionths(toMillionths(value)));
}

const stationNumber = z.int().min(1).max(LIMITS.stations);
const taskLists = z.array(z.array(z.string()));

const header = {
  $schema: z.string().optional().describe("Where an editor finds this schema."),
  version: z.literal(1).optional().describe("The version of the format."),
};

const resource = z.strictObject({
  id: z.string().describe("A text that no other resource has as its id."),
  name: z.string().optional().describe("A label for output."),
  cost: amount().optional().meta({ description: "The cost of one unit.", default: DEFAULTS.resourceCost }),
  available: z.int().min(0).optional().describe("The most units on the whole line."),
});

const task = z.strictObject({
  id: z.string().describe("A text that no other task has as its id."),
  name: z.string().optional().describe("A label for output."),
  time: amount().describe("How long the task takes."),
  predecessors: z.array(z.string()).optional().describe("Ids of the tasks that must be done before this one starts."),
  resources: z.array(z.string()).optional().describe("Ids of the resources that it holds one unit of while it runs."),
  zone: z.string().optional().describe("A place on the product. At a station, two tasks of one zone never overlap."),
  earliestStation: stationNumber.optional().describe("The first station allowed, counted from 1."),
  latestStation: stationNumber
    .optional()
    .describe("The last station allowed. Equal to earliestStation, it pins the task."),
  currentStation: stationNumber.optional().describe("Where the task is today. It is used to count moves."),
});

export const problemSchema = z
  .strictObject({
    ...header,
    name: z.string().optional().describe("A label for output."),
    timeUnit: z.string().optional().describe('A label for output, such as "s". It changes no number.'),
    cycleTime: amount(fromMillionths(1)).describe("The time that the product spends at each station."),
    maxWorkersPerStation: z
      .int()
      .min(1)
      .max(LIMITS.workersPerStation)

      .optional()
      .meta({ description: "The most workers at one station.", default: DEFAULTS.maxWorkersPerStation }),
    stationCost: amount().optional().meta({ description: "The cost of one station.", default: DEFAULTS.stationCost }),
    workerCost: amount().optional().meta({ description: "The cost of one worker.", default: DEFAULTS.workerCost }),
    resources: z.array(resource).max(LIMITS.resources).optional().describe("The tools and machines that tasks use."),
    tasks: z.array(task).min(1).max(LIMITS.tasks).describe("The list of tasks, each with an id and a time."),
    together: taskLists.optional().describe("Lists of task ids. Each list shares one station."),
    apart: taskLists.optional().describe("Lists of task ids. No two tasks of a list share a station."),
    maxStations: z.int().min(1).optional().describe("The most stations."),
    maxMoves: z.int().min(0).optional().describe("The most tasks that may leave their currentStation."),
  })
  .meta({ title: "linewright problem", description: "A line to design. Times and costs are exact to six places." });

export const unpacedProblemSchema = problemSchema.partial({ cycleTime: true });

const scheduledTask = z.strictObject({
  id: z.string().describe("The id of a task of the problem."),
  start: z.number().describe("When the task starts, counted from the start of the station's cycle."),
  end: z.number().describe("When the task ends, counted from the start of the station's cycle."),
});

const worker = z.strictObject({ tasks: z.array(scheduledTask).describe("The list of the worker's tasks.") });

const station = z.strictObject({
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

export const planSchema = z.strictObject({
  ...header,
  status: z.enum(["optimal", "feasible"]).optional().describe("optimal exactly when lowerBound equals cost."),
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
