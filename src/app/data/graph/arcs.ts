import { shortList } from "../../../model/wording.js";
import { notify } from "../../state/notices.js";
import { edit } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { unlessEmpty, withField } from "../edit/changes.js";

/** Makes one task wait for another, unless that would close a loop. */
export function addArc(from: string, to: string): void {
  edit((draft) => {
    if (from === to || draft.tasks.some(({ id, predecessors }) => id === to && predecessors?.includes(from)))
      return draft;
    const chain = chainBetween(draft, to, from);
    if (!chain) return withPredecessors(draft, to, (ids) => [...ids, from]);
    notify(`That arrow would close a loop: ${shortList([...chain, to], " → ")}. Remove one of its arrows first.`);
    return draft;
  });
}

export function removeArc(from: string, to: string): void {
  edit((draft) => withPredecessors(draft, to, (ids) => ids.filter((id) => id !== from)));
}

/** The ids along the fewest arrows from one task to another, if any lead there. The draft may have loops elsewhere. */
function chainBetween({ tasks }: Draft, first: string, last: string): string[] | undefined {
  const predecessors = new Map(tasks.map((task) => [task.id, task.predecessors ?? []]));
  const nextOf = new Map<string, string | undefined>([[last, undefined]]);
  // The loop takes in what it adds.
  for (const [id] of nextOf)
    for (const before of predecessors.get(id) ?? []) if (!nextOf.has(before)) nextOf.set(before, id);
  if (!nextOf.has(first)) return undefined;
  const chain: string[] = [];
  for (let id: string | undefined = first; id !== undefined; id = nextOf.get(id)) chain.push(id);
  return chain;
}

function withPredecessors(draft: Draft, id: string, change: (ids: readonly string[]) => readonly string[]): Draft {
  const tasks = draft.tasks.map((task) =>
    task.id === id ? withField(task, "predecessors", unlessEmpty(change(task.predecessors ?? []))) : task,
  );
  return { ...draft, tasks };
}
