import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Problem } from "../../model/problem/problem.js";
import { counted } from "../../model/wording.js";
import { running } from "../solving/solver.js";
import { cycleTimesIn, type Range, rangeFault, suggestedRange } from "./range.js";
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
    <form class="panel sweep-form" aria-label="Cycle times" onSubmit={onSubmit}>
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
