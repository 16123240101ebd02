import type { VNode } from "preact";
import { DEFAULTS } from "../../../model/problem/problem.js";
import { edit } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { type Field, FIELD_LABELS } from "../field-labels.js";
import { typedNumber, typedText } from "./cell-text.js";
import { Cell } from "./cell.js";
import { withField } from "./changes.js";

interface Setting {
  readonly field: Field & keyof Draft;
  /** What a blank means. */
  readonly placeholder: string;
  readonly isText?: boolean;
  readonly hint?: string;
}

const SETTINGS = [
  { field: "name", placeholder: "Untitled line", isText: true },
  { field: "cycleTime", placeholder: "required", hint: "The time that the product spends at each station" },
  { field: "timeUnit", placeholder: "s, min", isText: true, hint: "A label only: it changes no number" },
  {
    field: "maxWorkersPerStation",
    placeholder: String(DEFAULTS.maxWorkersPerStation),
    hint: "The most at one station",
  },
  { field: "stationCost", placeholder: String(DEFAULTS.stationCost) },
  { field: "workerCost", placeholder: String(DEFAULTS.workerCost) },
  { field: "maxStations", placeholder: "no limit" },
  { field: "maxMoves", placeholder: "no limit", hint: "The most tasks that may leave today's station" },
] as const satisfies readonly Setting[];

export function LineSettings({ draft }: { readonly draft: Draft }): VNode {
  return (
    <section class="panel line-settings">
      <h2>Line settings</h2>
      {SETTINGS.map((setting) => {
        const { field, placeholder, isText, hint }: Setting = setting;
        const parse = isText ? typedText : typedNumber;
        return (
          <label key={field} class={field === "name" ? "wide" : undefined} title={hint}>
            {FIELD_LABELS[field]}
            <Cell
              path={[field]}
              label={FIELD_LABELS[field]}
              value={draft[setting.field]}
              isNumber={field !== "name"}
              placeholder={placeholder}
              onCommit={(text) => edit((current) => withField(current, field, parse(text)))}
            />
          </label>
        );
      })}
    </section>
  );
}
