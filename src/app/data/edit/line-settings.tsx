import { Fragment, type VNode } from "preact";
import { namesText, readNames } from "../../../formats/values/station-labels.js";
import { normalShareBelow } from "../../../model/basics/normal.js";
import { isNumeric, isOffered, type KeyedField, LINE_FIELDS, SETTINGS } from "../../../model/problem/fields.js";
import { safetyFactorFor } from "../../../model/problem/models.js";
import { percentage } from "../../../model/wording.js";
import { notify } from "../../state/notices.js";
import { edit } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { meaningOfBlank, typedNumber, typedText } from "./cell-text.js";
import { Cell } from "./cell.js";
import { unlessEmpty, withField } from "./changes.js";
import { showsAllSections } from "./places.js";
import { withStationsFound } from "./stations.js";
import { Takt } from "./takt.js";

const EXAMPLES: Partial<Record<string, string>> = {
  name: "Untitled line",
  timeUnit: "s, min",
  cycleTime: "required",
  stationNames: "OP10, OP20, …",
  currency: "EUR, $",
  maxOverload: "0 or 15%",
  safetyFactor: "0",
};

/** The name, then what is required, the layout, and the rest. */
const SHOWN = [
  ...new Set([SETTINGS[0], ...SETTINGS.filter(({ isRequired, kind }) => isRequired || kind === "layout"), ...SETTINGS]),
];

/** A workbook always has these, as a template. The app keeps them out of sight until they are in use, or asked for. */
const FURTHER: readonly string[] = ["maxCopies", "maxResourcesPerWorker"];

function isInSight(field: KeyedField<keyof Draft>, draft: Draft): boolean {
  return (
    showsAllSections.value || (FURTHER.includes(field.key) ? draft[field.key] !== undefined : isOffered(field, draft))
  );
}

export function LineSettings({ draft }: { readonly draft: Draft }): VNode {
  return (
    <section class="panel line-settings">
      <h2>Line settings</h2>
      {SHOWN.filter((field) => isInSight(field, draft)).map((field) => {
        const { key, kind, label, description } = field;
        const [value, isWide] = [draft[key], key === "name" || kind === "names"];
        if (kind === "layout") return <LayoutChoice key={key} draft={draft} />;
        return (
          <Fragment key={key}>
            <label class={isWide ? "wide" : undefined} title={description}>
              {label}
              <Cell
                path={[key]}
                label={label}
                value={typeof value === "object" ? namesText(value) : value}
                isNumber={!isWide}
                placeholder={EXAMPLES[key] ?? meaningOfBlank(field)}
                onCommit={(text) => edit((current) => withTyped(current, field, text))}
              />
            </label>
            {key === "cycleTime" && <Takt draft={draft} />}
            {key === "safetyFactor" && <Reliability factor={draft.safetyFactor} />}
          </Fragment>
        );
      })}
      {!SHOWN.every((field) => isInSight(field, draft)) && (
        <button
          class="quiet muted"
          title="The layout, copies of stations, and more"
          onClick={() => (showsAllSections.value = true)}
        >
          More settings…
        </button>
      )}
    </section>
  );
}

function LayoutChoice({ draft }: { readonly draft: Draft }): VNode {
  const { label, description } = LINE_FIELDS.layout;
  return (
    <label title={description}>
      {label}
      <select
        value={draft.layout ?? "straight"}
        onChange={({ currentTarget }) => edit((current) => withField(current, "layout", currentTarget.value))}
      >
        <option value="straight">Straight</option>
        <option value="u">U</option>
      </select>
    </label>
  );
}

/** The safety factor, as how often a worker is on time. */
function Reliability({ factor }: { readonly factor: unknown }): VNode {
  function commit(text: string): void {
    const percent = typedNumber(text.replace("%", ""));
    if (percent !== undefined && (typeof percent !== "number" || percent < 50 || percent >= 100))
      return notify("Give a reliability from 50% to below 100%.");
    edit((current) => withField(current, "safetyFactor", percent && safetyFactorFor(percent / 100)));
  }
  return (
    <label title="How often a worker who never waits for another is on time. It sets the safety factor.">
      Reliability
      <Cell
        label="Reliability"
        value={typeof factor === "number" ? percentage(normalShareBelow(factor)) : undefined}
        isNumber
        placeholder="such as 95%"
        onCommit={commit}
      />
    </label>
  );
}

function withTyped(draft: Draft, field: KeyedField, text: string): Draft {
  if (field.kind !== "names")
    return withField(draft, field.key, isNumeric(field) ? typedNumber(text, field) : typedText(text));
  const named = withField(draft, field.key, unlessEmpty(readNames(text)));
  // Cells may have been waiting for these names.
  return named.stationNames ? withStationsFound(named).draft : named;
}
