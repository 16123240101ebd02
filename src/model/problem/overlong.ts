// Tasks that no station has time for. Values of the wrong shape are passed over: the schema reports those.
import type { Phrase } from "../cures.js";
import { fromMillionths, toMillionths } from "../decimal.js";
import { LIMITS } from "../limits.js";
import { paceOf, quickestWays, rowOf, spanNeeded } from "../pace.js";
import type { Finding } from "../place.js";
import { fieldOf, listOf } from "../unchecked.js";
import { quote } from "../wording.js";
import { hasMargins, modelsOf, timeIn, weightedMean, weightsOf } from "./models.js";
import type { Task, UnpacedProblem } from "./problem.js";
import { unpacedProblemSchema } from "./schema.js";
import { parseShape } from "./shape.js";

export function* overlongTasks(problem: unknown, cycleTime: unknown): Generator<Finding> {
  const [timeUnit, given] = [fieldOf(problem, "timeUnit"), fieldOf(problem, "maxCopies")];
  const unit = typeof timeUnit === "string" ? ` ${quote(timeUnit).slice(1, -1)}` : "";
  const copies = Number.isInteger(given) ? Math.max(1, given as number) : 1;
  const cycle = millionthsOrZero(cycleTime);
  if (cycle === 0) return;
  const budgeted = parsedIfBudgeted(problem);
  const times = timesIn(problem, budgeted);
  const longest = times.reduce((a, b) => Math.max(a, b), 0);
  const needed = copiesFor(times, cycle);
  const room =
    copies > 1
      ? `the ${copies} cycles of ${fromMillionths(cycle)} that ${copies} copies have`
      : `the cycle time of ${fromMillionths(cycle)}`;
  const cures: Phrase = [
    ...(needed ? [`allow ${needed} stations side by side `, { by: "maxCopies", copies: needed } as const, ", "] : []),
    `split the task, or use a cycle time of at least ${fromMillionths(Math.ceil(longest / copies))}${unit}`,
  ];
  const quickest = budgeted && longest > copies * cycle ? quickestWays(budgeted) : [];
  for (const [position, time] of times.entries()) {
    if (time <= copies * cycle) continue;
    const takes = budgeted ? whatItTakes(budgeted, quickest[position].task) : fromMillionths(time);
    yield {
      path: ["tasks", position, "time"],
      message: [`takes ${takes}, longer than ${room}; `, ...cures],
    };
  }
}

/** The copies of a station that the longest task calls for, unless that is more than can be had. */
export function copiesNeeded(problem: unknown, cycleTime: unknown): number | undefined {
  return copiesFor(timesIn(problem, parsedIfBudgeted(problem)), millionthsOrZero(cycleTime));
}

function copiesFor(times: readonly number[], cycle: number): number | undefined {
  const copies = Math.ceil(times.reduce((a, b) => Math.max(a, b), 0) / cycle);
  return copies <= LIMITS.copies ? copies : undefined;
}

/** The span that each task needs. */
function timesIn(problem: unknown, budgeted: UnpacedProblem | undefined): number[] {
  if (budgeted) return quickestWays(budgeted).map(({ span }) => span);
  return Array.from(listOf(problem, "tasks"), (task) => millionthsOrZero(fieldOf(task, "time")));
}

function millionthsOrZero(value: unknown): number {
  return typeof value === "number" && value > 0 && value <= LIMITS.amount ? toMillionths(value) : 0;
}

/** What a task takes, in words that fit before ", longer than". */
export function whatItTakes(problem: UnpacedProblem, task: Task): string {
  const models = modelsOf(problem);
  const times = models.map((model) => timeIn(task, model));
  const longest = Math.max(...times);
  const span = spanNeeded(paceOf(problem), rowOf(problem, task));
  const mean = toMillionths(weightedMean(weightsOf(problem), times));
  if (span <= mean + 1) return `${fromMillionths(span)}${times.some((time) => time < longest) ? " on average" : ""}`;
  const model = times.some((time) => time < longest) ? ` in model ${quote(models[times.indexOf(longest)].id)}` : "";
  const margin = hasMargins(problem) && task.stdDev ? " plus a margin" : "";
  const overload = problem.maxOverload ? "with the overload allowed " : "";
  return `${longest}${model}${margin}${margin || overload ? `, which ${overload}calls for ${fromMillionths(span)}` : ""}`;
}

/** The problem, if more than its tasks' times decides what they need. If it is malformed, it has no tasks to judge. */
function parsedIfBudgeted(problem: unknown): UnpacedProblem | undefined {
  const hasAlternatives = listOf(problem, "tasks").some((task) => fieldOf(task, "alternatives"));
  if (!hasAlternatives && !["models", "safetyFactor"].some((key) => fieldOf(problem, key))) return undefined;
  return parseShape(unpacedProblemSchema, problem).data ?? { tasks: [] };
}
