const UNSEEN = -1;
const SETTLED = -2;

/**
 * Precedence loops that share no task: at least one if the graph has any.
 * Each lists its tasks in the order of their arcs, from its lowest index.
 */
export function findLoops(predecessors: readonly (readonly number[])[]): number[][] {
  const loops: number[][] = [];
  // A depth-first walk against the arcs, on a stack of its own because chains outgrow the call stack.
  const trail: number[] = [];
  const depth = new Int32Array(predecessors.length).fill(UNSEEN);
  const arcsTried = new Int32Array(predecessors.length);

  const enter = (task: number): void => {
    depth[task] = trail.push(task) - 1;
  };
  const settleFrom = (from: number): number[] => {
    const tasks = trail.splice(from);
    for (const task of tasks) depth[task] = SETTLED;
    return tasks;
  };

  for (let root = 0; root < predecessors.length; root++) {
    if (depth[root] === UNSEEN) enter(root);
    while (trail.length > 0) {
      const task = trail[trail.length - 1];
      const before = predecessors[task].at(arcsTried[task]++);
      if (before === undefined) settleFrom(depth[task]);
      else if (depth[before] === UNSEEN) enter(before);
      else if (depth[before] !== SETTLED) loops.push(fromLowest(settleFrom(depth[before]).reverse()));
    }
  }
  return loops;
}

function fromLowest(loop: readonly number[]): number[] {
  const first = loop.indexOf(loop.reduce((a, b) => Math.min(a, b)));
  return [...loop.slice(first), ...loop.slice(0, first)];
}
