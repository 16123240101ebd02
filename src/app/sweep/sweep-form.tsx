import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { LIMITS } from "../../model/limits.js";
import { longestTask } from "../../model/pace.js";
import { cycleTimesIn, type Range, stepCount } from "../../model/problem/cycle-times.js";
import type { UnpacedProblem } from "../../model/problem/problem.js";
import { counted, grouped } from "../../model/wording.js";
import { amount, duration } from "../../report/draw/phrases.js";
import { entryText, readInForm } from "../data/numbers/entry.js";
import { running } from "../solving/solver.js";
import { formText } from "../state/form-text.js";
import { runSweep } from "./run-sweep.js";

const FIELDS = [
  { key: "from", label: "From", typed: formText("from") },
  { key: "to", label: "To", typed: formText("to") },
  { key: "step", label: "Step", typed: formText("step") },
] as const;

export function SweepForm({ problem }: { problem: UnpacedProblem }): JSX.Element {
  // Until something is typed or swept, the range follows the line's cycle time.
  const [isTouched, setTouched] = useState(FIELDS.some(({ typed }) => typed.value !== ""));
  const suggested = suggestedRange(problem);
  const texts = FIELDS.map(({ key, typed }) => (isTouched ? typed.value : entryText(suggested[key])));
  const keep = (kept: readonly string[]): void => {
    FIELDS.forEach(({ typed }, at) => (typed.value = kept[at]));
    setTouched(true);
  };
  const range = rangeIn(problem, texts);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    keep(texts);
    if (typeof range !== "string") void runSweep(problem, cycleTimesIn(range));
  };
  return (
    <form class="toolbar panel sweep-form" aria-label="Cycle times" onSubmit={onSubmit}>
      <strong>Cycle time{problem.timeUnit && ` (${problem.timeUnit})`}</strong>
      {FIELDS.map(({ label }, at) => (
        <label key={label}>
          {label}
          <input
            type="text"
            value={texts[at]}
            onInput={({ currentTarget }) => keep(texts.with(at, currentTarget.value))}
          />
        </label>
      ))}
      <button type="submit" disabled={typeof range === "string" || running.value !== undefined}>
        Run sweep
      </button>
      <span class={typeof range === "string" ? "range-fault" : "muted"} role="status">
        {typeof range === "string" ? range : summaryOf(problem, cycleTimesIn(range))}
      </span>
    </form>
  );
}

function summaryOf(problem: UnpacedProblem, times: readonly number[]): string {
  const span = `from ${amount(times[0])} to ${duration(problem, times.at(-1)!)}`;
  return `${counted(times.length, "step")} ${span}, within the time limit`;
}

/** About ten round steps around the line's cycle time, or up from the shortest that its longest task allows. */
export function suggestedRange(problem: UnpacedProblem): Range {
  const { cycleTime = 0, maxCopies = 1 } = problem;
  const shortest = Math.ceil(longestTask(problem).span / maxCopies);
  const own = toMillionths(cycleTime);
  const tenth = Math.max(1, own / 10, shortest / 10);
  const decade = 10 ** Math.floor(Math.log10(tenth));
  const step = [5, 2].map((digit) => digit * decade).find((round) => round <= tenth) ?? decade;
  const from = step * Math.max(1, own > 0 && own >= shortest ? Math.round(own / step) - 3 : Math.ceil(shortest / step));
  return { from: fromMillionths(from), to: fromMillionths(from + 8 * step), step: fromMillionths(step) };
}

/** The range that the texts give, or why they give none. */
function rangeIn(problem: UnpacedProblem, texts: readonly string[]): Range | string {
  const readings = texts.map((text) => readInForm(problem, text, "time"));
  const faulty = readings.findIndex(({ fault }) => fault !== undefined);
  if (faulty >= 0) return `${FIELDS[faulty].label}: ${readings[faulty].fault}.`;
  const [from, to, step] = readings.map(({ value }) => value!);
  if (![from, to, step].every((time) => toMillionths(time) > 0 && time <= LIMITS.amount))
    return `From, to and step must be above 0, and at most ${grouped(LIMITS.amount)}.`;
  if (from > to) return "The range must run from the shorter cycle time to the longer.";
  const isTooFine = stepCount({ from, to, step }) > LIMITS.sweepSteps;
  return isTooFine ? `A sweep has at most ${LIMITS.sweepSteps} steps. Use a larger step.` : { from, to, step };
}
