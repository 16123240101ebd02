import { invert, toLists } from "./lists.js";
import type { Problem, Task } from "./problem.js";
import { ifBinding, NOWHERE, OPEN_END, type Rules } from "./rules.js";

/** @param tasks By number. `listsOf` turns lists of their ids into lists of their numbers. */
export function compileRules(
  problem: Problem,
  tasks: readonly Task[],
  listsOf: (lists: Problem["together"]) => number[][],
  available: Float64Array,
  moveCost: number,
): Rules | undefined {
  const stations = (field: "earliestStation" | "latestStation" | "currentStation", absent: number): Int32Array =>
    Int32Array.from(tasks, (task) => (task[field] ?? absent + 1) - 1);
  const [earliest, latest] = [stations("earliestStation", 0), stations("latestStation", OPEN_END)];
  const current = stations("currentStation", NOWHERE);
  const apart = listsOf(problem.apart).filter((list) => list.length > 1);
  return ifBinding({
    earliest,
    latest,
    current,
    namesStations: tasks.some((_, task) => earliest[task] > 0 || latest[task] < OPEN_END || current[task] !== NOWHERE),
    ...merged(listsOf(problem.together), tasks.length),
    apart: invert(toLists(apart), tasks.length),
    apartCount: apart.length,
    available,
    minStations: 0,
    maxStations: problem.maxStations ?? Infinity,
    maxMoves: problem.maxMoves ?? Infinity,
    moveCost,
  });
}

/** Joins lists that share a task, by union and find. */
function merged(lists: readonly number[][], size: number): Pick<Rules, "group" | "groupCount"> {
  const parent = new Int32Array(size).map((_, task) => task);
  const root = (task: number): number => {
    for (; parent[task] !== task; task = parent[task]) parent[task] = parent[parent[task]];
    return task;
  };
  const members = lists.filter((list) => list.length > 1);
  for (const list of members) for (const task of list) parent[root(task)] = root(list[0]);

  const group = new Int32Array(size).fill(-1);
  let groupCount = 0;
  for (const task of members.flat()) {
    if (group[root(task)] < 0) group[root(task)] = groupCount++;
    group[task] = group[root(task)];
  }
  return { group, groupCount };
}
