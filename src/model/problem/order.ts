import { invert, listAt, toLists } from "../basics/lists.js";
import type { Task } from "./problem.js";

/** The numbers of those of some ids that have one, each once. */
export function lookUp(ids: readonly string[] | undefined, numbers: ReadonlyMap<string, number>): number[] {
  const found = ids?.map((id) => numbers.get(id)).filter((number) => number !== undefined) ?? [];
  return found.length > 1 ? [...new Set(found)] : found;
}

export function inPrecedenceOrder(tasks: readonly Task[]): Task[] {
  const position = new Map(tasks.map(({ id }, i) => [id, i]));
  const before = tasks.map((task) => lookUp(task.predecessors, position));
  const after = invert(toLists(before), tasks.length);
  const waiting = before.map((list) => list.length);
  const order = [...waiting.keys()].filter((i) => waiting[i] === 0);
  for (const i of order) {
    for (const next of listAt(after, i)) if (--waiting[next] === 0) order.push(next);
  }
  return order.map((i) => tasks[i]);
}
