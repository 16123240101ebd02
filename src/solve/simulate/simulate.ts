import * as z from "zod";
import { pacer } from "../../model/basics/clock.js";
import { Random } from "../../model/basics/random.js";
import { withCycleOf } from "../../model/check/check.js";
import { toMillionths } from "../../model/decimal.js";
import { type AssignedStation, type Assignment, validateAssignment } from "../../model/evaluate/assignment.js";
import { evaluationOf } from "../../model/evaluate/evaluate.js";
import { inPrecedenceOrder } from "../../model/problem/order.js";
import { paceOf } from "../../model/pace.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { parseShape } from "../../model/problem/shape.js";
import { validateUnpacedProblem } from "../../model/problem/validate.js";
import { wayFinder } from "../../model/problem/ways.js";
import { refuseOptions, signalSchema } from "../validate-options.js";
import { LEAST_CYCLES, LineRun } from "./line-run.js";
import type { SimulateOptions, Simulation } from "./simulation.js";
import { type RankedTasks, StationRun } from "./station-run.js";

const DEFAULT_CYCLES = 100_000;
/** By default a long line runs fewer cycles, so that no more tasks than this are done in all. */
const DEFAULT_WORK = 20_000_000;
const MOST_CYCLES = 100_000_000;
/** Tasks done between two looks at the clock. */
const WORK_AT_ONCE = 5000;

const optionsSchema = z.strictObject({
  cycles: z.int().min(LEAST_CYCLES).max(MOST_CYCLES).optional(),
  seed: z.int().optional(),
  signal: signalSchema,
} satisfies Record<keyof SimulateOptions, z.ZodType>);

/**
 * Runs any plan, valid or not, with models drawn by their shares and task times drawn from normal distributions that are
 * cut at 0. Each worker keeps to their order. The same seed gives the same figures.
 * @throws InputError if the problem or an option is faulty, or the plan is malformed.
 */
export async function simulate(
  problem: UnpacedProblem,
  plan: Assignment,
  options: SimulateOptions = {},
): Promise<Simulation> {
  const valid = validateUnpacedProblem(withCycleOf(plan, problem));
  refuseOptions(parseShape(optionsSchema, options).findings);
  const assigned = validateAssignment(plan).stations;
  const { cycleTime, stations, faults } = evaluationOf(valid, valid.models ? assigned : assigned.map(inOrderOfStart));
  const size = valid.tasks.length + stations.length;
  const { seed = 1, signal, cycles = defaultCycles(valid.tasks.length) } = options;

  const [wayOf, ranks] = [wayFinder(valid), new Map(inPrecedenceOrder(valid.tasks).map(({ id }, rank) => [id, rank]))];
  const tasks: RankedTasks = (entry, way = wayOf(entry)) => way && { ...way, rank: ranks.get(way.id)! };
  const runs = stations.map((station, at) => new StationRun(valid, station, tasks, new Random(seed, at)));
  const line = new LineRun(runs, toMillionths(cycleTime), paceOf(valid).overloadFactor);
  const breathe = pacer();
  while (line.cycles < (signal?.aborted ? LEAST_CYCLES : cycles)) {
    for (let work = 0; work < WORK_AT_ONCE && line.cycles < cycles; work += size) line.runCycle();
    await breathe();
  }
  return { version: 1, cycleTime, seed, ...line.figures(), faults };
}

function defaultCycles(tasks: number): number {
  return Math.min(DEFAULT_CYCLES, LEAST_CYCLES * Math.max(1, Math.floor(DEFAULT_WORK / tasks / LEAST_CYCLES)));
}

/** Without models it is the times of a plan that give a worker's order, however the tasks are listed. */
function inOrderOfStart(station: AssignedStation): AssignedStation {
  const workers = station.workers.map(({ tasks, ...kind }) => ({
    ...kind,
    tasks: tasks.every(({ start }) => start !== undefined) ? tasks.toSorted((a, b) => a.start! - b.start!) : tasks,
  }));
  return { ...station, workers };
}
