import { pacer } from "../model/basics/clock.js";
import { Random } from "../model/basics/random.js";
import { toMillionths } from "../model/decimal.js";
import type { Compiled } from "../model/instance/compile.js";
import { type Instance, poolWork, WORKERS } from "../model/instance/instance.js";
import { type Line, lineCost, tasksOf } from "../model/station/line.js";
import type { Station } from "../model/station/station.js";
import { fromView, viewOf } from "../model/station/view.js";
import { finishAtEqualCost } from "../search/finish/finish.js";
import { quickLine } from "../search/line/redesigner.js";
import type { MethodResult, MethodInput } from "../search/method.js";
import { anneal, sequenceOf } from "./annealing.js";
import { LineBuilder } from "./line-builder.js";

/** The settings of the published method. The defaults are the paper's. */
export interface PaperOptions {
  /** The starting temperature. Default 1000. */
  readonly temperature?: number;
  /** The factor that the temperature is multiplied by. Default 0.9. */
  readonly cooling?: number;
  /** Neighbours tried at each temperature. Default: half the number of tasks, rounded up. */
  readonly neighbours?: number;
  /** Seconds for one station model. Default 60. */
  readonly modelTimeLimit?: number;
  /** Sends overfull sets to the solver too, and gives each model its whole time limit however short the run. */
  readonly asPublished?: boolean;
}

/** Solves station models, and can be ended at any moment. */
export interface StationSolver {
  /** @throws OutOfTime */
  solve(tasks: readonly number[], seconds: number): Promise<Station | undefined>;
  stop(): void;
  readonly notes: readonly string[];
}

/** Thrown in place of an answer when the solve's time is up, or it is aborted. */
export class OutOfTime extends Error {}

const PUBLISHED = { temperature: 1000, cooling: 0.9, modelTimeLimit: 60 };

/** The most of the run's time that one model may take, unless the method is run as published. */
const MODEL_SHARE = 1 / 50;

/** The method of Şahin, Kellegöz and Söylemez (2018). */
export async function paperMethod(
  {
    compiled,
    options,
    starts,
    clock,
    report,
  }: MethodInput<{ paper?: PaperOptions; seed?: number; iterations?: number }>,
  solverFor: (instance: Instance, onWait: () => void) => StationSolver,
): Promise<MethodResult> {
  const { costs } = compiled;
  const instance = { ...compiled.instance, rules: undefined };
  const {
    temperature = PUBLISHED.temperature,
    cooling = PUBLISHED.cooling,
    neighbours = Math.ceil(instance.size / 2),
    modelTimeLimit = PUBLISHED.modelTimeLimit,
    asPublished = false,
  } = options.paper ?? {};
  const standing = { cost: Infinity, bound: paperBound(compiled), iterations: 0 };
  // Until there is a line, the share is of the time left: ever quicker models make smaller stations, but get to the end.
  const cap = (): number =>
    asPublished ? Infinity : MODEL_SHARE * (standing.iterations > 0 ? clock.limit : clock.left);
  const solver = solverFor(instance, () => report(standing));
  const seconds = (): number => Math.min(modelTimeLimit, cap());
  const builder = new LineBuilder(instance, (tasks) => solver.solve(tasks, seconds()), !asPublished);
  const annealing = anneal(instance.size, { temperature, cooling, neighbours }, new Random(options.seed ?? 1));

  const pace = pacer();
  let best: Line | undefined;
  let line: Station[] = [];
  try {
    while (standing.iterations < (options.iterations ?? Infinity) && standing.cost > standing.bound && clock.left > 0) {
      const keys = annealing.next(costs.toDecimal(lineCost(line))).value;
      line = [];
      for await (const station of builder.stations(sequenceOf(instance, keys))) line.push(station);
      standing.iterations++;
      if (lineCost(line) < standing.cost) [best, standing.cost] = [line, lineCost(line)];
      report(standing);
      await pace();
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  } finally {
    solver.stop();
  }

  const notes: string[] = [];
  if (!best) {
    best = completed(instance, line);
    notes.push(
      `The published method did not complete its first line in time. It made ${line.length} of these ${best.length} ` +
        "stations, and a greedy rule made the rest. Give it a longer time limit.",
    );
  }
  for (const start of starts) {
    if (lineCost(start) >= lineCost(best)) continue;
    best = start;
    notes.splice(0, notes.length, "The published method found nothing cheaper than the start plan, which is kept.");
  }
  notes.push(...solver.notes);
  const { modelsSolved, modelsRepeated } = builder;
  const stats = { iterations: standing.iterations, threads: 1, modelsSolved, modelsRepeated };
  return { line: await finishAtEqualCost(instance, best, clock), bound: standing.bound, stats, notes };
}

function completed(instance: Instance, first: Line): Line {
  const done = new Set(tasksOf(first));
  const left = [...instance.time.keys()].filter((task) => !done.has(task));
  const rest = viewOf(instance, false, left);
  return [...first, ...fromView(rest, quickLine(rest))];
}

/**
 * The paper's bound (15): β ⌈Σt / uC⌉ + Σ α ⌈(time needing the resource) / C⌉, with paid workers as one more resource.
 * It uses the cycle time as given, where the compiled one is rounded down and would give more.
 */
export function paperBound({ problem, instance, times }: Compiled): number {
  const [cycle, step] = [problem.cycleTime, times.toDecimal(1)].map((time) => BigInt(toMillionths(time)));
  const units = poolWork(instance).map((work) => Number((BigInt(work) * step + cycle - 1n) / cycle));
  const stations = Math.ceil(units[WORKERS] / instance.unitLimit[WORKERS]);
  return units.reduce((cost, count, pool) => cost + count * instance.unitCost[pool], stations * instance.stationCost);
}
