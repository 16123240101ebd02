import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { readCycleTime } from "../../../formats/cycle-time.js";
import { LIMITS } from "../../../model/limits.js";
import { cycleTimeForDemand } from "../../../model/problem/cycle-times.js";
import { duration } from "../../../report/draw/phrases.js";
import { edit } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { typedNumber } from "./cell-text.js";

const FIELDS = {
  demand: ["Products to make", "400"],
  time: ["Time available", "7.5 h"],
  efficiency: ["Share running (%)", "100"],
} as const;

type Entries = Record<keyof typeof FIELDS, string>;

/** Works out the cycle time from demand. */
export function Takt({ draft }: { readonly draft: Draft }): VNode {
  const entries = useSignal<Entries>({ demand: "", time: "", efficiency: "" });
  const takt = taktOf(draft, entries.value);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (typeof takt === "number") edit((current) => ({ ...current, cycleTime: takt }));
  };
  return (
    <details class="takt">
      <summary>Work it out from demand</summary>
      <form onSubmit={onSubmit}>
        {Object.entries(FIELDS).map(([key, [label, example]]) => (
          <label key={key}>
            {label}
            <input
              class="cell number"
              placeholder={example}
              value={entries.value[key as keyof Entries]}
              onInput={({ currentTarget }) => (entries.value = { ...entries.value, [key]: currentTarget.value })}
            />
          </label>
        ))}
        {typeof takt === "number" ? (
          <button>Use a cycle of {duration(draft, takt)}</button>
        ) : (
          <p class="muted" role="status">
            {takt}
          </p>
        )}
      </form>
    </details>
  );
}

/** The cycle time, or what is missing. */
function taktOf(draft: Draft, entries: Entries): number | string {
  const [demand, percent = 100] = [entries.demand, entries.efficiency.replace("%", "")].map((text) =>
    typedNumber(text),
  );
  if (typeof demand !== "number" || demand < 1e-6 || demand > LIMITS.amount)
    return "Give the number of products to make.";
  if (entries.time.trim() === "") return "Give the time to make them in.";
  const typed = typedNumber(entries.time);
  const { value, fault } = readCycleTime(typeof typed === "number" ? typed : entries.time, {
    problem: draft,
    faults: [],
    notes: [],
  });
  if (value === undefined) return `Time available: ${fault}.`;
  if (typeof percent !== "number" || percent <= 0 || percent > 100) return "Give a share above 0, and at most 100.";
  const takt = value > 0 && value <= LIMITS.amount ? cycleTimeForDemand(demand, value, percent / 100) : 0;
  return takt > 0 && takt <= LIMITS.amount ? takt : "That gives no cycle time that a line could have.";
}
