// The open line and its history. Every change to its data or its plan is a step that can be undone.
import { batch, computed, signal } from "@preact/signals";
import type { Goal } from "../../solve/options.js";
import { withdrawOutdated } from "./notices.js";
import { dropRecent, keepRecent } from "./recent.js";
import { withRowKeys } from "./row-keys.js";
import { scenarioOf } from "./scenarios.js";
import { isSame } from "./sameness.js";
import type { Draft, LineWork, Result } from "./work.js";

export type Tab = "data" | "today" | "plan" | "scenarios" | "sweep";

/** The problem being edited. There is none on the first screen. */
export const draft = signal<Draft | undefined>(undefined);
/** What the user has chosen to find on this line. */
export const chosenGoal = signal<Goal>("cost");
export const result = signal<Result | undefined>(undefined);

export const openLine = computed(
  (): LineWork | undefined => draft.value && { draft: draft.value, goal: chosenGoal.value, result: result.value },
);

/** Counts each change of line, by undo too, for whatever belongs to one line only. */
export const linesOpened = signal(0);

export const tab = signal<Tab>("data");
export const selectedTask = signal<string | undefined>(undefined);
/** Counted from 0. */
export const selectedStation = signal(0);

/** One step of history: the line as it was shown. */
interface Step {
  readonly draft: Draft | undefined;
  readonly result: Result | undefined;
  /** Only a step that changes it has one. */
  readonly goal?: Goal;
  readonly isOtherLine?: boolean;
  /** The tab to show, for a step that leads from today's line to a plan or back. */
  readonly tab?: "today" | "plan";
}

const LONGEST_HISTORY = 200;
const past = signal<readonly Step[]>([]);
const future = signal<readonly Step[]>([]);

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Changes the draft, as one step to undo. */
export function edit(change: (draft: Draft) => Draft): void {
  const before = draft.peek();
  const after = before && change(before);
  if (!isSame(after, before)) advance({ draft: after, result: result.peek() });
}

/** Makes an answer the shown one, as one step to undo. */
export function show(shown: Result | undefined, data = draft.peek(), onTab?: "plan"): void {
  advance({ draft: data, result: shown, tab: onTab });
}

/** Shows an answer together with its own data and question, as one step to undo. */
export function adopt(shown: Result): void {
  batch(() => {
    advance({ draft: shown.problem, goal: shown.goal, result: shown });
    tab.value = "plan";
  });
}

/** Opens another line, as one step to undo. The one before joins the recent lines, and scenarios stay. */
export function replaceLine(line: LineWork): void {
  batch(() => {
    advance({ ...line, result: line.result, isOtherLine: true });
    selectedTask.value = undefined;
    selectedStation.value = 0;
    tab.value = line.result ? "plan" : "data";
  });
}

/** Opens the line that the page starts with. There is no step back from it. */
export function restoreLine(line: LineWork): void {
  batch(() => take({ ...line, result: line.result }));
}

export function undo(): void {
  travel(past, future);
}

export function redo(): void {
  travel(future, past);
}

function advance(step: Step): void {
  batch(() => {
    past.value = [...past.peek(), take(step)].slice(-LONGEST_HISTORY);
    future.value = [];
  });
}

function travel(from: typeof past, to: typeof past): void {
  const step = from.peek().at(-1);
  if (!step) return;
  batch(() => {
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), take(step)];
  });
}

/** Takes a step, and returns the one that leads back. */
function take(step: Step): Step {
  const closed = openLine.peek();
  const back: Step = {
    draft: draft.peek(),
    result: result.peek(),
    goal: step.goal && chosenGoal.peek(),
    isOtherLine: step.isOtherLine,
    tab: step.tab && (step.tab === "plan" ? "today" : "plan"),
  };
  withdrawOutdated();
  draft.value = step.draft && withRowKeys(step.draft);
  result.value = step.result;
  if (step.goal) chosenGoal.value = step.goal;
  if (step.tab) tab.value = step.tab;
  if (step.isOtherLine) changeRecent(closed, openLine.peek());
  return back;
}

function changeRecent(closed: LineWork | undefined, opened: LineWork | undefined): void {
  const isScenario = closed?.result && scenarioOf(closed.result) && isSame(closed.draft, closed.result.problem);
  if (opened) dropRecent(opened);
  if (closed && !isScenario && !isSame(closed, opened)) keepRecent(closed);
  linesOpened.value++;
}
