import { batch, computed, signal } from "@preact/signals";
import { type Fault, InputError } from "../../model/input-error.js";
import type { Problem, UnpacedProblem } from "../../model/problem/problem.js";
import { validateProblem, validateUnpacedProblem } from "../../model/problem/validate.js";
import { isObject } from "../../model/unchecked.js";
import { inAppTerms } from "../data/terms.js";
import { withdrawOffers } from "./notices.js";
import type { Draft, Result, Scenario } from "./work.js";

export { notify } from "./notices.js";
export type { Draft, Result, Scenario } from "./work.js";

export type Tab = "data" | "today" | "plan" | "scenarios" | "sweep";

/** The problem being edited. There is none on the first screen. */
export const draft = signal<Draft | undefined>(undefined);
export const result = signal<Result | undefined>(undefined);
export const scenarios = signal<readonly Scenario[]>([]);
export const tab = signal<Tab>("data");
export const selectedTask = signal<string | undefined>(undefined);
/** Counted from 0. */
export const selectedStation = signal(0);

const verdict = computed((): { problem?: Problem; faults: readonly Fault[] } => {
  try {
    return { problem: draft.value && validateProblem(draft.value, inAppTerms), faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { faults: error.faults };
  }
});

/** The draft, while it has no faults. */
export const problem = computed(() => verdict.value.problem);
export const faults = computed(() => verdict.value.faults);

/** The same, but its cycle time may be missing or shorter than a task. */
export const unpaced = computed((): UnpacedProblem | undefined => {
  try {
    return problem.value ?? validateUnpacedProblem(draft.value);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return undefined;
  }
});

const madeFor = computed(() => result.value?.problem);

/** Whether the shown plan was made for other data than the draft's. */
export const isStale = computed(
  () =>
    madeFor.value !== unpaced.value &&
    madeFor.value !== undefined &&
    canonical(madeFor.value) !== canonical(unpaced.value),
);

function canonical(value: unknown): string {
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify(value, (_, part: unknown) =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(byKey)) : part,
  );
}

/** One step of history: the data and the plan as they were shown. */
interface Step {
  readonly draft: Draft | undefined;
  readonly result: Result | undefined;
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
  if (after !== before) advance({ draft: after, result: result.peek() });
}

/** Makes an answer the shown one, as one step to undo. */
export function show(shown: Result | undefined, data = draft.peek(), onTab?: "plan"): void {
  advance({ draft: data, result: shown, tab: onTab });
}

/** Puts another line in place of the draft and its plan, as one step to undo. Scenarios stay. */
export function replaceLine(line: Draft, shown?: Result): void {
  batch(() => {
    advance({ draft: line, result: shown, isOtherLine: true });
    selectedTask.value = undefined;
    selectedStation.value = 0;
    tab.value = shown ? "plan" : "data";
  });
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
  const other = step.tab && (step.tab === "plan" ? "today" : "plan");
  const back: Step = { ...step, draft: draft.peek(), result: result.peek(), tab: other };
  withdrawOffers();
  draft.value = step.draft;
  result.value = step.result;
  if (step.isOtherLine) linesOpened.value++;
  if (step.tab) tab.value = step.tab;
  return back;
}

/** Counts each change of line, by undo too, for whatever belongs to one line only. */
export const linesOpened = signal(0);
