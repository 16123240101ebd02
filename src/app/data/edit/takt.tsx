import type { VNode } from "preact";
import { fromMillionths, toMillionths } from "../../../model/decimal.js";
import { LIMITS } from "../../../model/limits.js";
import { longestTask } from "../../../model/pace.js";
import { cycleTimeForDemand } from "../../../model/problem/cycle-times.js";
import { percentage } from "../../../model/wording.js";
import { amount, duration } from "../../../report/draw/phrases.js";
import { roundedDown, roundedUp } from "../../../report/rounding.js";
import { formText } from "../../state/form-text.js";
import { edit } from "../../state/store.js";
import { unpaced } from "../../state/verdict.js";
import type { Draft } from "../../state/work.js";
import { readInForm } from "../numbers/entry.js";

const FIELDS = [
  { label: "Products to make", example: "400", quantity: "number", most: LIMITS.amount, text: formText("demand") },
  {
    label: "Time available",
    example: "7.5 h or 7:30",
    quantity: "shift",
    most: LIMITS.amount,
    text: formText("shift"),
  },
  { label: "Share running", example: "100%", quantity: "portion", most: 1, text: formText("running"), blank: "100%" },
] as const;

/** A cycle time with the sum that gives it, or else what is missing. */
type Finding = { readonly cycleTime?: number; readonly text: string; readonly warning?: string };

/** Works out the cycle time from demand. */
export function Takt({ draft }: { readonly draft: Draft }): VNode {
  const {
    cycleTime,
    text: finding,
    warning,
  } = taktOf(
    draft,
    FIELDS.map(({ text }) => text.value),
  );
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (cycleTime) edit((current) => ({ ...current, cycleTime }));
  };
  return (
    <details class="takt">
      <summary>Work it out from demand</summary>
      <form onSubmit={onSubmit}>
        {FIELDS.map(({ label, example, text }) => (
          <label key={label}>
            {label}
            <input
              class="cell number"
              placeholder={example}
              value={text.value}
              onInput={({ currentTarget }) => (text.value = currentTarget.value)}
            />
          </label>
        ))}
        <p class="muted" role="status">
          {finding}
        </p>
        {warning && (
          <p class="banner warning" role="status">
            {warning}
          </p>
        )}
        {cycleTime && <button>Use a cycle of {duration(draft, cycleTime)}</button>}
      </form>
    </details>
  );
}

/** The cycle is rounded down, since it is shown exactly wherever it goes, and must still meet the demand. */
export function taktOf(draft: Draft, texts: readonly string[]): Finding {
  const values: number[] = [];
  for (const [at, field] of FIELDS.entries()) {
    const { label, quantity, most } = field;
    const text = texts[at].trim() || ("blank" in field ? field.blank : "");
    if (text === "") return { text: `Give the ${label.toLowerCase()}.` };
    const { value, fault } = readInForm(draft, text, quantity);
    if (value === undefined) return { text: `${label}: ${fault}.` };
    if (value < 1e-6 || value > most)
      return { text: `${label}: give more than 0, and at most ${most === 1 ? "100%" : amount(most)}.` };
    values.push(value);
  }
  const [demand, time, running] = values;
  const exact = cycleTimeForDemand(demand, time, running);
  if (exact === 0 || exact > LIMITS.amount) return { text: "That gives no cycle time that a line could have." };
  const cycleTime = roundedDown(exact);
  const sum = `${duration(draft, time)} × ${percentage(running)} ÷ ${amount(demand)} products`;
  return { cycleTime, text: cycleTime < exact ? `${sum}, rounded down` : sum, warning: warningAbout(cycleTime) };
}

/** A bare 450 may be meant as minutes, on a line that counts in seconds. */
function warningAbout(cycleTime: number): string | undefined {
  const problem = unpaced.value;
  if (!problem) return undefined;
  const { task, span } = longestTask(problem);
  if (span <= toMillionths(cycleTime) * (problem.maxCopies ?? 1)) return undefined;
  const finding = `This cycle is too short for task ${task.id}, which needs ${duration(problem, roundedUp(fromMillionths(span)))}.`;
  return `${finding} If the time available is in hours or minutes, write it as 7.5 h, 7:30 or 450 min.`;
}
