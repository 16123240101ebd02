import { teamOf } from "../problem/ways.js";
import { counted } from "../wording.js";
import type { Rule } from "./rule.js";
import { type Slot, slotFault, span } from "../check/layout.js";

/** A task of several workers is listed under each of them, in the same way and with the same times. */
export const teams: Rule = {
  isTimed: true,
  fieldsIn: ({ tasks }) => [
    ...(tasks.some((task) => teamOf(task) > 1) ? ["workers"] : []),
    ...(tasks.some(({ alternatives }) => alternatives?.length) ? ["alternatives"] : []),
  ],

  *check({ slots, slotOf }) {
    const mates = new Map<Slot, number>();
    for (const slot of slots.filter(({ isMate }) => isMate)) {
      const lead = slotOf.get(slot.id)!;
      mates.set(lead, (mates.get(lead) ?? 0) + 1);
      if (slot.task?.alternative !== lead.task?.alternative)
        yield slotFault(slot, `is done in another way by worker ${lead.worker + 1}; name the same one`);
      else if (slot.start !== lead.start || slot.end !== lead.end)
        yield slotFault(slot, `runs ${span(slot)}, but ${span(lead)} for worker ${lead.worker + 1}`);
    }
    for (const lead of slotOf.values()) {
      const [needed, count] = [teamOf(lead.task ?? {}), 1 + (mates.get(lead) ?? 0)];
      if (count !== needed)
        yield slotFault(lead, `needs ${counted(needed, "worker")} at its station, but has ${count}`);
    }
  },

  describe: () => [],
  describeTask: (way) =>
    [way.alternativeName && `alternative: ${way.alternativeName}`, teamOf(way) > 1 && `${teamOf(way)} workers`]
      .filter(Boolean)
      .join(", "),
  clauses: () => [],
  relax: (problem) => problem,
};
