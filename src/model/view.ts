import { type Instance, tails } from "./instance.js";
import type { Line, Station } from "./line.js";
import { select } from "./lists.js";

/**
 * Some of an instance's tasks as an instance of their own, perhaps with the arcs reversed, which is an equivalent and
 * often much easier problem. Tasks are numbered by falling tail, so the first unfinished one heads the longest chain.
 */
export interface View extends Instance {
  readonly tail: Float64Array;
  /** Each task's number in the instance viewed. */
  readonly origin: Int32Array;
  readonly reversed: boolean;
}

/** `tasks` must hold every task that lies between two of them, as neighbouring stations do. */
export function viewOf(instance: Instance, reversed: boolean, tasks?: readonly number[]): View {
  const chosen = tasks ? new Int32Array(tasks).sort() : new Int32Array(instance.size).map((_, task) => task);
  if (reversed) chosen.reverse();
  const tail = tails(renumber(instance, chosen, reversed));
  const order = chosen.map((_, i) => i).sort((a, b) => tail[b] - tail[a] || a - b);
  const origin = order.map((i) => chosen[i]);
  return { ...renumber(instance, origin, reversed), tail: tail.map((_, i) => tail[order[i]]), origin, reversed };
}

function renumber(instance: Instance, origin: Int32Array, reversed: boolean): Instance {
  const number = new Int32Array(instance.size).fill(-1);
  const time = new Float64Array(origin.length);
  for (let i = 0; i < origin.length; i++) {
    number[origin[i]] = i;
    time[i] = instance.time[origin[i]];
  }
  return {
    size: origin.length,
    cycle: instance.cycle,
    time,
    predecessors: select(reversed ? instance.successors : instance.predecessors, origin, number),
    successors: select(reversed ? instance.predecessors : instance.successors, origin, number),
    pools: select(instance.pools, origin),
    poolCount: instance.poolCount,
    unitCost: instance.unitCost,
    unitLimit: instance.unitLimit,
    stationCost: instance.stationCost,
  };
}

/** A line of the view, in the numbers and direction of the instance viewed. */
export function fromView({ origin, reversed, cycle, time }: View, line: Line): Line {
  const stations = line.map(({ tasks, starts, outfit, cost }): Station => ({
    tasks: tasks.map((task) => origin[task]),
    starts: reversed ? starts.map((start, i) => cycle - start - time[tasks[i]]) : starts,
    outfit,
    cost,
  }));
  return reversed ? stations.reverse() : stations;
}
