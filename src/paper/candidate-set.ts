import type { Instance } from "../model/instance.js";
import { listAt } from "../model/lists.js";

/** Step 2. The tasks of the sequence from position `from` on, for as long as their critical path fits the cycle. */
export function candidateSet(
  { time, cycle, predecessors }: Instance,
  sequence: readonly number[],
  from: number,
): number[] {
  const earliestEnd = new Map<number, number>();
  for (let at = from; at < sequence.length; at++) {
    const task = sequence[at];
    const start = listAt(predecessors, task).reduce(
      (latest, before) => Math.max(latest, earliestEnd.get(before) ?? 0),
      0,
    );
    if (start + time[task] > cycle) break;
    earliestEnd.set(task, start + time[task]);
  }
  return [...earliestEnd.keys()];
}
