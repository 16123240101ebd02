import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { type AnyPlan, faultsOf, type Move, type ScheduledTask } from "../../model/plan.js";
import type { Task, UnpacedProblem } from "../../model/problem/problem.js";
import { stationAt, taskAt } from "../faults.js";
import { isAbridged } from "../models.js";
import type { ExportOptions } from "../render-options.js";
import { shownCycle } from "../rounding.js";
import { summarize, type Summary } from "../summary.js";
import type { Showing, WorkerSummary } from "../worker-summary.js";
import { type Colouring, coloursOf, type Palette } from "./palette.js";
import { warningsOf } from "./phrases.js";

export type PlacedTask = Task & ScheduledTask;

/** What it takes to draw a task. */
export interface Canvas {
  readonly problem: UnpacedProblem;
  readonly palette: Palette;
  readonly colouring: Colouring;
  /** By task id: the rules that it breaks, and its move from today's station. */
  readonly broken: ReadonlyMap<string, readonly string[]>;
  readonly moved: ReadonlyMap<string, Move>;
}

/** What every drawing of one plan works from. */
export interface Scene extends Canvas {
  readonly plan: AnyPlan;
  /** The cycle time as it is written in labels. */
  readonly cycle: number;
  readonly summary: Summary;
  readonly showing: Showing;
  /** What every part that is handed out alone says first. */
  readonly warnings: readonly string[];
  /** The numbers of the stations at which a rule is broken. */
  readonly faultyStations: ReadonlySet<number | undefined>;
}

export interface SceneOptions extends ExportOptions {
  /** Those to mark, if not the plan's own. */
  readonly moves?: readonly Move[];
}

export function canvasOf(problem: UnpacedProblem, { colorBy, moves = [] }: SceneOptions = {}): Canvas {
  return {
    problem,
    ...coloursOf(problem, colorBy),
    broken: new Map(),
    moved: new Map(moves.map((move) => [move.id, move])),
  };
}

export function sceneOf(problem: UnpacedProblem, plan: AnyPlan, options: SceneOptions = {}): Scene {
  const broken = new Map<string, string[]>();
  for (const fault of faultsOf(plan)) {
    const id = taskAt(plan, fault);
    if (id !== undefined) broken.set(id, [...(broken.get(id) ?? []), fault.message]);
  }
  return {
    ...canvasOf(problem, { moves: plan.today?.moves, ...options }),
    plan,
    cycle: shownCycle(problem, plan, options),
    summary: summarize(problem, plan),
    showing: "mix",
    broken,
    warnings: warningsOf(plan, options),
    faultyStations: new Set(faultsOf(plan).map(stationAt)),
  };
}

/** The same plan with another product's times. */
export function sceneShowing(scene: Scene, showing: Showing): Scene {
  return showing === scene.showing
    ? scene
    : { ...scene, showing, summary: summarize(scene.problem, scene.plan, showing) };
}

/** One scene for each model, or the scene itself where there is one model or the report is abridged. */
export function scenesByModel(scene: Scene): Scene[] {
  const { models = [] } = scene.problem;
  return models.length > 1 && !isAbridged(scene.problem) ? models.map((model) => sceneShowing(scene, model)) : [scene];
}

/** A pause before a task, as opposed to the idle time after a worker's last one. */
export interface Wait {
  readonly start: number;
  readonly end: number;
  readonly time: number;
}

export interface Step {
  readonly wait?: Wait;
  readonly task: PlacedTask;
}

/** A worker's tasks in order, each with the wait that comes before it. */
export function stepsOf({ tasks }: WorkerSummary): Step[] {
  let free = 0;
  return tasks.map((task) => {
    const time = fromMillionths(toMillionths(task.start) - toMillionths(free));
    const wait = time > 0 ? { start: free, end: task.start, time } : undefined;
    // A task of time 0 may fall in the middle of another.
    free = Math.max(free, task.end);
    return { wait, task };
  });
}
