import type { ZodType } from "zod";
import type { Wording } from "../cures.js";
import { greatestCommonDivisor, toMillionths } from "../decimal.js";
import { InputError } from "../input-error.js";
import { stepAboveCopies } from "../instance/instance.js";
import { LIMITS } from "../limits.js";
import { type Finding, placeInProblem } from "../place.js";
import { fieldOf, listOf } from "../unchecked.js";
import { grouped } from "../wording.js";
import { findMeaningFaults } from "./meaning.js";
import { hasTimeBudgets, modelsOf, timeIn } from "./models.js";
import { overlongTasks } from "./overlong.js";
import { DEFAULTS, pricesOf, type Problem, type Task, type UnpacedProblem, wageOf } from "./problem.js";
import { problemSchema, unpacedProblemSchema } from "./schema.js";
import { parseShape } from "./shape.js";
import { allWays, hasWays, obstacleFinder, teamOf, waysOf } from "./ways.js";

/**
 * A copy of the problem, with times and costs rounded to six places.
 * @throws InputError with every fault. A problem beyond the size limits is refused for that alone.
 */
export function validateProblem(input: unknown, wording?: Wording): Problem {
  return validate(input, problemSchema, fieldOf(input, "cycleTime"), wording);
}

/** The same, where the cycle time is not needed, and so may be missing or shorter than a task. */
export function validateUnpacedProblem(input: unknown, wording?: Wording): UnpacedProblem {
  return validate(input, unpacedProblemSchema, undefined, wording);
}

function validate<Valid extends UnpacedProblem>(
  input: unknown,
  schema: ZodType<Valid & { $schema?: string }>,
  cycleTime: unknown,
  wording: Wording | undefined,
): Valid {
  const refuse = (findings: readonly Finding[]): InputError =>
    new InputError(findings.map((finding) => placeInProblem(input, finding, wording)));

  const excesses = [...findExcesses(input)];
  if (excesses.length > 0) throw refuse(excesses);

  const { data, findings: shapeFaults } = parseShape(schema, input);
  const findings = [
    ...shapeFaults,
    ...findMeaningFaults(input),
    ...overlongTasks(input, cycleTime),
    ...(data ? [...undoableTasks(data), ...findInexactTotals(data)] : []),
  ];
  if (!data || findings.length > 0) throw refuse(findings);
  delete data.$schema;
  return data;
}

function* findExcesses(input: unknown): Generator<Finding> {
  const tasks = listOf(input, "tasks");
  const arcs = tasks.reduce<number>((total, task) => total + listOf(task, "predecessors").length, 0);
  const zones = new Set(tasks.map((task) => fieldOf(task, "zone")).filter(Boolean));
  const idsIn = (field: string): number => listOf(input, field).flat().length;
  const sizes = [
    ["tasks", tasks.length, LIMITS.tasks, "tasks", "merge small tasks, or design the line in sections"],
    ["tasks", arcs, LIMITS.arcs, "precedence arcs", "list only direct predecessors"],
    ["resources", listOf(input, "resources").length, LIMITS.resources, "resources", "leave out the cheapest"],
    ["tasks", zones.size, LIMITS.zones, "zones", "leave out zones whose tasks cannot overlap anyway"],
    ["together", idsIn("together"), LIMITS.listedIds, "ids", "merge lists that share a task"],
    ["apart", idsIn("apart"), LIMITS.listedIds, "ids", "merge pairs into longer lists"],
  ] as const;
  for (const [field, count, limit, things, cure] of sizes) {
    if (count <= limit) continue;
    yield { path: [field], message: `has ${grouped(count)} ${things}, and the limit is ${grouped(limit)}; ${cure}` };
  }
}

function* undoableTasks(problem: UnpacedProblem): Generator<Finding> {
  if (!hasWays(problem) && problem.tasks.every(({ workerTypes }) => !workerTypes)) return;
  const obstacleTo = obstacleFinder(problem);
  for (const [position, task] of problem.tasks.entries()) {
    const obstacles = waysOf(task).map(obstacleTo);
    if (obstacles.includes(undefined)) continue;
    const others = obstacles.length > 1 ? ". None of its alternatives can be done either" : "";
    const field = teamOf(task) > 1 && task.workerTypes?.length !== 0 ? "workers" : "workerTypes";
    yield { path: ["tasks", position, field], message: `cannot be done: it ${obstacles[0]}${others}` };
  }
}

const CURE = "round them to fewer decimal places";

/**
 * The search counts times, and costs, in whole steps of their greatest common divisor.
 * Finds the totals that would take more steps than a number holds exactly.
 */
function* findInexactTotals(problem: UnpacedProblem): Generator<Finding> {
  const times = allWays(problem).map(({ time }) => time);
  const steps = stepCounter([problem.cycleTime ?? 0, ...times]);
  const isTooMany = (count: number): boolean => count * LIMITS.workersPerStation > Number.MAX_SAFE_INTEGER;
  if (hasTimeBudgets(problem)) {
    if (isTooMany(longestWork(problem)))
      yield { path: ["tasks"], message: "the times are too large to add up to six places; give them in a larger unit" };
  } else if (isTooMany(times.reduce((total, time) => total + steps(time), 0))) {
    yield { path: ["tasks"], message: `the times are too large and too finely divided to add up exactly; ${CURE}` };
  }
  if (worstCostInSteps(problem) > Number.MAX_SAFE_INTEGER) {
    yield { path: [], message: `the costs are too large and too finely divided to add up exactly; ${CURE}` };
  }
}

/** With models or margins, times are counted in millionths. */
function longestWork(problem: UnpacedProblem): number {
  const { tasks, safetyFactor = 0 } = problem;
  const longest = (way: Task): number =>
    Math.max(...modelsOf(problem).map((model) => timeIn(way, model))) + safetyFactor * (way.stdDev ?? 0);
  return tasks.reduce((total, task) => total + toMillionths(Math.max(...waysOf(task).map(longest))), 0);
}

/** The dearest line without waste gives each task its own station, worker and units. */
function worstCostInSteps(problem: UnpacedProblem): number {
  const { stationCost = DEFAULTS.stationCost, workerTypes = [undefined], resources = [], tasks } = problem;
  const unitCosts = new Map(resources.map(({ id, cost = DEFAULTS.resourceCost }) => [id, cost]));
  const steps = stepCounter(pricesOf(problem));
  const wage = Math.max(...workerTypes.map((type) => steps(wageOf(problem, type))));
  const costOf = (way: Task): number =>
    [...new Set(way.resources)].reduce((sum, id) => sum + steps(unitCosts.get(id) ?? 0), wage * teamOf(way));
  const total = tasks.reduce((sum, task) => sum + steps(stationCost) + Math.max(...waysOf(task).map(costOf)), 0);
  // Stations may be left empty to honour a rule, and each step is divided to count the moves from today's line.
  const named = tasks.reduce((last, task) => Math.max(last, task.earliestStation ?? 0, task.currentStation ?? 0), 0);
  const placedToday = tasks.filter(({ currentStation }) => currentStation !== undefined).length;
  const { maxCopies = DEFAULTS.maxCopies } = problem;
  // With copies it is divided again, to count the stations that have them.
  const forCopies = maxCopies > 1 ? maxCopies * stepAboveCopies(tasks.length) : 1;
  return (total + named * steps(stationCost)) * (placedToday + 1) * forCopies;
}

function stepCounter(amounts: readonly number[]): (amount: number) => number {
  const step = amounts.map(toMillionths).reduce(greatestCommonDivisor) || 1;
  return (amount) => toMillionths(amount) / step;
}
