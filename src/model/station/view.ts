import { invert, listAt, select, toLists } from "../basics/lists.js";
import { budgetsWithin } from "../instance/budgets.js";
import { type Arcs, type Instance, tails } from "../instance/instance.js";
import { rulesWithin, type Stretch } from "../instance/rules.js";
import type { Line } from "./line.js";
import { type Station, stationOf } from "./station.js";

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
  /** It is a U with each task on a given leg. The order of a station's tasks in a line of the whole then says nothing. */
  readonly isUnfolded: boolean;
}

const WHOLE_LINE: Stretch = { first: 0, count: 0 };

/**
 * `whole` must not be reversed itself. `tasks` must hold every task that lies between two of them, as neighbouring stations do. Rules that name stations can
 * be reversed only for a `stretch` of known length.
 * @param isBack On a U, 1 for each task on the way back. Without that, the view has no arcs.
 */
export function viewOf(
  whole: Instance,
  reversed: boolean,
  tasks?: readonly number[],
  stretch = WHOLE_LINE,
  isBack?: Uint8Array,
): View {
  const chosen = tasks ? new Int32Array(tasks).sort() : new Int32Array(whole.size).map((_, task) => task);
  if (isBack)
    chosen.set([...chosen.filter((task) => !isBack[task]), ...chosen.filter((task) => isBack[task]).reverse()]);
  if (reversed) chosen.reverse();
  const arcs = isBack ? unfolded(whole.uArcs!, isBack, chosen) : whole;
  const { tail } = renumbered(whole, arcs, chosen, reversed);
  const order = chosen.map((_, i) => i).sort((a, b) => tail[b] - tail[a] || a - b);
  const origin = order.map((i) => chosen[i]);
  // V8 is slow to add fields to an object that starts as a spread, and a long line makes thousands of views a second.
  return Object.assign({}, whole, renumbered(whole, arcs, origin, reversed), {
    ways: Array.from(origin, (task) => whole.ways[task]),
    isReversed: reversed,
    uArcs: undefined,
    pools: select(whole.pools, origin),
    budgets: whole.budgets && budgetsWithin(whole.budgets, origin),
    rules: whole.rules && rulesWithin(whole.rules, origin, stretch, reversed),
    whole,
    origin,
    isUnfolded: arcs !== whole,
  });
}

/** By station the way back runs backwards, and a task on it follows all on the way out anyway. Only `tasks` get arcs. */
function unfolded({ predecessors, successors }: Arcs, isBack: Uint8Array, tasks: Int32Array): Arcs {
  const lists = Array.from(isBack, (): number[] => []);
  for (const task of tasks)
    lists[task] = [...listAt(isBack[task] ? successors : predecessors, task)].filter(
      (other) => isBack[other] === isBack[task],
    );
  const before = toLists(lists);
  return { predecessors: before, successors: invert(before, isBack.length) };
}

type Graph = Pick<View, "size" | "time" | "predecessors" | "successors" | "tail" | "number">;

function renumbered(whole: Instance, arcs: Arcs, origin: Int32Array, reversed: boolean): Graph {
  const [{ cycle, maxCopies }, size] = [whole, origin.length];
  const number = new Int32Array(whole.size).fill(-1);
  const time = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    number[origin[i]] = i;
    time[i] = whole.time[origin[i]];
  }
  const predecessors = select(reversed ? arcs.successors : arcs.predecessors, origin, number);
  const successors = select(reversed ? arcs.predecessors : arcs.successors, origin, number);
  const tail = tails({ size, time, cycle, maxCopies, predecessors, successors });
  return { size, time, predecessors, successors, tail, number };
}

/** A line of the view, in the numbers and direction of the instance viewed. */
export function fromView(view: View, line: Line): Line {
  return renamed(view, line, view.origin);
}

/** The reverse of `fromView`. */
export function toView(view: View, line: Line): Line {
  const stations = renamed(view, line, view.number);
  return view.isUnfolded ? stations.map((station) => inPrecedenceOrder(view, station)) : stations;
}

/** Each choice of legs gives the one worker of a U's station other arcs to keep. */
function inPrecedenceOrder(view: View, station: Station): Station {
  const jobs = station.jobs.toSorted((a, b) => (view.isReversed ? b.task - a.task : a.task - b.task));
  return stationOf(view, jobs, view.unitLimit, station);
}

function renamed({ isReversed }: View, line: Line, numbers: Int32Array): Line {
  const stations = line.map(({ jobs, types, outfit, copies, cost }): Station => {
    const own = jobs.map(({ task, way, team, starts }) => ({ task: numbers[task], way, team, starts }));
    return { jobs: own, types, outfit, copies, cost };
  });
  return isReversed ? stations.reverse() : stations;
}
