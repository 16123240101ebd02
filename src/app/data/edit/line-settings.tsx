import { Fragment, type VNode } from "preact";
import { namesText, readNames } from "../../../formats/values/station-labels.js";
import { normalShareBelow } from "../../../model/basics/normal.js";
import { isOffered, type KeyedField, LINE_FIELDS, SETTINGS } from "../../../model/problem/fields.js";
import { safetyFactorFor } from "../../../model/problem/models.js";
import { percentage, quote } from "../../../model/wording.js";
import { notify } from "../../state/notices.js";
import { draft as latest, edit } from "../../state/store.js";
import { goal } from "../../state/verdict.js";
import type { Draft, Written } from "../../state/work.js";
import { numberText, readInForm } from "../numbers/entry.js";
import { withNumbersRead } from "../numbers/numbers.js";
import { offerConversion } from "../numbers/time-unit.js";
import { meaningOfBlank, typedText } from "./cell-text.js";
import { Cell } from "./cell.js";
import { unlessEmpty, withField } from "./changes.js";
import { showsAllSections } from "./places.js";
import { applyAndTell } from "./sheets.js";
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
        const isUnused = key === "cycleTime" && goal.value === "cycle-time";
        if (kind === "layout") return <LayoutChoice key={key} draft={draft} />;
        return (
          <Fragment key={key}>
            <label class={isWide ? "wide" : undefined} title={description}>
              {label}
              <Cell
                path={[key]}
                label={label}
                value={
                  typeof value === "object"
                    ? namesText(value)
                    : typeof value === "number"
                      ? numberText(value, field)
                      : value
                }
                isNumber={!isWide}
                placeholder={isUnused ? "to be found" : (EXAMPLES[key] ?? meaningOfBlank(field))}
                onCommit={(text) => commitSetting(field, text)}
              />
            </label>
            {isUnused && value !== undefined && (
              <p class="muted remark">Solve does not use it to find the shortest cycle.</p>
            )}
            {key === "cycleTime" && <Takt draft={draft} />}
            {key === "safetyFactor" && <Reliability draft={draft} />}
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

/** The safety factor, as how often a worker finishes in the time allowed. That includes the overload. */
function Reliability({ draft }: { readonly draft: Draft }): VNode {
  const { safetyFactor, maxOverload } = draft;
  const allowed = maxOverload ? "within the cycle plus the overload" : "within the cycle";
  function commit(text: string): void {
    if (text.trim() === "") return edit((current) => withField(current, "safetyFactor", undefined));
    const { value = NaN } = readInForm(draft, text, "portion");
    if (value >= 0.5 && value < 1) edit((current) => withField(current, "safetyFactor", safetyFactorFor(value)));
    else notify(`The reliability was not changed to ${quote(text)}. Give one from 50% to below 100%.`);
  }
  return (
    <>
      <label title={`How often a worker who never waits for another finishes ${allowed}. It sets the safety factor.`}>
        Reliability
        <Cell
          label="Reliability"
          value={typeof safetyFactor === "number" ? percentage(normalShareBelow(safetyFactor)) : undefined}
          isNumber
          placeholder="such as 95%"
          onCommit={commit}
        />
      </label>
      {Boolean(maxOverload && safetyFactor) && (
        <p class="muted remark">So often a worker finishes {allowed}. Within the cycle alone, it is less often.</p>
      )}
    </>
  );
}

function commitSetting(field: KeyedField, text: string): void {
  const before = latest.peek()!;
  applyAndTell(withTyped(before, field, text));
  offerConversion(before, latest.peek()!);
}

/** Cells may have been waiting for the unit of time, or for the stations' names. */
function withTyped(draft: Draft, { key, kind }: KeyedField, text: string): Written {
  if (kind !== "names") return withNumbersRead(withField(draft, key, typedText(text)));
  const named = withField(draft, key, unlessEmpty(readNames(text)));
  return { draft: named.stationNames ? withStationsFound(named).draft : named, news: [] };
}
