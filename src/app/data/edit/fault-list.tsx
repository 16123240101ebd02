import type { VNode } from "preact";
import type { Fault } from "../../../model/input-error.js";
import { type Field, ITEM_FIELDS, LINE_FIELDS, TASK_FIELDS } from "../../../model/problem/fields.js";
import { copiesNeeded } from "../../../model/problem/overlong.js";
import { counted, grouped } from "../../../model/wording.js";
import { edit } from "../../state/store.js";
import { goal } from "../../state/verdict.js";
import type { Draft } from "../../state/work.js";
import { choiceLabel, withChoice } from "../numbers/numbers.js";
import { type ItemList, itemsOf, withField } from "./changes.js";
import { explainedFaults, goToCell } from "./places.js";
import { applyAndTell } from "./sheets.js";

/** A short cycle time can fault every task. All are marked at their cells. */
const MOST_LISTED = 100;

/** The draft's faults, each of which leads to its cell. */
export function FaultList({ draft }: { readonly draft: Draft }): VNode | null {
  const count = explainedFaults.value.length;
  if (count === 0) return null;
  const copies = goal.value === "cycle-time" ? 1 : (copiesNeeded(draft, draft.cycleTime) ?? 1);
  return (
    <section class="banner error fault-list" role="alert">
      <h3>{counted(count, "fault")} to mend before solving</h3>
      {copies > (draft.maxCopies ?? 1) && (
        <button onClick={() => edit((current) => withField(current, "maxCopies", copies))}>
          Allow {copies} stations side by side
        </button>
      )}
      <ul>
        {explainedFaults.value.slice(0, MOST_LISTED).map(({ open, ...fault }, index) => (
          <li key={index}>
            <button class="place" onClick={() => goToCell(fault.path ?? [])}>
              {placeOf(fault, draft)}
            </button>{" "}
            {fault.message}
            {open?.choices?.map((choice) => (
              <button key={choice.meaning} class="choice" onClick={() => applyAndTell(withChoice(draft, open, choice))}>
                {choiceLabel(draft, open, choice)}
              </button>
            ))}
          </li>
        ))}
        {count > MOST_LISTED && <li>and {grouped(count - MOST_LISTED)} more</li>}
      </ul>
    </section>
  );
}

function placeOf({ place, path = [] }: Fault, draft: Draft): string {
  const labelIn = (catalogue: Partial<Record<string, Field>>, key: string | number): string | undefined =>
    catalogue[key]?.label;
  const [list, row, field, entry] = path;
  if (typeof row !== "number" || list === "stationNames") return labelIn(LINE_FIELDS, list) ?? place;
  if (!(list in ITEM_FIELDS)) return `${labelIn(LINE_FIELDS, list)}, list ${row + 1}`;
  const items = list as ItemList;
  const item = `${LINE_FIELDS[items].label.slice(0, -1)} ${itemsOf(draft, items)[row].id}`;
  if (field === "alternatives" && typeof entry === "number")
    return `${item}, alternative ${draft.tasks[row].alternatives![entry].id}, ${labelIn(TASK_FIELDS, path[4]) ?? "ID"}`;
  return `${item}, ${labelIn(ITEM_FIELDS[items], field) ?? field}${typeof entry === "string" ? `: ${entry}` : ""}`;
}
