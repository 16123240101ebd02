// Precedence loops, which a problem can have while it is being edited.
import { invert, listAt, type Lists, toLists } from "../../model/basics/lists.js";
import { inPrecedenceOrder, lookUp } from "../../model/problem/order.js";
import type { Task } from "../../model/problem/problem.js";

/** Whether the arc between two tasks, by their ids, is part of a loop. */
export type LoopTest = (from: string, to: string) => boolean;

export interface Loops {
  /** Every task after its predecessors, except that within a loop the order of the table decides. */
  readonly order: readonly Task[];
  readonly isInLoop: LoopTest;
}

/** An arc is part of a loop if both its ends are in one strongly connected component. Kosaraju's method finds those. */
export function loopsIn(tasks: readonly Task[]): Loops {
  const numbers = new Map(tasks.map(({ id }, number) => [id, number]));
  const predecessors = toLists(tasks.map((task) => lookUp(task.predecessors, numbers)));
  const lastFinishedFirst = depthFirst(invert(predecessors, tasks.length), tasks.keys()).flat().reverse();
  const componentOf = new Map(
    depthFirst(predecessors, lastFinishedFirst).flatMap((component, at) =>
      component.map((number) => [tasks[number].id, at] as const),
    ),
  );
  const isInLoop: LoopTest = (from, to) => componentOf.get(from) === componentOf.get(to);
  const withoutBackArcs = tasks.map((task, number) => ({
    ...task,
    predecessors: task.predecessors?.filter((id) => numbers.get(id)! < number || !isInLoop(id, task.id)),
  }));
  return { order: inPrecedenceOrder(withoutBackArcs).map(({ id }) => tasks[numbers.get(id)!]), isInLoop };
}

/** For each root that is not reached earlier, what is newly reached from it, in the order in which the search finishes them. */
function depthFirst(arcs: Lists, roots: Iterable<number>): number[][] {
  const seen = new Set<number>();
  const trees: number[][] = [];
  for (const root of roots) {
    if (seen.has(root)) continue;
    // The search has a stack of its own, because a long chain outgrows the call stack.
    const trail: { task: number; untried: Iterator<number, undefined> }[] = [];
    const enter = (task: number): void => {
      seen.add(task);
      trail.push({ task, untried: listAt(arcs, task).values() });
    };
    const finished: number[] = [];
    enter(root);
    while (trail.length > 0) {
      const next = trail.at(-1)!.untried.next().value;
      if (next === undefined) finished.push(trail.pop()!.task);
      else if (!seen.has(next)) enter(next);
    }
    trees.push(finished);
  }
  return trees;
}
