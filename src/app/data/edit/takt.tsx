import type { VNode } from "preact";
import { LIMITS } from "../../../model/limits.js";
import { cycleTimeForDemand } from "../../../model/problem/cycle-times.js";
import { percentage } from "../../../model/wording.js";
import { amount, duration } from "../../../report/draw/phrases.js";
import { formText } from "../../state/form-text.js";
import { edit } from "../../state/store.js";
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
type Finding = { readonly cycleTime?: number; readonly text: string };

/** Works out the cycle time from demand. */
export function Takt({ draft }: { readonly draft: Draft }): VNode {
  const { cycleTime, text: finding } = taktOf(draft);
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
        {cycleTime && <button>Use a cycle of {duration(draft, cycleTime)}</button>}
      </form>
    </details>
  );
}

function taktOf(draft: Draft): Finding {
  const values: number[] = [];
  for (const field of FIELDS) {
    const { label, quantity, most } = field;
    const text = field.text.value.trim() || ("blank" in field ? field.blank : "");
    if (text === "") return { text: `Give the ${label.toLowerCase()}.` };
    const { value, fault } = readInForm(draft, text, quantity);
    if (value === undefined) return { text: `${label}: ${fault}.` };
    if (value < 1e-6 || value > most)
      return { text: `${label}: give more than 0, and at most ${most === 1 ? "100%" : amount(most)}.` };
    values.push(value);
  }
  const [demand, time, running] = values;
  const cycleTime = cycleTimeForDemand(demand, time, running);
  if (cycleTime === 0 || cycleTime > LIMITS.amount) return { text: "That gives no cycle time that a line could have." };
  return { cycleTime, text: `${duration(draft, time)} × ${percentage(running)} ÷ ${amount(demand)} products` };
}
