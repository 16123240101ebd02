// What follows from the open line: which questions it can be asked, its faults, and whether its plan is out of date.
import { computed } from "@preact/signals";
import { type Fault, InputError } from "../../model/input-error.js";
import { hasToday } from "../../model/moves.js";
import { isSizeLimited, type Problem, type UnpacedProblem } from "../../model/problem/problem.js";
import { validateProblem, validateUnpacedProblem } from "../../model/problem/validate.js";
import { joined } from "../../model/wording.js";
import { type Goal, GOALS } from "../../solve/options.js";
import { inAppTerms } from "../data/terms.js";
import { changesBetween } from "./sameness.js";
import { chosenGoal, draft, result } from "./store.js";

interface Verdict<Valid> {
  readonly valid?: Valid;
  readonly faults: readonly Fault[];
}

function verdictOf<Valid>(validate: () => Valid): Verdict<Valid> {
  try {
    return { valid: validate(), faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { faults: error.faults };
  }
}

const withCycle = computed(() => verdictOf(() => draft.value && validateProblem(draft.value, inAppTerms)));

const withoutCycle = computed((): Verdict<UnpacedProblem | undefined> => {
  const { valid, faults } = withCycle.value;
  if (faults.length === 0) return { valid, faults };
  const data = { ...draft.value };
  if (faults.some(({ path }) => path?.[0] === "cycleTime")) delete data.cycleTime;
  return verdictOf(() => validateUnpacedProblem(data, inAppTerms));
});

/** The draft, while it has no faults. */
export const problem = computed((): Problem | undefined => withCycle.value.valid);

/** The same, but its cycle time may be missing or shorter than a task. */
export const unpaced = computed(() => withoutCycle.value.valid);

/** The shortest cycle needs a limit on stations or workers, and moves need today's line. */
export const goals = computed(() => {
  const data = draft.value;
  const canAsk = { cost: true, "cycle-time": data && isSizeLimited(data), moves: data && hasToday(data) };
  return GOALS.filter((goal) => canAsk[goal]);
});

export const goal = computed(() => (goals.value.includes(chosenGoal.value) ? chosenGoal.value : "cost"));

const forGoal = computed(() => (goal.value === "cycle-time" ? withoutCycle.value : withCycle.value));

/** The data that Solve would be given, or else the faults that keep it waiting. */
export const solvable = computed(() => forGoal.value.valid);
export const faults = computed(() => forGoal.value.faults);

const madeFor = computed(() => result.value?.problem);

/** The question that the shown plan is judged by. One for the shortest cycle ignores the cycle time only while that is sought. */
export const judgedAs = computed(() =>
  result.value?.goal === "cycle-time" && goal.value !== "cycle-time" ? goal.value : result.value?.goal,
);

/** What must be said of the shown plan wherever it goes, if the data is no longer what it was made for. */
export const staleness = computed(() => madeFor.value && stalenessOf("plan", madeFor.value, judgedAs.value!));

export const isStale = computed(() => staleness.value !== undefined);

export function stalenessOf(noun: string, madeFor: UnpacedProblem, question: Goal | "sweep"): string | undefined {
  // Validation rounds the draft as it rounded what the answer was made for.
  const data = unpaced.value ?? draft.value;
  const changes = data ? changesBetween(madeFor, data, question) : [];
  return changes.length > 0 ? `This ${noun} is stale: the data has changed since (${joined(changes)}).` : undefined;
}
