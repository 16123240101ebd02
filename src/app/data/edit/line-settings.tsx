import type { VNode } from "preact";
import { isNumeric, SETTINGS } from "../../../model/problem/fields.js";
import { edit } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { meaningOfBlank, typedNumber, typedText } from "./cell-text.js";
import { Cell } from "./cell.js";
import { withField } from "./changes.js";

const EXAMPLES: Partial<Record<string, string>> = { name: "Untitled line", timeUnit: "s, min", cycleTime: "required" };

/** The name, then what is required, then the rest. */
const SHOWN = [...new Set([SETTINGS[0], ...SETTINGS.filter(({ isRequired }) => isRequired), ...SETTINGS])];

export function LineSettings({ draft }: { readonly draft: Draft }): VNode {
  return (
    <section class="panel line-settings">
      <h2>Line settings</h2>
      {SHOWN.map((field) => {
        const { key, label, description } = field;
        const parse = isNumeric(field) ? typedNumber : typedText;
        return (
          <label key={key} class={key === "name" ? "wide" : undefined} title={description}>
            {label}
            <Cell
              path={[key]}
              label={label}
              value={draft[key]}
              isNumber={key !== "name"}
              placeholder={EXAMPLES[key] ?? meaningOfBlank(field)}
              onCommit={(text) => edit((current) => withField(current, key, parse(text)))}
            />
          </label>
        );
      })}
    </section>
  );
}
