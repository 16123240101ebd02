import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fromMillionths, toMillionths } from "../../model/decimal.js";
import { LIMITS } from "../../model/limits.js";
import { cycleTimesIn, type Range, stepCount } from "../../model/problem/cycle-times.js";
import type { Problem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { running } from "../solving/solver.js";
import { runSweep } from "./run-sweep.js";

const FIELDS = [
  ["from", "From"],
  ["to", "To"],
  ["step", "Step"],
] as const;

export function SweepForm({ problem }: { problem: Problem }): JSX.Element {
  // The text is kept as typed, so that "2." can become "2.5".
  const [typed, setTyped] = useState<Partial<Record<keyof Range, string>>>({});
  const texts = { ...suggestedRange(problem), ...typed };
  const range = { from: Number(texts.from), to: Number(texts.to), step: Number(texts.step) };
  const fault = rangeFault(range);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void runSweep(problem, cycleTimesIn(range));
  };
  return (
    <form class="toolbar panel sweep-form" aria-label="Cycle times" onSubmit={onSubmit}>
      <strong>Cycle time{problem.timeUnit && ` (${problem.timeUnit})`}</strong>
      {FIELDS.map(([field, label]) => (
        <label key={field}>
          {label}
          <input
            type="text"
            inputMode="decimal"
            value={texts[field]}
            onInput={({ currentTarget }) => setTyped({ ...typed, [field]: currentTarget.value })}
          />
        </label>
      ))}
      <button type="submit" disabled={fault !== undefined || running.value !== undefined}>
        Run sweep
      </button>
      <span class={fault ? "range-fault" : "muted"} role="status">
        {fault ?? `${counted(cycleTimesIn(range).length, "step")} within the time limit`}
      </span>
    </form>
  );
}

/** About ten round steps around the problem's cycle time. */
function suggestedRange({ cycleTime }: Problem): Range {
  const decade = 10 ** Math.floor(Math.log10(cycleTime / 10));
  const round = [5, 2, 1].map((digit) => digit * decade).find((step) => step <= cycleTime / 10) ?? decade;
  const [middle, step] = [toMillionths(cycleTime), Math.max(1, toMillionths(round))];
  return {
    from: fromMillionths(Math.max(step, middle - 3 * step)),
    to: fromMillionths(middle + 5 * step),
    step: fromMillionths(step),
  };
}

/** Why the range cannot be swept, if it cannot. */
function rangeFault(range: Range): string | undefined {
  if (![range.from, range.to, range.step].every((time) => toMillionths(time) > 0))
    return "From, to and step must be above 0.";
  if (range.from > range.to) return "The range must run from the shorter cycle time to the longer.";
  return stepCount(range) > LIMITS.sweepSteps
    ? `A sweep has at most ${LIMITS.sweepSteps} steps. Use a larger step.`
    : undefined;
}
