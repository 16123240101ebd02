import type { Instance } from "../model/instance.js";
import { type Line, lineCost, type Station, tasksOf } from "../model/line.js";
import { fromView, viewOf } from "../model/view.js";
import { anneal } from "../paper/annealing.js";
import { paperBound } from "../paper/bound.js";
import { LineBuilder } from "../paper/line-builder.js";
import { sequenceOf } from "../paper/sequence.js";
import { Random } from "../search/random.js";
import { quickLine } from "../search/redesigner.js";
import { pacer } from "./clock.js";
import { finishAtEqualCost } from "./finish/finish.js";
import { ModelThread, OutOfTime } from "./model-thread.js";
import type { Result, Run } from "./run.js";
import { NO_THREAD_NOTE } from "./thread.js";

const PUBLISHED = { temperature: 1000, cooling: 0.9, modelTimeLimit: 60 };

/** The most of the run's time that one model may take, unless the method is run as published. */
const MODEL_SHARE = 1 / 50;

/** The method of Şahin, Kellegöz and Söylemez (2018). */
export async function paperMethod({ compiled, options, starts, clock, report }: Run): Promise<Result> {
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
  const solver = new ModelThread(instance, clock, () => report(standing));
  const builder = new LineBuilder(
    instance,
    (tasks) => solver.solve(tasks, Math.min(modelTimeLimit, cap())),
    !asPublished,
  );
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
  if (solver.isAlone) notes.push(NO_THREAD_NOTE);
  const { modelsSolved, modelsRepeated } = builder;
  const stats = { iterations: standing.iterations, threads: 1, modelsSolved, modelsRepeated };
  return { crews: await finishAtEqualCost(instance, best, clock), bound: standing.bound, stats, notes };
}

function completed(instance: Instance, first: Line): Line {
  const done = new Set(tasksOf(first));
  const rest = viewOf(
    instance,
    false,
    [...instance.time.keys()].filter((task) => !done.has(task)),
  );
  return [...first, ...fromView(rest, quickLine(rest))];
}
