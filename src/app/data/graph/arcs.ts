import { findLoops } from "../../../model/problem/loops.js";
import { shortList } from "../../../model/wording.js";
import { edit, notify } from "../../state/store.js";
import type { Draft } from "../../state/work.js";
import { unlessEmpty, withField } from "../edit/changes.js";

/** Makes one task wait for another, unless that would close a loop. */
export function addArc(from: string, to: string): void {
  edit((draft) => {
    if (from === to || draft.tasks.some(({ id, predecessors }) => id === to && predecessors?.includes(from)))
      return draft;
    const linked = withPredecessors(draft, to, (ids) => [...ids, from]);
    const rows = new Map(linked.tasks.map(({ id }, row) => [id, row]));
    const [loop] = findLoops(
      linked.tasks.map(({ predecessors = [] }) => predecessors.flatMap((id) => rows.get(id) ?? [])),
    );
    if (!loop) return linked;
    const ids = loop.map((row) => draft.tasks[row].id);
    notify(`That arrow would close a loop: ${shortList([...ids, ids[0]], " → ")}. Remove one of its arrows first.`);
    return draft;
  });
}

export function removeArc(from: string, to: string): void {
  edit((draft) => withPredecessors(draft, to, (ids) => ids.filter((id) => id !== from)));
}

function withPredecessors(draft: Draft, id: string, change: (ids: readonly string[]) => readonly string[]): Draft {
  const tasks = draft.tasks.map((task) =>
    task.id === id ? withField(task, "predecessors", unlessEmpty(change(task.predecessors ?? []))) : task,
  );
  return { ...draft, tasks };
}
