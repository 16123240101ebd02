import { budgetsWithin } from "./budgets.js";
import { type Instance, tails } from "./instance.js";
import type { Line, Station } from "./line.js";
import { select } from "../basics/lists.js";
import { rulesWithin, type Stretch } from "./rules.js";
import { waysWithin } from "./ways.js";
import { timeAt } from "./work.js";

/**
 * Some of an instance's tasks as an instance of their own, perhaps with the arcs reversed, which is an equivalent and
 * often much easier problem. Tasks are numbered by falling tail, so the first unfinished one heads the longest chain.
 */
export interface View extends Instance {
  readonly tail: Float64Array;
  readonly whole: Instance;
  /** Each task's number in the whole. */
  readonly origin: Int32Array;
  /** The number here of each task of the whole, or −1. */
  readonly number: Int32Array;
  readonly reversed: boolean;
}

const WHOLE_LINE: Stretch = { first: 0, count: 0 };

/**
 * `tasks` must hold every task that lies between two of them, as neighbouring stations do. Rules that name stations can
 * be reversed only for a `stretch` of known length.
 */
export function viewOf(whole: Instance, reversed: boolean, tasks?: readonly number[], stretch = WHOLE_LINE): View {
  const chosen = tasks ? new Int32Array(tasks).sort() : new Int32Array(whole.size).map((_, task) => task);
  if (reversed) chosen.reverse();
  const { tail } = renumber(whole, chosen, reversed);
  const order = chosen.map((_, i) => i).sort((a, b) => tail[b] - tail[a] || a - b);
  const origin = order.map((i) => chosen[i]);
  const plain = renumber(whole, origin, reversed);
  const budgeted = whole.budgets ? { ...plain, budgets: budgetsWithin(whole.budgets, origin, reversed) } : plain;
  const view = whole.ways ? { ...budgeted, ways: waysWithin(whole.ways, origin) } : budgeted;
  return whole.rules ? { ...view, rules: rulesWithin(whole.rules, origin, stretch, reversed) } : view;
}

function renumber(whole: Instance, origin: Int32Array, reversed: boolean): View {
  const number = new Int32Array(whole.size).fill(-1);
  const time = new Float64Array(origin.length);
  for (let i = 0; i < origin.length; i++) {
    number[origin[i]] = i;
    time[i] = whole.time[origin[i]];
  }
  const { cycle, poolCount, unitCost, unitLimit, stationCost, maxCopies, copyCost, resourceCount, resourcesPerWorker } =
    whole;
  const size = origin.length;
  const predecessors = select(reversed ? whole.successors : whole.predecessors, origin, number);
  const successors = select(reversed ? whole.predecessors : whole.successors, origin, number);
  const pools = select(whole.pools, origin);
  const tail = tails({ size, time, cycle, maxCopies, predecessors, successors });
  return {
    size,
    cycle,
    time,
    predecessors,
    successors,
    pools,
    poolCount,
    unitCost,
    unitLimit,
    stationCost,
    maxCopies,
    copyCost,
    resourceCount,
    resourcesPerWorker,
    budgets: undefined,
    ways: undefined,
    rules: undefined,
    tail,
    whole,
    origin,
    number,
    reversed,
  };
}

/** A line of the view, in the numbers and direction of the instance viewed. */
export function fromView(view: View, line: Line): Line {
  return translate(view, line, (task) => view.origin[task], view);
}

/** The reverse of `fromView`. */
export function toView(view: View, line: Line): Line {
  return translate(view, line, (task) => view.number[task], view.whole);
}

/** @param from The instance that the line is of. */
function translate({ reversed, cycle }: View, line: Line, rename: (task: number) => number, from: Instance): Line {
  const stations = line.map((station): Station => {
    const { tasks, starts, workers, staffing, runs, outfit, copies, cost } = station;
    const mirrored = (start: number, i: number): number => copies * cycle - start - timeAt(from, station, i);
    return {
      tasks: tasks.map(rename),
      starts: reversed ? starts.map(mirrored) : starts,
      workers,
      staffing,
      runs,
      outfit,
      copies,
      cost,
    };
  });
  return reversed ? stations.reverse() : stations;
}
