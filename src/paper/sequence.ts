import type { Instance } from "../model/instance.js";
import { listAt } from "../model/lists.js";

/** Step 1. Repeatedly takes the task with the highest key among those whose predecessors are all taken. */
export function sequenceOf({ size, predecessors, successors }: Instance, keys: ArrayLike<number>): number[] {
  const waiting = Array.from({ length: size }, (_, task) => listAt(predecessors, task).length);
  const byRisingKey = [...waiting.keys()].filter((task) => waiting[task] === 0).sort((a, b) => keys[a] - keys[b]);
  const sequence: number[] = [];
  for (let task = byRisingKey.pop(); task !== undefined; task = byRisingKey.pop()) {
    sequence.push(task);
    for (const next of listAt(successors, task)) {
      if (--waiting[next] > 0) continue;
      byRisingKey.splice(byRisingKey.findLastIndex((other) => keys[other] < keys[next]) + 1, 0, next);
    }
  }
  return sequence;
}
