import { type Slot, slotFault } from "../check/layout.js";
import type { Fault } from "../input-error.js";
import { LINE_FIELDS } from "../problem/fields.js";
import { quote, shortList } from "../wording.js";
import type { Rule } from "./rule.js";

const IDS_SHOWN = 8;

/** The tasks of a list share a station. */
export const together = groupRule("together", "split", function* ([first, ...rest]) {
  for (const slot of rest.filter(({ station }) => station !== first.station)) {
    yield slotFault(slot, `must be together with task ${quote(first.id)}, which is at ${first.at}`);
  }
});

/** No two tasks of a list share a station. */
export const apart = groupRule("apart", "shorten", function* (slots) {
  const taken = new Map<number, Slot>();
  for (const slot of slots) {
    const other = taken.get(slot.station);
    if (other) yield slotFault(slot, `must be apart from task ${quote(other.id)}, which is at this station too`);
    else taken.set(slot.station, slot);
  }
});

function groupRule(key: "together" | "apart", cure: string, checkList: (slots: Slot[]) => Iterable<Fault>): Rule {
  return {
    namesTasks: true,
    fieldsIn: (problem) => (problem[key]?.length ? [key] : []),
    check: ({ problem, slotOf }) =>
      (problem[key] ?? []).flatMap((ids) => [...checkList(ids.flatMap((id) => slotOf.get(id) ?? []))]),
    describe: (problem) => [[LINE_FIELDS[key].label, (problem[key] ?? []).map((ids) => shortList(ids, ", "))]],
    clauses: (problem) =>
      (problem[key] ?? []).map((ids, subject) => ({
        subject,
        text: `tasks ${spelt(ids)} must be ${key}`,
        cure: () => `${cure} the ${key} list of ${spelt(ids)}`,
      })),
    relax: (problem, keeps) => ({ ...problem, [key]: problem[key]?.filter((_, subject) => keeps(subject)) }),
  };
}

function spelt(ids: readonly string[]): string {
  const shown = ids.slice(0, IDS_SHOWN).map(quote);
  if (ids.length > IDS_SHOWN) shown.push(`${ids.length - IDS_SHOWN} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
